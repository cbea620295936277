package ue

import (
	"slices"

	"nascheck/decode/nas"
)

// carriers is a set of the messages that bring a cause.
type carriers uint8

const (
	attachReject  carriers = 1 << Attach
	updateReject  carriers = 1 << Update
	serviceReject carriers = 1 << Service
	networkDetach carriers = 1 << Detach

	anyReject  = attachReject | updateReject | serviceReject
	registered = updateReject | serviceReject
	anyCarrier = anyReject | networkDetach
)

// erasure is a set of things that a cause deletes.
type erasure uint8

const (
	identities erasure = 1 << iota // GUTI, last visited registered TAI, TAI list and KSI
	equivalents
	listedTAI // the current TAI leaves the TAI list
	// mayEraseEquivalents depends on the UE's mode or release.
	mayEraseEquivalents
)

// condition is what a cause needs, without which it is an abnormal case.
type condition uint8

const (
	always condition = iota
	onCSGCell
	withT3346
	ifRedirectable
	onSatellite
	ifDisaster
	inPLMN
	overOtherAccess
	inSNPN
	// unseen is a kind of cell, slice or subscription that no trace shows.
	unseen
)

// effect is what a cause makes a UE do. A zero status is kept.
type effect struct {
	causes []nas.Cause
	in     carriers
	status Status
	erases erasure
	bar    BarKind
	state  State
	needs  condition
	// onUSIM says that the bar outlasts a restart.
	onUSIM bool
	// since is the first release that knows the cause, if that is a late one. Earlier UEs take it as abnormal.
	since uint8
	// leaves says that the UE may disable this RAT (4.5).
	leaves bool
}

type causes = []nas.Cause

// epsEffects is 5.5.1.2.5, 5.5.3.2.5, 5.6.1.5 and 5.5.2.3.2, with their combined forms.
var epsEffects = []effect{
	{causes: causes{3, 6, 8}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | equivalents, bar: USIMInvalid, state: DeregisteredNoIMSI},
	{causes: causes{7}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: USIMInvalid, state: Deregistered},
	{causes: causes{9}, in: registered, status: NotUpdated, erases: identities, state: DeregisteredNormal},
	{causes: causes{40}, in: serviceReject, erases: mayEraseEquivalents, state: DeregisteredNormal, since: 10},
	{causes: causes{10, 40}, in: registered, erases: mayEraseEquivalents, state: DeregisteredNormal},
	{causes: causes{11}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenPLMN, onUSIM: true, state: DeregisteredSearch},
	{causes: causes{35}, in: anyReject, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenPLMN, onUSIM: true, state: DeregisteredSearch, since: 13},
	{causes: causes{36}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenPLMN, onUSIM: true, state: DeregisteredSearch, since: 18},
	{causes: causes{12}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, state: DeregisteredLimited},
	{causes: causes{13}, in: attachReject, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenArea, state: DeregisteredLimited},
	{causes: causes{13}, in: networkDetach, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenArea, state: DeregisteredSearch},
	{causes: causes{13}, in: updateReject, status: RoamingNotAllowed, erases: equivalents | listedTAI, bar: ForbiddenArea, state: RegisteredSearch},
	{causes: causes{13}, in: serviceReject, status: RoamingNotAllowed, erases: listedTAI, bar: ForbiddenArea, state: RegisteredSearch},
	{causes: causes{14}, in: anyCarrier &^ serviceReject, status: RoamingNotAllowed, erases: identities | mayEraseEquivalents, bar: ForbiddenPLMN, state: DeregisteredSearch, leaves: true},
	{causes: causes{15}, in: attachReject | networkDetach, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, state: DeregisteredLimited},
	{causes: causes{15}, in: updateReject, status: RoamingNotAllowed, erases: listedTAI, bar: ForbiddenArea, state: RegisteredLimited},
	{causes: causes{15}, in: serviceReject, erases: listedTAI, bar: ForbiddenArea, state: RegisteredLimited},
	{causes: causes{18}, in: serviceReject, state: RegisteredNormal},
	{causes: causes{22}, in: attachReject, status: NotUpdated, bar: Congestion, state: DeregisteredAttempting, needs: withT3346},
	{causes: causes{22}, in: updateReject, status: NotUpdated, bar: Congestion, state: RegisteredAttempting, needs: withT3346},
	{causes: causes{22}, in: serviceReject, bar: Congestion, state: Registered, needs: withT3346},
	{causes: causes{25}, in: attachReject | networkDetach, status: RoamingNotAllowed, bar: RemovedCSG, onUSIM: true, state: DeregisteredLimited, needs: onCSGCell},
	{causes: causes{25}, in: registered, status: RoamingNotAllowed, bar: RemovedCSG, onUSIM: true, state: RegisteredLimited, needs: onCSGCell},
	{causes: causes{31}, in: attachReject, status: RoamingNotAllowed, erases: identities, bar: SystemDisabled, state: DeregisteredNoCell, needs: ifRedirectable, since: 16, leaves: true},
	{causes: causes{31}, in: registered, status: RoamingNotAllowed, bar: SystemDisabled, state: RegisteredLimited, needs: ifRedirectable, since: 16, leaves: true},
	{causes: causes{39}, in: serviceReject, bar: FallbackWait, state: RegisteredNormal},
	{causes: causes{42}, in: anyReject, status: NotUpdated, erases: identities | equivalents, state: DeregisteredSearch, since: 13, leaves: true},
	{causes: causes{78}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | mayEraseEquivalents, bar: LocationWait, onUSIM: true, state: DeregisteredSearch, needs: onSatellite, since: 17},
	{causes: causes{80}, in: attachReject | updateReject, status: NotUpdated, erases: identities, state: DeregisteredSearch, needs: ifDisaster},
	{causes: causes{83}, in: anyReject, needs: unseen},
}

var effects = [2][]effect{epsEffects, fiveGSEffects}

func findEffect(s nas.System, p Procedure, c nas.Cause) *effect {
	for i, e := range effects[s] {
		if e.in&(1<<p) != 0 && slices.Contains(e.causes, c) {
			return &effects[s][i]
		}
	}
	return nil
}
