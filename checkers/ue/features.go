package ue

import "nascheck/decode/event"

// features is what the UE holds for optional features.
type features struct{}

// sent takes an uplink, before the rest of the model does.
func (p *features) sent(*UE, *event.Event) {}

// received takes a downlink that the UE acts on, before the rest of the model does.
func (p *features) received(*UE, *event.Event) {}

// restart is a power cycle, and forget a hole in the trace.
func (p *features) restart(*UE) {}
func (p *features) forget()     {}

// Its rows of silenceExceptions and receptionExceptions.
var featuresSilence, featuresReception []*exception

var serviceRetryExceptions, dataBackoffExceptions []*exception
