package triage

import (
	"cmp"

	"nascheck/decode/nas"
)

const firstProtocolError = 95

// causeAdvice explains an EMM or 5GMM cause by itself.
func causeAdvice(s nas.System, c nas.Cause) advice {
	if !c.IsAssigned(s) {
		return advice{SideUnknown, "The network gave a cause that this system does not define.", checkCore}
	}
	return cmp.Or(mobilityAdvice[c], protocolAdvice[uint8(c)], advice{SideNetwork, "The network gave a cause that only a UE may send.", checkCore})
}

// mobilityAdvice is annex A of TS 24.301 and of TS 24.501. No number has different meanings in the two.
var mobilityAdvice = map[nas.Cause]advice{
	2:  {SideSubscription, "The subscriber is unknown for circuit-switched services. A data-only subscription gets this too.", checkSubscriber},
	3:  {SideSubscription, "The network does not accept this subscriber. The identity is unknown, or failed authentication.", checkSubscriber},
	5:  {SideNetwork, "The network takes no emergency request without a valid SIM.", "The emergency settings of the core."},
	6:  {SideSubscription, "The network has barred this device.", "The IMEI in the equipment register, and any lock between SIM and device."},
	7:  {SideSubscription, "The subscription has no packet service on this system.", checkSubscriber},
	8:  {SideSubscription, "The subscription allows no service at all. Lab cores send this for any unknown IMSI.", checkSubscriber},
	9:  {SideNetwork, "The network has lost the UE's context: it cannot tell who the temporary identity belongs to, or cannot verify the request.", "Restarts of the MME or AMF, and context transfer within the pool."},
	10: {SideNetwork, "The network had already dropped the UE: its timer ran out, or it lost the context.", "The implicit detach timer against the periodic update timer, and restarts of the core."},
	11: {SideSubscription, "This subscriber may not use this PLMN.", checkRoaming},
	12: {SideSubscription, "The subscription does not cover this tracking area.", "Regional restrictions, and that the core serves this TAC."},
	13: {SideSubscription, "This subscriber may not roam in this tracking area.", checkRoaming},
	14: {SideSubscription, "This subscriber may not use packet service in this PLMN.", checkRoaming},
	15: {SideSubscription, "This subscriber may not use this tracking area. Operators send this for SIMs that lack this RAT or are inactive.", "That the SIM is active and allowed on this RAT; and that the core serves this TAC."},
	16: {SideNetwork, "The MME cannot reach the MSC for now.", checkSGs},
	17: {SideNetwork, "Something failed inside the network.", "The core's links to the subscriber database and the gateways."},
	18: {SideNetwork, "This network has no circuit-switched domain.", "Whether the device needs voice. If so, offer IMS voice or CS fallback; if not, make it data-centric."},
	19: {SideUnknown, "The default data connection could not be set up.", checkAPN},
	22: {SideNetwork, "The network is overloaded, or is throttling this device.", "The core's load, and how often the device connects."},
	25: {SideSubscription, "This subscriber is no member of the cell's closed group.", "The CSG subscription."},
	27: {SideSubscription, "The subscription does not allow 5G standalone.", "The core network restrictions in the UDM."},
	28: {SideSubscription, "The UE is outside its allowed service area.", "The service area restrictions."},
	31: {SideNetwork, "The network wants this UE on its other core.", "That the other core serves the UE."},
	35: {SideSubscription, "The service asked for is not authorised in this PLMN.", "Whether the subscription has what the request asks for, such as relay operation."},
	36: {SideSubscription, "This subscriber may not operate as an IAB node here.", "The IAB authorisation in the subscription."},
	39: {SideNetwork, "Circuit-switched service is unavailable for now.", checkSGs},
	40: {SideNetwork, "The network has no bearer left for this UE.", "Restarts of the gateways, and bearers that the UE dropped locally."},
	42: {SideNetwork, "The network reports a severe failure.", "The operator's outage notices."},
	43: {SideUnknown, "The UE is outside the area of this local data network.", "The LADN service area against the UE's tracking area."},
	62: {SideSubscription, "None of the network slices is available to this UE.", checkSlices},
	65: {SideUnknown, "The UE has as many PDU sessions as the network allows.", "Sessions that the UE does not release, and the network's limit."},
	67: {SideNetwork, "The network has no resources for this slice and DNN.", "The load and quota of the slice, and the address pool."},
	69: {SideNetwork, "The network has no resources in this slice.", "The load and quota of the slice."},
	72: {SideSubscription, "The subscription does not allow non-3GPP access.", "The access restrictions in the UDM."},
	73: {SideSubscription, "The home network does not authorise this serving network.", checkRoaming},
	74: {SideSubscription, "This subscriber may not use this non-public network for now.", "The SNPN subscription, and the network identifier in device and cell."},
	75: {SideSubscription, "This subscriber may not use this non-public network.", "The SNPN subscription, and the network identifier in device and cell."},
	76: {SideSubscription, "The cell's closed access group does not fit the subscription.", "The CAG subscription."},
	77: {SideSubscription, "This subscriber may not use this wireline access area.", "The wireline restrictions in the UDM."},
	78: {SideNetwork, "The satellite PLMN may not operate where the UE is.", "The position that the UE reports, and the countries that the PLMN serves."},
	79: {SideSubscription, "This subscriber may not use drone services.", "The aerial subscription, and the UAV identity."},
	80: {SideNetwork, "This PLMN offers no disaster roaming to users of the stricken one.", "The disaster roaming agreements."},
	81: {SideUnknown, "The N3IWF that the UE chose does not serve its slices.", checkSlices},
	82: {SideUnknown, "The TNGF that the UE chose does not serve its slices.", checkSlices},
	83: {SideNetwork, "The satellite has no link to the ground for now.", "The store and forward wait time."},
	90: {SideNetwork, "The AMF could not pass the request on to a session function.", "That an SMF is registered for this DNN and slice, and that the slice is allowed."},
	91: {SideSubscription, "The DNN is not supported or not subscribed in the slice.", "The DNN and slice in the device against those in the subscription and the SMF."},
	92: {SideNetwork, "The network has no user plane resources for the session.", "The UPF's load, and its link to the SMF."},
	93: {SideNetwork, "The network has ended the onboarding.", "Whether the UE got its credentials in time."},
	94: {SideSubscription, "This subscriber may not use user plane positioning.", "The location services in the subscription."},
}

