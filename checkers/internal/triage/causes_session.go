package triage

import (
	"cmp"
	"fmt"

	"nascheck/decode/nas"
)

func sessionAdvice(m *nas.Message) advice {
	c := m.SessionCause
	if !c.IsAssigned(m.Type.System()) {
		return advice{SideUnknown, "The network gave a cause that this system does not define.", checkGateway}
	}
	return cmp.Or(sessionCauseAdvice[c], protocolAdvice[uint8(c)])
}

var (
	filterAdvice   = advice{SideUE, "The network found the UE's packet filters or QoS rules invalid.", checkFilters}
	disagreeAdvice = advice{SideUnknown, "UE and network disagree on which sessions or requests exist.", "Sessions that one side ended locally, and messages that were lost before."}
)

// sessionCauseAdvice is annex B of TS 24.301 and of TS 24.501, for causes that the network sends.
var sessionCauseAdvice = map[nas.SessionCause]advice{
	8:  {SideSubscription, "The operator has barred this subscriber from data.", "The account's status and barring."},
	26: {SideNetwork, "The network has no resources for this connection.", "The gateway's load and its address pool."},
	27: {SideSubscription, "The network does not know this access point name, or the subscription lacks it.", checkAPN},
	28: {SideSubscription, "The network does not support the IP type asked for.", checkIPType},
	29: {SideSubscription, "The data network did not authorise the user: the user name or password is wrong or missing, or access was revoked.", "The credentials in the device and the AAA server."},
	30: {SideNetwork, "The gateway refused the connection.", checkGateway},
	31: {SideUnknown, "The network refused without saying why.", checkGateway},
	32: {SideNetwork, "The network does not offer this service.", checkAPN},
	33: {SideSubscription, "The subscription does not include this service.", checkAPN},
	34: {SideNetwork, "The service is out of order for now.", checkGateway},
	35: {SideUE, "The UE used a transaction number that was still in use.", "How the UE numbers its session requests."},
	36: {SideNetwork, "The network ended the connection, and named no fault.", "The policy and charging servers, the account's balance, and idle timers."},
	37: {SideNetwork, "The network does not accept the QoS asked for.", "The QoS in the request against the subscription and the policy."},
	38: {SideNetwork, "Something failed inside the network.", "The core's links to the gateways, and theirs to the policy server."},
	39: {SideNetwork, "The network wants the connection set up anew.", "Gateway changes and restarts at this time."},
	41: filterAdvice, 42: filterAdvice, 44: filterAdvice, 45: filterAdvice, 83: filterAdvice, 84: filterAdvice,
	43: disagreeAdvice, 47: disagreeAdvice, 81: disagreeAdvice, 85: disagreeAdvice,
	46:  {SideUnknown, "The UE is outside the area of this local data network.", "The LADN service area against the UE's tracking area."},
	49:  {SideUE, "The UE asked to end its last connection: it must detach instead.", "The application that closes the connection."},
	50:  {SideSubscription, "Only IPv4 is allowed.", checkIPType},
	51:  {SideSubscription, "Only IPv6 is allowed.", checkIPType},
	52:  {SideNetwork, "Each IP version needs a connection of its own.", checkIPType},
	53:  {SideUnknown, "The UE's APN and credentials never reached the network.", "The radio link after security mode control."},
	54:  {SideUnknown, "The network does not have the connection that the UE names.", "Whether it survived the move from the other system or access."},
	55:  {SideUE, "The UE asks for a second connection to the same access point.", "Duplicate APN profiles in the device, and a connection that the network still holds."},
	56:  {SideNetwork, "The network was already doing what the UE asked for.", "Nothing, unless it repeats."},
	57:  {SideSubscription, "Only IP connections are allowed.", checkIPType},
	58:  {SideSubscription, "Only non-IP connections are allowed.", checkIPType},
	59:  {SideNetwork, "The network does not support the QoS class asked for.", "The QCI or 5QI in the request against the policy."},
	60:  {SideNetwork, "The network does not let the UE ask for bearers.", "Whether the device need ask for QoS."},
	61:  {SideSubscription, "Only Ethernet connections are allowed.", checkIPType},
	65:  {SideUnknown, "The UE has as many bearers as the network allows.", "Connections that the UE does not release, and the network's limit."},
	66:  {SideSubscription, "This access point is not allowed on this RAT in this PLMN.", "The APN's RAT and roaming restrictions in the subscription."},
	67:  mobilityAdvice[67],
	68:  {SideSubscription, "The session continuity mode asked for is not allowed.", "The SSC mode in the device against those in the subscription."},
	69:  mobilityAdvice[69],
	70:  {SideSubscription, "The slice does not have this DNN.", mobilityAdvice[91].check},
	82:  {SideUE, "The UE cannot protect the user plane at the rate that is needed.", "The UE's integrity protection rate against the session's security policy."},
	86:  mobilityAdvice[79],
	112: {SideSubscription, "This access point may not be used beside one that is active.", "The APN restriction values in the gateway."},
	113: {SideSubscription, "This connection may not use two accesses at once.", "The NBIFOM settings."},
}

// refusedByUEAdvice explains a session cause that the UE sends.
func refusedByUEAdvice(c nas.SessionCause) advice {
	switch c {
	case 41, 42, 44, 45, 83, 84, 85, 37, 59:
		return advice{SideNetwork, "The UE found the network's packet filters or QoS invalid.", "The packet filters and QoS that the policy server sends."}
	case 26:
		return advice{SideUE, "The UE has no resources for it.", "How many bearers and packet filters the device supports."}
	case 43, 47, 81, 98, 101:
		return disagreeAdvice
	}
	return advice{SideUnknown, "The UE refused what the network set up.", "The network's message before, and a log from the device."}
}

// sessionStep says what the UE may do after the network has refused or ended a session (6.5.1.4, TS 24.501 6.4.1.4).
func sessionStep(m *nas.Message) string {
	switch c := m.SessionCause; {
	case m.Backoff.Runs():
		return fmt.Sprintf("It must not ask for this again during the back-off (%v).", m.Backoff)
	case m.Backoff == nas.Deactivated:
		return "It must not ask for this again until it is switched off or the card is removed."
	case m.Cause == 65 || c == 65:
		return "It must ask for no more until it has released one."
	case m.Cause == 28:
		return "It must ask for no session in this area."
	case !m.Has(nas.FieldSessionCause) || m.Has(nas.FieldBackoff):
	case c == 39:
		return "It should ask for the connection again."
	case c == 28 || c == 50 || c == 51 || c == 57 || c == 58 || c == 61:
		return "It may ask again with another IP type, but not with this one."
	case c == 54:
		return "It may ask for a new connection in place of this one."
	case c == 46:
		return "It must not ask again until it is in that area."
	case c == 68:
		return "It may ask again with an allowed mode."
	case c == 66:
		return "It must not ask for this APN again on this RAT in this PLMN."
	case (c == 8 || c == 27 || c == 32 || c == 33 || c == 70) && m.Session.Role() == nas.RoleSessionReject:
		return "It stays registered. Unless it is of an early release, it waits before it asks for this again: 12 min by default."
	}
	return "It stays registered, and may ask again."
}
