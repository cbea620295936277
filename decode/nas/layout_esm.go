package nas

// Optional IEs that several ESM messages share.
var (
	configuration = elements{
		short("Protocol configuration options").at(0x27), long("Extended protocol configuration options").at(0x7B),
		short("NBIFOM container").at(0x33), short("Header compression configuration").at(0x66),
	}
	bearerOptions = with(configuration,
		short("Transaction identifier").at(0x5D), short("Negotiated QoS").at(0x30), fixed("Negotiated LLC SAPI", 1).at(0x32),
		half("Radio priority").at(0x80), short("Packet flow identifier").at(0x34), short("APN-AMBR").at(0x5E),
		half("WLAN offload indication").at(0xC0), short("Extended APN-AMBR").at(0x5F), extendedQoS)
	refusalOptions = with(configuration, ieBackoff.at(0x37), short("Re-attempt indicator").at(0x6B))
	askingOptions  = with(configuration, iePriority.at(0xC0), extendedQoS)

	extendedQoS  = short("Extended EPS QoS").at(0x5C)
	linkedBearer = half("Linked EPS bearer identity")
	qos          = short("EPS QoS")
	flows        = short("Traffic flow template")
	refusal      = elements{ieSessionCause}
)

// esmLayouts is clause 8.3.
var esmLayouts = []layout{
	{esm | 0xC1, "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST", Downlink, RoleSessionAccept, elements{qos, ieAPN, short("PDN address")},
		with(bearerOptions, ieSessionCause.at(0x58), half("Connectivity type").at(0xB0),
			half("Control plane only indication").at(0x90), short("Serving PLMN rate control").at(0x6E))},
	{esm | 0xC2, "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT", Uplink, NoRole, nil, configuration},
	{esm | 0xC3, "ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT", Uplink, RoleSessionReject, refusal, configuration},
	{esm | 0xC5, "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST", Downlink, NoRole, elements{linkedBearer, spare, qos, flows}, bearerOptions},
	{esm | 0xC6, "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT", Uplink, NoRole, nil, configuration},
	{esm | 0xC7, "ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT", Uplink, RoleSessionReject, refusal, configuration},
	{esm | 0xC9, "MODIFY EPS BEARER CONTEXT REQUEST", Downlink, NoRole, nil, with(bearerOptions, qos.at(0x5B), flows.at(0x36))},
	{esm | 0xCA, "MODIFY EPS BEARER CONTEXT ACCEPT", Uplink, NoRole, nil, configuration},
	{esm | 0xCB, "MODIFY EPS BEARER CONTEXT REJECT", Uplink, RoleSessionReject, refusal, configuration},
	{esm | 0xCD, "DEACTIVATE EPS BEARER CONTEXT REQUEST", Downlink, NoRole, refusal, with(refusalOptions, half("WLAN offload indication").at(0xC0))},
	{esm | 0xCE, "DEACTIVATE EPS BEARER CONTEXT ACCEPT", Uplink, NoRole, nil, configuration},
	{esm | 0xD0, "PDN CONNECTIVITY REQUEST", Uplink, RoleSessionRequest, elements{ieRequestType, half("PDN type")},
		with(askingOptions, half("ESM information transfer flag").at(0xD0), ieAPN.at(0x28))},
	{esm | 0xD1, "PDN CONNECTIVITY REJECT", Downlink, RoleSessionReject, refusal, refusalOptions},
	{esm | 0xD2, "PDN DISCONNECT REQUEST", Uplink, NoRole, elements{linkedBearer, spare}, configuration},
	{esm | 0xD3, "PDN DISCONNECT REJECT", Downlink, RoleSessionReject, refusal, configuration},
	{esm | 0xD4, "BEARER RESOURCE ALLOCATION REQUEST", Uplink, NoRole, elements{linkedBearer, spare, flows, qos}, askingOptions},
	{esm | 0xD5, "BEARER RESOURCE ALLOCATION REJECT", Downlink, RoleSessionReject, refusal, refusalOptions},
	{esm | 0xD6, "BEARER RESOURCE MODIFICATION REQUEST", Uplink, NoRole, elements{linkedBearer, spare, flows},
		with(askingOptions, qos.at(0x5B), ieSessionCause.at(0x58))},
	{esm | 0xD7, "BEARER RESOURCE MODIFICATION REJECT", Downlink, RoleSessionReject, refusal, refusalOptions},
	{esm | 0xD9, "ESM INFORMATION REQUEST", Downlink, NoRole, nil, nil},
	{esm | 0xDA, "ESM INFORMATION RESPONSE", Uplink, NoRole, nil, with(configuration, ieAPN.at(0x28))},
	{esm | 0xDB, "NOTIFICATION", Downlink, NoRole, elements{short("Notification indicator")}, nil},
	{esm | 0xDC, "ESM DUMMY MESSAGE", EitherWay, NoRole, nil, nil},
	{esm | 0xE8, "ESM STATUS", EitherWay, NoRole, refusal, nil},
	{esm | 0xE9, "REMOTE UE REPORT", Uplink, NoRole, nil, elements{
		long("Remote UE context connected").at(0x79), long("Remote UE context disconnected").at(0x7A),
		short("ProSe key management function address").at(0x6F),
	}},
	{esm | 0xEA, "REMOTE UE REPORT RESPONSE", Downlink, NoRole, nil, nil},
	{esm | 0xEB, "ESM DATA TRANSPORT", EitherWay, NoRole, elements{long("User data container")}, elements{half("Release assistance indication").at(0xF0)}},
}
