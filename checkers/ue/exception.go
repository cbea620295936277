package ue

import (
	"cmp"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// standing is how a lawful explanation stands with a trace.
type standing uint8

const (
	ruledOut standing = iota
	// assumedAway says that only a standing assumption rules it out.
	assumedAway
	open
	shown
)

func shownIf(b bool) standing {
	if b {
		return shown
	}
	return ruledOut
}

func openIf(b bool) standing {
	if b {
		return open
	}
	return ruledOut
}

// clauses are those of TS 24.301 and of TS 24.501, unless they name another TS.
// A row does not hold in a system for which it has none.
type clauses [2]string

func both(clause string) clauses { return clauses{clause, clause} }

// exception is one row of a table of lawful explanations.
type exception struct {
	clause clauses
	// what happened, and sign how a trace shows it.
	what, sign string
	// needs is what a source must show to close the row where it is open. If none can, settle says what does.
	needs   event.View
	settle  string
	assumes Assumptions
	// stands tells how the row stands for an uplink, and ends whether an event or an action ends the prohibition.
	stands func(*situation) standing
	ends   func(*situation) bool
}

// situation is what a row is asked about.
type situation struct {
	*UE
	e *event.Event
	// m is the event's message, or an empty one.
	m *nas.Message
	b *Bar
	// age is the time since the prohibition or the duty began, and window that in which the standing assumptions hold.
	age, window time.Duration
	action      action
	duty        *Duty
	claim       *Claim
}

// action is something that an operator does.
type action struct {
	restart bool
	plmn    nas.PLMN
	csg     Held[event.CSG]
}

var noMessage nas.Message

func (u *UE) situation(e *event.Event) *situation {
	return &situation{UE: u, e: e, m: cmp.Or(e.Message, &noMessage), window: u.Window()}
}

func (x *exception) doubt(system nas.System) Doubt {
	return Doubt{"the trace does not rule out that " + x.what + " (" + x.cite(system) + ")", x.settledBy(system)}
}

func (x *exception) cite(system nas.System) string {
	clause := x.clause[system]
	if clause[0] == 'T' {
		return clause
	}
	return [...]string{nas.EPS: "TS 24.301 ", nas.FiveGS: "TS 24.501 "}[system] + clause
}

func (x *exception) settledBy(system nas.System) string {
	switch {
	case x.settle != "" || x.needs == 0:
		return x.settle
	case x.needs&event.ShowsModemState != 0:
		return "a DIAG log with the modem's EMM state (0xB0EE)"
	case x.needs&event.ShowsOtherRATs != 0:
		return "a log from the device, or a run with the UE locked to one RAT"
	case x.needs&event.ShowsArrival != 0:
		return SettleDevice
	case system == nas.FiveGS:
		return "a trace that shows the radio connection: NGAP"
	}
	return "a trace that shows the radio connection: S1AP, or a device log with RRC"
}

// weigh goes through a table. It returns Yes if a row is shown, and Unknown with the first that is open.
// If none is, it returns the standing assumptions that this takes.
func (s *situation) weigh(table []*exception) (lawful Truth, doubt Doubt, assumed Assumptions) {
	lawful = No
	for _, x := range table {
		if x.stands == nil || x.clause[s.System] == "" {
			continue
		}
		switch x.stands(s) {
		case shown:
			return Yes, Doubt{}, 0
		case open:
			if lawful == No && (x.needs == 0 || !s.e.Shows(x.needs)) {
				lawful, doubt = Unknown, x.doubt(s.System)
			}
		case assumedAway:
			assumed |= x.assumes
		case ruledOut:
		}
	}
	return lawful, doubt, assumed
}

// unlisted is how an operator's action stands: the actions file rules it out, and else only for a short time is it assumed away.
func (s *situation) unlisted() standing {
	switch {
	case s.Bench:
		return ruledOut
	case s.age > s.window:
		return open
	}
	return assumedAway
}

// Exception is a lawful explanation that a failure must rule out, as people read it.
type Exception struct {
	Clause string `json:"clause"`
	What   string `json:"what"`
	// Sign is how a trace shows it.
	Sign string `json:"sign"`
	// Settle is what rules it out where a trace leaves it open, and Assumption what otherwise stands in for that.
	Settle     string `json:"settle,omitempty"`
	Assumption string `json:"assumption,omitempty"`
}

// Topic is a table of exceptions that belongs to no single prohibition.
type Topic uint8

// The topics.
const (
	// AnyMessage is why a message may not be what it seems, or its trigger not have reached the UE.
	AnyMessage Topic = iota
	// Memory is why what the model remembers may be out of date.
	Memory
	// Identity is which other identities and key sets a request may give.
	Identity
	// Silence is why a message that is due may not come, and Replacement why another may come in its place.
	Silence
	Replacement
	// Keys is why a value that the SIM's keys give may not be the UE's.
	Keys
	// UpdateReason is why a UE may update, and Selection why it may choose a PLMN that does not come first.
	UpdateReason
	Selection
)

// Exceptions lists the table of a topic.
func (t Topic) Exceptions(system nas.System) []Exception {
	return describe(system, [...][]*exception{
		AnyMessage: slices.Concat(receptionExceptions, messageExceptions), Memory: slices.Concat(breakExceptions(), []*exception{&servedAsItStood}),
		Identity: slices.Concat(identityExceptions, keySetExceptions), Silence: silenceExceptions, Replacement: replacementExceptions, Keys: {&otherContext},
		UpdateReason: updateReasons, Selection: selectionExceptions,
	}[t])
}

// Exceptions lists the lawful exceptions to a kind of prohibition, and its lawful ends.
func (k BarKind) Exceptions(system nas.System) []Exception {
	return describe(system, slices.Concat(prohibitionExceptions[k], laterExceptions[k]))
}

func describe(system nas.System, table []*exception) (list []Exception) {
	for _, x := range table {
		if x.clause[system] != "" {
			list = append(list, Exception{x.cite(system), x.what, x.sign, x.settledBy(system), cmp.Or(append(x.assumes.Texts(), "")...)})
		}
	}
	return list
}
