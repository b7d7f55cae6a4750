package prose

import "testing"

func TestPiecesOfSentences(t *testing.T) {
	for _, c := range [][2]string{
		{Names([]string{"slow disk", "disk 2", "3"}), "“slow disk”, disk 2 and “3”"},
		{Multiple(1.25), "125.0% of"},
		{Multiple(1987.2), "1,987 times"},
		{Past(1e-5), "0.001000% past"},
		{Past(1986), "1,987 times"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %s, want %s", c[0], c[1])
		}
	}
}
