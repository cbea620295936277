package report

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"

	"nascheck/checkers"
)

// junitCase is a test case that is no plain pass.
type junitCase struct {
	name string
	// kind is failure, error or skipped.
	kind, message, text string
}

type junitCounts struct{ tests, failures, errors, skipped int }

func (c *junitCounts) add(kind string, n int) {
	switch c.tests += n; kind {
	case "failure":
		c.failures += n
	case "error":
		c.errors += n
	case "skipped":
		c.skipped += n
	}
}

func (c *junitCounts) String() string {
	return fmt.Sprintf(`tests="%d" failures="%d" errors="%d" skipped="%d"`, c.tests, c.failures, c.errors, c.skipped)
}

// junitSuite is a trace, or the gate.
type junitSuite struct {
	name, out string
	// cases come before those of the trace's findings.
	cases []junitCase
	trace *Trace
}

// junitWriter streams the report, which can have a million cases. A write error comes back from Flush.
type junitWriter struct {
	*bufio.Writer
	// escaped has the ids of rules, and named how often each suite or case was.
	escaped map[string]string
	named   map[string]int
}

// JUnit writes the report for CI systems: a suite for each trace, and a case for each finding.
func JUnit(w io.Writer, r *Report) error {
	suites := junitSuites(r)
	var total junitCounts
	for i := range suites {
		suites[i].count(&total)
	}
	j := junitWriter{bufio.NewWriter(w), map[string]string{}, map[string]int{}}
	j.write(xml.Header, `<testsuites name="nascheck" `, total.String(), ">\n")
	for i := range suites {
		j.suite(&suites[i])
	}
	j.write("</testsuites>\n")
	return j.Flush()
}

func junitSuites(r *Report) (suites []junitSuite) {
	for _, t := range r.Traces {
		s := junitSuite{name: t.Path, out: strings.Join(t.Warnings, "; "), trace: t}
		switch gaps := t.Unjudged(); {
		case t.Error != "":
			s.cases = []junitCase{{name: "read " + t.Path, kind: "error", message: t.Error}}
		case t.HoldsNoNAS():
			s.cases = []junitCase{{name: "read " + t.Path, kind: "error", message: t.NoNASText()}}
		case gaps != nil:
			s.cases = []junitCase{{name: "judge " + t.Path, kind: "skipped", message: strings.Join(gaps, "; ")}}
		}
		suites = append(suites, s)
	}
	if len(r.Ignored) > 0 {
		s := junitSuite{name: "passed over"}
		for _, path := range r.Ignored {
			s.cases = append(s.cases, junitCase{name: "read " + path, kind: "skipped", message: "not a trace"})
		}
		suites = append(suites, s)
	}
	if len(r.Gate.Problems)+len(r.Gate.Notes) > 0 {
		s := junitSuite{name: "gate", out: strings.Join(r.Gate.Notes, "; ")}
		for _, problem := range r.Gate.Problems {
			s.cases = append(s.cases, junitCase{name: problem, kind: "failure", message: problem})
		}
		suites = append(suites, s)
	}
	return suites
}

func junitKind(s *checkers.Statement) string {
	switch {
	case s.Verdict == checkers.Pass:
		return ""
	case s.Verdict == checkers.Fail && !isWaived(s):
		return "failure"
	}
	return "skipped"
}

func (s *junitSuite) count(c *junitCounts) {
	for _, k := range s.cases {
		c.add(k.kind, 1)
	}
	if s.trace != nil {
		for _, t := range s.trace.Census() {
			c.add(junitKind(t.Statement), t.Findings)
		}
	}
}

func (j junitWriter) write(parts ...string) {
	for _, part := range parts {
		_, _ = j.WriteString(part)
	}
}

func escapeXML(text string) string {
	var b bytes.Buffer
	_ = xml.EscapeText(&b, []byte(text)) // memory does not fail
	return b.String()
}

// numbered is what makes the nth case of one name unique.
func numbered(n int) string {
	if n == 1 {
		return ""
	}
	return " (" + strconv.Itoa(n) + ")"
}

func (j junitWriter) suite(s *junitSuite) {
	var counts junitCounts
	s.count(&counts)
	name := escapeXML(Safe(s.name))
	j.write(`  <testsuite name="`, name, `" `, counts.String(), ">\n")
	for _, c := range s.cases {
		j.named[c.name]++
		j.write(`    <testcase name="`, escapeXML(Safe(c.name)), numbered(j.named[c.name]))
		j.endCase(name, &c)
	}
	if s.trace != nil {
		j.named["\n"+name]++
		for _, u := range s.trace.UEs {
			j.findings(s.trace, u, name, j.named["\n"+name])
		}
	}
	if s.out != "" {
		j.write("    <system-out>", escapeXML(Safe(s.out)), "</system-out>\n")
	}
	j.write("  </testsuite>\n")
}

// findings writes the cases of one UE, in a suite whose name comes for the nth time.
func (j junitWriter) findings(t *Trace, u *UE, suite string, nth int) {
	const verdicts = 3
	place := " " + escapeXML(Safe(u.ID)) + " in " + suite
	mixed := u.counts().Passed != len(u.Findings)
	for i := range u.Findings {
		f, n := &u.Findings[i], 1
		// A rule has a finding for each of its verdicts.
		for k := 0; mixed && k < i; k++ {
			if u.Findings[k].Rule == f.Rule {
				n++
			}
		}
		rule, known := j.escaped[f.Rule]
		if !known {
			rule = escapeXML(Safe(f.Rule))
			j.escaped[f.Rule] = rule
		}
		c := junitCase{kind: junitKind(f.Statement), message: f.Summary}
		j.write(`    <testcase name="`, rule, place, numbered(n+(nth-1)*verdicts))
		if c.kind != "" {
			for _, d := range t.Details(&Group{UE: u, Findings: []*checkers.Finding{f}}) {
				c.text += Safe(pad(d.Label, 12)+d.Text) + "\n"
			}
		}
		if isWaived(f.Statement) {
			c.message = "waived: " + c.message
		}
		j.endCase(suite, &c)
	}
}

func (j junitWriter) endCase(suite string, c *junitCase) {
	if j.write(`" classname="`, suite, `">`); c.kind != "" {
		j.write("\n      <", c.kind, ` message="`, escapeXML(Safe(c.message)), `">`, escapeXML(c.text), "</", c.kind, ">\n    ")
	}
	j.write("</testcase>\n")
}
