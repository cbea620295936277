package modem

import (
	"hash/maphash"
	"slices"
	"time"

	"nascheck/decode/event"
)

// remembered is how many records a repeated block may reach back, at least.
const remembered = 1 << 16

// history knows the last records of a log by their fingerprints.
type history struct {
	seed         maphash.Seed
	older, newer []uint64
	// index has older, and newer up to indexed. It is made only once a record could be a repetition.
	index         map[uint64]struct{}
	indexed       int
	first, latest event.Time
	repeating     bool
}

// Repeats reports whether the log has had a record with this time, label and body, and counts it if so.
func (d *Modems) Repeats(at event.Time, label uint32, body []byte) bool {
	repeats := at != event.NoTime && d.history.repeats(at, label, body)
	if repeats {
		d.tracker.Skip("repeated record")
	}
	return repeats
}

func (h *history) repeats(at event.Time, label uint32, body []byte) bool {
	const odd = 0x9E3779B97F4A7C15
	if h.seed == (maphash.Seed{}) {
		h.seed, h.first, h.latest = maphash.MakeSeed(), at, at
	}
	fingerprint := (maphash.Bytes(h.seed, body)+uint64(label))*odd + uint64(at)
	// A clock that stands still, or counts whole seconds, gives one time to records that are not one.
	possible := at < h.latest || at == h.latest && (h.repeating || at != h.first && at%event.Time(time.Second) != 0)
	if h.repeating = possible && h.has(fingerprint); h.repeating {
		return true
	}
	if len(h.newer) == remembered {
		h.older, h.newer, h.index, h.indexed = h.newer, h.older[:0], nil, 0
	}
	h.newer, h.latest = append(h.newer, fingerprint), max(h.latest, at)
	return false
}

func (h *history) has(fingerprint uint64) bool {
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
