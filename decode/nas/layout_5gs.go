package nas

import "nascheck/decode/internal/octets"

// Clause numbers in this file are those of TS 24.501.

const (
	registrationRequest = fiveGMM | 0x41
	nonThreeGPPAccess   = 2 // 9.11.3.20
)

var (
	registrationTypes = [8]Variant{2: Mobility, 3: Periodic, 4: Emergency, 6: Disaster, 7: Disaster}             // 9.11.3.7
	fiveGServiceTypes = [8]Variant{2: Terminating, 3: Emergency, 4: Emergency, 5: HighPriority, 6: HighPriority} // 9.11.3.50
	fiveGControlTypes = [8]Variant{1: Terminating, 2: Emergency, 3: Emergency}                                   // 9.11.3.18D
	fiveGIdentities   = [8]IdentityType{1: IdentitySUCI, 2: IdentityGUTI, 3: IdentityIMEI, 4: IdentityTMSI, 5: IdentityIMEISV}

	ieRegistrationType = half("5GS registration type").as(FieldVariant, func(m *Message, v []byte) bool {
		const onboarding, disasterUpdate = 5, 6
		m.Onboarding, m.Active = v[0]&7 == onboarding, v[0]&8 != 0
		if m.Variant = registrationTypes[v[0]&7]; m.Variant == Mobility || m.Variant == Periodic || v[0]&7 == disasterUpdate {
			m.Role = RoleUpdate
		}
		return true
	})
	ieDeregistrationType = half("De-registration type").as(FieldVariant, func(m *Message, v []byte) bool {
		switch m.SwitchOff = m.Direction == Uplink && v[0]&8 != 0; {
		case v[0]&3 == nonThreeGPPAccess:
			m.Variant, m.Role, m.SwitchOff = NonThreeGPP, NoRole, false
		case m.Direction == Downlink && v[0]&4 != 0:
			m.Variant = Reattach
		case m.Direction == Downlink:
			m.Variant = NoReattach
		}
		return true
	})
	ieFiveGIdentity = long("5GS mobile identity").as(FieldIdentity, func(m *Message, v []byte) (ok bool) {
		m.Identity, ok = readFiveGIdentity(v)
		return ok
	})
	ieFiveGCause   = ieCause.named("5GMM cause")
	ieFiveGSMCause = ieSessionCause.named("5GSM cause")
	ieContainer    = raw(long("NAS message container"), FieldReplay, 1).at(0x71)
	ieEAP          = long("EAP message").as(FieldEAP, nil)
	ieT3502        = timer(short("T3502 value"), FieldRetry, &timerUnits, retryTimer).at(0x16)
	ieDNN          = ieAPN.named("DNN").at(0x25)
	ieFiveGGUTI    = long("5G-GUTI").as(FieldGUTI, readFiveGGUTI).at(0x77)

	sessionStatus = short("PDU session status").at(0x50)
	allowedNSSAI  = short("Allowed NSSAI").at(0x15)
	sessionID     = fixed("PDU session ID", 1).at(0x12)
	payload       = elements{half("Payload container type"), spare, ieSession.named("Payload container")}
	sessionTail   = elements{ieEAP.at(0x78), long("Extended protocol configuration options").at(0x7B), ieBackoff.at(0x37)}
	fiveGRefusal  = elements{ieFiveGSMCause}
	sliceAuth     = elements{short("S-NSSAI"), ieEAP}
)

func (e element) named(name string) element {
	e.name = name
	return e
}

// readFiveGIdentity reads 9.11.3.4. A SUCI has digits only under the null scheme.
func readFiveGIdentity(value []byte) (Identity, bool) {
	r := octets.NewReader(value)
	first := r.U8()
	id := Identity{Type: fiveGIdentities[first&7]}
	switch id.Type {
	case IdentityGUTI:
		id.GUTI = GUTI{PLMN(r.U24()), r.U24(), r.U32()}
	case IdentityTMSI:
		id.GUTI.Node, id.GUTI.TMSI = uint32(r.U16()), r.U32()
	case IdentitySUCI:
		if isIMSI := first>>4&7 == 0; isIMSI {
			plmn, _, scheme, _ := PLMN(r.U24()), r.U16(), r.U8()&15, r.U8()
			id.Home = plmn
			if msin := Digits(r.Rest()); scheme == 0 && msin != "" && len(msin) <= 10 {
				id.Digits = plmn.String() + msin
			}
		}
	case IdentityIMEI, IdentityIMEISV:
		id.Digits = digits(value, 1)
	default:
	}
	return id, r.OK()
}

