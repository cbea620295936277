package ue

import (
	"strings"

	"nascheck/decode/nas"
)

// State is a mobility management state with its substate (5.1.3.2).
type State uint8

// The states. Deregistered and Registered leave the substate open.
const (
	StateUnknown State = iota
	Deregistered
	DeregisteredNormal
	DeregisteredLimited
	DeregisteredAttempting
	DeregisteredSearch
	DeregisteredNoIMSI
	DeregisteredNoCell
	AttachInitiated
	Registered
	RegisteredNormal
	RegisteredLimited
	RegisteredAttempting
	RegisteredAttemptingMM
	RegisteredSearch
	UpdateInitiated
	ServiceInitiated
	DetachInitiated

	// StateLimit is above every State.
	StateLimit
)

var stateNames = [StateLimit]string{
	"UNKNOWN", "EMM-DEREGISTERED", "EMM-DEREGISTERED.NORMAL-SERVICE", "EMM-DEREGISTERED.LIMITED-SERVICE",
	"EMM-DEREGISTERED.ATTEMPTING-TO-ATTACH", "EMM-DEREGISTERED.PLMN-SEARCH", "EMM-DEREGISTERED.NO-IMSI",
	"EMM-DEREGISTERED.NO-CELL-AVAILABLE", "EMM-REGISTERED-INITIATED", "EMM-REGISTERED", "EMM-REGISTERED.NORMAL-SERVICE",
	"EMM-REGISTERED.LIMITED-SERVICE", "EMM-REGISTERED.ATTEMPTING-TO-UPDATE", "EMM-REGISTERED.ATTEMPTING-TO-UPDATE-MM",
	"EMM-REGISTERED.PLMN-SEARCH", "EMM-TRACKING-AREA-UPDATING-INITIATED", "EMM-SERVICE-REQUEST-INITIATED",
	"EMM-DEREGISTERED-INITIATED",
}

// fiveGSNames is TS 24.501 5.1.3.2.1.
var fiveGSNames = func() (names [StateLimit]string) {
	r := strings.NewReplacer("EMM", "5GMM", "NO-IMSI", "NO-SUPI", "TO-ATTACH", "REGISTRATION",
		"TO-UPDATE", "REGISTRATION-UPDATE", "TRACKING-AREA-UPDATING", "REGISTERED")
	for s, name := range stateNames {
		names[s] = r.Replace(name)
	}
	return names
}()

// Name returns the state as a system's specification names it.
func (s State) Name(system nas.System) string {
	if system == nas.FiveGS {
		return fiveGSNames[s]
	}
	return stateNames[s]
}

// IsRegistered reports whether the network has accepted the UE.
func (s State) IsRegistered() Truth {
	if s == StateUnknown {
		return Unknown
	}
	return Is(s >= Registered)
}

// Status is the EPS or 5GS update status (5.1.3.3).
type Status uint8

// The update statuses.
const (
	StatusUnknown Status = iota
	Updated
	NotUpdated
	RoamingNotAllowed
)

func (s Status) String() string {
	return [...]string{"unknown", "updated", "not-updated", "roaming-not-allowed"}[s]
}

// Procedure is a procedure that the UE starts.
type Procedure uint8

// The procedures. In 5GS an initial registration is Attach, and the other registrations Update.
const (
	NoProcedure Procedure = iota
	Attach
	Update
	Service
	Detach
)

func (p Procedure) String() string {
	return [...]string{"none", "attach", "update", "service", "detach"}[p]
}

// ProcedureOf returns the procedure that a message starts.
func ProcedureOf(m *nas.Message) Procedure {
	switch {
	case m.Role.IsRequest():
		return Attach + Procedure(m.Role-nas.RoleAttach)
	case m.Role == nas.RoleDetach && m.Direction == nas.Uplink:
		return Detach
	}
	return NoProcedure
}

// Failure is how an attach or update last failed abnormally (5.5.1.2.6, 5.5.3.2.6).
type Failure uint8

// The failures. EPSOnly is a combined request accepted with a cause that orders a retry.
const (
	NoFailure Failure = iota
	NoAnswer
	ConnectionLost
	Rejected
	EPSOnly
)

func (f Failure) String() string {
	return [...]string{"none", "no-answer", "released", "rejected", "eps-only"}[f]
}
