package triage

import (
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// advice is what a problem means and what to look at, in plain words. It is model-labelled.
// The meaning up to its first colon or full stop must stand alone, as the reason in an Ending.
type advice struct {
	side           Side
	meaning, check string
}

const (
	checkSubscriber = "That the IMSI is provisioned and active in the HSS or UDM."
	checkRoaming    = "The roaming agreement and the subscriber's roaming profile; in a lab, that PLMN and TAC match between base station and core."
	checkSGs        = "The SGs link between MME and MSC."
	checkAPN        = "The APN or DNN in the device against those in the subscription and the gateway."
	checkIPType     = "The IP type in the device against the one in the subscription."
	checkCore       = "The core's log at this time, and its links to the subscriber database and the gateways."
	checkSUCI       = "That the IMSI is provisioned in the UDM; and the SUCI's routing indicator, protection scheme and home network key."
	checkSlices     = "SST and SD in device, subscription, base station and AMF."
	checkGateway    = "The log of the gateway or session function, and of the policy server."
	checkFilters    = "The packet filters and QoS in the request."
)

var challengeAdvice = map[nas.Cause]advice{
	0:  {SideUnknown, "The SIM refused the network's challenge.", "The core's authentication log."},
	20: {SideSubscription, "The keys in SIM and network differ: the challenge does not verify, so K or OP/OPc are not the same.", "K, OP or OPc and the algorithm on both sides; and that the core has not taken this UE for another."},
	21: {SideNetwork, "The network ignores resynchronisation: the SIM asked twice running for a new sequence number.", "That the HSS or UDM gets the AUTS and stores the new SQN."},
	26: {SideNetwork, "The challenge is not marked for LTE or 5G.", "The AMF field in the subscriber database: its first bit must be 1, as in 8000."},
	71: {SideNetwork, "The challenge names a key set that the UE already uses.", "That the AMF picks another ngKSI and asks again."},
}

var barAdvice = map[ue.BarKind]string{
	ue.USIMInvalid:    "It must treat the USIM as invalid until it is switched off or the card is removed.",
	ue.ForbiddenArea:  "It must keep out of this tracking area and look for another.",
	ue.ForbiddenPLMN:  "It must keep out of this PLMN and look for another.",
	ue.RemovedCSG:     "It must keep off this closed group's cells and look for another.",
	ue.SystemDisabled: "It must stop using this system and look for another.",
}

// usualBars are what these causes forbid, whatever the procedure and the system.
var usualBars = map[nas.Cause]ue.BarKind{
	3: ue.USIMInvalid, 6: ue.USIMInvalid, 7: ue.USIMInvalid, 11: ue.ForbiddenPLMN, 12: ue.ForbiddenArea, 13: ue.ForbiddenArea, 15: ue.ForbiddenArea,
}

var (
	homeAdvice         = advice{SideSubscription, "Its home network does not know this subscriber. This is no matter of roaming: the IMSI is probably not provisioned.", checkSubscriber + " In a lab, also that the core serves this PLMN and TAC."}
	barredAtHomeAdvice = advice{SideSubscription, "Its home network bars this subscriber. It had sent a challenge, so it knows the IMSI.", "The subscription's status, barring and access restrictions."}
	exposedAdvice      = advice{SideUE, "The UE sent IEs in the clear that must be ciphered: only cleartext IEs may stand outside the NAS message container (TS 24.501 4.4.6).", "The UE's NAS stack: the other IEs belong in the container, or in SECURITY MODE COMPLETE."}
	fallbackAdvice     = advice{SideNetwork, "CS fallback failed.", "That the MME supports CS fallback and has an SGs link; or use IMS voice."}

	detachAdvice     = advice{SideNetwork, "The network ended the registration, and gave no reason.", "The core's log, and changes to the subscription at this time."}
	reattachAdvice   = advice{SideNetwork, "The network ended the registration, and wants a new one.", "Gateway restarts, and changes to the subscription at this time."}
	imsiDetachAdvice = advice{SideNetwork, "The MSC has lost the UE; data is not affected.", checkSGs}
	carriesOnAdvice  = advice{SideNetwork, "The network missed the detach, and goes on with a UE that has left.", "How the core handles a detach during another procedure: it must abort that one."}
	restartAdvice    = advice{SideUE, "It was registered, and nothing in the trace ended that. A device does this after a reboot, a crash or a loss of power.", "The power supply during transmission, the watchdog, and an application that resets the modem."}
	droppedAdvice    = advice{SideUnknown, "It deregistered locally, as after a restart, the loss of its last bearer or a stay on a RAT that the log does not show.", "The modem's own log at these times."}

	silentNetworkAdvice     = advice{SideNetwork, "The network did not answer: the next message was its to send.", "The core's log after the last step, and its links to the subscriber database and the gateways."}
	silentFallbackAdvice    = advice{SideNetwork, "The network did not move the UE to 2G or 3G for its call.", fallbackAdvice.check}
	silentSessionAdvice     = advice{SideNetwork, "The session request got neither accept nor reject.", "That the core reaches a gateway or session function for this APN or DNN and slice, and that this reaches its user plane."}
	silentStationAdvice     = advice{SideUnknown, "The base station did not set up the connection: the core answered, and told it to.", "The radio link, and the base station's log."}
	silentUEAdvice          = advice{SideUnknown, "The UE did not answer the network: the next message was its to send, unless the downlink never reached it.", "The radio link, and a log from the device."}
	earlyRetryAdvice        = advice{SideUnknown, "The UE gave its request up early: it did not wait for its guard timer, as when the radio connection fails or the other SIM takes the radio.", "Coverage, and the radio messages between the two requests."}
	noRadioAdvice           = advice{SideUnknown, "Its request found no radio connection: the modem logged it, but no radio message carried it.", "Coverage, random access and access barring."}
	refusedConnectionAdvice = advice{SideNetwork, "The cell turned the UE away: it is overloaded, or has no link to a core.", "The cell's load and overload control, and its S1 or N2 link."}
	lostAcceptAdvice        = advice{SideNetwork, "The core accepts, yet the UE acts as if it had no answer.", "Whether the base station releases the connection before it delivers the accept; and the accept's MAC."}

	securityModeAdvice      = advice{SideNetwork, "The UE refused the security settings: they differ from what it announced, or their MAC is wrong.", "How the core replays the UE's capabilities, and which algorithms it selects."}
	challengeRejectAdvice   = advice{SideSubscription, "The network refused the SIM's response to its challenge.", "K, OP or OPc and the algorithm in SIM and HSS or UDM."}
	unchallengedAdvice      = advice{SideSubscription, "The network refused the SIM without a challenge: it probably has no keys for it.", checkSubscriber}
	resynchronisationAdvice = advice{SideNetwork, "The network could not resynchronise with the SIM.", challengeAdvice[21].check}

	malformedAdvice    = advice{SideUE, "The identity does not have the form of its type. Anonymising a trace can do that too.", "The identity in the SIM or the device, and how the UE encodes it."}
	zeroGivenAdvice    = advice{SideUnknown, "That is rarely a real identity: the UE has made it up, or a core gives it out. A core may take UEs that share it for one.", "Where the UE got this GUTI, and whether others give it too."}
	zeroAssignedAdvice = advice{SideNetwork, "That is allowed, but some UEs and cores take zero for no identity.", "That the core gives each UE a value of its own."}
)

// stalledAdvice explains a network that fell silent after an uplink.
func stalledAdvice(step ue.Name) advice {
	a := silentNetworkAdvice
	switch {
	case step.Role() == nas.RoleChallengeFailure:
		a.check = challengeAdvice[21].check
	case step.Role() == nas.RoleIdentified:
		a.check = "The core's link to the HSS or UDM: it had to fetch a challenge next."
	case step.Role() == nas.RoleSecured, step == ue.Name(nas.ESMInformationResponse):
		a.check = "The core's links to the HSS or UDM and to the gateways: it had to fetch the subscription and set up the connection next."
	}
	return a
}
