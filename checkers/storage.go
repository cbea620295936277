package checkers

import (
	"nascheck/decode/event"
	"nascheck/internal/memory"
)

// lookAhead is how many UEs lie between the fetching of one's state and its use.
const lookAhead = 4

// storage is where a checker takes its memory from.
type storage struct {
	ues      memory.Slab[watched]
	findings memory.Slab[Finding]
	passed   memory.Slab[*Statement]
	evidence memory.Slab[Evidence]
	duties   memory.Slab[duty]
	// spare are duties that have ended.
	spare []*duty
	// foreseen are the UEs that were last announced, as a ring.
	foreseen [lookAhead]*watched
	next     uint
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
	s := &c.storage
	s.next++
	slot := &s.foreseen[s.next%uint(len(s.foreseen))]
	if w := *slot; w != nil {
		for _, d := range w.duties {
			memory.Prefetch(d)
		}
		if n := len(w.passed); n > 0 {
			memory.Prefetch(&w.passed[n-1])
		}
	}
	*slot = c.ues[number]
	memory.Prefetch(*slot)
}
