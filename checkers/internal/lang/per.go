package lang

import (
	"hash/maphash"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// Per is what a rule runs once for, beside the UE: a bit for each of perWords.
type Per uint8

const (
	perAPN Per = 1 << iota
	perSlice
	perSession
	perTransaction
)

// PerWords are the values of a rule's "per".
var PerWords = []string{"apn", "slice", "session", "transaction"}

// Subject stands for the APN, slice, session or transaction that a message is about. Zero is unknown.
type Subject uint64

var seed = maphash.MakeSeed()

// SubjectOf returns that of a session message.
func (p Per) SubjectOf(u *ue.UE, m *nas.Message) Subject {
	a := u.About(m)
	if p&perAPN != 0 && a.APN.Has == ue.Unknown || p&perSlice != 0 && a.Slice.Has == ue.Unknown || p&perSession != 0 && !a.Known || m.Session == nas.NoType {
		return 0
	}
	return p.subject(&a, m.Transaction)
}

func (p Per) subject(a *ue.About, transaction uint8) Subject {
	var key struct {
		apn, slice  string
		session     nas.SessionID
		transaction uint8
	}
	if p&perAPN != 0 {
		key.apn = a.APN.Value
	}
	if p&perSlice != 0 && a.Slice.Has == ue.Yes {
		key.slice = a.Slice.Value.String()
	}
	if p&perSession != 0 {
		if key.session = a.ID; a.ID == 0 {
			key.session = a.Linked
		}
	}
	if p&perTransaction != 0 {
		key.transaction = transaction
	}
	return Subject(maphash.Comparable(seed, key) | 1)
}

// Doubt says that the trace does not show a message's subject.
func (p Per) Doubt() ue.Doubt {
	what := "session"
	if p&perAPN != 0 {
		what = "APN"
	} else if p&perSlice != 0 {
		what = "slice"
	}
	return ue.Doubt{Why: "the trace does not show which " + what + " it is about", Settle: "a trace that shows the request for that session, as bytes"}
}

func (c *compiler) per(words []rules.Text) (p Per) {
	for _, t := range words {
		p |= 1 << c.word(t, `word for "per"`, PerWords...)
	}
	return p
}

// awaitAPN lets an ESM INFORMATION RESPONSE stand for the PDN CONNECTIVITY REQUEST whose APN it brings, in a rule that needs the APN.
func (r *Rule) awaitAPN(triggers *Signals) {
	r.UsesAPN = r.Per&perAPN != 0 || r.If.reads("msg.apn") || r.If.reads("msg.after_silence") || slices.ContainsFunc(r.Checks, func(k Check) bool {
		return k.If.reads("msg.apn") || k.Bar == ue.SessionBackoff || k.Bar == ue.SessionRetry || slices.ContainsFunc(k.Having, func(h *Condition) bool { return h.reads("msg.apn") })
	})
	add := func(list *Signals) {
		if late := Signal(nas.ESMInformationResponse); r.UsesAPN && list.Has(Signal(nas.PDNRequest)) && !list.Has(late) {
			*list = append(*list, late)
		}
	}
	add(triggers)
	for i := range r.Checks {
		add(&r.Checks[i].Watched)
	}
}
