package ue

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// The causes of an AUTHENTICATION FAILURE (5.4.2.6; TS 24.501 5.4.1.3.6).
const (
	causeMACFailure   nas.Cause = 20
	causeSynchFailure nas.Cause = 21
	causeWrongSystem  nas.Cause = 26
	causeKSIInUse     nas.Cause = 71
)

// challenge is what the last AUTHENTICATION REQUEST showed of each fault that it can have.
type challenge struct {
	forged, wrongSystem, inUse Truth
}

// trouble is what is kept of refused challenges, of EAP and of repeated commands.
type trouble struct {
	// refusals counts the challenges refused in a row, the last at refusedAt, which started a timer of that length.
	refusals  int
	refusedAt event.Time
	timer     time.Duration
	// eap is the last EAP-AKA' request, without its attributes.
	eap Held[nas.AKAPacket]
	// repeatedAt is when the unanswered command came for the second time.
	repeatedAt event.Time
}

const mostRefusals = 3

func (p *security) troubled() *trouble {
	if p.trouble == nil {
		p.trouble = &trouble{}
	}
	return p.trouble
}

// trust notes that the UE no longer doubts the network.
func (p *security) trust() {
	if p.trouble != nil {
		p.trouble.refusals = 0
	}
}

func (u *UE) readChallenge(m *nas.Message) (c challenge) {
	if m.Authentic != nas.Unchecked {
		c.forged = Is(m.Authentic == nas.Invalid)
	}
	if autn := m.Value(nas.FieldAUTN); autn != nil {
		c.wrongSystem = Is(autn[6]&0x80 == 0)
	}
	c.inUse = u.UsesKSI(m)
	return c
}

// UsesKSI reports whether a 5GS challenge names the key set in use. No is never sure, since the UE may hold a non-current one.
func (u *UE) UsesKSI(m *nas.Message) Truth {
	if u.System == nas.EPS {
		return No
	}
	if m.Has(nas.FieldKSI) && !m.MappedKey && m.KSI != nas.NoKey && u.KSI == some(m.KSI) {
		return Yes
	}
	return Unknown
}

func (p *security) takeChallenge(u *UE, e *event.Event) {
	m := e.Message
	switch t := p.trouble; {
	case t == nil || t.refusals == 0:
	case u.IsThirdRefusal(e):
		t.refusals, t.refusedAt = mostRefusals, e.Time
	case !t.runs(u, e.Time):
		t.refusals = 0
	default:
		t.timer = Forever // stopped
	}
	if p.challenge, p.stage = u.readChallenge(m), noNewKeys; !m.Has(nas.FieldKSI) {
		p.keySets = 0
	} else if p.keySets != 0 {
		// The network may take a repeated challenge for one whose keys are in use already.
		if u.KSI != some(m.KSI) {
			p.stage = keysOffered
		}
		p.offeredKSI, p.keySets = m.KSI, p.keySets|1<<m.KSI
	}
	if packet, ok := m.AKAPacket(); ok {
		p.troubled().eap = some(nas.AKAPacket{Identifier: packet.Identifier, Subtype: packet.Subtype})
	} else if p.trouble != nil {
		p.trouble.eap = Held[nas.AKAPacket]{}
	}
}

// runs reports whether the timer of the last refusal cannot have run out.
func (t *trouble) runs(u *UE, now event.Time) bool {
	age, timed := now.Since(t.refusedAt)
	return timed && (t.timer == Forever || age < t.timer-u.Tolerance(t.timer))
}

// refuse starts T3418, T3420 or T3520 (table 10.2.1; TS 24.501 table 10.2.1).
func (p *security) refuse(u *UE, e *event.Event) {
	const macExtra, coverageExtra = 5 * time.Second, 18 * time.Second
	t := p.troubled()
	p.stage, t.refusals, t.refusedAt, t.timer = noNewKeys, min(t.refusals+1, mostRefusals), e.Time, 15*time.Second
	if u.System == nas.EPS && e.Message.Cause != causeSynchFailure {
		t.timer += macExtra
	}
	if u.narrowband() {
		t.timer += narrowbandExtra
	} else if u.ceModeB {
		t.timer += coverageExtra
	}
}

// IsThirdRefusal reports whether a message is the third refusal in a row, or a challenge that calls for it (5.4.2.7).
func (u *UE) IsThirdRefusal(e *event.Event) bool {
	t, m := u.security.trouble, e.Message
	if t == nil || t.refusals < mostRefusals-1 || !t.runs(u, e.Time) {
		return false
	}
	if m.Role == nas.RoleChallenge {
		c := u.readChallenge(m)
		return c.forged == Yes || c.wrongSystem == Yes || c.inUse == Yes
	}
	return m.Role == nas.RoleChallengeFailure
}

