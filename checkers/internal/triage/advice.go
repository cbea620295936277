package triage

import (
	"cmp"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// advice is what a problem means and what to look at, in plain words. It is model-labelled.
type advice struct {
	side           Side
	meaning, check string
}

func adviceOn(m *nas.Message) advice {
	if m.Type.System() == nas.FiveGS && fiveGSAdvice[m.Cause].side != "" {
		return fiveGSAdvice[m.Cause]
	}
	if m.Cause >= 95 {
		return protocolAdvice
	}
	return cmp.Or(epsAdvice[m.Cause], advice{SideNetwork, "The network refused, with a cause that tells the UE little.", "The core network's log at this time."})
}

func sessionAdvice(m *nas.Message) advice {
	return cmp.Or(sessionCauseAdvice[m.SessionCause], advice{SideNetwork, "The network could not set up or change the data connection.", "The gateway or session function, and the policy server."})
}

const (
	checkSubscriber = "That the IMSI is provisioned and active in the HSS or UDM."
	checkRoaming    = "The roaming agreement and the subscriber's roaming profile; in a lab, that PLMN and TAC match between base station and core."
	checkSGs        = "The SGs link between MME and MSC."
	checkAPN        = "The APN or DNN in the device against those in the subscription and the gateway."
	checkIPType     = "The IP type in the device against the one in the subscription."
)

var epsAdvice = map[nas.Cause]advice{
	2:  {SideSubscription, "The subscriber is unknown for circuit-switched services.", checkSubscriber},
	3:  {SideSubscription, "The network does not accept this subscriber: the identity is unknown, or failed authentication.", checkSubscriber},
	5:  {SideNetwork, "The network takes no emergency attach without a valid SIM.", "The emergency settings of the core."},
	6:  {SideSubscription, "The network has barred this device.", "The IMEI in the equipment register, and any lock between SIM and device."},
	7:  {SideSubscription, "The subscription has no packet service on this system.", checkSubscriber},
	8:  {SideSubscription, "The subscription allows no service at all. Lab cores send this for any unknown IMSI.", checkSubscriber},
	9:  {SideNetwork, "The network has lost the UE's context, and cannot tell who the temporary identity belongs to.", "Restarts of the MME or AMF, and context transfer within the pool."},
	10: {SideNetwork, "The network had already dropped the UE, usually after a long silence.", "The implicit detach timer against the periodic update timer, and restarts of the core."},
	11: {SideSubscription, "This subscriber may not use this PLMN.", checkRoaming},
	12: {SideSubscription, "The subscription does not cover this tracking area.", "Regional restrictions, and that the core serves this TAC."},
	13: {SideSubscription, "This subscriber may not roam in this tracking area.", checkRoaming},
	14: {SideSubscription, "This subscriber may not use packet service in this PLMN.", checkRoaming},
	15: {SideSubscription, "This subscriber may not use this tracking area. Operators send this for SIMs that lack this RAT or are inactive.", "That the SIM is active and allowed on this RAT; and that the core serves this TAC."},
	16: {SideNetwork, "The MME cannot reach the MSC for now.", checkSGs},
	17: {SideNetwork, "Something failed inside the network.", "The core's links to the subscriber database and the gateways."},
	18: {SideNetwork, "This network has no circuit-switched domain.", "Whether the device needs voice. If so, offer IMS voice or CS fallback; if not, make it data-centric."},
	19: {SideNetwork, "The default data connection could not be set up.", checkAPN},
	22: {SideNetwork, "The network is overloaded, or is throttling this device.", "The core's load, and how often the device connects."},
	25: {SideSubscription, "This subscriber is no member of the cell's closed group.", "The CSG subscription."},
	31: {SideNetwork, "The network wants this UE on its other core.", "That the other core serves the UE."},
	35: {SideSubscription, "The service asked for is not authorised in this PLMN.", checkRoaming},
	39: {SideNetwork, "Circuit-switched service is unavailable for now.", checkSGs},
	40: {SideNetwork, "The network has no bearer left for this UE.", "Restarts of the gateways, and bearers that the UE dropped locally."},
	42: {SideNetwork, "The network reports a severe failure.", "The operator's outage notices."},
	78: {SideSubscription, "The satellite PLMN may not operate where the UE is.", "The position that the UE reports."},
}

var fiveGSAdvice = map[nas.Cause]advice{
	27: {SideSubscription, "The subscription does not allow 5G standalone.", "The core network restrictions in the UDM."},
	28: {SideSubscription, "The UE is outside its allowed service area.", "The service area restrictions."},
	62: {SideSubscription, "None of the network slices is available to this UE.", "SST and SD in device, subscription, base station and AMF."},
	73: {SideSubscription, "The home network does not authorise this serving network.", checkRoaming},
	76: {SideSubscription, "The cell's closed access group does not fit the subscription.", "The CAG subscription."},
}

var sessionCauseAdvice = map[nas.SessionCause]advice{
	8:  {SideSubscription, "The operator has barred this subscriber from data.", "The account's status and barring."},
	26: {SideNetwork, "The network has no resources for this connection.", "The gateway's load and its address pool."},
	27: {SideSubscription, "The network does not know this access point name, or the subscription lacks it.", checkAPN},
	28: {SideSubscription, "The network does not support the IP type asked for.", checkIPType},
	29: {SideSubscription, "The user name or password for the access point is wrong.", "The credentials in the device and the AAA server."},
	32: {SideNetwork, "The network does not offer this service.", checkAPN},
	33: {SideSubscription, "The subscription does not include this service.", checkAPN},
	50: {SideSubscription, "Only IPv4 is allowed.", checkIPType},
	51: {SideSubscription, "Only IPv6 is allowed.", checkIPType},
	53: {SideUnknown, "The UE's APN and credentials never reached the network.", "The radio link after security mode control."},
	55: {SideUE, "The UE asks for a second connection to the same access point.", "Duplicate APN profiles in the device."},
	66: {SideSubscription, "This access point is not allowed on this RAT in this PLMN.", checkRoaming},
	70: {SideSubscription, "The slice does not have this DNN.", checkAPN},
}

var challengeAdvice = map[nas.Cause]advice{
	0:  {SideNetwork, "The SIM refused the network's challenge.", "The core's authentication log."},
	20: {SideSubscription, "The challenge does not verify: K or OP/OPc differ between SIM and HSS.", "K, OP or OPc and the algorithm on both sides; and that the core has not taken this UE for another."},
	21: {SideNetwork, "The SIM asked twice running for a new sequence number: the HSS ignores resynchronisation.", "That the HSS gets the AUTS and stores the new SQN."},
	26: {SideNetwork, "The challenge is not marked for LTE or 5G.", "The AMF field in the subscriber database: its first bit must be 1, as in 8000."},
}

var barAdvice = map[ue.BarKind]string{
	ue.USIMInvalid:    "It must treat the USIM as invalid until it is switched off or the card is removed.",
	ue.ForbiddenArea:  "It must keep out of this tracking area and look for another.",
	ue.ForbiddenPLMN:  "It must keep out of this PLMN and look for another.",
	ue.RemovedCSG:     "It must keep off this closed group's cells and look for another.",
	ue.SystemDisabled: "It must stop using this system and look for another.",
}

var (
	protocolAdvice        = advice{SideNetwork, "The network could not understand the request, or did not expect it.", "Which IE the core's log names; old cores refuse IEs of newer releases."}
	fallbackAdvice        = advice{SideNetwork, "CS fallback is not available.", "That the MME supports CS fallback and has an SGs link; or use IMS voice."}
	refusedByUEAdvice     = advice{SideNetwork, "The UE found the network's bearer or session parameters invalid.", "The packet filters and QoS that the policy server sends."}
	detachAdvice          = advice{SideNetwork, "The network ended the registration, and gave no reason.", "The core's log, and changes to the subscription at this time."}
	reattachAdvice        = advice{SideNetwork, "The network ended the registration, and wants a new one.", "Gateway restarts, and changes to the subscription at this time."}
	imsiDetachAdvice      = advice{SideNetwork, "The MSC has lost the UE; data is not affected.", checkSGs}
	silentNetworkAdvice   = advice{SideNetwork, "The next message was the network's to send.", "The core's log after the last step, and its links to the subscriber database and the gateways."}
	silentUEAdvice        = advice{SideUnknown, "The next message was the UE's to send, unless the downlink never reached it.", "The radio link, and a log from the device."}
	earlyRetryAdvice      = advice{SideUnknown, "It did not wait for its guard timer, as when the radio connection fails or the other SIM takes the radio.", "Coverage, and the radio messages between the two requests."}
	noRadioAdvice         = advice{SideUnknown, "The modem logged the request, but no radio message carried it.", "Coverage, random access and access barring."}
	lostAcceptAdvice      = advice{SideNetwork, "The core accepts, yet the UE acts as if it had no answer.", "Whether the base station releases the connection before it delivers the accept; and the accept's MAC."}
	securityModeAdvice    = advice{SideNetwork, "The UE refused the security settings: they differ from what it announced, or their MAC is wrong.", "How the core replays the UE's capabilities, and which algorithms it selects."}
	challengeRejectAdvice = advice{SideSubscription, "The network refused the SIM's response to its challenge.", "K, OP or OPc and the algorithm in SIM and HSS."}
)
