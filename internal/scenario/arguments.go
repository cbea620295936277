package scenario

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"nascheck/decode/event"
)

// arguments are the words of a statement. Each must be used, so that a slip cannot go unnoticed.
type arguments struct {
	words    []string
	problems []error
	// cells are those that the script has defined.
	cells map[string]event.Cell
}

func newArguments(words []string) *arguments { return &arguments{words: slices.Clone(words)} }

func (a *arguments) err() error {
	if len(a.words) > 0 {
		a.fail("unused %q", strings.Join(a.words, " "))
	}
	return errors.Join(a.problems...)
}

func (a *arguments) fail(format, word string) {
	a.problems = append(a.problems, fmt.Errorf(format, word))
}

func (a *arguments) next() string {
	if len(a.words) == 0 {
		a.fail("a word is missing%s", "")
		return ""
	}
	word := a.words[0]
	a.words = a.words[1:]
	return word
}

func (a *arguments) rest() []string {
	rest := a.words
	a.words = nil
	return rest
}

func (a *arguments) flag(name string) bool {
	before := len(a.words)
	a.words = slices.DeleteFunc(a.words, func(w string) bool { return w == name })
	return len(a.words) < before
}

// value returns the last value given for a name, so that a macro's caller overrides the macro.
func (a *arguments) value(name, otherwise string) string {
	a.words = slices.DeleteFunc(a.words, func(w string) bool {
		value, found := strings.CutPrefix(w, name+"=")
		if found {
			otherwise = value
		}
		return found
	})
	return otherwise
}

func (a *arguments) number(word string) int {
	n, err := strconv.Atoi(word)
	if err != nil {
		a.fail("%q is not a number", word)
	}
	return n
}

// duration reads seconds, or a Go duration.
func (a *arguments) duration(word string) time.Duration {
	if _, err := strconv.ParseFloat(word, 64); err == nil {
		word += "s"
	}
	d, err := time.ParseDuration(word)
	if err != nil {
		a.fail("%q is not a duration", word)
	}
	return d
}

var establishments = []string{"", "emergency", "high-priority", "terminating", "signalling", "data", "delay-tolerant", "voice", "exception-data"}

func (a *arguments) establishment(otherwise string) event.Establishment {
	a.words = append([]string{"for=" + otherwise}, a.words...)
	return event.Establishment(a.code("for", establishments...))
}

// code returns the place of a named value among words.
func (a *arguments) code(name string, words ...string) byte {
	value := a.value(name, words[slices.IndexFunc(words, func(w string) bool { return w != "" })])
	i := slices.Index(words, value)
	if i < 0 {
		a.fail("%q is not a valid value", name+"="+value)
	}
	return byte(i)
}
