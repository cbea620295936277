package report

import (
	"cmp"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// StepLog holds the steps of all UEs of a trace until it is known which are shown.
// Steps differ in little but place, GUTI and bytes, so the rest is kept once.
type StepLog struct {
	// WithoutBytes is for outputs that show no message's contents.
	WithoutBytes bool

	// chunks and bytes grow a block at a time, so that nothing is copied.
	chunks  [][]loggedStep
	bytes   [][]byte
	size    uint32
	latest  []uint32 // by UE
	outline []Outline
	known   map[Outline]uint32
	bars    [][]*ue.Bar
}

const stepsInChunk, bytesInBlock = 1 << 9, 1 << 14

// loggedStep has no pointers, which spares the collector. Steps and bars count from 1.
type loggedStep struct {
	event.Position
	guti                    ue.Held[nas.GUTI]
	previous, outline, bars uint32
	block, length           uint32
	offset                  uint16
}

func (l *StepLog) at(number uint32) *loggedStep {
	return &l.chunks[(number-1)/stepsInChunk][(number-1)%stepsInChunk]
}

// Observe keeps an event, if a timeline shows it.
func (l *StepLog) Observe(e *event.Event, u *ue.UE) {
	outline, shown := outlineOf(e, u)
	if !shown || e.UE == 0 {
		return
	}
	if missing := int(e.UE) + 1 - len(l.latest); missing > 0 {
		l.latest = append(l.latest, make([]uint32, missing)...)
	}
	s := loggedStep{Position: e.Position, guti: u.GUTI, previous: l.latest[e.UE], outline: l.intern(outline)}
	if bars := u.Bars(); len(bars) > 0 {
		l.bars = append(l.bars, slices.Clone(bars))
		s.bars = uint32(len(l.bars))
	}
	if e.Kind == event.Message && !l.WithoutBytes {
		l.keep(&s, e.Message.Bytes)
	}
	if l.size%stepsInChunk == 0 {
		l.chunks = append(l.chunks, make([]loggedStep, stepsInChunk))
	}
	l.size++
	*l.at(l.size), l.latest[e.UE] = s, l.size
}

func (l *StepLog) intern(o Outline) uint32 {
	i, ok := l.known[o]
	if !ok {
		if l.known == nil {
			l.known = map[Outline]uint32{}
		}
		i, l.outline = uint32(len(l.outline)), append(l.outline, o)
		l.known[o] = i
	}
	return i
}

func (l *StepLog) keep(s *loggedStep, message []byte) {
	last := len(l.bytes) - 1
	if last < 0 || len(l.bytes[last])+len(message) > bytesInBlock {
		l.bytes, last = append(l.bytes, make([]byte, 0, bytesInBlock)), last+1
	}
	s.block, s.offset, s.length = uint32(last), uint16(len(l.bytes[last])), uint32(len(message))
	l.bytes[last] = append(l.bytes[last], message...)
}

func (l *StepLog) step(number uint32) Step {
	s := l.at(number)
	step := Step{Position: s.Position, Outline: &l.outline[s.outline], GUTI: s.guti}
	if s.bars > 0 {
		step.Bars = l.bars[s.bars-1]
	}
	if s.length > 0 {
		step.Bytes = l.bytes[s.block][s.offset:][:s.length:s.length]
	}
	return step
}

// Timeline is one UE's part of a log.
type Timeline struct {
	Log *StepLog
	// Numbers are those that the UE had in the trace.
	Numbers []event.UE
}

// entries returns the numbers of its steps in the order of the trace.
func (t Timeline) entries() []uint32 {
	var all []uint32
	for _, number := range t.Numbers {
		if int(number) >= len(t.Log.latest) {
			continue
		}
		first := len(all)
		for n := t.Log.latest[number]; n != 0; n = t.Log.at(n).previous {
			all = append(all, n)
		}
		slices.Reverse(all[first:])
	}
	slices.SortStableFunc(all, func(a, b uint32) int { return cmp.Compare(t.Log.at(a).Order, t.Log.at(b).Order) })
	return all
}

func (t Timeline) steps() []Step {
	entries := t.entries()
	steps := make([]Step, len(entries))
	for i, n := range entries {
		steps[i] = t.Log.step(n)
	}
	return steps
}
