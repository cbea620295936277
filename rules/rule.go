// Package rules holds the built-in rules, and the loader that users' rules go
// through as well. It knows the format's shape; package checkers knows its words.
package rules

import "fmt"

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
	Standing                  Standing
	// Per is what it runs once for, beside the UE.
	Per      []Text
	Examples []Example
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
	AtMost, Exact         Text
}

// Error is a mistake in a rule file.
type Error struct {
	File    string
	Line    int
	Problem string
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Problem) }
