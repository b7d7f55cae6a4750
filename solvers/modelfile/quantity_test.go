package modelfile

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"github.com/queuelab/queuelab/solvers/model"
)

func TestQuantities(t *testing.T) {
	seconds, _ := ParseTimeUnit("s")
	for unit, cases := range map[model.Unit]map[string]float64{
		"": {
			"1.5": 1.5, "1,5": 1.5, "0,125": 0.125, "1234,567": 1234.567, "1.200": 1.2, ".5": 0.5, "5.": 5, "0": 0, "+2": 2, "−2": -2,
			"1,200,000": 1.2e6, "1,200.5": 1200.5, "1.200,5": 1200.5, "1\u202f200": 1200, "1'200": 1200, "100_000": 1e5, "010": 10,
			"1e-9": 1e-9, "1,5E3": 1500, "3/2": 1.5, "1 / 4": 0.25, "80%": 0.8, "12,5 %": 0.125,
		},
		model.Time: {"12 s": 12, "2min": 120, "250 ms": 0.25, "3 µs": 3e-6, "1.5 Hours": 5400, "1/2 h": 1800, "2 days": 172800, "1 200 msecs": 1.2},
		model.Rate: {"240/h": 240.0 / 3600, "5 per minute": 5.0 / 60, "3 jobs/s": 3, "2 Hz": 2, "6 calls an hour": 6.0 / 3600, "3 per 10 min": 0.005, "4 ms^-1": 4000},
	} {
		for text, want := range cases {
			got, err := ParseQuantity(text)
			if err != nil || got.Unit != unit || !(math.Abs(got.In(seconds)-want) <= 1e-15*math.Abs(want)) {
				t.Errorf("%q: got %v %q, %v; want %v %q", text, got.In(seconds), got.Unit, err, want, unit)
			}
		}
	}
}

func TestDoubtfulQuantitiesAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		"1,200": "1.200 or 1200", "12,345 ms": "12.345 or 12345", "1/0": "zero", "1e999": "too large", "1e-999": "too small",
		".nan": "not a number", "NaN": "not a number", "abc": "not a number", "1.2.3": "not a number", "1,2,3": "not a number",
		"5 m": "unit", "5k/s": "unit", "0x10": "unit", "1 1/2": "unit", "3 ms/s": "unit", "2 fortnights": "unit",
	} {
		if got, err := ParseQuantity(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestCells(t *testing.T) {
	square := [][]string{{"0.5", "-1"}, {"2", "3e-2"}}
	for text, want := range map[string][][]string{
		"0.5\t-1\r\n\r\n2\t3e-2\r\n":             square,
		"0.5,-1\n2,3e-2":                         square,
		"0.5;-1\n;\n2;3e-2":                      square,
		"0.5  -1\n 2 3e-2":                       square,
		"Q = [0.5 -1; 2, 3e-2];":                 square,
		"np.array([[0.5, -1],\n   [2,\n 3e-2]])": square,
		"0,5\n1,25":                              {{"0,5"}, {"1,25"}},
		"0,5; 1,25":                              {{"0,5", "1,25"}},
		"1,2,3":                                  {{"1", "2", "3"}},
		"12 ms 3 s inf":                          {{"12 ms", "3 s", "inf"}},
		"\"a, b\",2.5":                           {{"a, b", "2.5"}},
	} {
		if got := Cells(text); !reflect.DeepEqual(got, want) {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func FuzzQuantity(f *testing.F) {
	for _, seed := range []string{"1,5 ms", "3/2", "240 per 0 h", "1 200,5e3%"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if quantity, err := ParseQuantity(text); err == nil && math.IsNaN(quantity.Value) {
			t.Fatalf("%q reads as NaN", text)
		}
	})
}

func FuzzCells(f *testing.F) {
	f.Add("a,\"b\"\n1;2")
	f.Add("x = np.array([[1, 2], [3, 4]])")
	f.Fuzz(func(t *testing.T, text string) {
		for _, row := range Cells(text) {
			if len(row) == 0 {
				t.Fatalf("%q gives an empty row", text)
			}
		}
	})
}
