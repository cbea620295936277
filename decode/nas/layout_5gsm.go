package nas

// IEs that several 5GSM messages share.
var (
	sessionTail   = elements{optionalEAP, long("Extended protocol configuration options").at(0x7B), ieBackoff.at(0x37), serviceLevel.at(0x72)}
	sessionSetup  = with(sessionTail, short("IP header compression configuration").at(0x66), short("Ethernet header compression configuration").at(0x1F))
	sessionAsking = with(sessionSetup,
		short("5GSM capability").at(0x28), fixed("Maximum number of supported packet filters", 2).at(0x55), half("Always-on PDU session requested").at(0xB0),
		portManagement, long("Requested MBS container").at(0x70), short("URSP rule enforcement reports").at(0x36))
	sessionGranting = with(sessionSetup,
		optionalSessionCause, fixed("RQ timer value", 1).at(0x56), half("Always-on PDU session indication").at(0x80), mappedBearers,
		long("Authorized QoS flow descriptions").at(0x79), accessSteering, long("Received MBS container").at(0x71), long("N3QAI").at(0x70),
		long("Protocol description").at(0x73), short("ECN marking for L4S indication").at(0x38))
	sessionRefusing = with(sessionTail, short("5GSM congestion re-attempt indicator").at(0x61), short("Re-attempt indicator").at(0x1D))
	fiveGRefusal    = elements{ieFiveGSMCause}

	optionalSessionCause = ieFiveGSMCause.at(0x59)
	protectedRate        = fixed("Integrity protection maximum data rate", 2)
	portManagement       = long("Port management information container").at(0x74)
	mappedBearers        = long("Mapped EPS bearer contexts").at(0x75)
	accessSteering       = long("ATSSS container").at(0x77)
	rateControl          = short("Serving PLMN rate control")
)

// fiveGSMLayouts is TS 24.501 8.3.
var fiveGSMLayouts = []layout{
	{fiveGSM | 0xC1, "PDU SESSION ESTABLISHMENT REQUEST", Uplink, RoleSessionRequest, elements{protectedRate}, with(sessionAsking,
		half("PDU session type").at(0x90), half("SSC mode").at(0xA0), short("SM PDU DN request container").at(0x39),
		short("DS-TT Ethernet port MAC address").at(0x6E), short("UE-DS-TT residence time").at(0x6F), short("Suggested interface identifier").at(0x29),
		short("PDU session pair ID").at(0x34), short("RSN").at(0x35))},
	{fiveGSM | 0xC2, "PDU SESSION ESTABLISHMENT ACCEPT", Downlink, RoleSessionAccept,
		elements{half("PDU session type"), half("SSC mode"), long("Authorized QoS rules"), short("Session AMBR")},
		with(sessionGranting, short("PDU address").at(0x29), short("S-NSSAI").at(0x22), ieDNN, short("5GSM network feature support").at(0x17),
			rateControl.at(0x18), half("Control plane only indication").at(0xC0))},
	{fiveGSM | 0xC3, "PDU SESSION ESTABLISHMENT REJECT", Downlink, RoleSessionReject, fiveGRefusal,
		with(sessionRefusing, half("Allowed SSC mode").at(0xF0), accessSteering)},
	{fiveGSM | 0xC5, "PDU SESSION AUTHENTICATION COMMAND", Downlink, NoRole, elements{ieEAP}, sessionTail},
	{fiveGSM | 0xC6, "PDU SESSION AUTHENTICATION COMPLETE", Uplink, NoRole, elements{ieEAP}, sessionTail},
	{fiveGSM | 0xC7, "PDU SESSION AUTHENTICATION RESULT", Downlink, NoRole, nil, sessionTail},
	{fiveGSM | 0xC9, "PDU SESSION MODIFICATION REQUEST", Uplink, NoRole, nil, with(sessionAsking,
		optionalSessionCause, protectedRate.at(0x13), long("Requested QoS rules").at(0x7A), long("Requested QoS flow descriptions").at(0x79),
		mappedBearers, long("Non-3GPP delay budget").at(0x73), long("Non-3GPP device information").at(0x7C))},
	{fiveGSM | 0xCA, "PDU SESSION MODIFICATION REJECT", Downlink, RoleSessionReject, fiveGRefusal, sessionRefusing},
	{fiveGSM | 0xCB, "PDU SESSION MODIFICATION COMMAND", Downlink, NoRole, nil, with(sessionGranting,
		short("Session AMBR").at(0x2A), long("Authorized QoS rules").at(0x7A), portManagement, rateControl.at(0x1E), alternativeSlice)},
	{fiveGSM | 0xCC, "PDU SESSION MODIFICATION COMPLETE", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause, portManagement)},
	{fiveGSM | 0xCD, "PDU SESSION MODIFICATION COMMAND REJECT", Uplink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xD1, "PDU SESSION RELEASE REQUEST", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause)},
	{fiveGSM | 0xD2, "PDU SESSION RELEASE REJECT", Downlink, RoleSessionReject, fiveGRefusal, sessionTail},
	{fiveGSM | 0xD3, "PDU SESSION RELEASE COMMAND", Downlink, NoRole, fiveGRefusal, with(sessionRefusing, half("Access type").at(0xD0), alternativeSlice)},
	{fiveGSM | 0xD4, "PDU SESSION RELEASE COMPLETE", Uplink, NoRole, nil, with(sessionTail, optionalSessionCause)},
	{fiveGSM | 0xD6, "5GSM STATUS", EitherWay, NoRole, fiveGRefusal, nil},
	{fiveGSM | 0xD8, "SERVICE-LEVEL AUTHENTICATION COMMAND", Downlink, NoRole, elements{serviceLevel}, nil},
	{fiveGSM | 0xD9, "SERVICE-LEVEL AUTHENTICATION COMPLETE", Uplink, NoRole, elements{serviceLevel}, nil},
	{fiveGSM | 0xDA, "REMOTE UE REPORT", Uplink, NoRole, nil,
		elements{long("Remote UE context connected").at(0x76), long("Remote UE context disconnected").at(0x70)}},
	{fiveGSM | 0xDB, "REMOTE UE REPORT RESPONSE", Downlink, NoRole, nil, nil},
}
