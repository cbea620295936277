package nas

import "slices"

// IEs that several 5GMM messages share. Clause numbers in this file are those of TS 24.501.
var (
	fiveGForbiddenAreas = elements{ieForbiddenRoaming.directly().at(0x1D), ieForbiddenRegional.directly().at(0x1E)}
	// restrictions come with a reject as well as with a registration.
	restrictions = elements{
		long("CAG information list").at(0x75), long("Extended CAG information list").at(0x71),
		short("Disaster return wait range").at(0x2C), accessControl.at(0x63),
	}
	fiveGRejectOptions  = with(slices.Concat(fiveGForbiddenAreas, restrictions), ieT3346.at(0x5F), lowerBound)
	fiveGServiceOptions = elements{uplinkData, sessionStatus, allowedSessions, ieContainer, ieRequestToLeave.at(0x29), pagingRestriction}
	sessionResults      = with(fiveGForbiddenAreas, sessionStatus, short("PDU session reactivation result").at(0x26),
		long("PDU session reactivation result error cause").at(0x72), optionalEAP, t3448.directly())
	// settings are what a REGISTRATION ACCEPT gives and a CONFIGURATION UPDATE COMMAND changes.
	settings = with(restrictions,
		ieFiveGGUTI, ieTAIs.at(0x54), short("Allowed NSSAI").at(0x15), short("Configured NSSAI").at(0x31), rejectedNSSAI.at(0x11), extendedRejectedNSSAI,
		long("LADN information").at(0x79), ieMICO, slicing, ieServiceArea.at(0x27), long("Operator-defined access category definitions").at(0x76),
		ieT3447, radioCapabilityID.at(0x67), short("Truncated 5G-S-TMSI configuration").at(0x1B), long("NSSRG information").at(0x70),
		short("Disaster roaming wait range").at(0x14), disasterPLMNs.at(0x13), short("RAN timing synchronization").at(0x4B),
		short("Alternative NSSAI").at(0x4C), short("Maximum time offset").at(0x4F), short("S-NSSAI time validity information").at(0x5B),
		short("Feature authorization indication").at(0x5C), short("On-demand NSSAI").at(0x61),
		short("LP-WUSPS assistance information").at(0x64), half("LP-WUS status").at(0x80))
	payload   = elements{half("Payload container type"), spare, ieSession.named("Payload container")}
	sliceAuth = elements{short("S-NSSAI"), ieEAP}

	optionalEAP           = ieEAP.at(0x78)
	lowerBound            = ieLowerBound.directly().at(0x3A)
	sessionID             = fixed("PDU session ID", 1).at(0x12)
	sessionStatus         = raw(short("PDU session status"), FieldSessionStatus, 2).directly().at(0x50)
	allowedSessions       = short("Allowed PDU session status").at(0x25)
	uplinkData            = short("Uplink data status").at(0x40)
	pagingRestriction     = short("Paging restriction").at(0x28)
	releaseAssistance     = half("Release assistance indication").at(0xF0)
	slicing               = half("Network slicing indication").at(0x90)
	rejectedNSSAI         = short("Rejected NSSAI")
	extendedRejectedNSSAI = short("Extended rejected NSSAI").at(0x68)
	alternativeSlice      = short("Alternative S-NSSAI").at(0x5A)
	steering              = long("SOR transparent container").at(0x73)
	serviceLevel          = long("Service-level-AA container")
	deviceKey             = short("AUN3 device security key").at(0x55)
	relayTransaction      = fixed("PRTI", 1)
)

