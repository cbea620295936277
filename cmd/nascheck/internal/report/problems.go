package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"nascheck/checkers"
)

// Problem is one cause in any number of tracking areas: of one UE, or among many UEs of all that have it.
type Problem struct {
	// UE is the first of UEs, and Diagnosis is its own, summed over its tracking areas.
	UE *UE
	*checkers.Diagnosis
	UEs []string
	// areas counts the diagnoses in each tracking area.
	areas map[string]int
}

// recoveries are in the order of their weight.
var recoveries = []checkers.Recovery{checkers.Lasted, checkers.RecoveryUnknown, checkers.Recovered, checkers.Harmless}

// recoveryOf takes a report from before recoveries were told for one that does not know.
func recoveryOf(d *checkers.Diagnosis) checkers.Recovery {
	if slices.Contains(recoveries, d.Recovery) {
		return d.Recovery
	}
	return checkers.RecoveryUnknown
}

func weight(d *checkers.Diagnosis) int { return slices.Index(recoveries, recoveryOf(d)) }

// gist is a summary without the figures that may follow it.
func gist(d *checkers.Diagnosis) string {
	if text, figures, _ := strings.Cut(d.Summary, "; "); strings.Contains(figures, "without service") {
		return text
	}
	return d.Summary
}

func sameCause(a, b *checkers.Diagnosis) bool {
	return a.Kind == b.Kind && a.Side == b.Side && a.Problem == b.Problem && gist(a) == gist(b)
}

// summed returns a UE's diagnosis with the later ones of the same cause added.
func (u *UE) summed(i int) checkers.Diagnosis {
	sum := u.Diagnoses[i]
	sum.Recovery = recoveryOf(&sum)
	for j := i + 1; j < len(u.Diagnoses); j++ {
		d := &u.Diagnoses[j]
		if !sameCause(d, &u.Diagnoses[i]) {
			continue
		}
		sum.Summary, sum.Count = gist(d), sum.Count+d.Count
		if last := latest(d); last.Time >= latest(&sum).Time {
			sum.Last, sum.RecoveredAt = &last, d.RecoveredAt
		}
		sum.Recovery = recoveries[min(weight(&sum), weight(d))]
	}
	return sum
}

func latest(d *checkers.Diagnosis) checkers.Evidence {
	if d.Last != nil {
		return *d.Last
	}
	return lastOf(d.Evidence)
}

// Problems returns a trace's diagnoses: those that lasted first, and among them the commonest, then the latest.
func (t *Trace) Problems() []*Problem {
	type key struct {
		kind     checkers.Kind
		side     checkers.Side
		recovery checkers.Recovery
		problem  string
	}
	var all []*Problem
	byKey := map[key]*Problem{}
	for _, u := range t.UEs {
		for i := range u.Diagnoses {
			same := func(d checkers.Diagnosis) bool { return sameCause(&d, &u.Diagnoses[i]) }
			if slices.ContainsFunc(u.Diagnoses[:i], same) {
				continue
			}
			sum := u.summed(i)
			k := key{sum.Kind, sum.Side, sum.Recovery, sum.Problem}
			p := byKey[k]
			if p == nil || len(t.UEs) <= fewUEs {
				p = &Problem{UE: u, Diagnosis: new(sum), areas: map[string]int{}}
				byKey[k], all = p, append(all, p)
			}
			if len(p.UEs) == 0 || p.UEs[len(p.UEs)-1] != u.ID {
				p.UEs = append(p.UEs, u.ID)
			}
			for _, d := range u.Diagnoses[i:] {
				if d.Area != "" && same(d) {
					p.areas[d.Area]++
				}
			}
		}
	}
	slices.SortStableFunc(all, func(a, b *Problem) int {
		order := cmp.Or(weight(a.Diagnosis)-weight(b.Diagnosis), len(b.UEs)-len(a.UEs))
		if order == 0 && a.Recovery == checkers.Lasted {
			return cmp.Compare(latest(b.Diagnosis).Time, latest(a.Diagnosis).Time)
		}
		return order
	})
	return all
}

// Areas returns the problem's tracking areas, the commonest first.
func (p *Problem) Areas() []string {
	return slices.SortedFunc(maps.Keys(p.areas), func(a, b string) int {
		return cmp.Or(p.areas[b]-p.areas[a], len(a)-len(b), cmp.Compare(a, b))
	})
}

// Headline says who, what and where.
func (p *Problem) Headline() string {
	text := who(p.UE, p.UEs) + ": " + p.Summary
	if areas := p.Areas(); len(areas) == 1 {
		text += " (TA " + areas[0] + ")"
	} else if len(areas) > 1 {
		text += " (in " + count(len(areas), "tracking area") + ")"
	}
	return text
}

// brief is a problem in one line.
func (t *Trace) brief(p *Problem) string {
	notes := []string{t.Place(lastOf(p.Evidence))}
	if p.Count > 1 && len(p.UEs) == 1 {
		notes[0] = grouped(p.Count) + " times from " + notes[0]
	}
	if len(p.areas) > 1 {
		notes = append(notes, grouped(len(p.areas))+" TAs")
	}
	return fmt.Sprintf("%s: %s (%s; side: %s)", shortWho(p.UEs), gist(p.Diagnosis), strings.Join(notes, ", "), p.Side)
}

// ProblemDetails says all about a problem but its headline.
func (t *Trace) ProblemDetails(p *Problem) []Detail {
	const fewAreas = 20
	var d details
	d.add("side", fmt.Sprintf("%s (%s)", p.Side, p.Kind))
	d.add("evidence", t.places(p.Evidence)...)
	if len(p.areas) > 1 {
		d.add("areas", some(p.Areas(), fewAreas))
	}
	d.add("repeats", t.repeats(p.Count, p.Last))
	if p.Recovery == checkers.Recovered && p.RecoveredAt != nil {
		d.add("recovered", t.places([]checkers.Evidence{*p.RecoveredAt})...)
	}
	d.add("meaning", p.Meaning)
	d.add("UE next", p.Next)
	d.add("check", p.Check)
	d.add("likewise", some(p.UEs[1:], 8))
	return d
}
