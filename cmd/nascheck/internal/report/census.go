package report

import "nascheck/checkers"

// Tally is how many findings share a statement.
type Tally struct {
	*checkers.Statement
	Findings int
}

// Census returns a trace's statements in the order in which they first come. A large trace has
// far fewer of them than findings, so it is taken once; after that, only Waive may change a finding.
func (t *Trace) Census() []Tally {
	if t.census != nil {
		return t.census
	}
	places := map[*checkers.Statement]int{}
	count := func(s *checkers.Statement) {
		place, seen := places[s]
		if !seen {
			place, places[s] = len(t.census), len(t.census)
			t.census = append(t.census, Tally{Statement: s})
		}
		t.census[place].Findings++
	}
	for _, u := range t.UEs {
		for i := range u.Findings {
			count(u.Findings[i].Statement)
		}
		for _, s := range u.Passed {
			count(s)
		}
	}
	return t.census
}

// Waive accepts one of the trace's findings for a reason.
func (t *Trace) Waive(f *checkers.Finding, reason string) {
	waived := *f.Statement
	waived.Waived, f.Statement, t.census = reason, &waived, nil
}

// Counts is how many findings have each verdict.
type Counts struct {
	Failed, Inconclusive, Passed, Waived int
}

func (c *Counts) add(s *checkers.Statement, n int) {
	switch {
	case s.Waived != "":
		c.Waived += n
	case s.Verdict == checkers.Fail:
		c.Failed += n
	case s.Verdict == checkers.Inconclusive:
		c.Inconclusive += n
	default:
		c.Passed += n
	}
}

// Count adds up the findings of traces.
func Count(traces ...*Trace) Counts {
	var c Counts
	for _, t := range traces {
		for _, tally := range t.Census() {
			c.add(tally.Statement, tally.Findings)
		}
	}
	return c
}

func (u *UE) counts() Counts {
	var c Counts
	for i := range u.Findings {
		c.add(u.Findings[i].Statement, 1)
	}
	return c
}
