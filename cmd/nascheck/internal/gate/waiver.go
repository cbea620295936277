package gate

import (
	"fmt"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"nascheck/checkers"
	"nascheck/cmd/nascheck/internal/report"
	"nascheck/decode/nas"
)

// Waiver accepts a known deviation.
type Waiver struct {
	File         string
	Line         int
	Rule, Reason string
	// Trace is a pattern for the end of the path, and UE a report id or an IMSI. Empty ones match all.
	Trace, UE string
	// Expires is the last day on which it holds, or zero.
	Expires time.Time
}

func (w *Waiver) coversTrace(name string) bool {
	pattern := path.Clean(w.Trace)
	for name, more := path.Clean(filepath.ToSlash(name)), true; more; _, name, more = strings.Cut(name, "/") {
		if matches, _ := path.Match(pattern, name); matches || w.Trace == "" { // the pattern was checked when it was read
			return true
		}
	}
	return false
}

// coversUE compares whole IMSIs where it can. A merged report has only masked ones.
func (w *Waiver) coversUE(u *report.UE) bool {
	switch {
	case w.UE == "" || w.UE == "*" || w.UE == u.ID:
		return true
	case u.WholeIMSI != "":
		return w.UE == u.WholeIMSI || w.UE == nas.Mask(u.WholeIMSI)
	}
	return u.IMSI != "" && (w.UE == u.IMSI || nas.Mask(w.UE) == u.IMSI)
}

func (w *Waiver) expired(today time.Time) bool {
	return !w.Expires.IsZero() && !today.Before(w.Expires.AddDate(0, 0, 1))
}

// waive marks findings, and returns a note on each waiver that has expired or was not needed.
func (g *Gate) waive(r *report.Report) []string {
	notes := []string{}
	if len(g.Waivers) == 0 {
		return notes
	}
	used := make([]bool, len(g.Waivers))
	for _, t := range r.Traces {
		for _, u := range t.UEs {
			for i := range u.Findings {
				g.waiveFinding(t, u, &u.Findings[i], used)
			}
		}
	}
	for i := range g.Waivers {
		const maxNotes = 1000
		switch w := &g.Waivers[i]; {
		case len(notes) == maxNotes:
			return append(notes, fmt.Sprintf("%s:%d: the waivers from here on were not checked for being unused or expired", w.File, w.Line))
		case w.expired(g.Today):
			notes = append(notes, fmt.Sprintf("%s:%d: the waiver for %s expired on %s", w.File, w.Line, w.Rule, w.Expires.Format(time.DateOnly)))
		case !used[i] && slices.ContainsFunc(g.Rules, func(id string) bool { return g.IDs.Chooses([]string{w.Rule}, id) }):
			notes = append(notes, fmt.Sprintf("%s:%d: the waiver for %s is unused", w.File, w.Line, w.Rule))
		}
	}
	return notes
}

func (g *Gate) waiveFinding(t *report.Trace, u *report.UE, f *checkers.Finding, used []bool) {
	if f.Verdict == checkers.Pass {
		return
	}
	for i := range g.Waivers {
		if w := &g.Waivers[i]; !w.expired(g.Today) && g.IDs.Excuses([]string{w.Rule}, f.Rule) && w.coversTrace(t.Path) && w.coversUE(u) {
			used[i] = true
			t.Waive(f, w.Reason)
		}
	}
}
