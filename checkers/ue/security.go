package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// security is what the UE holds of NAS security, beside its key set. The zero value knows nothing.
type security struct {
	// trouble is made once a common procedure goes otherwise than usual.
	trouble *trouble
	// further are the two octets of algorithms after UE.Capability, of which it sent furtherSent.
	further     [2]byte
	furtherSent uint8
	// keySets has a bit for each native key set that the last request, or a challenge since, has named.
	keySets uint8
	// offeredKSI is that of the last challenge, and stage how far its keys have come.
	offeredKSI nas.KSI
	stage      keyStage
	// unanswered counts the transmissions of the command that awaits its answer, which has that role.
	unanswered uint8
	command    nas.Role
	challenge  challenge
	// ordinary says that the trace shows all since an attach, and no emergency in it.
	ordinary bool
	// ciphers says that ciphering has begun on this connection, and the UE still holds that context.
	ciphers bool
	// contained says that its last request had a NAS message container.
	contained bool
	// keyProven says that the UE has given a response which the SIM's keys verify.
	keyProven bool
}

// keyStage is how far the keys of an authentication have come.
type keyStage uint8

const (
	noNewKeys keyStage = iota
	keysOffered
	keysAgreed
	// keysCommanded says that the first command since has taken them into use.
	keysCommanded
)

// sent takes an uplink, before the rest of the model does.
func (p *security) sent(u *UE, e *event.Event) {
	m := e.Message
	p.ciphers = p.ciphers || m.WasCiphered
	p.ordinary = (p.ordinary || m.Role == nas.RoleAttach) && !IsEmergency(e) && m.Knows(nas.FieldVariant)
	p.unanswered = 0
	switch m.Role {
	case nas.RoleAttach, nas.RoleUpdate, nas.RoleService, nas.RoleDetach:
		p.request(m)
	case nas.RoleChallengeResponse:
		if p.keyProven = p.keyProven || m.Authentic == nas.Valid; p.stage == keysOffered && m.Has(nas.FieldRES) {
			p.stage = keysAgreed
		}
		p.trust()
	case nas.RoleChallengeFailure:
		p.refuse(u, e)
	case nas.RoleSecured:
		// The UE answers in order, so that it has discarded any IDENTITY REQUEST that is still open.
		const identification = 0
		p.stage, u.commands[identification] = noNewKeys, 0
	case nas.RoleComplete:
		// It answers an accept that it could verify, and so has discarded what it had to.
		u.sentDiscardable = u.sentDiscardable && u.unconfirmed == NoProcedure
	case nas.RoleSecureReject:
		p.stage = noNewKeys
	default:
	}
}

func (p *security) request(m *nas.Message) {
	p.ciphers, p.contained = m.WasCiphered, m.Initial&nas.InitialHasContainer != 0 || m.Has(nas.FieldReplay)
	p.stage, p.keySets, p.challenge = noNewKeys, 0, challenge{}
	if m.Has(nas.FieldKSI) {
		p.keySets = 1 << m.KSI
	}
	if m.Has(nas.FieldCapability) {
		p.furtherSent = uint8(copy(p.further[:], m.Value(nas.FieldCapability)[2:]))
	}
	p.trust()
}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *security) received(u *UE, e *event.Event) {
	m := e.Message
	p.ciphers = p.ciphers || m.WasCiphered && u.Secure == Yes
	switch m.Role {
	case nas.RoleChallenge:
		p.countCommand(u, e)
		p.takeChallenge(u, e)
	case nas.RoleIdentify:
		p.countCommand(u, e)
	case nas.RoleSecure:
		p.countCommand(u, e)
		p.trust()
		if p.stage == keysAgreed && m.Has(nas.FieldKSI) && m.KSI == p.offeredKSI && !m.MappedKey && m.HasSequence && m.Sequence == 0 {
			p.stage = keysCommanded
		} else {
			p.stage = noNewKeys
		}
	case nas.RoleReject, nas.RoleChallengeReject, nas.RoleDetach:
		// Each may make the UE delete its keys, or go idle.
		p.ciphers = p.ciphers && m.Role == nas.RoleDetach && m.Cause == 0
		p.trust()
	case nas.RoleAccept, nas.RoleServiceAccept:
		p.trust()
	default:
	}
}

// restart is a power cycle, and forget a hole in the trace.
func (p *security) restart(u *UE) {
	*p = security{further: p.further, furtherSent: p.furtherSent, keyProven: p.keyProven && !u.mayHaveSwapped()}
}

