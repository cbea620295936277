package ran_test

import (
	"fmt"
	"strings"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

const (
	attach      = "0741 71 08 0910101032547698 02e060 0004 0201d011"
	otherAttach = "0741 71 08 0910101032547608 02e060 0004 0201d011"
	attached    = "ul ATTACH REQUEST in 00101-1; "
)

// hop is a message on the link of one base station.
type hop struct {
	station uint32
	ran.Message
	// link is another of the same station, to another core node.
	link uint32
}

// at makes a message with the ids that are not zero. A station's uplinks name the area of the same number.
func at(station uint32, step ran.Step, ranID, coreID uint64, pdus ...string) hop {
	h := hop{station: station, Message: ran.Message{Step: step, RAN: ran.ID{Value: ranID, Present: ranID != 0}, Core: ran.ID{Value: coreID, Present: coreID != 0}}}
	if step == ran.Initial || step == ran.Uplink || step == ran.PathSwitch || step == ran.HandoverDone || step == ran.Relocation || step == ran.Located {
		h.Cell.TAI = nas.TAI{PLMN: 0x00f110, TAC: nas.TAC(station)}
	}
	for _, pdu := range pdus {
		h.NAS = append(h.NAS, dt.Hex(pdu))
	}
	return h
}

func (h hop) because(r event.Release) hop        { h.Release = r; return h }
func (h hop) carrying(s string) hop              { h.Container = []byte(s); return h }
func (h hop) handedOver() hop                    { h.HandedOver = true; return h }
func (h hop) paging(imsi nas.IMSI) hop           { h.IMSI = imsi; return h }
func (h hop) via(link uint32) hop                { h.link = link; return h }
func (h hop) with(change func(*ran.Message)) hop { change(&h.Message); return h }

func unknown(m *ran.Message) { m.Unknown = true }
func oldAMF(m *ran.Message)  { m.OldAMF = true }
func wifi(m *ran.Message)    { m.NonThreeGPP, m.Cell = true, event.Cell{} }
func bearer5(m *ran.Message) { m.Bearers.Add(5) }

func (h hop) second(id uint64) hop {
	h.Rarely().SecondCore = ran.ID{Value: id, Present: true}
	return h
}

func (h hop) route() ran.Route {
	const core = 100
	route := ran.Route{Link: h.station + 10*h.link, Source: h.station, Destination: core + h.link}
	if h.Step >= ran.Downlink && h.Step < ran.Reset {
		route.Source, route.Destination = route.Destination, route.Source
	}
	return route
}

// The connections of TS 36.413 clause 8, each after an attach request at station 1 with its id 7.
func TestConnections(t *testing.T) {
	ask := at(1, ran.Downlink, 7, 5, "075501")
	const asked = "dl IDENTITY REQUEST in 00101-1; "
	for name, r := range map[string]struct {
		hops []hop
		want string
	}{
		"released once": {[]hop{at(1, ran.Downlink, 7, 5, "07440f"), at(1, ran.ReleaseCommand, 0, 5), at(1, ran.ReleaseComplete, 7, 5)},
			"dl ATTACH REJECT #15 in 00101-1; released"},
		"bearers": {[]hop{at(1, ran.Downlink, 7, 5), at(1, ran.ContextReady, 7, 5)}, "context ordered; bearers"},
		"the same id at two stations": {[]hop{at(2, ran.Initial, 7, 0, otherAttach), at(2, ran.Downlink, 7, 6, "074403"), at(1, ran.Downlink, 7, 5, "07440f")},
			"UE 2 ul ATTACH REQUEST in 00101-2; UE 2 dl ATTACH REJECT #3 in 00101-2; dl ATTACH REJECT #15 in 00101-1"},
		"an id used again": {[]hop{at(1, ran.Initial, 7, 0, otherAttach), at(1, ran.Downlink, 7, 6, "074403")},
			"UE 2 ul ATTACH REQUEST in 00101-1; UE 2 dl ATTACH REJECT #3 in 00101-1"},
		"not delivered": {[]hop{ask, at(1, ran.NotDelivered, 7, 5)}, asked + "undelivered"},
		"radio lost after a downlink": {[]hop{ask, at(1, ran.ReleaseRequest, 7, 5).because(event.ReleaseRadioLost), at(1, ran.ReleaseCommand, 7, 5)},
			asked + "undelivered; released radio-lost"},
		"radio lost after an uplink": {[]hop{at(1, ran.ReleaseCommand, 7, 5).because(event.ReleaseRadioLost)}, "released radio-lost"},
		"X2 handover": {[]hop{ask, at(2, ran.PathSwitch, 9, 5), at(2, ran.PathSwitched, 9, 6), at(2, ran.ReleaseCommand, 0, 6)},
			asked + "handover in 00101-2; released"},
		"second id after a path switch": {[]hop{ask, at(2, ran.PathSwitch, 9, 5), at(2, ran.PathSwitched, 9, 5).second(6), at(2, ran.Uplink, 9, 6, "074a"), at(2, ran.ReleaseCommand, 0, 6)},
			asked + "handover in 00101-2; ul TRACKING AREA UPDATE COMPLETE in 00101-2; released"},
		"first id in spite of a second": {[]hop{ask, at(2, ran.PathSwitch, 9, 5), at(2, ran.PathSwitched, 9, 5).second(8), at(2, ran.ReleaseCommand, 0, 5)},
			asked + "handover in 00101-2; released"},
		"path switch by the second id": {[]hop{ask.second(6), at(1, ran.ReleaseCommand, 0, 6), at(2, ran.PathSwitch, 9, 6)}, asked + "handover in 00101-2"},
		"second id of a connection that has ended": {[]hop{ask.second(6), at(1, ran.ReleaseComplete, 7, 5), at(2, ran.PathSwitch, 9, 6), at(2, ran.Downlink, 9, 6, "074403")},
			asked + "released; UE 2 handover in 00101-2; UE 2 dl ATTACH REJECT #3 in 00101-2"},
		"S1 handover": {[]hop{
			at(1, ran.HandoverRequired, 7, 5).carrying("x"), at(2, ran.HandoverRequest, 0, 6).carrying("x"), at(2, ran.HandoverAdmitted, 9, 6),
			at(2, ran.HandoverDone, 9, 6), at(1, ran.ReleaseCommand, 7, 5).handedOver(), at(2, ran.Uplink, 9, 6, "074a"),
		}, "handover in 00101-2; ul TRACKING AREA UPDATE COMPLETE in 00101-2"},
		"handover out of sight": {[]hop{at(1, ran.ReleaseCommand, 7, 5).handedOver()}, "handover"},
		"to another RAT":        {[]hop{at(1, ran.HandoverCommand, 7, 5).because(event.ReleaseToOtherRAT)}, "other RAT"},
		"paging":                {[]hop{at(1, ran.Page, 0, 0).paging("001019999999999"), at(1, ran.Page, 0, 0).paging("001010123456789")}, "paged by IMSI"},
		"reset":                 {[]hop{ask, at(1, ran.Reset, 0, 0), at(1, ran.Downlink, 7, 5, "074403")}, asked + "undelivered; released radio-lost; UE 2 dl ATTACH REJECT #3"},
		"partial reset": {[]hop{at(1, ran.Initial, 8, 0, otherAttach), at(1, ran.PartialReset, 0, 0).with(func(m *ran.Message) {
			m.Rarely().Connections = []ran.IDs{{RAN: ran.ID{Value: 8, Present: true}}}
		})}, "UE 2 ul ATTACH REQUEST in 00101-1; UE 2 released radio-lost"},
		"set-up after the UE has gone on": {[]hop{at(2, ran.Initial, 7, 0, attach), at(1, ran.Setup, 0, 0)}, "ul ATTACH REQUEST in 00101-2"},
		"set-up that retains":             {[]hop{at(1, ran.Setup, 0, 0).with(func(m *ran.Message) { m.Retains = true }), ask}, strings.TrimSuffix(asked, "; ")},
		"error":                           {[]hop{ask, at(1, ran.Error, 7, 5)}, asked + "undelivered"},
		"error without ids":               {[]hop{ask, at(1, ran.Error, 0, 0)}, asked + "undelivered"},
		"error for an unknown id":         {[]hop{ask, at(1, ran.Error, 0, 5).with(unknown)}, asked + "undelivered; released radio-lost"},
		"context failure":                 {[]hop{ask, at(1, ran.ContextFailed, 7, 5).with(because("om-intervention"))}, asked + "context failed om-intervention; undelivered"},
		"abnormal release": {[]hop{at(1, ran.ReleaseRequest, 7, 5).with(because("hardware-failure")), at(1, ran.ReleaseCommand, 7, 5).with(because("normal-release"))},
			"released hardware-failure"},
		"ordinary release":                {[]hop{at(1, ran.ReleaseCommand, 7, 5).with(because("user-inactivity"))}, "released"},
		"bearer failure":                  {[]hop{ask.with(bearer5), at(1, ran.BearersAnswered, 7, 5).with(bearer5)}, asked + "bearer failed; undelivered"},
		"failure of a bearer without NAS": {[]hop{ask, at(1, ran.ContextReady, 7, 5).with(bearer5)}, asked + "bearer failed; bearers"},
		"delivered":                       {[]hop{ask, at(1, ran.Delivered, 7, 5), at(1, ran.ReleaseCommand, 7, 5).because(event.ReleaseRadioLost)}, asked + "released radio-lost"},
		"rerouted": {[]hop{at(1, ran.Reroute, 7, 0).carrying(string(dt.Hex(attach))), at(1, ran.Initial, 7, 0, attach).via(1), ask.via(1), at(1, ran.ReleaseCommand, 0, 5).via(1)},
			asked + "released"},
		"old AMF":                 {[]hop{ask, at(1, ran.Downlink, 7, 6, "075501").with(oldAMF), at(1, ran.ReleaseCommand, 0, 6)}, asked + asked + "released"},
		"old AMF on another link": {[]hop{ask, at(1, ran.Downlink, 7, 6, "075501").with(oldAMF).via(1), at(1, ran.ReleaseCommand, 0, 6).via(1)}, asked + asked + "released"},
		"new id at the core": {[]hop{ask, at(1, ran.Downlink, 7, 5).with(func(m *ran.Message) { m.Rarely().NewCore = ran.ID{Value: 6, Present: true} }), at(1, ran.ReleaseCommand, 0, 6)},
			asked + "context ordered; released"},
		"answered from another address": {[]hop{ask.via(1), at(1, ran.ReleaseComplete, 7, 5)}, asked + "released"},
		"suspended": {[]hop{ask, at(1, ran.Suspended, 7, 5), at(1, ran.Resume, 7, 5), at(1, ran.Suspended, 7, 5), at(1, ran.ReleaseCommand, 7, 5)},
			asked + "released suspended; resumed; released suspended"},
		"resumed at another station": {[]hop{ask, at(1, ran.Suspended, 7, 5), at(2, ran.PathSwitch, 9, 5), at(2, ran.ReleaseCommand, 9, 5)},
			asked + "released suspended; resumed; released"},
		"relocated": {[]hop{at(1, ran.Downlink, 7, 5, "0750 0b f6 00f110 8001 01 c0000001"), at(2, ran.Relocation, 9, 0).with(func(m *ran.Message) { m.STMSI = 0x1c0000001 }),
			at(2, ran.Downlink, 9, 6), at(1, ran.ReleaseCommand, 7, 5), at(2, ran.Uplink, 9, 6, "0751")},
			"dl GUTI REALLOCATION COMMAND in 00101-1; handover in 00101-2; context ordered; ul GUTI REALLOCATION COMPLETE in 00101-2"},
		"handover failure": {[]hop{ask, at(1, ran.HandoverRequired, 7, 5), at(2, ran.HandoverRequest, 0, 5), at(2, ran.HandoverNotAdmitted, 0, 5), at(1, ran.ReleaseCommand, 0, 5)},
			asked + "released"},
		"both accesses at once": {[]hop{at(2, ran.Initial, 7, 0, attach).with(wifi), at(2, ran.Downlink, 7, 6, "075501"), ask, at(2, ran.ReleaseCommand, 7, 6)},
			"gap; ul ATTACH REQUEST; dl IDENTITY REQUEST; gap; " + asked + "gap; released"},
		"another UE on non-3GPP access": {[]hop{at(2, ran.Initial, 7, 0, otherAttach).with(wifi), ask, at(2, ran.Downlink, 7, 6, "074403")},
			"UE 2 ul ATTACH REQUEST; " + asked + "UE 2 dl ATTACH REJECT #3"},
		"a cause that depends on the access": {[]hop{at(2, ran.Initial, 7, 0, otherAttach).with(wifi), at(2, ran.Downlink, 7, 6, "07440f")},
			"UE 2 ul ATTACH REQUEST; UE 2 dl ATTACH REJECT #15; UE 2 gap"},
		"location reports": {[]hop{at(1, ran.Located, 7, 5), at(1, ran.Located, 7, 5).with(func(m *ran.Message) { m.Cell.TAI.TAC = 3 })}, "handover in 00101-3"},
	} {
		trace := dt.NewTrace()
		network := ran.NewNetwork(trace.Tracker)
		for _, h := range append([]hop{at(1, ran.Initial, 7, 0, attach)}, r.hops...) {
			trace.Tick()
			network.Handle(h.route(), &h.Message)
		}
		dt.Equal(t, name, trace.Story(), attached+r.want)
	}
}

func TestEachNASMessageIsCounted(t *testing.T) {
	for step := ran.Setup; step <= ran.Error; step++ {
		trace := dt.NewTrace()
		h := at(1, step, 7, 5, attach)
		h.Rarely()
		trace.Tick()
		ran.NewNetwork(trace.Tracker).Handle(h.route(), &h.Message)
		trace.Story()
		dt.Equal(t, fmt.Sprint("step ", step), trace.Messages+trace.Skipped["returned or rerouted NAS"], 1)
	}
}
