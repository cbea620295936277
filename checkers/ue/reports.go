package ue

import (
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

var modemDisagrees = exception{
	clause: clauses{"5.1.3.2"}, what: "the modem reports a change that no message explains", sign: "its own EMM state or GUTI", settle: SettleComplete,
}

// reported is what the modem last said of itself, outside a procedure.
type reported struct {
	registered Truth
	guti       nas.GUTI
}

// report takes a modem's own state. It can break the chain, and never convicts.
func (u *UE) report(own *event.ModemState) {
	r := &u.rarely().reported
	state, _, _ := strings.Cut(own.State, ".")
	registered := r.registered
	if !strings.HasSuffix(state, "INITIATED") {
		registered = Is(state == "EMM-REGISTERED")
	}
	// During a procedure, the report may be logged before the message that explains it.
	idle := u.System == nas.EPS && u.Pending.Procedure == NoProcedure
	otherState := registered != r.registered && u.State != StateUnknown && registered != u.State.IsRegistered()
	otherGUTI := own.GUTI != r.guti && u.GUTI.Has != Unknown && own.GUTI != u.GUTI.Value && (!u.hasDeleted || own.GUTI != u.deletedGUTI)
	switch doubt := (Doubt{modemDisagrees.what, modemDisagrees.settle}); {
	case idle && otherGUTI:
		u.loseTrack(doubt)
	case idle && (otherState && r.registered != Unknown || state == "EMM-NULL" && !u.Off):
		u.weaken(doubt)
		u.State, u.Status = StateUnknown, StatusUnknown
		u.t3412.stop(doubt.Why)
	case otherState && registered == No && (u.Pending.Procedure == Update || u.Pending.Procedure == Service):
		u.away = true
	}
	r.registered, r.guti = registered, own.GUTI
}
