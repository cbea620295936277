package lang

import (
	"strings"
	"testing"
)

// No name from the rule language may reach a reader.
func TestEveryFactHasPlainWords(t *testing.T) {
	for _, row := range facts {
		_, isTruth := truths[row.name]
		switch {
		case factsByName[row.name].words != nil:
		case row.kind == boolKind && !isTruth, row.kind != boolKind && strings.Count(statements[row.name], "%s") != 1:
			t.Errorf("%s has no words; add them to phrases.go", row.name)
		}
	}
	for name := range truths {
		if f := factsByName[name]; f == nil || f.words != nil {
			t.Errorf("the words for %s are never used", name)
		}
	}
	for name := range statements {
		if f := factsByName[name]; f == nil || f.words != nil {
			t.Errorf("the words for %s are never used", name)
		}
	}
}
