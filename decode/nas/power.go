package nas

import "time"

// AsTimer3 reads the IE as a GPRS timer 3 (TS 24.008 10.5.7.4a). Only a periodic timer has the unit of 320 hours.
func (e IE) AsTimer3(periodic bool) Timer {
	if periodic {
		return readTimer(e.Octet(3), &periodicUnits)
	}
	return readTimer(e.Octet(3), &timer3Units)
}

// Radio is the kind of access by which extended DRX parameters are read.
type Radio uint8

// The kinds. SomeEUTRA is WB-S1 or NB-S1 mode, where it is not known which.
const (
	SomeEUTRA Radio = iota
	Wideband
	Narrowband
	NewRadio
)

// eutraCycles are the eDRX cycles of E-UTRA, in half hyperframes.
var eutraCycles = [16]time.Duration{1, 2, 4, 8, 12, 16, 20, 24, 28, 32, 64, 128, 256, 512, 1024, 2048}

// AsEDRX reads the IE as extended DRX parameters (TS 24.008 10.5.5.32). A cycle of zero counts as no IE.
func (e IE) AsEDRX(r Radio) (cycle, window time.Duration) {
	const step, longestNR, longestWideband = 1280 * time.Millisecond, 12, 13
	code := e.Octet(3) & 15
	switch window = step * time.Duration(e.Octet(3)>>4+1); {
	case r == NewRadio:
		if code > longestNR {
			code = 0
		}
		return 2 * step << code, step * (time.Duration(e.Octet(4)) + 1)
	case r == Wideband:
		code = min(code, longestWideband)
	case r == Narrowband && code < 2:
		return 0, 0
	case r == Narrowband:
		if window *= 2; code == 4 || code >= 6 && code <= 8 {
			code = 2
		}
	}
	return 4 * step * eutraCycles[code], window
}

// MayHold reports whether a message of this type and direction can have an IE, in itself or in a container.
func (m *Message) MayHold(name string) bool {
	for e := range m.elements() {
		if e.name == name || e.field == FieldSession && isSessionIE(name, m.Type.System()) || e.field == FieldReplay && m.Role == RoleSecured {
			return true
		}
	}
	return false
}

func isSessionIE(name string, s System) bool {
	var inner Message
	for _, t := range Types(s) {
		if inner.Reset(t, EitherWay); t.IsSession() && inner.MayHold(name) {
			return true
		}
	}
	return false
}
