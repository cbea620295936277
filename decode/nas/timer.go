package nas

import "time"

// Timer is a signalled timer value.
type Timer time.Duration

// Deactivated is the value of a timer that the network has switched off.
const Deactivated Timer = -1

// Runs reports whether the value is neither zero nor deactivated.
func (t Timer) Runs() bool { return t > 0 }

func (t Timer) String() string {
	if t == Deactivated {
		return "deactivated"
	}
	return time.Duration(t).String()
}

// The units of GPRS timer and GPRS timer 2, and of GPRS timer 3 (TS 24.008 10.5.7.3 to 10.5.7.4a).
var (
	timerUnits  = [7]time.Duration{2 * time.Second, time.Minute, 6 * time.Minute, time.Minute, time.Minute, time.Minute, time.Minute}
	timer3Units = [7]time.Duration{10 * time.Minute, time.Hour, 10 * time.Hour, 2 * time.Second, 30 * time.Second, time.Minute, time.Hour}

	// Only a protected extended T3412 has the unit of 320 hours.
	periodicUnits = [7]time.Duration{10 * time.Minute, time.Hour, 10 * time.Hour, 2 * time.Second, 30 * time.Second, time.Minute, 320 * time.Hour}
)

func readTimer(octet byte, units *[7]time.Duration) Timer {
	if octet>>5 == 7 {
		return Deactivated
	}
	return Timer(units[octet>>5] * time.Duration(octet&0x1F))
}
