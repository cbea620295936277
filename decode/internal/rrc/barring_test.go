package rrc_test

import (
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/rrc"
)

func TestBarring(t *testing.T) {
	const (
		sib2, narrow = "0 0 0 0 00000 0 0000 ", rrc.Broadcast | rrc.Narrowband
		schedule     = " 0 000000 000000 00000 000 00001 0 "
	)
	var m rrc.Message
	for _, r := range []struct {
		name    string
		channel rrc.Channel
		bits    string
		block   rrc.Block
		want    event.Barring
	}{
		{"open", rrc.Broadcast, "0 1 000 0 000" + plmn + "1" + cell + "1 0 0" + schedule + "0000", rrc.Block1, event.BarsNone},
		{"barred", rrc.Broadcast, "0 1 000 0 000" + plmn + "1" + cell + "0 0 0", rrc.Block1, event.BarsAll},
		{"barred, with extensions", rrc.Broadcast, "0 1 001 0 000" + plmn + "1" + cell + "0 0 0", rrc.Block1, event.BarsSome},
		{"reserved", rrc.Broadcast, "0 1 000 0 000" + plmn + "0" + cell + "1 0 0", rrc.Block1, event.BarsSome},
		{"SIB14 scheduled", rrc.Broadcast, "0 1 000 0 000" + plmn + "1" + cell + "1 0 0" + schedule + "1011", rrc.Block1, event.BarsSome},
		{"no barring", rrc.Broadcast, sib2 + "000", rrc.Block2, event.BarsNone},
		{"p00", rrc.Broadcast, sib2 + "010 100 0000 000 11111", rrc.Block2, event.BarsAll},
		{"p00, a class spared", rrc.Broadcast, sib2 + "010 100 0000 000 01111", rrc.Block2, event.BarsSome},
		{"data", rrc.Broadcast, sib2 + "010 010 0000 000 11111", rrc.Block2, event.BarsSome},
		{"cut short", rrc.Broadcast, sib2, rrc.NoBlock, event.BarsNone},
		{"SIB14", rrc.Broadcast, "0 0 0 0 00000 1 0000010 x02 010 0 00 1111100000", rrc.Block14, event.BarsSome},
		{"SIB14-NB", narrow, "0 0 0 00 00000 0 100 010 0 0 00 1111100000 00000", rrc.Block14, event.BarsSome},
		{"SIB14-NB lifted", narrow, "0 0 0 00 00000 0 100 000", rrc.Block14, event.BarsNone},
	} {
		dt.Fails(t, r.name, m.Decode(r.channel, dt.Bits(r.bits)), "")
		dt.Equal(t, r.name, m.Block, r.block)
		dt.Equal(t, r.name, m.Barring, r.want)
	}
}

func TestDataWait(t *testing.T) {
	var m rrc.Message
	for bits, want := range map[string]event.Seconds{
		"00001 01 010" + wait:                          60,
		"00101 01 1 00 x0001 00000 110 0000000" + wait: 60,
		"00001 01 100 0000000" + wait:                  0,
	} {
		dt.Fails(t, bits, m.Decode(rrc.DownlinkDedicated|rrc.Narrowband, dt.Bits("0 010 00 00 "+bits)), "")
		dt.Equal(t, bits, m.DataWait, want)
	}
}
