package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"nascheck/checkers"
)

// Answer says in a sentence or two how a trace's UEs ended. It is empty if there are none.
func (t *Trace) Answer() string { return strings.Join(t.answers(), " ") }

// answers has an answer for each of a few UEs, or one for them all.
func (t *Trace) answers() []string {
	switch {
	case t.Error != "" || len(t.UEs) == 0 || t.HoldsNoNAS():
		return nil
	case len(t.UEs) > fewUEs:
		return []string{t.answerForMany()}
	case len(t.UEs) == 1:
		return []string{t.answerFor("The device", t.UEs[0])}
	}
	all := make([]string, len(t.UEs))
	for i, u := range t.UEs {
		all[i] = t.answerFor(u.Name(), u)
	}
	return all
}

var blames = map[checkers.Side]string{
	checkers.SideUE:           "The cause is most likely in the device.",
	checkers.SideNetwork:      "The cause is most likely in the network.",
	checkers.SideSubscription: "The cause is most likely in the subscription.",
	checkers.SideUnknown:      "The trace does not show on whose side the cause is.",
}

// standings are in the order in which an answer counts them.
var standings = []struct {
	state checkers.Standing
	words string
}{
	{checkers.InService, "ended in service"},
	{checkers.NoService, "ended without service"},
	{checkers.NoData, "ended registered, but without data"},
	{checkers.SwitchedOff, "switched off"},
	{checkers.Detached, "left the network by choice"},
}

func (t *Trace) answerFor(name string, u *UE) string {
	end := u.Ending
	text, since := "It is not known whether "+strings.Replace(name, "The ", "the ", 1)+" ended in service", ""
	for _, s := range standings {
		if s.state == end.State {
			text, since = name+" "+s.words, " at "
		}
	}
	// A program's log may hold the bytes of only some messages.
	if end.State == checkers.InService && t.Format == "pasted text" {
		text = name + " was in service when last heard of, but the text may leave later messages out"
	}
	if lacksService(u) {
		since = " since "
	}
	if end.Since != nil && since != "" {
		text += strings.Replace(since, " since", ", since", 1) + t.moment(*end.Since)
	}
	if end.Why != "" {
		text += ": " + end.Why
	}
	if text += "."; lacksService(u) {
		text += " " + cmp.Or(blames[end.Side], blames[checkers.SideUnknown])
	}
	if failures := len(u.groups(withVerdict(checkers.Fail))); failures > 0 {
		text += " " + strings.Split(name, " (")[0] + " has " + count(failures, "conformance failure") + "."
	}
	return text
}

func lacksService(u *UE) bool {
	return u.Ending.State == checkers.NoService || u.Ending.State == checkers.NoData
}

// moment is "frame 5 (22:13:20 UTC)".
func (t *Trace) moment(e checkers.Evidence) string {
	if _, clock, timed := strings.Cut(e.Time.String(), "T"); timed {
		whole, _, _ := strings.Cut(strings.TrimSuffix(clock, "Z"), ".")
		return fmt.Sprintf("%s (%s)", t.Place(e), whole)
	}
	return t.Place(e)
}

func (t *Trace) answerForMany() string {
	type reason struct {
		why  string
		side checkers.Side
	}
	states, reasons := make([]int, len(standings)), map[reason]int{}
	var commonest reason
	failing := 0
	for _, u := range t.UEs {
		for i := range standings {
			if standings[i].state == u.Ending.State {
				states[i]++
			}
		}
		if r := (reason{u.Ending.Why, u.Ending.Side}); lacksService(u) {
			if reasons[r]++; reasons[r] > reasons[commonest] {
				commonest = r
			}
		}
		if u.counts().Failed > 0 {
			failing++
		}
	}
	var parts []string
	unknown := len(t.UEs)
	for i, n := range states {
		if unknown -= n; n > 0 {
			parts = append(parts, grouped(n)+" "+strings.Replace(standings[i].words, ",", "", 1))
		}
	}
	text := fmt.Sprintf("Of %s, %s", count(len(t.UEs), "UE"), strings.Join(parts, ", "))
	switch {
	case len(parts) == 0:
		text = "The trace does not show whether any of its " + count(len(t.UEs), "UE") + " ended in service"
	case len(parts) == 1 && unknown == 0:
		text = "All " + strings.Replace(parts[0], " ", " UEs ", 1)
	case unknown > 0:
		text += "; for " + grouped(unknown) + " the trace does not show it"
	}
	if text += "."; commonest.why != "" {
		text += fmt.Sprintf(" The commonest reason, for %s: %s. %s", count(reasons[commonest], "UE"), commonest.why, cmp.Or(blames[commonest.side], blames[checkers.SideUnknown]))
	}
	if failing > 0 {
		text += " " + count(failing, "UE") + " failed a rule."
	}
	return text
}

// tracesWhere returns the paths of the traces that meet a test.
func (r *Report) tracesWhere(test func(*Trace) bool) (paths []string) {
	for _, t := range r.Traces {
		if test(t) {
			paths = append(paths, t.Path)
		}
	}
	return paths
}

func (t *Trace) failed() bool      { return Count(t).Failed > 0 }
func (t *Trace) lostService() bool { return slices.ContainsFunc(t.UEs, lacksService) }

// answer says how many of several traces went wrong.
func (r *Report) answer() string {
	text := "None of " + count(len(r.Traces), "trace") + " failed a rule"
	if failed := r.tracesWhere((*Trace).failed); len(failed) > 0 {
		text = fmt.Sprintf("%s of %s failed a rule", grouped(len(failed)), count(len(r.Traces), "trace"))
	}
	if lost := r.tracesWhere((*Trace).lostService); len(lost) > 0 {
		text += "; in " + grouped(len(lost)) + " a device ended without service or data"
	}
	if unread := r.tracesWhere(func(t *Trace) bool { return t.Error != "" || t.HoldsNoNAS() }); len(unread) > 0 {
		text += "; from " + grouped(len(unread)) + " no NAS could be read"
	}
	return text + "."
}

// notJudged says what the counts of a run leave out.
func (r *Report) notJudged() (gaps []string) {
	add := func(n int, noun, what string) {
		if n > 0 {
			gaps = append(gaps, count(n, noun)+" "+what)
		}
	}
	if len(r.Traces) == 1 {
		gaps = slices.DeleteFunc(r.Traces[0].Unjudged(), func(gap string) bool { return gap == "no rule was exercised" })
	} else {
		traces := func(test func(*Trace) bool) int { return len(r.tracesWhere(test)) }
		ciphered, damaged := 0, 0
		for _, t := range r.Traces {
			ciphered, damaged = ciphered+t.Ciphered, damaged+t.Unreadable-t.Ciphered
		}
		add(traces(func(t *Trace) bool { return t.Error != "" }), "file", "could not be read")
		add(traces((*Trace).HoldsNoNAS), "trace", "held no readable NAS")
		add(traces(func(t *Trace) bool { return t.Unfinished != "" }), "trace", "could not be read to the end")
		add(traces(func(t *Trace) bool { return t.Error == "" && !t.HoldsNoNAS() && t.ExercisedNothing() }), "trace", "exercised no rule")
		add(traces(func(t *Trace) bool { return t.Misfit != "" }), "actions file", "did not fit")
		add(ciphered, "NAS message", "stayed ciphered")
		add(damaged, "NAS message", "could not be decoded")
	}
	add(len(r.Ignored), "other file", "passed over")
	add(len(r.Unjudged), "file", "not begun when the run was interrupted")
	return gaps
}
