package nas

import (
	"slices"
	"strings"
)

// Parts of the names of IEs that hold an identity, a phone number or a position, and of those that hold a key.
var (
	privateNames = []string{"container", "Remote UE", "IMEISV PEI", "MAC address", "device information", "coarse location", "CLI", "LCS client"}
	secretNames  = []string{"Relay key", "security key", "Ciphering key data"}
)

// conceal hides a password or a key, whether or not identities are shown.
func (s *describer) conceal(from, to int) {
	for i := from; i < min(to, len(s.hidden)); i++ {
		s.hidden[i] = true
	}
}

// hide masks bytes that may hold an identity. Where identities are shown, it still conceals what
// looks like a PAP or CHAP option, since these bytes may be a message that could not be decoded.
func (s *describer) hide(from, to int) {
	if s.masked {
		s.conceal(from, to)
		return
	}
	const head = 3
	for i := from; i+head < to; i++ {
		if id := optionID(s.message[i])<<8 | optionID(s.message[i+1]); id == optionPAP || id == optionCHAP {
			s.conceal(i+head, to)
			return
		}
	}
}

// credentialsAt returns the size of the PAP or CHAP option that bytes start with, or 0. Its packet repeats its length.
func credentialsAt(b []byte) int {
	if len(b) < credentialsHeader || b[5] != 0 || b[6] != b[2] {
		return 0
	}
	if id := optionID(b[0])<<8 | optionID(b[1]); id != optionPAP && id != optionCHAP {
		return 0
	}
	return 3 + int(b[2])
}

// credentialsHeader is the option's identifier and length, and the packet's code, identifier and length.
const credentialsHeader = 7

func hasCredentials(b []byte) bool {
	for i := range b {
		if credentialsAt(b[i:]) > 0 {
			return true
		}
	}
	return false
}

// concealStrayCredentials conceals them in whichever IE a damaged message has them.
func (s *describer) concealStrayCredentials() {
	for i := range s.message {
		s.conceal(i+credentialsHeader, i+credentialsAt(s.message[i:]))
	}
}

// mask hides what it must of an IE's value, which starts at from. Configuration options mask their own parts.
func (s *describer) mask(e *element, m *Message, value []byte, from int) {
	switch to := from + len(value); {
	case hasPart(e.name, secretNames):
		s.conceal(from, to)
	case e.field == FieldEAP || e.name == ieEAP.name:
		if s.hide(from, to); mayHoldPassword(value) {
			s.conceal(from+eapHeader, to)
		}
	case strings.HasSuffix(e.name, "configuration options"):
	case isPrivate(e, m, value):
		s.hide(from, to)
	}
}

// eapHeader is the code, identifier, length and method of an EAP packet (RFC 3748 4.1).
const eapHeader = 5

// mayHoldPassword is true of any EAP response but those of methods that use none: identity, Nak, TLS, SIM and AKA.
func mayHoldPassword(packet []byte) bool {
	const response = 2
	return len(packet) > eapHeader && packet[0] == response && !slices.Contains([]byte{1, 3, 13, 18, 23, 50}, packet[eapHeader-1])
}

func hasPart(name string, parts []string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
}

func isPrivate(e *element, m *Message, value []byte) bool {
	const imsiDigits = 14
	if e.field == FieldIdentity {
		return m.Identity.Type != IdentityGUTI && m.Identity.Type != IdentityTMSI || !m.Has(FieldIdentity)
	}
	// Devices put their IMSI or IMEI, as text, in unlikely places.
	run, longest := 0, 0
	for _, octet := range value {
		if run++; octet < '0' || octet > '9' {
			run = 0
		}
		longest = max(longest, run)
	}
	// An accept may give the IMSI in place of a TMSI (8.2.1.4).
	return longest >= imsiDigits || e.field == FieldTMSI && !m.Has(FieldTMSI) || e.name == unknownName && len(value) > 5 || hasPart(e.name, privateNames)
}
