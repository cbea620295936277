package report

import (
	"cmp"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"nascheck/rules"
)

// CaseText says which checks of a test case rules make, and why they do not make the others.
func CaseText(w io.Writer, c *rules.Case, style Style) error {
	p := newPrinter(w, style)
	p.line(p.paint(bold, c.ID), "  ", c.Title)
	p.labelled(untinted, "", 2, CaseStanding(c)+".")
	for i := range c.Checks {
		k := &c.Checks[i]
		var names []string
		for _, id := range k.By {
			names = append(names, path.Base(id))
		}
		tint, label, why := green, "made", "By "+strings.Join(names, ", ")
		if k.Missing != "" {
			tint, label, why = yellow, "not made", k.Missing
		} else if k.Unseen != "" {
			tint, label, why = faint, "unseen", k.Unseen
		}
		p.labelled(tint, "  "+label, 14, fmt.Sprintf("%s: %s. %s.", stepName(k), k.That, why))
	}
	p.line()
	return p.Flush()
}

func stepName(k *rules.CaseCheck) string {
	switch {
	case strings.HasPrefix(k.Step, "TP"):
		return k.Step
	case strings.Contains(k.Step, ","):
		return "Steps " + k.Step
	}
	return "Step " + k.Step
}

// CaseStanding says in a sentence how much of a test case rules check.
func CaseStanding(c *rules.Case) string {
	made, missing, unseen := c.Count()
	text := fmt.Sprintf("Not whole: rules make %d of the %s that a trace can show", made, count(made+missing, "check"))
	switch {
	case c.Read == rules.ReadTitle:
		return "Not whole: its official steps could not be read"
	case made+missing == 0:
		return "No trace can show any of its checks"
	case c.Whole():
		text = fmt.Sprintf("Whole: rules make every check that a trace can show (%d)", made)
	}
	if unseen > 0 {
		text += fmt.Sprintf(", and no trace can show %d more", unseen)
	}
	return text
}

// LeftOut returns a note on each check that a green gate on a test case says nothing of.
func LeftOut(c *rules.Case) (notes []string) {
	if c.Read == rules.ReadTitle {
		notes = append(notes, c.ID+" is not whole: its official steps could not be read")
	}
	for i := range c.Checks {
		if k := &c.Checks[i]; k.By == nil {
			step := strings.Replace(stepName(k), "Step", "step", 1)
			notes = append(notes, fmt.Sprintf("%s leaves out %s: %s. %s", c.ID, step, k.That, cmp.Or(k.Missing, k.Unseen)))
		}
	}
	return notes
}

// NotShown returns a note on each check of a test case whose rules decided nothing in this run. A lawful
// run need not exercise them all, and some need the SIM's keys or the device's own log.
func NotShown(c *rules.Case, decided func(rule string) bool) (notes []string) {
	for i := range c.Checks {
		if k := &c.Checks[i]; k.By != nil && !slices.ContainsFunc(k.By, decided) {
			notes = append(notes, fmt.Sprintf("%s: no trace decided %s: %s", c.ID, strings.Replace(stepName(k), "Step", "step", 1), k.That))
		}
	}
	return notes
}
