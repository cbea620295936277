// Package diag reads Qualcomm DIAG logs.
package diag

import (
	"bufio"
	"errors"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
)

// A packet's first byte.
const (
	commandLog       = 0x10
	commandLogConfig = 0x73
	commandWrapper   = 0x98
	commandEncrypted = 0x9E
)

const (
	wrapperSize  = 8
	logPrefix    = 4 // what a log packet has before its record
	recordHeader = 12
	maxSlot      = 4
)

// reader is what the containers share: the record that Next has read and Handle will use.
type reader struct {
	*Logs
	in      *bufio.Reader
	number  uint32
	time    event.Time
	current Record
	command byte
	damage  error
}

// Record is one log record.
type Record struct {
	Slot modem.Slot
	Code Code
	Time event.Time
	Body []byte
}

// Decode reads length, code, timestamp and body.
func (rec *Record) Decode(b []byte) error {
	// Ticks of 1.25 ms since 1980-01-06, and their fraction in 1/49152.
	const epoch, tick, fractions = 315964800e9, 1250000, 49152
	r := octets.NewReader(b)
	size, code, stamp := int(r.LE16()), r.LE16(), r.LE64()
	rec.Code, rec.Body = Code(code), r.Rest()
	rec.Time = epoch + event.Time(stamp>>16*tick+(stamp&0xFFFF*tick+fractions/2)/fractions)
	if !r.OK() || size != len(b) {
		return errors.New("a DIAG log record disagrees with its length")
	}
	return nil
}

// SlotOf reads a subscription number. 0 and all ones mean the first.
func SlotOf(subscription uint32) modem.Slot {
	if subscription == 0 || subscription > maxSlot {
		return 1
	}
	return modem.Slot(subscription)
}

func (r *reader) packet(p []byte) {
	in := octets.NewReader(p)
	slot := modem.Slot(1)
	if r.command = in.U8(); r.command == commandWrapper {
		in.Skip(3)
		slot, r.command = SlotOf(in.LE32()), in.U8()
	}
	if r.command == commandLog {
		in.Skip(logPrefix - 1)
		r.record(slot, in.Rest())
	}
}

func (r *reader) record(slot modem.Slot, b []byte) {
	r.command, r.current.Slot = commandLog, slot
	// Only the LTE and NR layers are known to stamp their records by one clock.
	if r.damage = r.current.Decode(b); r.damage == nil && (r.current.Code>>12 == 0xB || r.time == event.NoTime) {
		r.time = r.current.Time
	}
}

// Handle passes on what Next has read.
func (r *reader) Handle() error {
	if err := r.damage; err != nil {
		r.damage = nil
		return err
	}
	switch r.command {
	case commandLog:
		return r.Record(&r.current)
	case commandLogConfig:
		if r.Tracker.Skip("other DIAG packet"); r.signalled {
			r.signalled = false
			r.Tracker.Lose(errors.New("logging was set up again, so records may be missing"))
		}
	case commandEncrypted:
		r.Tracker.Skip("encrypted log packet")
		r.Modems.WarnOnce("the modem encrypts some log packets (0x9E), and what they hold is not read")
	default:
		r.Tracker.Skip("other DIAG packet")
	}
	return nil
}
