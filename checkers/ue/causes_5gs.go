package ue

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
	{causes: causes{72}, in: anyCarrier, needs: overOtherAccess},
	{causes: causes{28, 31, 36, 62, 74, 75, 76, 77, 78, 79, 80, 81, 82, 93, 94}, in: anyCarrier, needs: unseen},
}
