// Package lessons turns Markdown files into the pages of a course. It solves each model in a lesson
// and computes the numbers in its text. docs/lessons.md describes the format.
package lessons

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/queuelab/queuelab/solvers/modelfile"
)

// papersPage is the one page whose numbers the browser computes again.
const papersPage = "papers.html"

// Lesson is a Markdown file, built.
type Lesson struct {
	// Page is its address within the site. Number is its place in the course, or 0.
	Page   string
	Number int
	// Title and Question are plain text: the first heading and the paragraph under it.
	Title, Question string
	// HTML is trusted: all that the author wrote is escaped.
	HTML string
	// Filled is the Markdown with its numbers filled in.
	Filled string

	file  string
	links []link
}

// link is a reference to another page of the course.
type link struct {
	page string
	line int
}

var fileName = regexp.MustCompile(`^(?:(\d+)-)?([a-z0-9-]+)\.md$`)

// ReadAll builds every lesson in a folder: those with a number in its order, and then the others.
func ReadAll(ctx context.Context, folder string) ([]Lesson, error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	entries = slices.DeleteFunc(entries, func(entry os.DirEntry) bool {
		return filepath.Ext(entry.Name()) != ".md" || strings.HasPrefix(entry.Name(), ".")
	})
	course, faults := make([]Lesson, len(entries)), make([]error, len(entries))
	var readers sync.WaitGroup
	for i, entry := range entries {
		readers.Go(func() { course[i], faults[i] = Read(ctx, filepath.Join(folder, entry.Name())) })
	}
	readers.Wait()
	slices.SortStableFunc(course, func(a, b Lesson) int {
		if a.Number == 0 || b.Number == 0 {
			return b.Number - a.Number
		}
		return a.Number - b.Number
	})
	return course, errors.Join(append(faults, checkPages(course)...)...)
}

func checkPages(course []Lesson) (faults []error) {
	files := map[string]string{}
	for _, lesson := range course {
		if other, taken := files[lesson.Page]; taken && lesson.Page != "" {
			faults = append(faults, fmt.Errorf("%s:1: %s is the page of %s too; rename one", lesson.file, lesson.Page, other))
		}
		files[lesson.Page] = lesson.file
	}
	for _, lesson := range course {
		for _, l := range lesson.links {
			if files[l.page] == "" {
				faults = append(faults, fmt.Errorf("%s:%d: no lesson has the page %s", lesson.file, l.line, l.page))
			}
		}
	}
	return faults
}

// Read builds one lesson. Its error has a line for each fault, which starts with the file and the line number.
func Read(ctx context.Context, file string) (Lesson, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return Lesson{}, err
	}
	return build(ctx, file, []byte(modelfile.Decode(data)))
}

// draft is a lesson being built.
type draft struct {
	Lesson
	source      []byte
	models      map[string]*modelfile.Node
	solver      solver
	fills       []fill
	predictions int
	faults      []error
}

// fill is the text that stands for a stretch of the source.
type fill struct {
	start, stop int
	text        string
}

func build(ctx context.Context, file string, source []byte) (Lesson, error) {
	name := fileName.FindStringSubmatch(filepath.Base(file))
	if name == nil {
		return Lesson{}, fmt.Errorf("%s:1: name the file like 13-my-topic.md, with small letters, digits and hyphens", file)
	}
	d := &draft{Lesson: Lesson{Page: "lesson-" + name[2] + ".html", file: file}, source: source, models: map[string]*modelfile.Node{}, solver: solver{}}
	if name[0] == "papers.md" {
		d.Page = papersPage
	}
	d.Number, _ = strconv.Atoi(name[1]) // 0 if there is none
	d.render(ctx)
	d.Filled = d.filled(0, len(source))
	return d.Lesson, errors.Join(d.faults...)
}

// filled returns a stretch of the source with its numbers filled in.
func (d *draft) filled(start, stop int) string {
	var text strings.Builder
	for _, f := range d.fills {
		if start <= f.start && f.stop <= stop {
			text.Write(d.source[start:f.start])
			text.WriteString(f.text)
			start = f.stop
		}
	}
	text.Write(d.source[start:stop])
	return text.String()
}

func (d *draft) lineAt(offset int) int {
	return 1 + bytes.Count(d.source[:max(0, offset)], []byte("\n"))
}

func (d *draft) fault(line int, format string, args ...any) {
	d.faults = append(d.faults, fmt.Errorf("%s:%d: %s", d.file, line, fmt.Sprintf(format, args...)))
}