// fiveGMMLayouts is clause 8.2.
var fiveGMMLayouts = []layout{
	{registrationRequest, "REGISTRATION REQUEST", Uplink, RoleAttach, elements{ieRegistrationType, ieKSI, ieFiveGIdentity}, elements{
		half("Non-current native NAS key set identifier").at(0xC0), raw(short("5GMM capability"), FieldModes, 1).directly().at(0x10),
		ieCapability.named("UE security capability").at(0x2E), short("Requested NSSAI").at(0x2F),
		fixed(ieLastTAI.name, 6).as(FieldLastTAI, ieLastTAI.read).at(0x52), short("S1 UE network capability").at(0x17),
		uplinkData, sessionStatus, ieMICO, allowedSessions,
		short("UE status").as(FieldUEStatus, nil).at(0x2B), long("Additional GUTI").as(FieldAdditionalGUTI, readFiveGGUTI).at(0x77),
		short("UE's usage setting").at(0x18), short("Requested DRX parameters").at(0x51), long("EPS NAS message container").at(0x70),
		slicing, short("5GS update type").at(0x53), ieContainer,
		short("NID").as(FieldNetworkID, nil).directly().at(0x32), ieRequestToLeave.at(0x29), pagingRestriction,
		long("LADN indication").at(0x74), half("Payload container type").at(0x80), long("Payload container").at(0x7B),
		short("Mobile station classmark 2").at(0x41), short("Supported codecs").at(0x42), short("EPS bearer context status").at(0x60), eDRX.directly(), ieMICOTime,
		radioCapabilityID.at(0x67), short("Requested mapped NSSAI").at(0x35), short("Additional information requested").at(0x48),
		short("Requested WUS assistance information").at(0x1A), half("N5GC indication").at(0xA0), short("Requested NB-N1 mode DRX parameters").at(0x30),
		serviceLevel.at(0x72), short("PLMN with disaster condition").at(0x16), short("Requested PEIPS assistance information").at(0x2A),
		short("Requested T3512 value").at(0x3B), ieUnavailability.directly().at(0x3C), short("Non-3GPP path switching information").at(0x3F),
		short("AUN3 indication").at(0x56),
	}},
	{fiveGMM | 0x42, "REGISTRATION ACCEPT", Downlink, RoleAccept, elements{ieRegistrationResult}, with(slices.Concat(settings, sessionResults),
		ieEquivalentPLMNs.at(0x4A), short("5GS network feature support").at(0x21),
		timer(short("T3512 value"), FieldPeriodic, &periodicUnits, func(m *Message) *Timer { return &m.Periodic }).at(0x5E), ieT3502,
		short("Non-3GPP de-registration timer value").at(0x5D), short("Emergency number list").at(0x34), long("Extended emergency number list").at(0x7A),
		steering, half("NSSAI inclusion mode").at(0xA0), short("Negotiated DRX parameters").at(0x51), half("Non-3GPP NW policies").at(0xD0),
		short("EPS bearer context status").at(0x60), eDRX.directly(), ieMICOTime, capabilityDeletion.at(0xE0), short("Pending NSSAI").at(0x39),
		long("Ciphering key data").at(0x74), short("Negotiated WUS assistance information").at(0x1C), short("Negotiated NB-N1 mode DRX parameters").at(0x29),
		serviceLevel.at(0x7B), short("Negotiated PEIPS assistance information").at(0x33), short("5GS additional request result").at(0x35),
		long("NSAG information").at(0x7C), short("Equivalent SNPNs").at(0x3D), short("NID").at(0x32), long("Registration accept type 6 IE container").at(0x7D),
		short("Unavailability configuration").as(FieldUnavailability, nil).directly().at(0x3C),
	)},
	{fiveGMM | 0x43, "REGISTRATION COMPLETE", Uplink, RoleComplete, nil, elements{steering}},
	{fiveGMM | 0x44, "REGISTRATION REJECT", Downlink, RoleReject, elements{ieFiveGCause}, with(fiveGRejectOptions,
		ieT3502, optionalEAP, rejectedNSSAI.at(0x69), extendedRejectedNSSAI, short("N3IWF identifier").at(0x3E), short("TNAN information").at(0x4D),
		short("Extended 5GMM cause").as(FieldExtendedCause, nil).directly().at(0x62),
	)},
	{fiveGMM | 0x45, "DEREGISTRATION REQUEST", Uplink, RoleDetach, elements{ieDeregistrationType, ieKSI, ieFiveGIdentity},
		elements{ieUnavailability.directly().at(0x3C), long("NAS message container").at(0x71)}},
	{fiveGMM | 0x46, "DEREGISTRATION ACCEPT", Downlink, RoleDetachAccept, nil, nil},
	{fiveGMM | 0x47, "DEREGISTRATION REQUEST", Downlink, RoleDetach, elements{ieDeregistrationType, spare},
		with(fiveGRejectOptions, ieFiveGCause.at(0x58), rejectedNSSAI.at(0x6D), extendedRejectedNSSAI)},
	{fiveGMM | 0x48, "DEREGISTRATION ACCEPT", Uplink, RoleDetachAccept, nil, nil},
	{fiveGMM | 0x4C, "SERVICE REQUEST", Uplink, RoleService, elements{ieKSI, variant("Service type", &fiveGServiceTypes), ieFiveGIdentity}, fiveGServiceOptions},
	{fiveGMM | 0x4D, "SERVICE REJECT", Downlink, RoleReject, elements{ieFiveGCause}, with(fiveGRejectOptions, sessionStatus, optionalEAP, t3448.directly())},
	{fiveGMM | 0x4E, "SERVICE ACCEPT", Downlink, RoleServiceAccept, nil, with(sessionResults, short("5GS additional request result").at(0x34))},
	{fiveGMM | 0x4F, "CONTROL PLANE SERVICE REQUEST", Uplink, RoleService,
		elements{variant("Control plane service type", &fiveGControlTypes), ieKSI}, with(fiveGServiceOptions,
			short("CIoT small data container").at(0x6F), half("Payload container type").at(0x80), long("Payload container").at(0x7B),
			sessionID, releaseAssistance, additionalInfo.at(0x24),
		)},
	{fiveGMM | 0x50, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND", Downlink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x51, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE", Uplink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x52, "NETWORK SLICE-SPECIFIC AUTHENTICATION RESULT", Downlink, NoRole, sliceAuth, nil},
	{fiveGMM | 0x54, "CONFIGURATION UPDATE COMMAND", Downlink, RoleReallocate, nil, with(slices.Concat(settings, networkTime),
		half("Configuration update indication").as(FieldAcknowledge, func(m *Message, v []byte) bool {
			m.Acknowledge = v[0]&1 != 0
			return true
		}).at(0xD0),
		half("SMS indication").at(0xF0), capabilityDeletion.at(0xA0), short("5GS registration result").at(0x44),
		half("Additional configuration indication").at(0xC0), serviceLevel.at(0x72), short("Updated PEIPS assistance information").at(0x1F),
		long("NSAG information").at(0x73), half("Priority indicator").at(0xE0), long("Extended LADN information").at(0x78),
		long("S-NSSAI location validity information").at(0x7B), long("Partially allowed NSSAI").at(0x74), long("Partially rejected NSSAI").at(0x7A),
	)},
	{fiveGMM | 0x55, "CONFIGURATION UPDATE COMPLETE", Uplink, RoleReallocated, nil, nil},
	{fiveGMM | 0x56, "AUTHENTICATION REQUEST", Downlink, RoleChallenge,
		elements{ieKSI, spare, ieABBA},
		elements{ieRAND.at(0x21), ieAUTN.at(0x20), optionalEAP}},
	{fiveGMM | 0x57, "AUTHENTICATION RESPONSE", Uplink, RoleChallengeResponse, nil, elements{ieRES.at(0x2D), optionalEAP}},
	{fiveGMM | 0x58, "AUTHENTICATION REJECT", Downlink, RoleChallengeReject, nil, elements{optionalEAP}},
	{fiveGMM | 0x59, "AUTHENTICATION FAILURE", Uplink, RoleChallengeFailure, elements{ieFiveGCause}, elements{ieAUTS.at(0x30)}},
	{authenticationResult, "AUTHENTICATION RESULT", Downlink, NoRole, elements{ieKSI, spare, ieEAP}, elements{ieABBA.directly().at(0x38), deviceKey}},
	{fiveGMM | 0x5B, "IDENTITY REQUEST", Downlink, RoleIdentify, elements{half("Identity type").as(FieldAsked, func(m *Message, v []byte) bool {
		m.Asked = fiveGIdentities[v[0]&7]
		return true
	}), spare}, nil},
	{fiveGMM | 0x5C, "IDENTITY RESPONSE", Uplink, RoleIdentified, elements{ieFiveGIdentity}, nil},
	{fiveGMM | 0x5D, "SECURITY MODE COMMAND", Downlink, RoleSecure, elements{ieAlgorithms, ieKSI, spare, ieReplayed}, elements{
		ieIMEISVRequest.at(0xE0), fixed("Selected EPS NAS security algorithms", 1).at(0x57), short("Additional 5G security information").at(0x36),
		optionalEAP, ieABBA.directly().at(0x38), short("Replayed S1 UE security capabilities").at(0x19), deviceKey,
	}},
	{fiveGMM | 0x5E, "SECURITY MODE COMPLETE", Uplink, RoleSecured, nil, elements{ieFiveGIdentity.at(0x77), ieContainer, long("Non-IMEISV PEI").at(0x78)}},
	{fiveGMM | 0x5F, "SECURITY MODE REJECT", Uplink, RoleSecureReject, elements{ieFiveGCause}, nil},
	{fiveGMM | 0x64, "5GMM STATUS", EitherWay, NoRole, elements{ieFiveGCause}, nil},
	{fiveGMM | 0x65, "NOTIFICATION", Downlink, NoRole, elements{half("Access type"), spare}, nil},
	{fiveGMM | 0x66, "NOTIFICATION RESPONSE", Uplink, NoRole, nil, elements{sessionStatus}},
	{fiveGMM | 0x67, "UL NAS TRANSPORT", Uplink, NoRole, payload, elements{
		sessionID, fixed("Old PDU session ID", 1).at(0x59), short("S-NSSAI").at(0x22), ieDNN, additionalInfo.at(0x24),
		half("Request type").as(FieldRequestType, func(m *Message, v []byte) bool {
			m.EmergencySession = v[0]&7 == 3 || v[0]&7 == 4 // 9.11.3.47
			return true
		}).at(0x80),
		half("MA PDU session information").at(0xA0), releaseAssistance, short("Non-3GPP access path switching indication").at(0x4E),
		alternativeSlice, half("Payload container information").at(0x90),
	}},
	{fiveGMM | 0x68, "DL NAS TRANSPORT", Downlink, NoRole, payload,
		elements{sessionID, additionalInfo.at(0x24), ieFiveGCause.at(0x58), ieBackoff.at(0x37), lowerBound}},
	{fiveGMM | 0x69, "RELAY KEY REQUEST", Uplink, NoRole, elements{relayTransaction, long("Relay key request parameters")}, nil},
	{fiveGMM | 0x6A, "RELAY KEY ACCEPT", Downlink, NoRole, elements{relayTransaction, long("Relay key response parameters")}, elements{optionalEAP}},
	{fiveGMM | 0x6B, "RELAY KEY REJECT", Downlink, NoRole, elements{relayTransaction}, elements{optionalEAP}},
	{fiveGMM | 0x6C, "RELAY AUTHENTICATION REQUEST", Downlink, NoRole, elements{relayTransaction, ieEAP}, nil},
	{fiveGMM | 0x6D, "RELAY AUTHENTICATION RESPONSE", Uplink, NoRole, elements{relayTransaction, ieEAP}, nil},
}
