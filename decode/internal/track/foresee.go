package track

import (
	"bytes"
	"encoding/binary"

	"nascheck/decode/nas"
	"nascheck/internal/memory"
)

// sighting is a temporary identity that Foresee was told of.
type sighting struct {
	short nas.STMSI
	alias *alias
}

// Foresee fetches what is known of the temporary identity in a message that
// comes memory.Ahead messages from now. It changes none of it.
func (d *directory) Foresee(short nas.STMSI, wire []byte) {
	first, second, third := d.foreseen.Turn()
	if third.alias != nil {
		memory.Prefetch(third.alias.owner)
	}
	if second.short != 0 {
		second.alias = d.shorts.Get(second.short)
		memory.Prefetch(second.alias)
	}
	if short == 0 {
		short = guessShort(wire)
	}
	if first.short, first.alias = short, nil; short != 0 {
		d.shorts.Prefetch(short)
	}
}

// guessShort returns the S-TMSI of what looks like a GUTI IE (9.9.3.12), or zero. A wrong guess costs only time.
func guessShort(wire []byte) nas.STMSI {
	const gutiType, size, shortBits = 0xF6, 11, 40
	at := bytes.IndexByte(wire, gutiType)
	if at < 0 || at+size > len(wire) {
		return 0
	}
	return nas.STMSI(binary.BigEndian.Uint64(wire[at+size-8:]) & (1<<shortBits - 1))
}

// Foresee fetches the connection's UE, or what waits for one.
func (c *Conn) Foresee() {
	if memory.Prefetch(c.owner); c.held != nil {
		memory.Prefetch(c.held)
		memory.Prefetch(c.claim)
	}
}
