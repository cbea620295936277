package rules_test

import (
	"errors"
	"os"
	"path/filepath"
	"testing"

	"nascheck/checkers"
	"nascheck/rules"
)

func FuzzRules(f *testing.F) {
	names, _ := filepath.Glob("*/*.yaml")
	for _, name := range names {
		if text, err := os.ReadFile(name); err == nil && len(text) < 3000 {
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		list, err := rules.Parse("own.yaml", text)
		if err == nil {
			_, err = checkers.Compile(list)
		}
		if mistake, ok := errors.AsType[*rules.Error](err); err != nil && (!ok || mistake.File != "own.yaml") {
			t.Fatalf("the error names no place: %v", err)
		}
	})
}
