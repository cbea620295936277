package ue

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// slicing is the network slices that the UE may and may not ask for.
type slicing struct{}

// sent takes an uplink, before the rest of the model does.
func (p *slicing) sent(u *UE, e *event.Event) {
	if role := e.Message.Role; u.System == nas.FiveGS && (role == nas.RoleAttach || role == nas.RoleUpdate) {
		u.redirectable = Unknown
	}
}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *slicing) received(*UE, *event.Event) {}

// restart is a power cycle, and forget a hole in the trace.
func (p *slicing) restart(*UE) {}
func (p *slicing) forget()     {}

// Its rows of silenceExceptions and receptionExceptions.
var slicingSilence, slicingReception []*exception

var sliceBackoffExceptions []*exception
