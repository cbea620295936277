package ran_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// tap feeds a network through a queue.
type tap struct {
	*dt.Trace
	network *ran.Network
	queue   *ran.Queue
	holes   ran.Holes
}

func newTap() *tap {
	trace := dt.NewTrace()
	return &tap{Trace: trace, network: ran.NewNetwork(trace.Tracker), queue: ran.NewQueue(trace.Tracker)}
}

func (t *tap) send(hops ...hop) {
	for _, h := range hops {
		t.Tick()
		t.queue.Handle(t.network, h.route(), &h.Message)
	}
}

func (t *tap) miss(link, first, count uint32) {
	t.Tick()
	t.queue.Await(t.network, link, &t.holes, first, count, t.At.Time)
}

func (t *tap) late(tsn uint32, h hop) {
	t.queue.Fill(&t.holes, tsn, true)
	t.send(h)
}

func (t *tap) check(test *testing.T, name, story, warning string) {
	test.Helper()
	t.queue.Close()
	t.network.Close()
	dt.Equal(test, name, strings.NewReplacer("ATTACH ", "", " in 00101-", "@").Replace(t.Story()), story)
	if got := strings.Join(t.Warnings, "\n"); len(t.Warnings) > 1 || (got == "") != (warning == "") || !strings.Contains(got, warning) {
		test.Errorf("%s: got warnings %q, want %q", name, got, warning)
	}
	latest := map[event.UE]event.Position{}
	for _, e := range t.Events {
		if before := latest[e.UE]; e.Order < before.Order || e.Time < before.Time {
			test.Errorf("%s: %+v comes after %+v", name, e.Position, before)
		}
		latest[e.UE] = e.Position
	}
}

func TestLinks(t *testing.T) {
	request, ask, reject := at(1, ran.Initial, 7, 0, attach), at(1, ran.Downlink, 7, 5, "075501"), at(1, ran.Downlink, 7, 5, "074403")
	command, complete := at(1, ran.ReleaseCommand, 7, 5), at(1, ran.ReleaseComplete, 7, 5)
	answer := at(1, ran.Uplink, 7, 5, "074a")
	const rejected, lost, oneWay = "ul REQUEST@1; dl REJECT #3@1; ", "not captured (1)", "only one direction"
	for name, r := range map[string]struct {
		play           func(*tap)
		story, warning string
	}{
		"late chunks at the wrap": {func(t *tap) {
			t.send(request)
			t.miss(1, 1<<32-1, 2)
			t.send(command)
			t.After(3 * time.Second)
			t.late(0, reject)
			t.late(1<<32-1, ask)
		}, "ul REQUEST@1; dl IDENTITY REQUEST@1; dl REJECT #3@1; released", ""},
		"a very late downlink": {func(t *tap) {
			t.send(request)
			t.miss(1, 2, 1)
			t.send(command)
			t.After(20 * time.Second)
			t.late(2, reject)
		}, rejected + "undelivered; released", ""},
		"a late answer": {func(t *tap) { t.send(request, ask); t.miss(1, 2, 1); t.send(complete); t.late(2, answer) },
			"ul REQUEST@1; dl IDENTITY REQUEST@1; ul TRACKING AREA UPDATE COMPLETE@1; released", ""},
		"a late uplink behind two downlinks": {func(t *tap) {
			t.send(request)
			since := t.At.Time
			t.send(ask, reject)
			t.queue.Await(t.network, 1, &t.holes, 2, 1, since)
			t.late(2, answer)
		}, "ul REQUEST@1; dl IDENTITY REQUEST@1; dl REJECT #3@1; gap; ul TRACKING AREA UPDATE COMPLETE@1", ""},
		"a late downlink behind two uplinks": {func(t *tap) { t.send(request, ask, answer, answer); t.miss(1, 2, 1); t.send(command); t.late(2, ask) },
			"ul REQUEST@1; dl IDENTITY REQUEST@1; " + strings.Repeat("ul TRACKING AREA UPDATE COMPLETE@1; ", 2) + "gap; dl IDENTITY REQUEST@1; released", ""},
		"one of two comes": {func(t *tap) { t.send(request); t.miss(1, 2, 2); t.send(command); t.late(2, reject) }, rejected + "gap; released", lost},
		"a loss on another link": {func(t *tap) {
			t.send(request, reject, at(2, ran.Initial, 7, 0, otherAttach))
			t.miss(2, 2, 1)
			t.send(command)
		}, rejected + "UE 2 ul REQUEST@2; UE 2 gap; released", lost},
		"a loss where it was last seen": {func(t *tap) { t.send(request, reject, complete); t.miss(1, 2, 1) }, rejected + "released; gap", lost},
		"a loss where it comes next": {func(t *tap) {
			t.send(request, reject)
			t.miss(2, 2, 1)
			t.send(at(2, ran.Initial, 7, 0, attach), at(2, ran.Initial, 8, 0, attach), at(2, ran.Initial, 9, 0, otherAttach))
		}, rejected + "gap; ul REQUEST@2; ul REQUEST@2; UE 2 ul REQUEST@2", lost},
		"an unseen downlink is given up": {func(t *tap) {
			t.send(request)
			t.miss(1, 2, 1)
			t.send(reject)
			t.queue.GiveUp(t.network, reject.route(), &t.holes, 2, false, t.At.Time)
			t.send(command)
		}, rejected + "released", ""},
		"an uplink is given up": {func(t *tap) {
			t.send(request, reject)
			t.queue.GiveUp(t.network, request.route(), &t.holes, 2, false, t.At.Time)
		}, rejected + "gap", "FORWARD TSN"},
		"restart":        {func(t *tap) { t.send(request, reject); t.queue.Restart(t.network, 1) }, rejected + "undelivered", ""},
		"uplinks only":   {func(t *tap) { t.send(request, complete, request) }, "ul REQUEST@1; gap; released; ul REQUEST@1; gap", oneWay},
		"downlinks only": {func(t *tap) { t.send(reject, command) }, "dl REJECT #3; released; gap", oneWay},
		"a few uplinks":  {func(t *tap) { t.send(request, request) }, "ul REQUEST@1; ul REQUEST@1", ""},
		"uplinks only, shown late": {func(t *tap) {
			t.send(request)
			t.After(25 * time.Second)
			t.send(request, complete)
		}, "ul REQUEST@1; gap; ul REQUEST@1; gap; released", oneWay},
		"uplinks only, shown by SCTP": {func(t *tap) { t.send(request); t.network.Unanswered(1) }, "ul REQUEST@1; gap", oneWay},
		"many answers to earlier downlinks": {func(t *tap) {
			t.send(request)
			t.send(slices.Repeat([]hop{at(1, ran.ReleaseComplete, 9, 9)}, 8)...)
		}, "ul REQUEST@1; gap", oneWay},
		"a silent core": {func(t *tap) {
			t.send(request)
			t.network.Answered(1)
			t.After(25 * time.Second)
			t.send(request)
		}, "ul REQUEST@1; ul REQUEST@1", ""},
	} {
		tap := newTap()
		r.play(tap)
		tap.check(t, name, r.story, r.warning)
	}
}

