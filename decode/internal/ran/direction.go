package ran

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// sides is a set of a link's ends.
type sides uint8

const (
	baseSide sides = 1 << iota
	coreSide
	bothSides = baseSide | coreSide
)

const (
	oneWayReason = "only one direction of the link is captured"
	// A peer that is captured shows within roundTrip, if only by its transport.
	roundTrip = time.Second
	// More than these are not what was under way when a capture began.
	severalDownlinks, severalAnswers = 3, 8
	// No base station sends longRun messages over longSpan to a core that does not even acknowledge them.
	longRun, longSpan = 32, time.Minute
)

// direction is what shows whether a capture has both directions of a link. Silence alone does
// not, since a core may really be silent: it takes an answer to something that was not seen.
type direction struct {
	// sides have sent messages, and answered says that the transport has shown packets both ways.
	sides    sides
	answered bool
	// oneWay says that a direction is missing. Blind says that the link's UEs know, as they first did at blindAt.
	oneWay, blind bool
	blindAt       event.Position
	// waited says that messages have once been held back for it.
	waited bool
	// first is where the link was first seen. Since then it has had messages, of which downlinks had NAS and answers answered the core.
	first                        event.Position
	messages, downlinks, answers int
	// opened are the ids of the latest connections.
	opened [8]ID
}

// isUndecided reports whether a link may yet prove to be captured one way.
func (d *direction) isUndecided() bool { return d.sides != bothSides && !d.answered && !d.oneWay }

// watchSides follows a link that has had messages from one side at most, and reports whether this one should wait.
func (n *Network) watchSides(st *station, m *Message) (waits bool) {
	switch {
	case m.Step >= Reset:
		return false
	case m.Step >= Downlink:
		st.sides |= coreSide
		st.downlinks += len(m.NAS)
	default:
		st.sides |= baseSide
	}
	if st.messages++; st.sides == bothSides {
		st.oneWay, st.blind = false, false
		return false
	}
	age, _ := n.tracker.At.Time.Since(st.first.Time)
	switch {
	case m.Step == Initial:
		st.opened[st.messages%len(st.opened)] = m.RAN
		// A second request would be taken for a retry after silence.
		waits = age >= roundTrip && st.isUndecided() && !st.waited
		st.waited = st.waited || waits
	case m.Step.responds() || m.Step == Uplink && n.isAnswer(m.NAS[0]):
		st.answers++
		st.oneWay = st.oneWay || m.RAN.Present && slices.Contains(st.opened[:], m.RAN)
	}
	several := st.downlinks >= severalDownlinks || st.answers >= severalAnswers
	if !st.answered && (several && age >= roundTrip || st.sides == baseSide && st.messages >= longRun && age >= longSpan) {
		st.oneWay = true
	}
	return waits
}

// isAnswer reports whether a UE sends an uplink only after a downlink on its connection.
func (n *Network) isAnswer(pdu []byte) bool {
	if nas.Unwrap(pdu).NewContext {
		return true
	}
	m := n.peek(pdu, nas.Uplink)
	return m != nil && slices.Contains([]nas.Role{nas.RoleComplete, nas.RoleChallengeResponse, nas.RoleChallengeFailure, nas.RoleIdentified, nas.RoleSecured, nas.RoleSecureReject}, m.Role)
}

// peek decodes a message without its UE's keys, if it is plain or reads faultlessly as if it were.
func (n *Network) peek(pdu []byte, d nas.Direction) *nas.Message {
	e, m := nas.Unwrap(pdu), &n.probe
	if !nas.TypeOf(e.Body).Readable() || m.DecodePartlyCiphered(e.Body, d) != nil || e.Ciphered && (m.Odd || m.Unknown != 0) {
		return nil
	}
	return m
}

// blind tells the UEs of a link that one direction has been missing from the start.
func (n *Network) blind(st *station) {
	if st.blind = true; st.blindAt.Order == 0 {
		st.blindAt = n.tracker.At
	}
	n.lose(st, st.first.Time, oneWayReason)
}

// Answered notes that the transport of a link has shown packets in both directions.
func (n *Network) Answered(link uint32) {
	st := n.station(link)
	st.answered, st.oneWay, st.blind = true, false, false
}

// Unanswered notes that the transport of a link answers packets that are not captured.
func (n *Network) Unanswered(link uint32) {
	st := n.station(link)
	st.oneWay = st.oneWay || st.sides != bothSides
}

// Close says which links were captured in one direction only.
func (n *Network) Close() {
	var first *station
	count := 0
	for _, st := range n.all {
		age, _ := n.tracker.At.Time.Since(st.first.Time)
		if st.isUndecided() && (st.downlinks > 0 && (st.messages > 1 || age >= roundTrip) || st.answers >= severalAnswers) {
			st.oneWay = true
		}
		if st.oneWay && !st.blind && st.messages > 0 {
			n.blind(st)
		}
		if st.blindAt.Order != 0 {
			if count++; first == nil {
				first = st
			}
		}
	}
	if first != nil {
		n.warnOneWay(first, count)
	}
}

func (n *Network) warnOneWay(st *station, count int) {
	seen := [...]string{baseSide: ", from the base station to the core", coreSide: ", from the core to the base station", bothSides: " at first"}[st.sides]
	now := n.tracker.At
	n.tracker.At = st.first
	if count == 1 {
		n.tracker.Warn("%s%s, so no one is blamed there", oneWayReason, seen)
	} else {
		n.tracker.Warn("%s%s, so no one is blamed there; %d links are like that", oneWayReason, seen, count)
	}
	n.tracker.At = now
}
