package lawful

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// pace is the time that the scenario player gives each act.
const pace = 50 * time.Millisecond

// script is the text so far, and the clock of its player.
type script struct {
	lines []string
	now   time.Duration
	// last is when something last happened whose effect a restart might lift.
	last   time.Duration
	hidden bool
}

// say adds a statement that takes no time.
func (s *script) say(words ...string) {
	s.lines = append(s.lines, strings.Join(slices.DeleteFunc(slices.Clone(words), func(w string) bool { return w == "" }), " "))
}

func (s *script) act(words ...string) {
	s.say(words...)
	s.now += pace
	s.last = s.now
}

// note tells the reader what no statement does.
func (s *script) note(text string) { s.say("#", text) }

func (s *script) wait(d time.Duration) {
	if d = d.Truncate(time.Millisecond); d > 0 {
		s.say("wait", fmt.Sprint(d+pace))
		s.now += d
	}
}

// when returns a word if it applies.
func when(applies bool, word string) string {
	if applies {
		return word
	}
	return ""
}

func number[T ~int | ~uint8](name string, n T) string { return fmt.Sprintf("%s=%d", name, n) }

// Two values of a timer IE are no durations.
const (
	absent      time.Duration = -1
	deactivated time.Duration = -2
)

func timerIE(name string, d time.Duration) string {
	if d == deactivated {
		return name + "=off"
	}
	return when(d != absent, fmt.Sprintf("%s=%d", name, d/time.Second))
}