func readFiveGGUTI(m *Message, v []byte) bool {
	id, ok := readFiveGIdentity(v)
	m.GUTI = id.GUTI
	return ok && id.Type == IdentityGUTI
}

// fiveGMMLayouts is clause 8.2.
var fiveGMMLayouts = []layout{
	{registrationRequest, "REGISTRATION REQUEST", Uplink, RoleAttach, elements{ieRegistrationType, ieKSI, ieFiveGIdentity}, elements{
		half("Non-current native NAS key set identifier").at(0xC0), raw(short("5GMM capability"), FieldModes, 1).directly().at(0x10),
		ieCapability.named("UE security capability").at(0x2E), short("Requested NSSAI").at(0x2F),
		fixed(ieLastTAI.name, 6).as(FieldLastTAI, ieLastTAI.read).at(0x52), short("S1 UE network capability").at(0x17),
		short("Uplink data status").at(0x40), sessionStatus, half("MICO indication").at(0xB0),
		short("UE status").as(FieldUEStatus, nil).at(0x2B), long("Additional GUTI").as(FieldAdditionalGUTI, readFiveGGUTI).at(0x77),
		short("UE's usage setting").at(0x18), short("Requested DRX parameters").at(0x51), long("EPS NAS message container").at(0x70),
		half("Network slicing indication").at(0x90), short("5GS update type").at(0x53), ieContainer,
		short("NID").as(FieldNetworkID, nil).directly().at(0x32), ieRequestToLeave.at(0x29),
	}},
	{fiveGMM | 0x42, "REGISTRATION ACCEPT", Downlink, RoleAccept, elements{raw(short("5GS registration result"), FieldResult, 1).directly()}, elements{
		ieFiveGGUTI, ieEquivalentPLMNs.at(0x4A), ieTAIs.at(0x54), allowedNSSAI, short("Configured NSSAI").at(0x31),
		short("5GS network feature support").at(0x21), sessionStatus, raw(half("MICO indication"), FieldActiveTime, 1).directly().at(0xB0),
		timer(short("T3512 value"), FieldPeriodic, &periodicUnits, func(m *Message) *Timer { return &m.Periodic }).at(0x5E), ieT3502,
		eDRX.directly(), t3448.directly(), short("T3447 value").as(FieldDataBackoff, nil).directly().at(0x6C),
	}},
	{fiveGMM | 0x43, "REGISTRATION COMPLETE", Uplink, RoleComplete, nil, elements{long("SOR transparent container").at(0x73)}},
	{fiveGMM | 0x44, "REGISTRATION REJECT", Downlink, RoleReject, elements{ieFiveGCause}, elements{ieT3346.at(0x5F), ieT3502, short("Rejected NSSAI").at(0x69)}},
	{fiveGMM | 0x45, "DEREGISTRATION REQUEST", Uplink, RoleDetach, elements{ieDeregistrationType, ieKSI, ieFiveGIdentity}, nil},
	{fiveGMM | 0x46, "DEREGISTRATION ACCEPT", Downlink, RoleDetachAccept, nil, nil},
	{fiveGMM | 0x47, "DEREGISTRATION REQUEST", Downlink, RoleDetach, elements{ieDeregistrationType, spare}, elements{ieFiveGCause.at(0x58), ieT3346.at(0x5F)}},
	{fiveGMM | 0x48, "DEREGISTRATION ACCEPT", Uplink, RoleDetachAccept, nil, nil},
	{fiveGMM | 0x4C, "SERVICE REQUEST", Uplink, RoleService, elements{ieKSI, variant("Service type", &fiveGServiceTypes), ieFiveGIdentity},
		elements{short("Uplink data status").at(0x40), sessionStatus, short("Allowed PDU session status").at(0x25), ieContainer, ieRequestToLeave.at(0x29)}},
	{fiveGMM | 0x4D, "SERVICE REJECT", Downlink, RoleReject, elements{ieFiveGCause}, elements{sessionStatus, ieT3346.at(0x5F)}},
	{fiveGMM | 0x4E, "SERVICE ACCEPT", Downlink, RoleServiceAccept, nil, elements{sessionStatus, short("PDU session reactivation result").at(0x26)}},
	{fiveGMM | 0x4F, "CONTROL PLANE SERVICE REQUEST", Uplink, RoleService,
		elements{variant("Control plane service type", &fiveGControlTypes), ieKSI}, elements{sessionID, sessionStatus, ieContainer}},
	{fiveGMM | 0x50, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND", Downlink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x51, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE", Uplink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x52, "NETWORK SLICE-SPECIFIC AUTHENTICATION RESULT", Downlink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x54, "CONFIGURATION UPDATE COMMAND", Downlink, RoleReallocate, nil, with(networkTime, ieFiveGGUTI, ieTAIs.at(0x54), allowedNSSAI,
		half("Configuration update indication").as(FieldAcknowledge, func(m *Message, v []byte) bool {
			m.Acknowledge = v[0]&1 != 0
			return true
		}).at(0xD0))},
	{fiveGMM | 0x55, "CONFIGURATION UPDATE COMPLETE", Uplink, RoleReallocated, nil, nil},
	{fiveGMM | 0x56, "AUTHENTICATION REQUEST", Downlink, RoleChallenge,
		elements{ieKSI, spare, raw(short("ABBA"), FieldABBA, 2)},
		elements{ieRAND.at(0x21), ieAUTN.at(0x20), ieEAP.at(0x78)}},
	{fiveGMM | 0x57, "AUTHENTICATION RESPONSE", Uplink, RoleChallengeResponse, nil, elements{ieRES.at(0x2D), ieEAP.at(0x78)}},
	{fiveGMM | 0x58, "AUTHENTICATION REJECT", Downlink, RoleChallengeReject, nil, elements{ieEAP.at(0x78)}},
	{fiveGMM | 0x59, "AUTHENTICATION FAILURE", Uplink, RoleChallengeFailure, elements{ieFiveGCause}, elements{ieAUTS.at(0x30)}},
	{authenticationResult, "AUTHENTICATION RESULT", Downlink, NoRole, elements{ieKSI, spare, ieEAP}, elements{short("ABBA").at(0x38)}},
	{fiveGMM | 0x5B, "IDENTITY REQUEST", Downlink, RoleIdentify, elements{half("Identity type").as(FieldAsked, func(m *Message, v []byte) bool {
		m.Asked = fiveGIdentities[v[0]&7]
		return true
	}), spare}, nil},
	{fiveGMM | 0x5C, "IDENTITY RESPONSE", Uplink, RoleIdentified, elements{ieFiveGIdentity}, nil},
	{fiveGMM | 0x5D, "SECURITY MODE COMMAND", Downlink, RoleSecure, elements{ieAlgorithms, ieKSI, spare, ieReplayed}, elements{
		ieIMEISVRequest.at(0xE0), fixed("Selected EPS NAS security algorithms", 1).at(0x57), short("Additional 5G security information").at(0x36),
		ieEAP.at(0x78), short("ABBA").at(0x38), short("Replayed S1 UE security capabilities").at(0x19),
	}},
	{fiveGMM | 0x5E, "SECURITY MODE COMPLETE", Uplink, RoleSecured, nil, elements{ieFiveGIdentity.at(0x77), ieContainer}},
	{fiveGMM | 0x5F, "SECURITY MODE REJECT", Uplink, RoleSecureReject, elements{ieFiveGCause}, nil},
	{fiveGMM | 0x64, "5GMM STATUS", EitherWay, NoRole, elements{ieFiveGCause}, nil},
	{fiveGMM | 0x65, "NOTIFICATION", Downlink, NoRole, elements{half("Access type"), spare}, nil},
	{fiveGMM | 0x66, "NOTIFICATION RESPONSE", Uplink, NoRole, nil, elements{sessionStatus}},
	{fiveGMM | 0x67, "UL NAS TRANSPORT", Uplink, NoRole, payload, elements{
		sessionID, fixed("Old PDU session ID", 1).at(0x59), short("S-NSSAI").at(0x22), ieDNN, short("Additional information").at(0x24),
		half("Request type").as(FieldRequestType, func(m *Message, v []byte) bool {
			m.EmergencySession = v[0]&7 == 3 || v[0]&7 == 4 // 9.11.3.47
			return true
		}).at(0x80),
	}},
	{fiveGMM | 0x68, "DL NAS TRANSPORT", Downlink, NoRole, payload,
		elements{sessionID, short("Additional information").at(0x24), ieFiveGCause.at(0x58), ieBackoff.at(0x37)}},
}

