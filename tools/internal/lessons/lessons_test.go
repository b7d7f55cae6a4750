package lessons

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// opening has 8 lines. Its model is M/M/1 at a load of 0.8.
const opening = "# Title\n\nWhy?\n\n```model q hidden\n{model: queue, arrivals: {rate: 0.8}, service: {mean: 1}}\n```\n\n"

func TestText(t *testing.T) {
	for text, want := range map[string]string{
		"{{q.response_time}}":                     "<p>5</p>",
		"{{q(arrivals.mean=2).response_time; 3}}": "<p>2.00</p>",
		"{{q.jobs_distribution.2; %}}":            "<p>16%</p>",
		"{{1 - 2 * (q.service.mean + 3) / 4}}":    "<p>−1</p>",
		// Constant service halves the wait, by the Pollaczek-Khinchine formula.
		"{{q(service={dist: deterministic, mean: 1}, servers=1).waiting_time / q.waiting_time}}": "<p>0.5</p>",
		`$\frac{{{q.utilization; %}}}{a_{b_{c}}} < x$`:                                           `<ql-math data-tex="\frac{80\%}{a_{b_{c}}} &lt; x" inline>`,
		"$$a*b*c$$":                                       `<ql-math data-tex="a*b*c">`,
		"`{{q.none}}` costs \\$5":                         "<code>{{q.none}}</code> costs $5",
		"<script>x</script> <b>y</b>":                     "&lt;script&gt;x&lt;/script&gt; &lt;b&gt;y&lt;/b&gt;",
		"[a](javascript:x)":                               `<a href="">`,
		"> Q\n> - [ ] a\n> - [x] b\n>\n> Because":         `<label class="right"><input type="radio" name="prediction-1" autocomplete="off"><span>b</span>`,
		"## Exercises\n> Q\n> - [ ] a\n> - [x] b\n>\n> R": ">Choose one<",
		"```model b steps from q\ntitle: <i>\n```":        `&amp;view=embed&amp;tab=steps" data-title="&lt;i&gt;"`,
	} {
		lesson, err := build(t.Context(), "1-a.md", []byte(opening+text))
		if err != nil || !strings.Contains(lesson.HTML, want) {
			t.Errorf("%s gave %s, %v; want %s", text, lesson.HTML, err, want)
		}
	}
}

func TestFaultsHaveTheirLine(t *testing.T) {
	block := func(tab, keys string) string { return "```model b " + tab + " from q\ntitle: B\n" + keys + "\n```" }
	for text, want := range map[string]string{
		"a\n{{r.utilization}}":                       "10: {{r.utilization}}: no model is named r",
		"{{q.nothing}}":                              "9: {{q.nothing}}: q gives no nothing",
		"{{q(arrivals.rate=2).response_time}}":       "unstable",
		"{{q(server=2).response_time}}":              "9: {{q(server=2).response_time}}: server",
		"{{q.utilization / 0}}":                      "not a finite number",
		"{{q.utilization 2}}":                        "expected +",
		"{{q.utilization; x}}":                       "after the semicolon",
		"{{q.utilization":                            "end it with }}",
		"{{":                                         "end it with }}",
		"${{q.utilization$":                          "end it with }}",
		"It costs $5":                                "9: end the formula",
		"- [x] a":                                    "9: a choice belongs in a prediction",
		"> Q\n> - [ ] a\n> - [ ] b\n>\n> R":          "10: a prediction needs",
		"> Q\n> - [x] a\n>   - [ ] b\n>\n> R":        "10: a prediction needs",
		"```model q\nmodel: queue\n```":              "9: an earlier model is named q",
		"```model b\n```":                            "9: ",
		block("chart", ""):                           "9: write",
		block("", "servers: -1"):                     "11: servers",
		block("", "arrivals: {rate: 3}"):             "unstable",
		block("", "present: {metrics: [x]}"):         "11: present.metrics",
		block("", "present: {charts: [99]}"):         "11: present.charts",
		block("", "present: {sliders: [{path: x}]}"): "11: present.sliders.1",
		block("", "present: {sliders: [{path: servers, from: 0}]}"):                                            "11: present.sliders.1.from",
		block("exercise", "exercise: {ask: [utilization], randomize: [{path: service.mean, from: 2, to: 3}]}"): "exercise",
	} {
		if _, err := build(t.Context(), "1-a.md", []byte(opening+text)); err == nil || !strings.HasPrefix(err.Error(), "1-a.md:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v; want %s", text, err, want)
		}
	}
}

func TestFormat(t *testing.T) {
	for _, c := range []struct {
		x           float64
		style, want string
	}{
		{0.65768, "", "0.658"}, {0.65768, "4", "0.6577"}, {0.65768, ".2", "0.66"}, {0.65768, "%", "65.8%"}, {0.65768, ".0%", "66%"},
		{9.9996, "4", "10.00"}, {12345.6, "", "12,346"}, {100, "", "100"}, {0, "", "0"}, {-0.001, ".1", "0.0"}, {1.5e-12, "", "1.50e-12"},
	} {
		if got, err := format(c.x, c.style); got != c.want || err != nil {
			t.Errorf("%v in %q: got %s, %v; want %s", c.x, c.style, got, err, c.want)
		}
	}
}

func TestAFileInTheFolderJoinsTheCourse(t *testing.T) {
	folder := t.TempDir()
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("papers.md", opening)
	write("10-ten.md", opening+"[Nine](lesson-nine.html#title)")
	write("9-nine.md", "# A & *B*\r\n\r\nWhy\r\nnot?\r\n")
	course, err := ReadAll(t.Context(), folder)
	if err != nil {
		t.Fatal(err)
	}
	pages := Pages(course)
	for i, want := range []string{"<strong>A &amp; B </strong><span>Why not?", `rel="next" href="lesson-ten.html"`, `rel="next" href="papers.html"`, `rel="prev" href="lesson-ten.html"`} {
		if !strings.Contains(pages[i].Body, want) {
			t.Errorf("%s lacks %s", pages[i].Address, want)
		}
	}

	write("11-ten.md", opening+"See\n[this](lesson-lost.html)")
	_, err = ReadAll(t.Context(), folder)
	for _, want := range []string{"11-ten.md:1: lesson-ten.html is the page of", "11-ten.md:10: no lesson has the page lesson-lost.html"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestWhatAnswersAPredictionIsVeiled(t *testing.T) {
	const (
		ask   = "> Q\n> - [ ] a\n> - [x] b\n>\n> R\n\n"
		shown = "```model b from q\ntitle: B\n```\n\n"
	)
	for text, want := range map[string]string{
		ask + "one\n\n" + shown + "two\n\n## Next\n\nthree":            "one two",
		ask + "## Next\n\none\n\n" + shown + "## Last\n\ntwo":          "one",
		ask + "one\n\n## Next\n\ntwo\n\n" + ask + shown + "three":      "one three",
		ask + "one\n\n## Exercises\n\ntwo\n\n" + ask + shown + "three": "one",
	} {
		lesson, err := build(t.Context(), "1-a.md", []byte(opening+text))
		var veiled []string
		for _, part := range strings.Split(lesson.HTML, `<div class="veiled">`)[1:] {
			part, _, _ = strings.Cut(part, "</div>\n")
			veiled = append(veiled, regexp.MustCompile(`\b(one|two|three)\b`).FindAllString(part, -1)...)
		}
		if got := strings.Join(veiled, " "); err != nil || got != want {
			t.Errorf("%q veils %q, %v; want %q", text, got, err, want)
		}
	}
}
