package amarisoft

import (
	"hash/maphash"
	"slices"
	"time"

	"nascheck/decode/event"
)

const (
	// A downlink may wait this long at the base station, while radio security is set up.
	twinLifetime = time.Minute
	maxUnpaired  = 1 << 16
)

// twin is a NAS message that a base station logs both in RRC and in S1AP or NGAP.
type twin struct {
	time event.Time
	// hasRadio and hasCore say which records have come. ue is of the first, and leg of the second.
	hasRadio, hasCore bool
	ue                ueID
	leg               leg
	narrowband        bool
}

// pairs finds the twins by their bytes.
type pairs struct {
	seed     maphash.Seed
	unpaired map[uint64][]*twin
	added    int
	// older is what was unpaired when that last grew too large.
	older map[uint64][]*twin
}

func (p *pairs) pair(r *record) {
	if p.unpaired == nil {
		p.seed, p.unpaired = maphash.MakeSeed(), map[uint64][]*twin{}
	}
	for _, pdu := range r.carried() {
		key := maphash.Bytes(p.seed, pdu)
		t := takeTwin(p.older, key, r)
		if t == nil {
			t = takeTwin(p.unpaired, key, r)
		}
		if t == nil {
			t = p.await(key, r.time)
		}
		if r.radio != nil {
			t.hasRadio, t.ue, t.narrowband = true, r.radio.ue, r.radio.Cell.RAT == event.NBIoT
		} else {
			t.hasCore, t.leg = true, legOf(r)
		}
		r.twins = append(r.twins, t)
	}
}

func (p *pairs) await(key uint64, now event.Time) *twin {
	const mostAlike = 256
	if p.added++; p.added%maxUnpaired == 0 {
		p.older, p.unpaired = p.unpaired, map[uint64][]*twin{}
	}
	t, alike := &twin{time: now}, p.unpaired[key]
	p.unpaired[key] = append(alike[max(len(alike)-mostAlike, 0):], t)
	return t
}

// takeTwin removes and returns the earliest that waits for a record's layer.
func takeTwin(waiting map[uint64][]*twin, key uint64, r *record) *twin {
	// An uplink is passed on at once, so that one which was not cannot be taken for its repetition.
	lifetime := twinLifetime
	if r.isUplinkToCore() {
		lifetime = time.Second
	}
	alike := waiting[key]
	i := slices.IndexFunc(alike, func(t *twin) bool {
		return t.hasRadio != (r.radio != nil) && time.Duration(r.time-t.time).Abs() <= lifetime
	})
	if i < 0 {
		return nil
	}
	t := alike[i]
	if waiting[key] = slices.Delete(alike, i, i+1); len(alike) == 1 {
		delete(waiting, key)
	}
	return t
}
