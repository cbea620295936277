// Package rules holds the built-in rules, and the loader that users' rules go
// through as well. It knows the format's shape; package checkers knows its words.
package rules

import (
	"embed"
	"fmt"
	"io/fs"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
)

// Version is the version of the rule format that this package reads.
const Version = 1

// Text is a value of a rule file and the line that it stands on.
type Text struct {
	Value string
	Line  int
}

// Rule is one test purpose or requirement.
type Rule struct {
	File                      string
	ID, Title, Clause, Limits Text
	System                    Text
	With                      Text
	When                      Trigger
	Then                      []Check
}

// Trigger is the event that a rule starts from.
type Trigger struct {
	Messages, Causes []Text
	From, If         Text
	Line             int
}

// Check is one thing that the UE must do after the trigger.
type Check struct {
	Never, Next, Follow   []Text
	NotBefore             Text
	Messages, Instead     []Text
	Until, After          []Text
	Having                []Text
	While, Where, If, Due Text
	Within                Text
	Line                  int
}

// Error is a mistake in a rule file.
type Error struct {
	File    string
	Line    int
	Problem string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Problem) }

//go:embed */*.yaml
var builtin embed.FS

// Builtin returns the rules that come with nascheck.
func Builtin() ([]Rule, error) {
	names, err := fs.Glob(builtin, "*/*.yaml")
	if err != nil {
		return nil, err
	}
	// Parsing is most of a short run's time.
	files := make([][]Rule, len(names))
	var parsers errgroup.Group
	parsers.SetLimit(runtime.GOMAXPROCS(0))
	for i, name := range names {
		parsers.Go(func() error {
			text, err := builtin.ReadFile(name)
			if err == nil {
				files[i], err = Parse("rules/"+name, text)
			}
			return err
		})
	}
	err = parsers.Wait()
	return slices.Concat(files...), err
}
