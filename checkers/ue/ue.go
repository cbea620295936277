// Package ue rebuilds what one UE must hold, from the events of a trace. Any part
// can be unknown. Clause numbers are those of TS 24.301 unless another TS is named.
//
// Each event goes through Advance, which brings the UE up to the moment before it,
// and then Apply. Rules look at the UE in between.
package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Options override what a trace shows.
type Options struct {
	RAT     event.RAT
	Release uint8
	// Bench says that there is an actions file, which lists all that happened to the UE.
	Bench bool
}

// Identities is what a reject can erase.
type Identities struct {
	GUTI    Held[nas.GUTI]
	LastTAI Held[nas.TAI]
	TAIs    Held[[]nas.TAI]
	KSI     Held[nas.KSI] // NoKey is a value
	// Since is the message that last set or erased the GUTI.
	Since Mark
	// visited are the TAIs that an idle UE may have made its last visited one.
	visited []nas.TAI
}

// Request is a procedure that awaits the network's answer.
type Request struct {
	Procedure   Procedure
	Variant     nas.Variant
	Emergency   bool
	LowPriority bool
	WithIMSI    bool
	WithoutKey  bool
	Unsent      bool
	Cell        event.Cell
	Mark        Mark
}

// Asked is what is remembered of a request once it is no longer pending.
type Asked struct {
	Procedure Procedure
	Variant   nas.Variant
	WithIMSI  bool
}

// Link is the NAS signalling connection.
type Link struct {
	Connection event.Connection
	Connected  Truth
	// Secure says that secure exchange of NAS messages is set up (4.4.2.3).
	Secure Truth
	// lastUplink and lastEvent bound when the UE last used it.
	lastUplink, lastEvent event.Time
}

// Registration is what the last accept granted.
type Registration struct {
	periodic Held[nas.Timer]
	PLMN     nas.PLMN
	Combined Truth

	SMSOnly   bool
	PowerSave Truth
	// CSRefusal is #2 or #18 while one of them keeps the UE from the CS domain (5.5.1.3.4.3).
	CSRefusal nas.Cause
	// Extended says that T3412 has its extended value.
	Extended     bool
	unrestricted bool
	retryPLMN    nas.PLMN
	retry        Held[nas.Timer]
	Equivalent   Held[[]nas.PLMN]
}

// UE is the model of one UE. What most events touch comes first, so that it shares few cache lines.
type UE struct {
	Options
	System nas.System
	State  State
	Status Status
	// Emergency says that the UE is attached for, or has, emergency bearer services.
	Emergency bool
	Off       bool
	traits
	Failure Failure
	Link
	// Cell is the cell that the UE last used.
	Cell         event.Cell
	prohibitions []*Bar
	t3412        periodicTimer
	Pending      Request
	continuity
	Registration
	Identities

	// Last is the latest attach or update request, answered or not, and contents its checksum.
	contents uint64
	Last     Asked

	FailureCause nas.Cause
	// DetachInterrupted says that an update has cut a detach short (5.5.2.2.4 f).
	DetachInterrupted bool
	// Capability is the first octets of the UE network capability: its algorithms.
	Capability Held[[2]byte]
	offered    Held[nas.KSI]
	manual     nas.PLMN
	// Attempts is a lower bound on the attempt counter of Last's procedure.
	Attempts int
	// DetachSends counts the transmissions of an unanswered DETACH REQUEST.
	DetachSends int
	// ChallengeFailures counts the authentications that the UE has refused in a row.
	ChallengeFailures int

	IMSI     nas.IMSI
	session  sessionRequest
	t3247    Held[event.Time]
	answered Held[event.Time] // the last challenge
	doubt    Doubt
}

// traits is what the trace has shown of the device.
type traits struct {
	rat                      event.RAT
	release13, releaseHidden bool
	radioRelease             uint8
	ceModeB, voiceCentric    bool
	redirectable             Truth
}

