package lessons

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestEveryLessonSolves(t *testing.T) {
	files, _ := filepath.Glob("../../../web/lessons/*.md")
	if len(files) == 0 {
		t.Fatal("found no lessons")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			lesson, err := Read(t.Context(), file)
			if err != nil {
				t.Fatal(err)
			}
			for _, part := range []string{`class="prediction"`, `data-tab="exercise"`} {
				if lesson.Number > 0 && !strings.Contains(lesson.HTML, part) {
					t.Errorf("the lesson has no %s", part)
				}
			}
		})
	}
}
