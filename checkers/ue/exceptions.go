package ue

import (
	"hash/maphash"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var doubtCell = Doubt{"the trace does not show for sure which cell the UE used", SettleCell}

// IsEmergency reports whether a request is for emergency service, which passes every bar.
func IsEmergency(e *event.Event) bool {
	return e.Message.IsEmergency() || e.Establishment == event.ForEmergency && e.Message.Role.IsRequest()
}

// Binds reports whether a prohibition applies to an uplink, or whether one of the lawful
// exceptions applies. For Unknown it says why. Scope and time are the caller's to check.
func (u *UE) Binds(b *Bar, e *event.Event) (Truth, Doubt) {
	if b.Ended != "" || IsEmergency(e) || u.Emergency && e.Message.Role != nas.RoleAttach {
		return No, Doubt{}
	}
	truth, doubt := u.exception(b, e)
	if truth == Yes && b.Doubt.Why != "" {
		return Unknown, b.Doubt
	}
	return truth, doubt
}

func (u *UE) exception(b *Bar, e *event.Event) (Truth, Doubt) {
	switch b.Kind {
	case USIMInvalid:
		if e.Message.Role == nas.RoleAttach {
			return elsewhere(b, e, b.areaOnly)
		}
	case ForbiddenPLMN:
		return u.bindsPLMN(b, e)
	case ShortRetry, LongRetry:
		return u.bindsRetry(b, e)
	case Congestion:
		return u.bindsCongestion(b, e)
	case DetachRetry:
		return sameArea(b.Cell, e.Cell)
	case LocationWait:
		if b.covers(e.Cell) != Yes {
			return b.covers(e.Cell), doubtCell
		}
	case SessionBackoff:
		m := e.Message
		if !m.Knows(nas.FieldAPN) {
			return Unknown, Doubt{"the request's APN cannot be read", SettleReadable}
		}
		return Is(strings.EqualFold(m.APN(), b.apn) && (m.LowPriority || !b.lowPriority) && e.Establishment != event.ForHighPriority), Doubt{}
	default:
	}
	return Yes, Doubt{}
}

func sameArea(a, b event.Cell) (Truth, Doubt) {
	if !a.Known() || !b.Known() || a.Guessed || b.Guessed {
		return Unknown, doubtCell
	}
	return Is(a.TAI == b.TAI), Doubt{}
}

// elsewhere judges a request under a bar that may cover only its own tracking area (5.3.7b).
func elsewhere(b *Bar, e *event.Event, areaOnly Truth) (Truth, Doubt) {
	same, doubt := sameArea(b.Cell, e.Cell)
	switch {
	case areaOnly == No || same == Yes:
		return Yes, Doubt{}
	case same == No && areaOnly == Unknown:
		return Unknown, Doubt{"the reject may have been plain, or from a home PLMN, which leaves other tracking areas open", SettleHeaders}
	}
	return same, doubt
}

func (u *UE) bindsPLMN(b *Bar, e *event.Event) (Truth, Doubt) {
	const mccDigits = 3
	plmn := b.Cell.TAI.PLMN
	switch {
	case e.Message.Variant == nas.Disaster:
		return No, Doubt{}
	case u.IMSI == "":
		b.Assumed |= AssumeVisited
		if b.areaOnly != No {
			return elsewhere(b, e, Unknown)
		}
	case u.IMSI.HomeOf(plmn) && b.areaOnly == Yes:
		return elsewhere(b, e, Yes)
	case u.IMSI.HomeOf(plmn):
		return Unknown, Doubt{"a UE never forbids its home PLMN (TS 23.122 3.1)", "a run in a visited PLMN"}
	case b.areaOnly != No && strings.HasPrefix(plmn.String(), string(u.IMSI[:mccDigits])) && !u.Bench:
		// It may be an equivalent home PLMN, which only the USIM knows.
		return elsewhere(b, e, Unknown)
	}
	return Yes, Doubt{}
}

// privileged reports whether the connection is of a kind that no back-off holds up.
func privileged(e *event.Event) bool {
	c := e.Establishment
	return c == event.ForHighPriority || c == event.ForExceptionData || c == event.ForTerminating ||
		e.Message.Variant == nas.Terminating || e.Message.Variant == nas.TerminatingCSFB || e.Message.Variant == nas.HighPriority
}

// bindsRetry lists the early retries of 5.2.2.3.3, 5.2.3.2.2 and 5.5.1.2.6.
func (u *UE) bindsRetry(b *Bar, e *event.Event) (Truth, Doubt) {
	const esmFailure nas.Cause = 19
	m := e.Message
	same, doubt := sameArea(b.Cell, e.Cell)
	switch {
	case privileged(e) || e.Establishment == event.ForVoice || same == No:
		return No, Doubt{}
	case same == Unknown:
		return same, doubt
	case u.Failure == Rejected && u.FailureCause == esmFailure && (!m.Has(nas.FieldAPN) || !strings.EqualFold(m.APN(), u.session.apn)):
		return Unknown, Doubt{"after #19 a UE may try another APN at once, and this request does not name the same one", SettleBench}
	case u.Failure == NoFailure || u.Failure == EPSOnly:
	case m.Variant != u.Last.Variant, m.Role == nas.RoleUpdate && checksum(m) != u.contents:
		return Unknown, Doubt{"the request differs from the last one, so the UE may have had a new reason for it", SettleBench}
	}
	return Yes, Doubt{}
}

var seed = maphash.MakeSeed()

func checksum(m *nas.Message) uint64 { return maphash.Bytes(seed, m.Bytes) }

// bindsCongestion lists what 5.3.9 and the abnormal cases allow while T3346 runs.
func (u *UE) bindsCongestion(b *Bar, e *event.Event) (Truth, Doubt) {
	m := e.Message
	plmn := e.Cell.TAI.PLMN
	switch {
	case privileged(e), b.lowPriority && !m.LowPriority && m.Knows(nas.FieldPriority):
		return No, Doubt{}
	case !e.Cell.Known() || !b.Cell.Known() || e.Cell.Guessed:
		return Unknown, doubtCell
	case plmn != b.Cell.TAI.PLMN && (u.IsEquivalent(plmn) != Yes || u.IsEquivalent(b.Cell.TAI.PLMN) != Yes):
		return No, Doubt{}
	case m.Role == nas.RoleUpdate && e.Connection != 0 && e.Connection == b.connection:
		return Unknown, Doubt{"a UE that is still connected may update while T3346 runs", "a run in which the network releases the connection"}
	case m.Role == nas.RoleService && e.Establishment == event.EstablishmentUnknown:
		return Unknown, Doubt{"the request may answer a paging that the trace cannot show", SettleCell}
	}
	return Yes, Doubt{}
}
