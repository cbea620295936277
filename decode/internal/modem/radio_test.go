package modem_test

import (
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/rrc"
)

func TestSuspensionAndEarlyData(t *testing.T) {
	const (
		service, detach = "c7c37a1b", "0745 01 08 0910101032547698"
		here, there     = " in 00101-1 cell 1", " in 00101-2 cell 2"
		start           = "seen" + here + "; ul ATTACH REQUEST" + here + "; released suspended; "
	)
	after := func(records ...record) []record {
		return append([]record{sib1(1), request(), setupComplete(attach), radio(1, rrc.DownlinkDedicated, "0 0101 00 0 00 000 11")}, records...)
	}
	resume := func(cell uint16) record { return radio(cell, rrc.UplinkCommon, "1 0 0 1 x000001 x0000 100 0") }
	resumed := radio(1, rrc.UplinkDedicated, "1 0 0110 00 0 0000000000")
	early := radio(1, rrc.UplinkCommon, "1 1 0 00 0 0 x02c0000003 0"+carried("074d00"))
	stories := map[string]story{
		"resumed":           {after(resume(1), resumed), start + "resumed"},
		"request not sent":  {after(ul(service), resume(1), resumed), start + "resumed"},
		"request not heard": {after(resumed), start + "resumed"},
		"with NAS, elsewhere": {after(sib1(2), ul(detach), resume(2), radio(2, rrc.UplinkDedicated, "1 0 0110 00 0 0100000000"+carried(detach))),
			start + "seen" + there + "; resumed; ul DETACH REQUEST" + there},
		"fallback":  {after(ul(service), resume(1), setupComplete(service)), start + "ul SERVICE REQUEST protected" + here},
		"rejected":  {after(ul(service), resume(1), radio(1, rrc.DownlinkCommon, "0 10 0 00 0 1001"), resume(1), resumed), start + "released; resumed"},
		"user data": {after(resume(1), radio(1, rrc.DownlinkDedicated, "0 0101 00 0 00 000 11")), start + "resumed; released suspended"},
		"early data": {[]record{sib1(1), early, radio(1, rrc.DownlinkCommon, "1 0 00 0 100000"+carried("074f"))},
			"seen" + here + "; ul CONTROL PLANE SERVICE REQUEST" + here + "; dl SERVICE ACCEPT" + here + "; released"},
		"early data, then set-up": {[]record{early, setupComplete("")}, "ul CONTROL PLANE SERVICE REQUEST"},
	}
	check(t, stories)
	for name, same := range map[string]bool{"resumed": true, "rejected": true, "with NAS, elsewhere": true, "fallback": false} {
		all := events(stories[name].records...)
		last := all[len(all)-1]
		dt.Equal(t, name+": same connection", last.Connection == all[1].Connection, same)
		dt.Equal(t, name+": cause", last.Establishment, event.ForData)
	}
}

func TestCoverageEnhancement(t *testing.T) {
	complete := radio(1, rrc.UplinkDedicated, "0 0100 00 0 00 01 000"+carried(attach)+" 01 00001 01 0001 100000")
	dt.Equal(t, "mode B", events(ul(attach), request(), complete)[0].CEModeB, true)
}