// 310-410 is 13 40 01 in the RAN's order and 13 00 14 in that of NAS.
func TestDigitOrder(t *testing.T) {
	const home, right, swapped = "0741 71 08 3901141032547698 02e060 0004 0201d011", 0x134001, 0x130014
	request := func(octets uint32, pdu string) hop {
		return at(1, ran.Initial, 7, 0, pdu).with(func(m *ran.Message) { m.Cell.TAI = nas.TAI{PLMN: ran.ReadPLMN(octets), TAC: 1} })
	}
	assign := at(1, ran.Downlink, 7, 5, "0750 0b f6 130014 8001 01 c0000001")
	const asked, assigned, warning = "ul REQUEST in 310410-1", "; dl GUTI REALLOCATION COMMAND in 310410-1", "read as 310410, not as 310041"
	for name, r := range map[string]struct {
		hops           []hop
		story, warning string
	}{
		"no proof":           {[]hop{request(right, attach)}, asked, ""},
		"proved right":       {[]hop{request(right, attach), assign}, asked + assigned, ""},
		"by the IMSI":        {[]hop{request(swapped, home)}, asked, warning},
		"by a later GUTI":    {[]hop{request(swapped, attach), assign}, asked + assigned, warning},
		"a roamer's network": {[]hop{request(right, "0741 71 08 3901014432547698 02e060 0004 0201d011"), assign}, asked + assigned, ""},
	} {
		tap := newTap()
		tap.send(r.hops...)
		tap.check(t, name, r.story, r.warning)
	}
	tap := newTap()
	tap.send(request(swapped, attach))
	tap.After(time.Hour)
	tap.send(at(1, ran.Downlink, 7, 5), assign)
	tap.check(t, "proof after the wait", "ul REQUEST in 310041-1; context ordered; gap"+assigned, warning)
}

// FuzzSteps plays any steps, four octets each, between a few stations and ids.
func FuzzSteps(f *testing.F) {
	f.Add([]byte{byte(ran.Initial), 0, 1, 0, 40, 0, 2, 2, byte(ran.Downlink), 0, 1, 1, 41, 0, 2, 0, byte(ran.Reset), 0, 0, 0})
	f.Fuzz(func(_ *testing.T, script []byte) {
		tap := newTap()
		for ; len(script) >= 4; script = script[4:] {
			step, station, a, b := ran.Step(script[0]%43), uint32(script[1]%3)+1, script[2], script[3]
			switch step {
			case 40:
				tap.miss(station, uint32(a), uint32(b%4)+1)
			case 41:
				tap.queue.Fill(&tap.holes, uint32(a), b&1 == 0)
			case 42:
				tap.After(time.Duration(a) * time.Second)
			default:
				h := at(station, min(step, ran.Error), uint64(a%3), uint64(b%3), []string{attach, "074403", "0751", "c7010203"}[a>>6]).via(uint32(script[1] >> 7))
				h.OldAMF, h.Unknown, h.Container, h.STMSI = b&64 != 0, b&128 != 0, dt.Hex(attach), 1
				h.Rarely().Connections = []ran.IDs{{RAN: h.RAN, Core: h.Core}}
				tap.send(h)
			}
		}
		tap.queue.Close()
		tap.network.Close()
		tap.Story()
	})
}
