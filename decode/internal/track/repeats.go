package track

import (
	"hash/maphash"
	"slices"
	"time"

	"nascheck/decode/event"
)

// remembered is how many records a repeated block may reach back, at least.
const remembered = 1 << 16

// History knows the last records of a log by their fingerprints.
type History struct {
	// FineClock says that the format's clock runs, and counts parts of a second.
	FineClock bool

	seed         maphash.Seed
	older, newer []uint64
	// index has older, and newer up to indexed. It is made only once a record could be a repetition.
	index         map[uint64]struct{}
	indexed       int
	first, latest event.Time
	repeating     bool
}

// Repeats reports whether the log has had a record with this time, label and body, and counts it if so.
func (t *Tracker) Repeats(h *History, at event.Time, label uint32, body []byte) bool {
	repeats := at != event.NoTime && h.repeats(at, label, body)
	if repeats {
		t.Skip("repeated record")
	}
	return repeats
}

func (h *History) repeats(at event.Time, label uint32, body []byte) bool {
	const odd = 0x9E3779B97F4A7C15
	if h.seed == (maphash.Seed{}) {
		h.seed, h.first, h.latest = maphash.MakeSeed(), at, at
	}
	fingerprint := (maphash.Bytes(h.seed, body)+uint64(label))*odd + uint64(at)
	// A clock that stands still, or counts whole seconds, gives one time to records that are not one.
	possible := at < h.latest || at == h.latest && (h.FineClock || h.repeating || at != h.first && at%event.Time(time.Second) != 0)
	if h.repeating = possible && h.has(fingerprint); h.repeating {
		return true
	}
	if len(h.newer) == remembered {
		h.older, h.newer, h.index, h.indexed = h.newer, h.older[:0], nil, 0
	}
	h.newer, h.latest = append(h.newer, fingerprint), max(h.latest, at)
	return false
}

func (h *History) has(fingerprint uint64) bool {
	fresh := h.newer[h.indexed:]
	if h.index == nil {
		h.index, fresh = map[uint64]struct{}{}, slices.Concat(h.older, h.newer)
	}
	for _, f := range fresh {
		h.index[f] = struct{}{}
	}
	h.indexed = len(h.newer)
	_, found := h.index[fingerprint]
	return found
}
