package ue

import "nascheck/decode/event"

// security is what the UE holds of NAS security, beside its key set.
type security struct{}

// sent takes an uplink, before the rest of the model does.
func (p *security) sent(*UE, *event.Event) {}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *security) received(*UE, *event.Event) {}

// restart is a power cycle, and forget a hole in the trace.
func (p *security) restart(*UE) {}
func (p *security) forget()     {}

// Its rows of silenceExceptions and receptionExceptions.
var securitySilence, securityReception []*exception