// RAT returns the RAT that the UE is judged by, and whether the trace or an option showed it.
func (u *UE) RAT() (event.RAT, bool) {
	switch {
	case u.System == nas.FiveGS:
		return event.NR, true
	case u.Options.RAT != event.RATUnknown:
		return u.Options.RAT, true
	case u.rat == event.NBIoT || u.rat == event.LTE:
		return u.rat, true
	}
	return event.LTE, false
}

func (u *UE) narrowband() bool {
	rat, _ := u.RAT()
	return rat == event.NBIoT
}

// Window is the time for which the test cases observe a UE.
func (u *UE) Window() time.Duration {
	if u.narrowband() {
		return 90 * time.Second
	}
	return 30 * time.Second
}

// ShownRelease is the lowest 3GPP release that the UE can be of, or zero.
func (u *UE) ShownRelease() uint8 {
	switch {
	case u.System == nas.FiveGS:
		return max(u.Release, 15)
	case u.Release != 0:
		return u.Release
	case u.release13 || u.narrowband():
		return max(u.radioRelease, 13)
	}
	return u.radioRelease
}

// VoiceCentric reports whether the UE has said that it must have voice (4.3.1).
func (u *UE) VoiceCentric() bool { return u.voiceCentric }

// Listed reports whether a cell is in the UE's TAI list.
func (u *UE) Listed(c event.Cell) Truth {
	if u.TAIs.Has == Unknown || !c.Known() {
		return Unknown
	}
	return Is(slices.Contains(u.TAIs.Value, c.TAI))
}

// IsEquivalent reports whether a PLMN is the registered one or equivalent to it.
func (u *UE) IsEquivalent(p nas.PLMN) Truth {
	switch {
	case p == 0:
		return Unknown
	case p == u.PLMN || slices.Contains(u.Equivalent.Value, p):
		return Yes
	case u.PLMN == 0 || u.Equivalent.Has == Unknown:
		return Unknown
	}
	return No
}

// FitsLastTAI reports whether a request gives a last visited registered TAI that the UE can hold.
func (u *UE) FitsLastTAI(m *nas.Message) Truth {
	switch {
	case u.LastTAI.Has == Unknown || !m.Knows(nas.FieldLastTAI):
		return Unknown
	case u.LastTAI.Has == No || !m.Has(nas.FieldLastTAI):
		return Is(m.Has(nas.FieldLastTAI) == (u.LastTAI.Has == Yes))
	case m.LastTAI == u.LastTAI.Value || slices.Contains(u.visited, m.LastTAI):
		return Yes
	case len(u.visited) == 0:
		return Unknown
	}
	return No
}

// Restart is a power cycle or a USIM's removal. The UE stays off until PowerOn or its next message.
func (u *UE) Restart() {
	u.endProhibitions("the UE restarted", func(b *Bar) bool { return !b.survivesRestart })
	if u.Emergency || u.State == StateUnknown {
		u.Identities = Identities{}
	}
	u.deregister(Deregistered)
	u.resetAttempts()
	u.Connected, u.Secure, u.CSRefusal, u.ChallengeFailures = No, No, 0, 0
	u.t3247, u.Off, u.restarted, u.unknownEntries = none[event.Time](), true, true, false
}

// PowerOn ends a restart, whose beginning may have gone unseen.
func (u *UE) PowerOn() {
	if !u.Off {
		u.Restart()
	}
	u.Off = false
}

// SelectPLMN is the user's manual choice of a PLMN (TS 22.011 3.2.2.2).
func (u *UE) SelectPLMN(p nas.PLMN) {
	u.manual = p
	u.resetAttempts()
	u.endProhibitions("the user selected the PLMN", func(b *Bar) bool {
		return b.Kind == ShortRetry || b.Kind == LongRetry || b.Kind == ForbiddenPLMN && (!b.Cell.Known() || b.Cell.TAI.PLMN == p)
	})
}

// SelectCSG is the user's manual choice of a CSG (5.5.3.2.2 k).
func (u *UE) SelectCSG(csg event.CSG) {
	u.endProhibitions("the user selected the CSG", func(b *Bar) bool {
		return b.Kind == RemovedCSG && (b.Cell.Access != event.Closed || b.Cell.CSG == csg)
	})
}
