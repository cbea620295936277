package ue

import "nascheck/decode/nas"

const causeNoSlices nas.Cause = 62

// fiveGSEffects is TS 24.501 5.5.1.2.5, 5.5.1.3.5, 5.6.1.5 and 5.5.2.3.2.
var fiveGSEffects = []effect{
	{causes: causes{3, 6}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | equivalents, bar: USIMInvalid, state: DeregisteredNoIMSI},
	{causes: causes{7}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: USIMInvalid, state: DeregisteredNoIMSI},
	{causes: causes{9}, in: registered, status: NotUpdated, erases: identities, state: Deregistered},
	{causes: causes{10}, in: registered, state: DeregisteredNormal},
	{causes: causes{11}, in: anyCarrier, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenPLMN, onUSIM: true, state: DeregisteredSearch, needs: inPLMN},
	{causes: causes{73}, in: anyReject, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenPLMN, onUSIM: true, state: DeregisteredSearch, needs: inPLMN},
	{causes: causes{12}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, state: DeregisteredLimited},
	{causes: causes{13}, in: attachReject | networkDetach, status: RoamingNotAllowed, erases: identities | equivalents, bar: ForbiddenArea, state: DeregisteredSearch},
	{causes: causes{13}, in: updateReject, status: RoamingNotAllowed, erases: equivalents | listedTAI, bar: ForbiddenArea, state: RegisteredSearch},
	{causes: causes{13}, in: serviceReject, status: RoamingNotAllowed, erases: listedTAI, bar: ForbiddenArea, state: RegisteredSearch},
	{causes: causes{15}, in: attachReject | networkDetach, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, state: DeregisteredLimited},
	{causes: causes{15}, in: updateReject, status: RoamingNotAllowed, erases: listedTAI, bar: ForbiddenArea, state: RegisteredLimited},
	{causes: causes{15}, in: serviceReject, erases: listedTAI, bar: ForbiddenArea, state: RegisteredLimited},
	{causes: causes{22}, in: attachReject | networkDetach, status: NotUpdated, bar: Congestion, state: DeregisteredAttempting, needs: withT3346},
	{causes: causes{22}, in: updateReject, status: NotUpdated, bar: Congestion, state: RegisteredAttempting, needs: withT3346},
	{causes: causes{22}, in: serviceReject, bar: Congestion, state: Registered, needs: withT3346},
	{causes: causes{27}, in: attachReject | networkDetach, status: RoamingNotAllowed, erases: identities, bar: SystemDisabled, state: DeregisteredLimited},
	{causes: causes{27}, in: registered, status: RoamingNotAllowed, bar: SystemDisabled, state: RegisteredLimited},
	{causes: causes{28}, in: serviceReject, state: Registered},
	{causes: causes{31}, in: attachReject, status: RoamingNotAllowed, erases: identities, bar: SystemDisabled, state: DeregisteredNoCell, needs: ifRedirectable, since: 16},
	{causes: causes{31}, in: registered, status: RoamingNotAllowed, bar: SystemDisabled, state: RegisteredLimited, needs: ifRedirectable, since: 16},
	{causes: causes{causeNoSlices}, in: attachReject | networkDetach, status: NotUpdated, state: Deregistered, since: 16},
	{causes: causes{causeNoSlices}, in: updateReject, status: NotUpdated, state: RegisteredAttempting, since: 16},
	{causes: causes{72}, in: anyCarrier, needs: overOtherAccess},
	// These forbid a whole SNPN. SNPNs share PLMN identities, so the model holds the UE to the tracking area.
	{causes: causes{74}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, state: DeregisteredSearch, needs: inSNPN, leaves: true},
	{causes: causes{75}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: ForbiddenArea, onUSIM: true, state: DeregisteredSearch, needs: inSNPN, leaves: true},
	{causes: causes{78}, in: anyCarrier, status: RoamingNotAllowed, erases: identities, bar: LocationWait, onUSIM: true, state: DeregisteredSearch, needs: onSatellite, since: 17},
	{causes: causes{36, 76, 77, 79, 80, 81, 82, 93, 94}, in: anyCarrier, needs: unseen},
}