func (p *security) forget() { *p = security{} }

// Its rows of silenceExceptions and receptionExceptions.
var securitySilence, securityReception []*exception

// KeepsCapabilities reports whether a SECURITY MODE COMMAND replays the algorithms that the UE announced, in the octets that both have.
func (u *UE) KeepsCapabilities(m *nas.Message) Truth {
	// EPS-UPIP and UCS2 are no algorithms, and networks leave them out (9.9.3.34, 9.9.3.36).
	masks := [...][4]byte{nas.EPS: {0xFF, 0xFE, 0xFF, 0x7F}, nas.FiveGS: {0xFF, 0xFF, 0xFF, 0xFE}}[u.System]
	replayed, p := m.Value(nas.FieldCapability), &u.security
	if u.Capability.Has != Yes || len(replayed) < 2 {
		return Unknown
	}
	sent := [4]byte{u.Capability.Value[0], u.Capability.Value[1], p.further[0], p.further[1]}
	for i := range min(len(replayed), 2+int(p.furtherSent)) {
		if (replayed[i]^sent[i])&masks[i] != 0 {
			return No
		}
	}
	return Yes
}

// NeedsIntegrity reports whether the UE must refuse the null integrity algorithm (5.4.3.3; TS 24.501 5.4.2.3).
func (u *UE) NeedsIntegrity() Truth {
	const realAlgorithms = 0x70
	switch {
	case u.Emergency || u.Pending.Emergency:
		return No
	// A gateway that stands in for a fixed device may accept it, and has no other algorithm.
	case !u.security.ordinary, u.System == nas.FiveGS && u.Capability.Value[1]&realAlgorithms == 0:
		return Unknown
	}
	return Yes
}

// HoldsKeySet reports whether the UE holds the key set of a SECURITY MODE COMMAND. That is known just after
// an authentication, which leaves it no native ones but the new and the current (4.4.2.1).
func (u *UE) HoldsKeySet(m *nas.Message) Truth {
	p := &u.security
	if p.stage != keysAgreed || p.keySets == 0 || !m.Has(nas.FieldKSI) || m.MappedKey || m.Integrity == nas.NullAlgorithm || m.MAC == nas.Valid {
		return Unknown
	}
	return Is(m.KSI != nas.NoKey && p.keySets&(1<<m.KSI) != 0)
}

// CountsFromZero reports whether a SECURITY MODE COMPLETE that takes new keys into use has the NAS COUNT zero (5.4.3.3).
func (u *UE) CountsFromZero(m *nas.Message) Truth {
	if u.security.stage != keysCommanded || !m.HasSequence {
		return Unknown
	}
	return Is(m.Sequence == 0)
}

// CiphersAsDue reports whether an uplink is ciphered, where it must be and the trace shows its header (4.4.5).
func (u *UE) CiphersAsDue(m *nas.Message) Truth {
	due := m.Role == nas.RoleSecured || u.security.ciphers && u.Secure == Yes && !u.Off && ProcedureOf(m) == NoProcedure
	if !due || m.Direction != nas.Uplink || m.Protection != nas.Plain && !m.HasSequence {
		return Unknown
	}
	return Is(m.WasCiphered)
}

// SentContainer reports whether the trace shows a NAS message container in the request that awaits its answer.
func (u *UE) SentContainer() bool { return u.security.contained && u.awaitsAccept() }

// GivesIdentity reports whether an IDENTITY RESPONSE has the kind that was asked for, or none where the UE may lack it (5.4.4.5 a).
func (u *UE) GivesIdentity(e *event.Event, asked nas.IdentityType) bool {
	given := e.Message.Identity.Type
	if given != nas.NoIdentity {
		return given == asked && (given != nas.IdentityGUTI || u.GUTI.Has != No)
	}
	switch asked {
	case nas.IdentityIMEI, nas.IdentityIMEISV:
		// Without 3GPP access its PEI may be a MAC address (TS 24.501 5.3.2).
		return u.System == nas.FiveGS && !e.Cell.Known()
	case nas.IdentityIMSI, nas.IdentitySUCI:
		return u.Emergency || u.Pending.Emergency || !u.awaitsAccept() && (u.State != RegisteredNormal || u.mayHaveSwapped())
	case nas.IdentityGUTI, nas.IdentityTMSI:
		return u.System == nas.EPS || u.GUTI.Has != Yes || u.State != RegisteredNormal || u.assigning
	default:
		return true
	}
}
