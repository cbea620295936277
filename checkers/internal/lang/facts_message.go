package lang

import (
	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// field reads from the message, unless the trace hides that field or the event is no message.
func field(f nas.Field, get func(*nas.Message) value) getter {
	return func(s *Scope) value {
		if s.Message == nil || !s.Message.Knows(f) {
			return value{}
		}
		return get(s.Message)
	}
}

func has(f nas.Field) getter {
	return field(f, func(m *nas.Message) value { return boolean(m.Has(f)) })
}

func withMessage(get getter) getter {
	return func(s *Scope) value {
		if s.Message == nil {
			return value{}
		}
		return get(s)
	}
}

var messageFacts = []factRow{
	{"msg.name", nameKind, "The message's name", withMessage(func(s *Scope) value {
		if s.Signal.IsSession() {
			return nameValue(s.Message.Session)
		}
		return nameValue(s.Message.Type)
	})},
	{"msg.type", variantKind, "The attach, update, detach or service type; in an accept, the result",
		field(nas.FieldVariant, func(m *nas.Message) value { return number(m.Variant) })},
	{"msg.cause", numberKind, "The EMM or 5GMM cause, and of a session message the ESM or 5GSM cause; 0 if there is none", withMessage(func(s *Scope) value {
		if s.Signal.IsSession() {
			return when(s.Message.Knows(nas.FieldSessionCause), number(s.Message.SessionCause))
		}
		return when(s.Message.Knows(nas.FieldCause), number(s.Message.Cause))
	})},
	{"msg.cause_applies", boolKind, "The cause has an effect of its own here, and is no abnormal case",
		withMessage(func(s *Scope) value { return truthValue(s.UE.Applies(s.Event)) })},
	{"msg.switch_off", boolKind, "The detach is for switching off",
		field(nas.FieldVariant, func(m *nas.Message) value { return boolean(m.SwitchOff) })},
	{"msg.emergency", boolKind, "The request is for emergency service",
		withMessage(func(s *Scope) value { return boolean(ue.IsEmergency(s.Event)) })},
	{"msg.low_priority", boolKind, "The UE says that it is configured for low priority",
		field(nas.FieldPriority, func(m *nas.Message) value { return boolean(m.LowPriority) })},
	{"msg.protected", boolKind, "The message was integrity protected", field(0, func(m *nas.Message) value {
		return when(m.Protection != nas.ProtectionUnknown, boolean(m.Protection == nas.Protected))
	})},
	{"msg.ciphered", boolKind, "Its header declares it ciphered", field(0, func(m *nas.Message) value { return boolean(m.WasCiphered) })},
	{"msg.mac_valid", boolKind, "Its MAC is right; needs `--keys`", field(0, func(m *nas.Message) value { return checkValue(m.MAC) })},
	{"msg.authentic", boolKind, "Its AUTN or RES is right; needs `--keys`", field(0, func(m *nas.Message) value { return checkValue(m.Authentic) })},
	{"msg.discarded", boolKind, "The UE must ignore this downlink. Only a trigger that names this fact fires on such a message", func(s *Scope) value {
		heeds, _ := s.UE.Heeds(s.Event)
		return truthValue(heeds).not()
	}},
	{"msg.sequence", numberKind, "The NAS sequence number in the security header",
		field(0, func(m *nas.Message) value { return when(m.HasSequence, number(m.Sequence)) })},
	{"msg.identity", identityKind, "The kind of identity that the UE gives",
		field(nas.FieldIdentity, func(m *nas.Message) value { return number(m.Identity.Type) })},
	{"msg.guti", gutiKind, "The GUTI that the UE gives", field(nas.FieldIdentity, func(m *nas.Message) value {
		return when(m.Identity.Type != nas.IdentityTMSI, gutiValue(m.Identity.GUTI))
	})},
	{"msg.own_tmsi", boolKind, "The S-TMSI or TMSI that the UE gives is that of its GUTI", withMessage(func(s *Scope) value { return truthValue(s.UE.OwnsTMSI(s.Event)) })},
	{"msg.identity_fits", boolKind, "The request gives the identity that the UE must give there: its GUTI, or the IMSI or SUCI where that is lawful",
		withMessage(func(s *Scope) value { return truthValue(s.UE.FitsIdentity(s.Event)) })},
	{"msg.key_fits", boolKind, "It names the key set held, or none where that is lawful",
		withMessage(func(s *Scope) value { return truthValue(s.UE.FitsKeySet(s.Event)) })},
	{"msg.ksi", numberKind, "The key set identifier; 7 is no key",
		field(nas.FieldKSI, func(m *nas.Message) value { return when(m.Has(nas.FieldKSI), number(m.KSI)) })},
	{"msg.fresh", boolKind, "The request has the IMSI or SUCI, KSI 7 and no last visited TAI", withMessage(fresh)},
	{"msg.last_tai_fits", boolKind, "It has a last visited TAI that the UE can hold, or none if the UE holds none",
		withMessage(func(s *Scope) value { return truthValue(s.UE.FitsLastTAI(s.Message)) })},
	{"msg.has_last_tai", boolKind, "It has a last visited registered TAI that is not marked as deleted",
		withMessage(func(s *Scope) value { return truthValue(ue.LastTAIOf(s.Message).Has) })},
	{"msg.whole_request", boolKind, "5GS: it is, or holds, a complete request that could be read", field(0, func(m *nas.Message) value { return boolean(m.Whole) })},
	{"msg.replays_request", boolKind, "It has a NAS message container", has(nas.FieldReplay)},
	{"msg.has_eap", boolKind, "It has an EAP message", has(nas.FieldEAP)},
	{"msg.asks_acknowledgement", boolKind, "The configuration update asks for one",
		field(nas.FieldAcknowledge, func(m *nas.Message) value { return boolean(m.Acknowledge) })},
	{"msg.has_lai", boolKind, "It has a location area identification that is not marked as deleted",
		withMessage(func(s *Scope) value { return truthValue(ue.HasLAI(s.Message)) })},
	{"msg.has_tmsi_status", boolKind, "It has the TMSI status IE", has(nas.FieldTMSIStatus)},
	{"msg.has_auts", boolKind, "It has the authentication failure parameter", has(nas.FieldAUTS)},
	{"msg.assigns_guti", boolKind, "The downlink has a GUTI", has(nas.FieldGUTI)},
	{"msg.has_equivalents", boolKind, "The accept lists equivalent PLMNs", has(nas.FieldEquivalentPLMNs)},
	{"msg.sms_only", boolKind, "It grants non-EPS services for SMS only",
		field(nas.FieldUpdateResult, func(m *nas.Message) value { return boolean(m.SMSOnly) })},
	{"msg.asks", identityKind, "The identity that the network asks for",
		field(nas.FieldAsked|nas.FieldIMEISVRequest, func(m *nas.Message) value { return number(m.Asked) })},
	{"msg.t3346", durationKind, "The T3346 value; 0s if it is absent or deactivated",
		field(nas.FieldCongestion, func(m *nas.Message) value { return number(max(m.Congestion, 0)) })},
	{"msg.integrity", numberKind, "The integrity algorithm that a SECURITY MODE COMMAND selects, or under which a MAC was checked",
		field(0, func(m *nas.Message) value { return when(hasAlgorithms(m), number(m.Integrity)) })},
	{"msg.ciphering", numberKind, "The ciphering algorithm likewise",
		field(0, func(m *nas.Message) value { return when(hasAlgorithms(m), number(m.Ciphering)) })},
	{"msg.replays_capabilities", boolKind, "It replays the algorithms that the UE announced", withMessage(func(s *Scope) value {
		sent, c := s.UE.Capability, s.Message.Value(nas.FieldCapability)
		// The last bit is no algorithm, and older networks leave it out (9.9.3.36).
		return when(sent.Has == ue.Yes && len(c) >= 2, boolean(len(c) >= 2 && c[0] == sent.Value[0] && c[1]|1 == sent.Value[1]|1))
	})},
	{"msg.separation_bit", boolKind, "The AUTN is marked for EPS or 5GS (TS 33.401 6.1.1)", field(nas.FieldAUTN, func(m *nas.Message) value {
		return when(m.Has(nas.FieldAUTN), boolean(m.Has(nas.FieldAUTN) && m.Value(nas.FieldAUTN)[6]&0x80 != 0))
	})},
	{"msg.session", nameKind, "The session management message that it is or holds",
		field(nas.FieldSession, func(m *nas.Message) value { return nameValue(m.Session) })},
	{"msg.session_cause", numberKind, "The ESM or 5GSM cause; 0 if there is none",
		field(nas.FieldSessionCause, func(m *nas.Message) value { return number(m.SessionCause) })},
	{"msg.establishment", establishmentKind, "The establishment cause of its radio connection", func(s *Scope) value {
		return when(s.Event.Establishment != event.EstablishmentUnknown, number(s.Event.Establishment))
	}},

	{"paging.by_imsi", boolKind, "The paging is with the IMSI", func(s *Scope) value { return boolean(s.Event.Paging.ByIMSI) }},
	{"paging.for_cs", boolKind, "The paging is for the CS domain", func(s *Scope) value { return boolean(s.Event.Paging.ForCS) }},
	{"release.load_balancing", boolKind, "The release asks for a load balancing update",
		func(s *Scope) value { return boolean(s.Event.Release == event.ReleaseLoadBalancing) }},
	{"release.wait", durationKind, "The extended wait time of the release", func(s *Scope) value { return number(s.Event.Wait) }},

	{"trigger.asks", identityKind, "msg.asks of the message in `when`", func(s *Scope) value { return when(s.Trigger.AsksAny, number(s.Trigger.Asks)) }},
	{"trigger.rejects_combined", boolKind, "That message rejects a combined request; unknown after 30 s (90 s on NB-IoT), or in another PLMN", func(s *Scope) value {
		// Later, or in another PLMN, the UE may no longer want or get CS services.
		age, _ := s.Event.Time.Since(s.Trigger.Mark.Time)
		return when(!s.Trigger.RejectsCombined || age <= s.UE.Window() && s.Cell.TAI.PLMN == s.Trigger.Cell.TAI.PLMN, boolean(s.Trigger.RejectsCombined))
	}},
	{"trigger.interrupts", boolKind, "That message came during an attach or update", func(s *Scope) value { return boolean(s.Trigger.Interrupts) }},
	{"trigger.elapsed", durationKind, "The time since the event in `when`", func(s *Scope) value {
		d, known := s.Event.Time.Since(s.Trigger.Mark.Time)
		return when(known, number(d))
	}},
}

func hasAlgorithms(m *nas.Message) bool { return m.Has(nas.FieldAlgorithms) || m.MAC != nas.Unchecked }

func checkValue(c nas.Check) value { return when(c != nas.Unchecked, boolean(c == nas.Valid)) }

func fresh(s *Scope) value {
	m := s.Message
	id := m.Identity.Type
	permanent := id == nas.IdentityIMSI || id == nas.IdentitySUCI || id == nas.IdentityIMEI && m.IsEmergency()
	if m.Has(nas.FieldIdentity) && !permanent || m.Has(nas.FieldKSI) && m.KSI != nas.NoKey || ue.LastTAIOf(m).Has == ue.Yes {
		return boolean(false)
	}
	// In 5GS a request without a key has its last visited TAI only in the SECURITY MODE COMPLETE.
	return when(m.Knows(nas.FieldIdentity|nas.FieldKSI) && (m.Knows(nas.FieldLastTAI) || m.Type.System() == nas.FiveGS), boolean(true))
}
