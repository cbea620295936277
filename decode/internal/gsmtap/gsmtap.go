// Package gsmtap reads GSMTAP as SCAT, QCSuper and Rayhunter write it.
package gsmtap

import (
	"bytes"
	"net/netip"
	"time"

	"nascheck/decode/event"

	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Port is GSMTAP's UDP port.
const Port = 4729

// The types of version 2.
const (
	typeAbis = 0x02
	typeUMTS = 0x0C
	typeRRC  = 0x0D
	typeNAS  = 0x12
)

const nb = rrc.Narrowband

// channels is indexed by the subtype of version 2.
var channels = [256]rrc.Channel{
	0: rrc.DownlinkCommon, 1: rrc.DownlinkDedicated, 2: rrc.UplinkCommon, 3: rrc.UplinkDedicated,
	5: rrc.Broadcast, 6: rrc.Paging, 9: rrc.Broadcast,
	14: nb | rrc.DownlinkCommon, 15: nb | rrc.DownlinkDedicated, 16: nb | rrc.UplinkCommon, 17: nb | rrc.UplinkDedicated,
	20: nb | rrc.Broadcast, 21: nb | rrc.Paging,
}

// secondSIM is where SCAT sends the second subscription's records.
var secondSIM = netip.AddrFrom4([4]byte{127, 0, 0, 2})

// Reader passes GSMTAP packets to the modems of a trace.
type Reader struct {
	Tracker *track.Tracker
	Modems  *modem.Modems
	// flagsUplink says that this writer sets the uplink flag on NAS, so that its absence means downlink.
	flagsUplink bool
	previous    []byte
	previousTo  netip.Addr
	previousAt  event.Time
}

// packet is a GSMTAP header in the terms of version 2.
type packet struct {
	kind, subtype uint8
	channel       rrc.Channel
	// nr says that the channel is NR's, and flagless that the header has no place for a direction.
	uplink, nr, flagless bool
	carrier              modem.Carrier
	payload              []byte
}

// Packet reads the payload of one UDP datagram.
func (g *Reader) Packet(destination netip.Addr, data []byte) error {
	if g.repeats(destination, data) {
		g.Tracker.Skip("repeated GSMTAP packet")
		return nil
	}
	var p packet
	if err := p.decode(data); err != nil {
		return err
	}
	slot := modem.Slot(1)
	if destination == secondSIM {
		slot = 2
	}
	const umtsDedicated = 1
	isRRC := p.kind == typeRRC && p.channel != rrc.NoChannel
	isOther := p.kind == typeAbis && !isOverheard(p.payload) || p.kind == typeUMTS && p.subtype <= umtsDedicated
	switch {
	case p.kind != typeNAS && !isRRC && !isOther:
		g.Tracker.Skip("other GSMTAP")
	case g.Modems.Repeats(g.Tracker.At.Time, uint32(slot), data):
	case p.kind == typeNAS:
		g.Modems.Slot(slot).NAS(g.direction(&p), p.payload)
	case isRRC && p.nr:
		g.Modems.Slot(slot).NR(p.channel, p.carrier, p.payload)
	case isRRC:
		g.Modems.Slot(slot).RRC(p.channel, p.carrier, p.payload)
	default:
		g.Modems.Slot(slot).OtherRAT()
		g.Tracker.Skip("2G or 3G signalling")
	}
	return nil
}

// repeats reports whether a packet was captured twice, as happens on a loopback interface.
func (g *Reader) repeats(destination netip.Addr, data []byte) bool {
	age, _ := g.Tracker.At.Time.Since(g.previousAt)
	same := age.Abs() < time.Millisecond && destination == g.previousTo && bytes.Equal(data, g.previous)
	g.previous, g.previousTo, g.previousAt = append(g.previous[:0], data...), destination, g.Tracker.At.Time
	return same
}

func (g *Reader) direction(p *packet) nas.Direction {
	switch {
	case p.uplink:
		g.flagsUplink = true
		return nas.Uplink
	case g.flagsUplink && !p.flagless && nas.TypeOf(p.payload).Direction() != nas.Uplink:
		return nas.Downlink
	}
	return nas.EitherWay
}

func (p *packet) decode(data []byte) error {
	const uplinkFlag, arfcnMask = 0x4000, 0x3FFF
	r := octets.NewReader(data)
	version, words := r.U8(), int(r.U8())
	// The early draft of version 3 has the fields of version 2.
	if version == 3 && words == 0 {
		return p.decode3(&r)
	} else if version != 2 && version != 3 {
		return nil
	}
	p.kind = r.U8()
	r.Skip(1)
	arfcn := r.U16()
	r.Skip(6)
	p.subtype = r.U8()
	r.Skip(4*words - r.Offset())
	p.uplink, p.carrier.Frequency = arfcn&uplinkFlag != 0, uint32(arfcn&arfcnMask)
	p.channel, p.payload = channels[p.subtype], r.Rest()
	return r.Err("GSMTAP header")
}