// protocolAdvice is the same in all four protocols.
var protocolAdvice = map[uint8]advice{
	95:  {SideNetwork, "The network found the request incorrect. Cores also send this for faults of their own.", "The core's log at this time: which IE it names, or which of its functions failed."},
	96:  {SideUnknown, "The network found a mandatory IE invalid. Either side may be wrong.", "The request's mandatory IEs, and which one the core's log names."},
	97:  {SideNetwork, "The network does not implement this message.", "Whether the core supports the procedure."},
	98:  {SideUnknown, "The network did not expect this message: it and the UE disagree on the state.", "What the core took the state to be, and messages that were lost before."},
	99:  {SideNetwork, "The network does not implement an IE or a value in the request.", "Which IE the core's log names; old cores refuse those of newer releases."},
	100: {SideUnknown, "The network missed a conditional IE, or found one too many.", "The request's IEs, and which one the core's log names."},
	101: {SideUnknown, "The network did not expect this message: it and the UE disagree on the state.", "What the core took the state to be, and messages that were lost before."},
	111: {SideNetwork, "The network refused without saying why. Cores send this for any fault that has no cause of its own.", checkCore},
}

// causeSteps is what the UE must do where the model holds no prohibition that says it (5.5.1.2.5 and 5.6.1.5 of each).
var causeSteps = [2]map[nas.Cause]string{
	nas.EPS: {
		42: "It must keep off this PLMN's LTE for twice its search period, and look for another PLMN or RAT.",
		80: "It must look for another PLMN for disaster roaming.",
		83: "It waits for the time that the network gives, and tries again.",
	},
	nas.FiveGS: {
		28: "It must update its registration, and ask for no service in this area.",
		36: "It must keep out of this PLMN as an IAB node, and look for another.",
		62: "It may register with other slices; if it has none, it may stop using 5G here.",
		72: "It must stop using non-3GPP access. Over 3GPP access this cause is an error, and it tries again.",
		74: "It must keep out of this non-public network for now, and look for another.",
		75: "It must keep out of this non-public network, and look for another.",
		76: "It must update its list of closed access groups, and look for a cell that fits.",
		77: "It must stop using this wireline access.",
		79: "It may register again without asking for drone services.",
		80: "It must look for another PLMN for disaster roaming.",
		81: "It may try another N3IWF.",
		82: "It may try another TNGF.",
		93: "It must look for another network for onboarding.",
	},
}
