package report

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"nascheck/checkers"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []*junitSuite `xml:"testsuite"`
	names  map[string]int
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
	Out   string      `xml:"system-out,omitempty"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	Failure *junitNote `xml:"failure"`
	Error   *junitNote `xml:"error"`
	Skipped *junitNote `xml:"skipped"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// JUnit writes the report for CI systems: a suite for each trace, and a case for each finding.
func JUnit(w io.Writer, r *Report) error {
	all := &junitSuites{Name: "nascheck", names: map[string]int{}}
	for _, t := range r.Traces {
		all.trace(t)
	}
	if len(r.Gate.Problems)+len(r.Gate.Notes) > 0 {
		s := all.suite("gate")
		s.Out = Safe(strings.Join(r.Gate.Notes, "; "))
		for _, problem := range r.Gate.Problems {
			all.add(s, junitCase{Name: problem, Failure: &junitNote{Message: Safe(problem)}})
		}
	}
	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	e := xml.NewEncoder(w)
	e.Indent("", "  ")
	if err := e.Encode(all); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

func (all *junitSuites) suite(name string) *junitSuite {
	s := &junitSuite{Name: Safe(name)}
	all.Suites = append(all.Suites, s)
	return s
}

func (all *junitSuites) trace(t *Trace) {
	s := all.suite(t.Path)
	s.Out = Safe(strings.Join(t.Warnings, "; "))
	switch {
	case t.Error != "":
		all.add(s, junitCase{Name: "read " + t.Path, Error: &junitNote{Message: Safe(t.Error)}})
	case t.HoldsNoNAS():
		all.add(s, junitCase{Name: "read " + t.Path, Error: &junitNote{Message: Safe(t.NoNASText())}})
	case t.ExercisedNothing():
		all.add(s, junitCase{Name: "judge " + t.Path, Skipped: &junitNote{Message: "the trace exercised no rule"}})
	}
	for _, u := range t.UEs {
		for i := range u.Findings {
			all.add(s, t.junitCase(u, &u.Findings[i]))
		}
	}
}

func (t *Trace) junitCase(u *UE, f *checkers.Finding) junitCase {
	c := junitCase{Name: fmt.Sprintf("%s %s in %s", f.Rule, u.ID, t.Path)}
	if f.Verdict == checkers.Pass {
		return c
	}
	note := &junitNote{Message: Safe(f.Summary)}
	for _, d := range t.Details(&Group{UE: u, Findings: []*checkers.Finding{f}}) {
		note.Text += Safe(pad(d.Label, 12)+d.Text) + "\n"
	}
	if isWaived(f.Statement) {
		note.Message = "waived: " + note.Message
	}
	if f.Verdict == checkers.Fail && !isWaived(f.Statement) {
		c.Failure = note
	} else {
		c.Skipped = note
	}
	return c
}

// add gives the case a name that is unique in the whole report.
func (all *junitSuites) add(s *junitSuite, c junitCase) {
	c.Name, c.Class = Safe(c.Name), s.Name
	if all.names[c.Name]++; all.names[c.Name] > 1 {
		c.Name += fmt.Sprintf(" (%d)", all.names[c.Name])
	}
	s.Cases = append(s.Cases, c)
	for _, counts := range []*junitCounts{&s.junitCounts, &all.junitCounts} {
		counts.Tests++
		switch {
		case c.Failure != nil:
			counts.Failures++
		case c.Error != nil:
			counts.Errors++
		case c.Skipped != nil:
			counts.Skipped++
		}
	}
}
