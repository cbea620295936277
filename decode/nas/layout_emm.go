package nas

import "slices"

// Optional IEs that several EMM messages share.
var (
	forbiddenAreas = elements{
		ieForbiddenRoaming.at(0x1D), ieForbiddenRegional.at(0x1E),
		accessControl.at(0x20), short("S&F satellite operation parameters").at(0x21), short("Disaster return wait range").at(0x24),
	}
	rejectOptions = append(elements{
		ieT3346.at(0x5F), ieLowerBound.at(0x1C), raw(half("Extended EMM cause"), FieldExtendedCause, 1).at(0xA0),
	}, forbiddenAreas...)
	requestOptions = elements{
		ieLastTAI.at(0x52), fixed("DRX parameter", 2).at(0x5C), short("MS network capability").as(FieldOtherRATs, nil).at(0x31),
		ieLAI.at(0x13), half("TMSI status").as(FieldTMSIStatus, nil).at(0x90), short("Mobile station classmark 2").at(0x11),
		short("Mobile station classmark 3").at(0x20), short("Supported codecs").at(0x40), ieUpdateType.at(0xF0),
		ieUsage.at(0x5D), iePriority.at(0xD0), ieGUTIType.at(0xE0), half("MS network feature support").at(0xC0),
		fixed("Old P-TMSI signature", 3).at(0x19), ieAdditionalGUTI.at(0x50), short("TMSI based NRI container").at(0x10),
		ieT3324.at(0x6A), ieT3412Extended.at(0x5E), eDRX, short("UE additional security capability").at(0x6F),
		short("UE status").as(FieldUEStatus, nil).at(0x6D), fixed("Additional information requested", 1).at(0x17),
		short("N1 UE network capability").at(0x32), short("UE radio capability ID availability").at(0x34),
		short("Requested WUS assistance information").at(0x35), short("DRX parameter in NB-S1 mode").at(0x36),
		short("Requested IMSI offset").as(FieldMultiSIM, nil).at(0x38), ieUnavailability.at(0x30),
		short("PLMN with disaster condition").at(0x26),
	}
	acceptOptions = append(elements{
		ieGUTI.at(0x50), ieLAI.at(0x13), ieTMSI.at(0x23), ieCause.at(0x53),
		timer(fixed("T3402 value", 1), FieldRetry, &timerUnits, retryTimer).at(0x17), fixed("T3423 value", 1).at(0x59),
		ieEquivalentPLMNs.at(0x4A), short("Emergency number list").at(0x34), ieFeatures.at(0x64), ieUpdateResult.at(0xF0),
		ieT3412Extended.at(0x5E), ieT3324.at(0x6A), eDRX, dcnID, half("SMS services status").at(0xE0),
		half("Non-3GPP NW provided policies").at(0xD0), t3448, half("Network policy").at(0xC0), short("T3447 value").as(FieldDataBackoff, nil).at(0x6C),
		long("Extended emergency number list").at(0x7A), long("Ciphering key data").at(0x7C), radioCapabilityID,
		capabilityDeletion.at(0xB0), short("Negotiated WUS assistance information").at(0x35),
		short("Negotiated DRX parameter in NB-S1 mode").at(0x36), short("Negotiated IMSI offset").at(0x38),
		short("Unavailability configuration").as(FieldUnavailability, nil).at(0x1F),
		short("Disaster roaming wait range").at(0x22), disasterPLMNs.at(0x25),
	}, forbiddenAreas...)
	serviceOptions = elements{bearerStatus, iePriority.at(0xD0), ieRequestToLeave.at(0x29), short("Paging restriction").at(0x28)}
	genericPayload = elements{fixed("Generic message container type", 1), long("Generic message container")}

	eDRX               = short("Extended DRX parameters").as(FieldEDRX, nil).at(0x6E)
	dcnID              = short("DCN-ID").at(0x65)
	t3448              = short("T3448 value").as(FieldDataBackoff, nil).at(0x6B)
	radioCapabilityID  = short("UE radio capability ID").at(0x66)
	bearerStatus       = raw(short("EPS bearer context status"), FieldSessionStatus, 2).at(0x57)
	additionalInfo     = short("Additional information").at(0x65)
	accessControl      = short("Access technology utilization control").as(FieldAccessControl, nil).directly()
	capabilityDeletion = half("UE radio capability ID deletion indication")
	disasterPLMNs      = short("List of PLMNs to be used in disaster condition")
	requestResult      = short("EPS additional request result").at(0x37)
	smsContainer       = short("NAS message container")
	networkTime        = elements{
		short("Full name for network").at(0x43), short("Short name for network").at(0x45), fixed("Local time zone", 1).at(0x46),
		fixed("Universal time and local time zone", 7).at(0x47), short("Network daylight saving time").at(0x49),
	}
)

