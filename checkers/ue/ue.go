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
	// lastTAIUnlisted says that a reject has taken a TAI out of the list, so that the UE may give none.
	lastTAIUnlisted bool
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
	// dropped says that the trace itself shows it unsent.
	dropped bool
	Cell    event.Cell
	Mark    Mark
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
	// handedOver says that it has changed cell.
	handedOver bool
	// commands counts those of each common procedure that await their answer.
	commands [3]uint8
	// lastUplink and lastEvent bound when the UE last used it.
	lastUplink, lastEvent event.Time
	// ended is when the network last released it or ended a procedure.
	ended event.Time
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
	// longDRX, dataBackoff and voiceless say that the network granted extended DRX, set T3447 or T3448, and offers no voice.
	longDRX                Truth
	dataBackoff, voiceless bool
	// retry is T3402, and retryLeast the shortest other value that the UE may use.
	retry, retryLeast Held[nas.Timer]
	Equivalent        Held[[]nas.PLMN]
	// retryMost is the longest T3402 that the UE may use, if that is not the default.
	retryMost nas.Timer
	// activeTime is T3324.
	activeTime nas.Timer
	circuit    circuit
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
	pastIdentities

	// Last is the latest attach or update request, answered or not, and contents its checksum.
	contents uint64
	Last     Asked

	FailureCause nas.Cause
	// DetachInterrupted says that an update has cut a detach short (5.5.2.2.4 f).
	DetachInterrupted bool
	// Capability is the first octets of the UE network capability: its algorithms.
	Capability    Held[[2]byte]
	offered       Held[nas.KSI]
	nullCiphering Truth
	// attemptsLeft is how many failures are sure to come before the fifth, that one included.
	attemptsLeft uint8
	// Of the last request: it came before its timer ended; the radio kept it out. leaving says that the UE may have disabled this RAT since.
	hasty, keptOut, leaving bool
	// disappointed says the same of a UE that has another RAT to go to.
	disappointed bool
	// unwanted says that the UE has detached of its own accord, and withoutUSIM that it has none.
	unwanted, withoutUSIM bool
	// keyStored says that it has stored its security context as valid (4.4.2.1).
	keyStored bool
	// Paged says that it was paged for the PS domain since its last request.
	Paged bool
	// prompted says that something since its last accept calls for an update, and released that its last connection ended in order.
	prompted, released bool
	// Rebalancing says that its last connection was released for load balancing.
	Rebalancing bool
	// detachesDoubted counts the transmissions that DetachSends leaves out, since they may have been of an earlier detach.
	detachesDoubted uint8
	// EquivalentsHidden says that the trace lacks that field of the last accept.
	EquivalentsHidden bool
	// falseChallenge says that the last AUTN did not verify.
	falseChallenge bool
	// complained is the order of the UE's last STATUS.
	complained uint32
	// justSelected says that the user chose a PLMN since the last restart or reject.
	justSelected bool
	// Attempts is a lower bound on the attempt counter of Last's procedure.
	Attempts int
	// DetachSends counts the transmissions of an unanswered DETACH REQUEST.
	DetachSends int
	// ChallengeFailures counts the authentications that the UE has refused in a row.
	ChallengeFailures int

	IMSI     nas.IMSI
	session  sessions
	answered Held[event.Time] // the last challenge
	rare     *rare
	security security
	slicing  slicing
	features features
}

// rare is what few UEs need, and so is made on demand.
type rare struct {
	latest   *Break
	refusal  refusal
	reported reported
	// t3247 is when that timer started, and lastPlain when a reject last could have started it.
	lastPlain       event.Time
	t3247           Held[event.Time]
	distrusted      Doubt
	distrustedUntil event.Time
	// ends are the times of the last rejects, and steppedFrom that of the latest message before the clock stepped.
	ends        [6]event.Time
	steppedFrom event.Time
	// refusedPLMNs may be forbidden on the USIM, whatever has ended their prohibitions, until the UE is accepted there.
	refusedPLMNs []refusedPLMN
	// refusedAreas are the same for the forbidden tracking areas, which a restart clears too.
	refusedAreas []nas.TAI
	// memberOf is a CSG that the UE is known to have in its allowed list.
	memberOf Held[event.CSG]
	// onlyChosen says that the user has selected it, and the network has not accepted the UE there yet.
	onlyChosen bool
	operation  operation
	barred     []barredCell
	// refusedBy is the cell that started T302, which is sure to run until retryAt.
	refusedBy event.Cell
	retryAt   event.Time
	// admitted is when the wait time of the last refusal is sure to have ended.
	admitted Held[event.Time]
	settings []setting
	backoffs backoffs
	// failure is the retry timer that TakeFailure has yet to return.
	failure *Bar
	// unknownPLMNs says that missing signalling may have forbidden a PLMN, which no restart undoes.
	unknownPLMNs bool
	// withoutNative says that the UE has attached with its IMSI or come from 2G or 3G with nothing native, and has been given no GUTI since.
	withoutNative bool
	waits
	crossing
}

func (u *UE) rarely() *rare {
	if u.rare == nil {
		u.rare = &rare{}
	}
	return u.rare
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
	if slices.Contains(u.TAIs.Value, c.TAI) {
		return Yes
	} else if u.staleRegistration && u.TAIs.Has == Yes {
		return Unknown
	}
	return No
}

// IsEquivalent reports whether a PLMN is the registered one or equivalent to it.
func (u *UE) IsEquivalent(p nas.PLMN) Truth {
	switch {
	case p == 0:
		return Unknown
	case p == u.PLMN || slices.Contains(u.Equivalent.Value, p):
		return Yes
	case u.PLMN == 0 && u.GUTI.Has == Yes && p == u.GUTI.Value.PLMN: // 5.4.1.1
		return Yes
	case u.PLMN == 0 || u.Equivalent.Has == Unknown:
		return Unknown
	}
	return No
}
