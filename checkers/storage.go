package checkers

import (
	"nascheck/decode/event"
	"nascheck/internal/memory"
)

// storage is where a checker takes its memory from.
type storage struct {
	ues      memory.Slab[watched]
	findings memory.Slab[Finding]
	passed   memory.Slab[*Statement]
	evidence memory.Slab[Evidence]
	duties   memory.Slab[duty]
	// spare are duties that have ended.
	spare    []*duty
	foreseen memory.Ring[*watched]
}

func (s *storage) newDuty() *duty {
	last := len(s.spare) - 1
	if last < 0 {
		return s.duties.New()
	}
	d := s.spare[last]
	s.spare = s.spare[:last]
	memory.Prefetch(s.spare[:last+1][max(last-1, 0)])
	*d = duty{}
	return d
}

// foresee fetches the state of a UE whose event is coming. With thousands of UEs it has long
// left the cache. What it points to is fetched a few events later, when the pointers have arrived.
func (c *Checker) foresee(number event.UE) {
	if int(number) >= len(c.ues) || c.ues[number] == nil {
		return
	}
	first, _, third := c.storage.foreseen.Turn()
	if w := *third; w != nil {
		for _, d := range w.duties {
			memory.Prefetch(d)
		}
		if n := len(w.passed); n > 0 {
			memory.Prefetch(&w.passed[n-1])
		}
	}
	*first = c.ues[number]
	memory.Prefetch(*first)
}