func with(shared elements, own ...element) elements { return slices.Concat(own, shared) }

// emmLayouts is clause 8.2.
var emmLayouts = []layout{
	{0x41, "ATTACH REQUEST", Uplink, RoleAttach,
		elements{variant("EPS attach type", &attachTypes), ieKSI, ieEPSIdentity, ieCapability, ieSession}, requestOptions},
	{AttachAccept, "ATTACH ACCEPT", Downlink, RoleAccept,
		elements{variant("EPS attach result", &attachResults), spare, ieT3412, ieTAIs, ieSession}, acceptOptions},
	{0x43, "ATTACH COMPLETE", Uplink, RoleComplete, elements{ieSession}, nil},
	{0x44, "ATTACH REJECT", Downlink, RoleReject, elements{ieCause},
		with(rejectOptions, ieSession.at(0x78), timer(short("T3402 value"), FieldRetry, &timerUnits, retryTimer).at(0x16))},
	{DetachRequest, "DETACH REQUEST", EitherWay, RoleDetach, elements{ieDetachType, ieKSI, ieEPSIdentity}, nil},
	{0x46, "DETACH ACCEPT", EitherWay, RoleDetachAccept, nil, nil},
	{0x48, "TRACKING AREA UPDATE REQUEST", Uplink, RoleUpdate,
		elements{ieEPSUpdateType, ieKSI, ieEPSIdentity},
		with(slices.Concat(requestOptions, serviceOptions), ieCapability.at(0x58), fixed("NonceUE", 4).at(0x55),
			half("Non-current native NAS key set identifier").at(0xB0), half("GPRS ciphering key sequence number").at(0x80),
			half("UE radio capability information update needed").at(0xA0))},
	{0x49, "TRACKING AREA UPDATE ACCEPT", Downlink, RoleAccept, elements{variant("EPS update result", &updateResults), spare},
		with(acceptOptions, ieT3412.at(0x5A), ieTAIs.at(0x54), bearerStatus, short("Header compression configuration status").at(0x68),
			requestResult, short("Maximum time offset").at(0x39))},
	{0x4A, "TRACKING AREA UPDATE COMPLETE", Uplink, RoleComplete, nil, nil},
	{0x4B, "TRACKING AREA UPDATE REJECT", Downlink, RoleReject, elements{ieCause}, rejectOptions},
	{ServiceRequest, "SERVICE REQUEST", Uplink, RoleService, elements{ieShortKSI, fixed("Short MAC", 2)}, nil},
	{ExtendedServiceRequest, "EXTENDED SERVICE REQUEST", Uplink, RoleService,
		elements{ieServiceType, ieKSI, ieMobileIdentity}, with(serviceOptions, half("CSFB response").at(0xB0))},
	{ControlPlaneServiceRequest, "CONTROL PLANE SERVICE REQUEST", Uplink, RoleService,
		elements{variant("Control plane service type", &controlTypes), ieKSI}, with(serviceOptions, ieSession.at(0x78), smsContainer.at(0x67))},
	{0x4E, "SERVICE REJECT", Downlink, RoleReject, elements{ieCause}, with(rejectOptions, ieT3442.at(0x5B), t3448)},
	{0x4F, "SERVICE ACCEPT", Downlink, RoleServiceAccept, nil, with(forbiddenAreas, bearerStatus, t3448, requestResult)},
	{0x50, "GUTI REALLOCATION COMMAND", Downlink, RoleReallocate, elements{ieGUTI},
		elements{ieTAIs.at(0x54), dcnID, radioCapabilityID, capabilityDeletion.at(0xB0), accessControl.at(0x20)}},
	{0x51, "GUTI REALLOCATION COMPLETE", Uplink, RoleReallocated, nil, nil},
	{0x52, "AUTHENTICATION REQUEST", Downlink, RoleChallenge, elements{ieKSI, spare, ieRAND, ieAUTN}, nil},
	{0x53, "AUTHENTICATION RESPONSE", Uplink, RoleChallengeResponse, elements{ieRES}, nil},
	{0x54, "AUTHENTICATION REJECT", Downlink, RoleChallengeReject, nil, nil},
	{0x55, "IDENTITY REQUEST", Downlink, RoleIdentify, elements{ieIdentityType, spare}, nil},
	{0x56, "IDENTITY RESPONSE", Uplink, RoleIdentified, elements{ieMobileIdentity}, nil},
	{0x5C, "AUTHENTICATION FAILURE", Uplink, RoleChallengeFailure, elements{ieCause}, elements{ieAUTS.at(0x30)}},
	{0x5D, "SECURITY MODE COMMAND", Downlink, RoleSecure, elements{ieAlgorithms, ieKSI, spare, ieReplayed}, elements{
		ieIMEISVRequest.at(0xC0), fixed("Replayed nonceUE", 4).at(0x55), fixed("NonceMME", 4).at(0x56), short("HashMME").at(0x4F),
		short("Replayed UE additional security capability").at(0x6F), short("UE radio capability ID request").at(0x37),
		half("UE coarse location information request").at(0xD0),
	}},
	{0x5E, "SECURITY MODE COMPLETE", Uplink, RoleSecured, nil, elements{
		ieMobileIdentity.at(0x23), long("Replayed NAS message container").as(FieldReplay, nil).at(0x79), radioCapabilityID,
		short("UE coarse location information").at(0x67),
	}},
	{0x5F, "SECURITY MODE REJECT", Uplink, RoleSecureReject, elements{ieCause}, nil},
	{0x60, "EMM STATUS", EitherWay, NoRole, elements{ieCause}, nil},
	{0x61, "EMM INFORMATION", Downlink, NoRole, nil, networkTime},
	{0x62, "DOWNLINK NAS TRANSPORT", Downlink, NoRole, elements{smsContainer}, nil},
	{0x63, "UPLINK NAS TRANSPORT", Uplink, NoRole, elements{smsContainer}, nil},
	{0x64, "CS SERVICE NOTIFICATION", Downlink, NoRole, elements{fixed("Paging identity", 1)}, elements{
		short("CLI").at(0x60), fixed("SS code", 1).at(0x61), fixed("LCS indicator", 1).at(0x62), short("LCS client identity").at(0x63),
	}},
	{0x68, "DOWNLINK GENERIC NAS TRANSPORT", Downlink, NoRole, genericPayload, elements{additionalInfo}},
	{0x69, "UPLINK GENERIC NAS TRANSPORT", Uplink, NoRole, genericPayload, elements{additionalInfo}},
	{EMMTransport, "EMM TRANSPORT", EitherWay, NoRole,
		elements{fixed("Message authentication code", 4), fixed("Sequence number", 1), {name: "Data container", form: formRest}}, nil},
}

// networkDetachLayout is 8.2.11.2.
var networkDetachLayout = layout{DetachRequest, "DETACH REQUEST", Downlink, RoleDetach,
	elements{variant("Detach type", &networkDetachTypes), spare}, with(rejectOptions, ieCause.at(0x53))}