const authenticationResult = fiveGMM | 0x5A

// fiveGSMLayouts is clause 8.3.
var fiveGSMLayouts = []layout{
	{fiveGSM | 0xC1, "PDU SESSION ESTABLISHMENT REQUEST", Uplink, RoleSessionRequest, elements{fixed("Integrity protection maximum data rate", 2)},
		with(sessionTail, half("PDU session type").at(0x90), half("SSC mode").at(0xA0), short("5GSM capability").at(0x28), packetFilters)},
	{fiveGSM | 0xC2, "PDU SESSION ESTABLISHMENT ACCEPT", Downlink, RoleSessionAccept,
		elements{half("PDU session type"), half("SSC mode"), long("Authorized QoS rules"), short("Session AMBR")},
		with(sessionTail, optionalSessionCause, short("PDU address").at(0x29), reflectiveTimer, short("S-NSSAI").at(0x22),
			long("Authorized QoS flow descriptions").at(0x79), ieDNN)},
	{fiveGSM | 0xC3, "PDU SESSION ESTABLISHMENT REJECT", Downlink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xC5, "PDU SESSION AUTHENTICATION COMMAND", Downlink, NoRole, elements{ieEAP}, sessionTail},
	{fiveGSM | 0xC6, "PDU SESSION AUTHENTICATION COMPLETE", Uplink, NoRole, elements{ieEAP}, sessionTail},
	{fiveGSM | 0xC7, "PDU SESSION AUTHENTICATION RESULT", Downlink, NoRole, nil, sessionTail},
	{fiveGSM | 0xC9, "PDU SESSION MODIFICATION REQUEST", Uplink, NoRole, nil,
		with(sessionTail, optionalSessionCause, packetFilters, fixed("Integrity protection maximum data rate", 2).at(0x13))},
	{fiveGSM | 0xCA, "PDU SESSION MODIFICATION REJECT", Downlink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xCB, "PDU SESSION MODIFICATION COMMAND", Downlink, NoRole, nil, with(sessionTail, optionalSessionCause, reflectiveTimer)},
	{fiveGSM | 0xCC, "PDU SESSION MODIFICATION COMPLETE", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause)},
	{fiveGSM | 0xCD, "PDU SESSION MODIFICATION COMMAND REJECT", Uplink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xD1, "PDU SESSION RELEASE REQUEST", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause)},
	{fiveGSM | 0xD2, "PDU SESSION RELEASE REJECT", Downlink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xD3, "PDU SESSION RELEASE COMMAND", Downlink, NoRole, fiveGRefusal, sessionTail},
	{fiveGSM | 0xD4, "PDU SESSION RELEASE COMPLETE", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause)},
	{fiveGSM | 0xD6, "5GSM STATUS", EitherWay, NoRole, fiveGRefusal, nil},
}

var (
	optionalSessionCause = ieFiveGSMCause.at(0x59)
	packetFilters        = fixed("Maximum number of supported packet filters", 2).at(0x55)
	reflectiveTimer      = fixed("RQ timer value", 1).at(0x56)
)
