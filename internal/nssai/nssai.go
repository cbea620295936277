// Package nssai reads the identities of network slices, and their lists. Clause numbers are those of TS 24.501.
package nssai

import (
	"fmt"
	"strconv"
	"strings"
)

// SNSSAI identifies a slice. The zero value is none.
type SNSSAI struct {
	sd    uint32
	sst   uint8
	valid bool
}

// noSD stands for an S-NSSAI without a slice differentiator (TS 23.003 28.4.2).
const noSD = 0xFFFFFF

// Parse reads the form that String writes.
func Parse(s string) (SNSSAI, bool) {
	const sdDigits = 6
	first, second, hasSD := strings.Cut(s, "-")
	sst, err := strconv.ParseUint(first, 10, 8)
	sd := uint64(noSD)
	if hasSD && err == nil {
		sd, err = strconv.ParseUint(second, 16, 24)
	}
	if err != nil || hasSD && len(second) != sdDigits {
		return SNSSAI{}, false
	}
	return SNSSAI{uint32(sd), uint8(sst), true}, true
}

// String returns the SST in decimal and any SD in hex, as in "1" or "1-abcdef".
func (s SNSSAI) String() string {
	switch {
	case !s.valid:
		return ""
	case s.sd == noSD:
		return strconv.Itoa(int(s.sst))
	}
	return fmt.Sprintf("%d-%06x", s.sst, s.sd)
}

// IsZero reports whether it is none.
func (s SNSSAI) IsZero() bool { return !s.valid }

// SST returns the slice/service type.
func (s SNSSAI) SST() uint8 { return s.sst }

// Entry is a slice of the serving network, and the one of the home network that it is mapped to, if any.
type Entry struct {
	Slice, Home SNSSAI
}

// String returns the slice and any mapping, as in "4>1".
func (e Entry) String() string {
	if e.Home.IsZero() {
		return e.Slice.String()
	}
	return e.Slice.String() + ">" + e.Home.String()
}

// ParseEntry reads the form that String writes.
func ParseEntry(s string) (e Entry, ok bool) {
	serving, home, mapped := strings.Cut(s, ">")
	if e.Slice, ok = Parse(serving); ok && mapped {
		e.Home, ok = Parse(home)
	}
	return e, ok
}

// Read reads the value of an S-NSSAI IE (9.11.2.8).
func Read(value []byte) (Entry, bool) {
	switch len(value) {
	case 1, 4:
		return Entry{Slice: read(value)}, true
	case 2:
		return Entry{read(value[:1]), read(value[1:])}, true
	case 5, 8:
		return Entry{read(value[:4]), read(value[4:])}, true
	}
	return Entry{}, false
}

func read(b []byte) SNSSAI {
	s := SNSSAI{noSD, b[0], true}
	if len(b) > 1 {
		s.sd = uint32(b[1])<<16 | uint32(b[2])<<8 | uint32(b[3])
	}
	return s
}

// Bytes returns the shortest value of an S-NSSAI IE that holds the entry.
func (e Entry) Bytes() []byte {
	homeSD := e.Home.valid && e.Home.sd != noSD
	value := e.Slice.appendTo(nil, e.Slice.sd != noSD || homeSD)
	if e.Home.valid {
		value = e.Home.appendTo(value, homeSD)
	}
	return value
}

func (s SNSSAI) appendTo(b []byte, withSD bool) []byte {
	if withSD {
		return append(b, s.sst, byte(s.sd>>16), byte(s.sd>>8), byte(s.sd))
	}
	return append(b, s.sst)
}
