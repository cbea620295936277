package judge

import (
	"slices"
	"sort"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// newcomers are the UEs that have appeared in a network capture. Each may be an earlier one, back under another identity.
type newcomers struct {
	// latest is the order at which one last appeared, and stranger one without an IMSI.
	latest, stranger uint32
	// named gave an IMSI and concealed a SUCI that hides it. Both are by time.
	named, concealed []newcomer
	// anonymous are the times at which one appeared without any identity, sorted.
	anonymous []event.Time
}

type newcomer struct {
	*UE
	time event.Time
}

// Appears notes a UE's first message, or a later attach, in which it may be one that was known only by its GUTI.
func (j *Judge) Appears(w *UE, e *event.Event, first bool) {
	n := &j.newcomers
	if e.Vantage != event.AtNetwork {
		return
	}
	if first {
		if n.latest = e.Order; w.IMSI == "" {
			n.stranger = e.Order
		}
	}
	switch id := &e.Message.Identity; {
	case id.Type == nas.IdentityIMSI || id.Type == nas.IdentitySUCI && id.IMSI() != "":
		n.named = insert(n.named, newcomer{w, e.Time})
	case id.Type == nas.IdentitySUCI:
		n.concealed = insert(n.concealed, newcomer{w, e.Time})
	}
}

// NoteAnonymous notes the first message of a UE that shows no identity.
func (j *Judge) NoteAnonymous(w *UE, e *event.Event) {
	at, _ := slices.BinarySearch(j.newcomers.anonymous, e.Time)
	w.anonymous, j.newcomers.anonymous = true, slices.Insert(j.newcomers.anonymous, at, e.Time)
}

// interrupt reports whether such a UE appeared within a failure's evidence. Its events may have come only after the failure's.
func (n *newcomers) interrupt(f *failure) bool {
	at, _ := slices.BinarySearch(n.anonymous, f.from.Time+1)
	return f.grade == failed && f.from.Order != 0 && at < len(n.anonymous) && n.anonymous[at] < f.raised && (f.claim == nil || !f.claim.Firm)
}

// insert keeps a list in order. A decoder holds messages back only briefly, so the place is near the end.
func insert(list []newcomer, n newcomer) []newcomer {
	const farthest, longest = 64, 1 << 21
	if len(list) == longest {
		list = slices.Delete(list, 0, longest/2)
	}
	list = append(list, n)
	for i := len(list) - 1; i > max(0, len(list)-farthest) && list[i-1].time > n.time; i-- {
		list[i-1], list[i] = list[i], list[i-1]
	}
	return list
}

// mayInclude reports whether a UE may have come back as one of them between two times.
func (n *newcomers) mayInclude(w *UE, from, to event.Time) bool {
	return mayBeAmong(n.concealed, w, from, to) || w.IMSI == "" && mayBeAmong(n.named, w, from, to)
}

func mayBeAmong(list []newcomer, w *UE, from, to event.Time) bool {
	// Past this many, one of them is taken to fit.
	const most = 256
	for i, other := range list[sort.Search(len(list), func(i int) bool { return list[i].time >= from }):] {
		if other.time > to {
			return false
		}
		if i == most || other.UE != w && w.MayBe(&other.UE.UE) {
			return true
		}
	}
	return false
}

var doubtNewcomer = ue.Doubt{Why: "a UE that appears later may be this one", Settle: settleSingleUE + "; else the SIMs' keys (--keys)"}

var doubtAnonymous = ue.Doubt{Why: "a connection shows no identity, so that it may be any UE's", Settle: settleSingleUE}
