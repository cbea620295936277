package report

import (
	"fmt"
	"strings"
	"time"

	"nascheck/checkers"
)

// figures is one kind of procedure, summed over UEs.
type figures struct {
	attempts, successes, unknown, timed int
	latency                             float64
}

func (f *figures) add(p *checkers.Procedure) {
	f.attempts, f.successes, f.unknown = f.attempts+p.Attempts, f.successes+p.Successes, f.unknown+p.Unknown
	if p.MeanLatency > 0 {
		f.timed, f.latency = f.timed+p.Successes, f.latency+p.MeanLatency*float64(p.Successes)
	}
}

// text leaves attempts of unknown outcome out of the rate.
func (f *figures) text(name string) string {
	if f.unknown == f.attempts {
		return fmt.Sprintf("%s unknown (%s)", name, count(f.attempts, "attempt"))
	}
	var notes []string
	if f.latency > 0 {
		mean := checkers.Span(time.Duration(f.latency / float64(f.timed) * float64(time.Millisecond)))
		if f.timed > 1 {
			mean = "mean " + mean
		}
		notes = append(notes, mean)
	}
	if f.unknown > 0 {
		notes = append(notes, grouped(f.unknown)+" more of unknown outcome")
	}
	return strings.TrimSuffix(fmt.Sprintf("%s %s of %s (%s)", name, grouped(f.successes), grouped(f.attempts-f.unknown), strings.Join(notes, "; ")), " ()")
}

// procedureNames are those of EPS, of 5GS, and of a UE that used both.
var procedureNames = [...][3]string{
	{"attach", "tracking area update", "service request"},
	{"registration", "registration update", "service request"},
	{"attach or registration", "update", "service request"},
}

// ServiceText says how the procedures of some UEs fared.
func ServiceText(ues ...*UE) string {
	var sums [len(procedureNames)][3]figures
	var outage float64
	for _, u := range ues {
		s, system := u.Service, 0
		if s.Mixed {
			system = 2
		} else if s.FiveGS {
			system = 1
		}
		sums[system][0].add(&s.Attach)
		sums[system][1].add(&s.Update)
		sums[0][2].add(&s.Request)
		outage += s.Outage
	}
	var parts []string
	for i := range sums[0] {
		for system := range sums {
			if f := &sums[system][i]; f.attempts > 0 {
				parts = append(parts, f.text(procedureNames[system][i]))
			}
		}
	}
	if outage > 0 {
		parts = append(parts, checkers.Span(time.Duration(outage*float64(time.Second)))+" without service")
	}
	if len(ues) > 1 && len(parts) > 0 {
		return "summed over " + count(len(ues), "UE") + ": " + strings.Join(parts, ", ")
	}
	return strings.Join(parts, ", ")
}
