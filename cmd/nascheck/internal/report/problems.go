package report

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/checkers"
)

// Problem is a diagnosis of one UE, or among many UEs the same problem in one tracking area.
type Problem struct {
	// UE is the first of UEs, and Diagnosis is its.
	UE *UE
	*checkers.Diagnosis
	UEs []string
}

// Problems returns a trace's diagnoses. With many UEs, the commonest come first.
func (t *Trace) Problems() []*Problem {
	type key struct {
		kind          checkers.Kind
		problem, area string
	}
	var all []*Problem
	byKey := map[key]*Problem{}
	for _, u := range t.UEs {
		for i := range u.Diagnoses {
			d := &u.Diagnoses[i]
			k := key{d.Kind, d.Problem, d.Area}
			p := byKey[k]
			if p == nil || len(t.UEs) <= fewUEs {
				p = &Problem{UE: u, Diagnosis: d}
				byKey[k], all = p, append(all, p)
			}
			if len(p.UEs) == 0 || p.UEs[len(p.UEs)-1] != u.ID {
				p.UEs = append(p.UEs, u.ID)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *Problem) int { return len(b.UEs) - len(a.UEs) })
	return all
}

// Headline says who, what and where.
func (p *Problem) Headline() string {
	text := who(p.UE, p.UEs) + ": " + p.Summary
	if p.Area != "" {
		text += " (TA " + p.Area + ")"
	}
	return text
}

// ProblemDetails says all about a problem but its headline.
func (t *Trace) ProblemDetails(p *Problem) []Detail {
	var d details
	d.add("side", fmt.Sprintf("%s (%s)", p.Side, p.Kind))
	d.add("evidence", t.places(p.Evidence)...)
	d.add("repeats", repeats(p.Count, lastOf(p.Evidence), p.Last))
	d.add("meaning", p.Meaning)
	d.add("UE next", p.Next)
	d.add("check", p.Check)
	d.add("likewise", some(p.UEs[1:], 8))
	return d
}

// ServiceText says how the procedures of some UEs fared.
func ServiceText(ues ...*UE) string {
	var sums [3]struct {
		attempts, successes int
		latency             float64
	}
	var outage float64
	for _, u := range ues {
		for i, p := range [...]*checkers.Procedure{&u.Service.Attach, &u.Service.Update, &u.Service.Request} {
			sums[i].attempts += p.Attempts
			sums[i].successes += p.Successes
			sums[i].latency += p.MeanLatency * float64(p.Successes)
		}
		outage += u.Service.Outage
	}
	var parts []string
	for i, name := range []string{"attach", "update", "service request"} {
		attempts, successes, latency := sums[i].attempts, sums[i].successes, sums[i].latency
		text := fmt.Sprintf("%s %s of %s", name, grouped(successes), grouped(attempts))
		if latency > 0 {
			mean := checkers.Span(time.Duration(latency / float64(successes) * float64(time.Millisecond)))
			if successes > 1 {
				mean = "mean " + mean
			}
			text += " (" + mean + ")"
		}
		if attempts > 0 {
			parts = append(parts, text)
		}
	}
	if outage > 0 {
		parts = append(parts, checkers.Span(time.Duration(outage*float64(time.Second)))+" without service")
	}
	return strings.Join(parts, ", ")
}
