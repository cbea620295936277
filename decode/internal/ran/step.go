package ran

// Step is what a message does to a connection, or to all of a link.
type Step uint8

// The steps that the base station sends, from Downlink on those of the core, and from Reset on those of either.
const (
	Ignored Step = iota
	Setup
	Update // of the base station's configuration
	Initial
	Uplink
	Delivered
	NotDelivered
	ContextReady
	ContextFailed
	BearersAnswered
	Capability
	Located
	ReleaseRequest
	ReleaseComplete
	Resume
	Relocation
	HandoverRequired
	HandoverCancel
	HandoverAdmitted
	HandoverNotAdmitted
	HandoverDone
	PathSwitch

	Downlink // with NAS or without
	UpdateRefused
	Reroute
	ReleaseCommand
	Suspended
	ResumeAccepted
	ResumeRefused
	HandoverCommand
	HandoverRefused
	HandoverRequest
	PathSwitched
	Page

	Reset
	PartialReset
	Error
)

// arrives reports whether the step brings a UE to a base station, under a new id.
func (s Step) arrives() bool {
	return s == Initial || s == PathSwitch || s == HandoverAdmitted || s == Relocation
}

// responds reports whether the step is a base station's answer to the core.
func (s Step) responds() bool {
	return s == ContextReady || s == ContextFailed || s == BearersAnswered || s == ReleaseComplete || s == NotDelivered || s == Delivered
}
