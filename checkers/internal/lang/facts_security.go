package lang

import (
	"fmt"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ofMessage and ofEvent make facts of what the model says of a message.
func ofMessage(ask func(*ue.UE, *nas.Message) ue.Truth) getter {
	return withMessage(func(s *Scope) value { return truthValue(ask(s.UE, s.Message)) })
}

func ofEvent(ask func(*ue.UE, *event.Event) bool) getter {
	return withMessage(func(s *Scope) value { return boolean(ask(s.UE, s.Event)) })
}

var securityFacts = []factRow{
	{"msg.keeps_capabilities", boolKind, "The command replays every octet of algorithms that the UE announced, as far as it has them", ofMessage((*ue.UE).KeepsCapabilities)},
	{"msg.names_held_keys", boolKind, "The command names a key set that the UE holds; known just after an authentication", ofMessage((*ue.UE).HoldsKeySet)},
	{"msg.counts_from_zero", boolKind, "The first message under new keys has the sequence number 0; unknown for any other", ofMessage((*ue.UE).CountsFromZero)},
	{"msg.ciphered_as_due", boolKind, "The uplink is ciphered; unknown where it need not be", ofMessage((*ue.UE).CiphersAsDue)},
	{"msg.deciphers", boolKind, "What was deciphered starts as a NAS message does", field(0, func(m *nas.Message) value { return boolean(m.Type != nas.Undecodable) })},
	{"msg.ksi_in_use", boolKind, "5GS: the challenge names the key set in use", withMessage(func(s *Scope) value { return boolean(s.UE.UsesKSI(s.Message) == ue.Yes) })},
	{"msg.names_fault", boolKind, "The cause of the AUTHENTICATION FAILURE is a fault that the challenge had", ofMessage((*ue.UE).NamesFault)},
	{"msg.third_refusal", boolKind, "It is the third AUTHENTICATION FAILURE in a row, or a challenge that calls for it", ofEvent((*ue.UE).IsThirdRefusal)},
	{"msg.answers_eap", boolKind, "Its EAP packet can answer the EAP-AKA' request", ofMessage((*ue.UE).AnswersEAP)},
	{"msg.names_other_network", boolKind, "The EAP-AKA' challenge is made for another PLMN than the cell's", ofEvent((*ue.UE).NamesOtherNetwork)},
	{"msg.eap_subtype", numberKind, "The subtype of its EAP-AKA' packet; 0 if it has none", field(nas.FieldEAP, func(m *nas.Message) value {
		if p, ok := m.AKAPacket(); ok {
			return number(p.Subtype)
		}
		return number(0)
	})},
	{"msg.answers_repeats", boolKind, "True for the answer to a repeated command, false for the fifth transmission of an ignored one",
		withMessage(func(s *Scope) value { return truthValue(s.UE.AnswersRepeats(s.Event)) })},
	{"msg.gives_asked", boolKind, "It has the identity that the message in `when` asks for, or none where the UE may lack that", func(s *Scope) value {
		if s.Message == nil || !s.Message.Knows(nas.FieldIdentity) || !s.Trigger.AsksAny {
			return value{}
		}
		return boolean(s.UE.GivesIdentity(s.Event, s.Trigger.Asks))
	}},
	{"msg.cleartext_only", boolKind, "5GS: as sent, the request has only cleartext IEs outside its container", field(0, func(m *nas.Message) value {
		return when(m.Initial != 0, boolean(m.Initial&nas.InitialExposes == 0))
	})},
	{"msg.container_ciphered", boolKind, "5GS: its NAS message container is ciphered; needs `--keys` and a real algorithm", field(0, func(m *nas.Message) value {
		return when(m.Initial&(nas.InitialCiphered|nas.InitialUnciphered) != 0, boolean(m.Initial&nas.InitialCiphered != 0))
	})},
	{"ue.needs_integrity", boolKind, "It has no emergency service, and so must refuse null integrity", func(s *Scope) value { return truthValue(s.UE.NeedsIntegrity()) }},
	{"ue.sent_container", boolKind, "5GS: its pending request was seen to have a NAS message container", func(s *Scope) value { return boolean(s.UE.SentContainer()) }},
	{"ue.deems_network_false", boolKind, "The network has failed the authentication check, and the cell is still barred",
		func(s *Scope) value { return truthValue(s.UE.DeemsNetworkFalse(s.Event)) }},
}

func fixedWords(text string) wording { return func(*Scope, value) string { return text } }

var securityWords = map[string]wording{
	"msg.counts_from_zero": func(s *Scope, _ value) string {
		return fmt.Sprintf("it has the sequence number %d under new keys", s.Message.Sequence)
	},
	"msg.ciphered_as_due": func(s *Scope, _ value) string {
		if s.Message.Protection == nas.Plain {
			return "it has no security header"
		}
		return "it is integrity protected, but not ciphered"
	},
	"msg.names_fault": func(s *Scope, _ value) string {
		if s.Message.Cause != 21 && s.Message.Has(nas.FieldAUTS) {
			return "it has an AUTS, which belongs only to #21"
		}
		if s.Message.Cause == 21 && !s.Message.Has(nas.FieldAUTS) {
			return "it claims a synch failure, and has no AUTS"
		}
		return fmt.Sprintf("the challenge does not have the fault that #%d names", s.Message.Cause)
	},
	"msg.eap_subtype": func(_ *Scope, v value) string { return "its EAP-AKA' packet has the subtype " + numberKind.show(v) },
	"msg.gives_asked": func(s *Scope, _ value) string {
		switch given := s.Message.Identity.Type; given {
		case nas.NoIdentity:
			return fmt.Sprintf("it gives no identity, although the UE has its %v", s.Trigger.Asks)
		case s.Trigger.Asks:
			return "it gives a GUTI, although the UE had to delete it"
		default:
			return fmt.Sprintf("it gives the %v in place of the %v", given, s.Trigger.Asks)
		}
	},
	"msg.deciphers":       fixedWords("its MAC is right, but it deciphers to no NAS message"),
	"msg.answers_eap":     fixedWords("its EAP packet is missing, or has the wrong identifier, subtype or attributes for the request"),
	"msg.answers_repeats": fixedWords("the UE has answered none of the four transmissions before it"),
	"msg.cleartext_only": func(s *Scope, _ value) string {
		if names := nas.ExposedIEs(s.Message.Bytes); names != nil && s.Message.Initial&nas.InitialHasContainer == 0 {
			return "it has in clear what belongs in the NAS message container: " + strings.Join(names, ", ")
		}
		return "it has an IE in clear that belongs in the NAS message container"
	},
	"msg.container_ciphered": fixedWords("its NAS message container is not ciphered"),
}