// DeemsNetworkFalse reports whether the network has failed the authentication check, so that the UE bars that cell (5.4.2.7 f).
func (u *UE) DeemsNetworkFalse(e *event.Event) Truth {
	const barredFor = 300 * time.Second // TS 36.304 5.3.1
	t := u.security.trouble
	if t == nil || t.refusals == 0 || u.Emergency {
		return No
	}
	age, _ := e.Time.Since(t.refusedAt)
	if t.refusals == mostRefusals {
		return Is(age < barredFor-u.Tolerance(barredFor))
	}
	// The timer stops when the connection ends.
	released, _ := u.ended.Since(t.refusedAt)
	switch margin := u.Tolerance(t.timer); {
	case t.runs(u, e.Time), age > t.timer+barredFor-u.Tolerance(barredFor), released > 0 && released < t.timer-margin:
		return No
	case !e.Shows(event.ShowsConnections), age < t.timer+margin, released > 0 && released < t.timer+margin:
		return Unknown
	}
	return Yes
}

// NamesFault reports whether the cause of an AUTHENTICATION FAILURE is a fault that the challenge had.
func (u *UE) NamesFault(m *nas.Message) Truth {
	p := &u.security
	switch c := p.challenge; {
	case c == challenge{} || !m.Has(nas.FieldCause):
		return Unknown
	case m.Has(nas.FieldAUTS) && m.Cause != causeSynchFailure: // 8.2.5.2
		return No
	case c.wrongSystem == Yes && m.Cause == causeSynchFailure: // 5.4.2.6 b holds whatever the SQN
		return No
	// No clause orders the other checks, so that a second fault may be the one named. A bench gives a challenge only one.
	case u.Bench && c.forged != Yes && (c.wrongSystem == Yes || c.inUse == Yes) && (m.Cause == causeMACFailure || m.Cause == causeSynchFailure):
		return No
	case m.Cause == causeMACFailure && c.forged == No && !p.keyProven:
		return Unknown // the USIM may hold another key than the network and the keys file
	case m.Cause == causeMACFailure:
		return c.forged
	case m.Cause == causeWrongSystem:
		return c.wrongSystem
	case m.Cause == causeKSIInUse:
		return c.inUse
	// The USIM checks the MAC first, and only it knows its SQN (TS 33.102 6.3.3).
	case m.Cause == causeSynchFailure && c.forged != Yes && (m.Has(nas.FieldAUTS) || !m.Knows(nas.FieldAUTS)):
		return Unknown
	}
	return No
}

// AnswersEAP reports whether an AUTHENTICATION RESPONSE has a packet that can answer the EAP-AKA' request (RFC 4187 9).
func (u *UE) AnswersEAP(m *nas.Message) Truth {
	t := u.security.trouble
	if t == nil || t.eap.Has != Yes || !m.Knows(nas.FieldEAP) {
		return Unknown
	}
	p, ok := m.AKAPacket()
	if !ok && m.Has(nas.FieldEAP) {
		return Unknown // it may ask for another method (RFC 3748 5.3)
	}
	asked := t.eap.Value.Subtype
	has := func(a nas.EAPAttribute) bool { return p.Attribute(a) != nil }
	switch {
	case !ok || !p.Response || p.Identifier != t.eap.Value.Identifier:
		return No
	case p.Subtype == nas.EAPClientError:
		return Yes
	case asked != nas.EAPChallenge:
		return Is(p.Subtype == asked && (asked != nas.EAPIdentity || has(nas.AtIdentity)))
	case p.Subtype == nas.EAPChallenge:
		return Is(has(nas.AtRES) && has(nas.AtMAC) || has(nas.AtKDF))
	}
	return Is(p.Subtype == nas.EAPReject || p.Subtype == nas.EAPSynchFailure && has(nas.AtAUTS))
}

// NamesOtherNetwork reports whether an EAP-AKA' challenge is made for another PLMN than the cell's (TS 24.501 9.12.1).
func (u *UE) NamesOtherNetwork(e *event.Event) bool {
	p, ok := e.Message.AKAPacket()
	if !ok || !e.Cell.Known() || e.Cell.Guessed || !strings.HasPrefix(p.NetworkName(), "5G:mnc") {
		return false
	}
	return !slices.ContainsFunc(append([]nas.PLMN{e.Cell.TAI.PLMN, u.PLMN}, u.Equivalent.Value...), func(plmn nas.PLMN) bool {
		digits := plmn.String()
		return strings.HasPrefix(p.NetworkName(), fmt.Sprintf("5G:mnc%03s.mcc%s.", digits[3:], digits[:3]))
	})
}
