package rrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/nas"
)

// The messages of the CIoT optimisations: resumption (5.3.3.3a) and early data (5.3.3.3b).

func (m *Message) resumeRequest(r *per.Reader) {
	const terminatingEarlyData = 7
	if m.Kind = Resume; r.Bool() {
		return // from RRC_INACTIVE, under a 5G core
	}
	identity := 40
	if truncated := r.Bool(); truncated {
		identity = 24
	}
	r.Skip(identity + 16)
	cause := r.Int(3)
	if m.Establishment = widebandCauses[cause]; cause == terminatingEarlyData {
		m.Establishment = event.ForTerminating
	}
}

// resumeComplete reads either RAT's, which differ in how many optional fields follow the NAS message.
func (m *Message) resumeComplete(r *per.Reader, others int) {
	m.Kind, m.Selected = ResumeComplete, Unchanged
	if r.Skip(2); r.Bool() {
		return
	}
	selects, carries := r.Bool(), r.Bool()
	if r.Skip(others); selects {
		m.Selected = r.Int(3)
	}
	if carries {
		m.takeNAS(r)
	}
}

func (m *Message) earlyData(r *per.Reader) {
	if r.Bool() {
		return
	}
	more := r.Bool()
	m.Kind, m.STMSI = Request, nas.STMSI(r.Bits(40))
	m.Establishment = [...]event.Establishment{event.ForData, event.ForDelayTolerant}[r.Int(1)]
	// The v1610 extension has only mt-Access.
	if m.takeNAS(r); more && nextExtension(r) {
		m.Establishment = event.ForTerminating
	}
}

func (m *Message) narrowbandEarlyData(r *per.Reader) {
	measured := r.Bool()
	r.Skip(1)
	m.Kind, m.STMSI = Request, nas.STMSI(r.Bits(40))
	m.Establishment = [...]event.Establishment{event.ForData, event.ForExceptionData, event.ForDelayTolerant, event.ForTerminating}[r.Int(2)]
	if measured {
		r.Skip(4)
	}
	m.takeNAS(r)
}

// earlyDataComplete reads either RAT's, which differ in how many optional fields follow the wait time.
func (m *Message) earlyDataComplete(r *per.Reader, others int) {
	if m.Kind = Release; r.Bool() {
		return
	}
	carries, waits := r.Bool(), r.Bool()
	if r.Skip(others); carries {
		m.takeNAS(r)
	}
	if waits {
		m.Wait = readWait(r)
	}
}
