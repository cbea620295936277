package nrrrc

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/rrc"
)

// A video call counts as a voice call, and an SMS as data. A RAN area update is not for NAS, and has no cause.
var (
	establishmentCauses = [16]event.Establishment{
		event.ForEmergency, event.ForHighPriority, event.ForTerminating, event.ForSignalling, event.ForData,
		event.ForVoice, event.ForVoice, event.ForData, event.ForHighPriority, event.ForHighPriority,
	}
	resumeCauses = [16]event.Establishment{
		event.ForEmergency, event.ForHighPriority, event.ForTerminating, event.ForSignalling, event.ForData,
		event.ForVoice, event.ForVoice, event.ForData, event.EstablishmentUnknown, event.ForHighPriority, event.ForHighPriority,
		event.ForTerminating,
	}
)

func (m *Message) uplinkCommon(r *per.Reader) {
	const setup, resume, reestablishment = 0, 1, 2
	switch r.Int(2) {
	case setup:
		if random, identity := r.Bool(), r.Bits(39); !random {
			m.Part = Part{identity, true}
		}
		m.Kind, m.Establishment = rrc.Request, establishmentCauses[r.Int(4)]
	case resume:
		m.Context.ShortID = r.Bits(24)
		m.resumeRequest(r)
	case reestablishment:
		m.Kind, m.Context.RNTI = rrc.Resume, uint16(r.Bits(16))
		r.Skip(10 + 16 + 2)
	}
}

// resumeRequest reads from resumeMAC-I on.
func (m *Message) resumeRequest(r *per.Reader) {
	r.Skip(16)
	m.Kind, m.Establishment = rrc.Resume, resumeCauses[r.Int(4)]
}

func (m *Message) uplinkDedicated(r *per.Reader) {
	const setupComplete, resumeComplete, securityComplete, transfer, capability = 2, 4, 5, 7, 9
	switch r.Int(4) {
	case setupComplete:
		if opens(r) {
			m.setupComplete(r)
		}
	case resumeComplete:
		if opens(r) {
			m.resumeComplete(r)
		}
	case securityComplete:
		m.Kind = rrc.Secured
	case transfer:
		m.transfer(r)
	case capability:
		// Logs cut these long messages short, and that loses no NAS.
		rest := *r
		m.RadioRelease = readRelease(&rest)
	}
}

// opens passes the transaction identifier, and reports whether the message has the form that is defined.
func opens(r *per.Reader) bool { return r.Int(2+1)&1 == 0 }

func (m *Message) setupComplete(r *per.Reader) {
	registered, typed, sliced, named := r.Bool(), r.Bool(), r.Bool(), r.Bool()
	r.Skip(2)
	m.Kind, m.Selected = rrc.SetupComplete, r.Index(maxNetworks)
	if shape().registeredAMF.SkipIf(registered, r); typed {
		r.Skip(1)
	}
	shape().slices.SkipIf(sliced, r)
	if m.takeNAS(r); !named {
		return
	}
	if partly := r.Bool(); partly {
		m.Part = Part{r.Bits(9) << 39, true}
	} else {
		m.STMSI = short(r.Bits(48))
	}
}

func (m *Message) resumeComplete(r *per.Reader) {
	carries, selects := r.Bool(), r.Bool()
	r.Skip(3)
	if m.Kind, m.Selected = rrc.ResumeComplete, rrc.Unchanged; carries {
		m.takeNAS(r)
	}
	if selects {
		m.Selected = r.Index(maxNetworks)
	}
}

// readRelease returns the accessStratumRelease in a UECapabilityInformation, or zero.
func readRelease(r *per.Reader) uint8 {
	const nr, firstRelease, optionals = 0, 15, 11
	if !opens(r) || r.Int(3)>>2 == 0 {
		return 0
	}
	for range r.Count(0, 8) {
		rat, container := r.Enum(2, 4), per.Unaligned(r.String())
		container.Skip(optionals)
		if release := container.Enum(3, 8); rat == nr && container.OK() {
			return uint8(firstRelease + release)
		}
	}
	return 0
}
