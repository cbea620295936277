package nssai

import (
	"slices"
	"strings"
	"time"
)

// List is an NSSAI.
type List []Entry

func (l List) String() string {
	words := make([]string, len(l))
	for i, e := range l {
		words[i] = e.String()
	}
	return strings.Join(words, ", ")
}

// Has reports whether it has a slice, however that is mapped.
func (l List) Has(s SNSSAI) bool {
	return slices.ContainsFunc(l, func(e Entry) bool { return e.Slice == s })
}

// ReadList reads the value of a requested, allowed, configured or pending NSSAI (9.11.3.37).
func ReadList(value []byte) (list List, ok bool) {
	for len(value) > 0 {
		var e Entry
		if e, value, ok = cut(value[1:], value[0]); !ok {
			return nil, false
		}
		list = append(list, e)
	}
	return list, true
}

// cut reads an S-NSSAI of some length off the front.
func cut(b []byte, length byte) (e Entry, rest []byte, ok bool) {
	if int(length) > len(b) {
		return e, nil, false
	}
	e, ok = Read(b[:length])
	return e, b[length:], ok
}

// Cause is why a slice is rejected.
type Cause uint8

// The causes.
const (
	NotInPLMN Cause = iota
	NotInArea
	NotAuthorized
	Full
)

// String ends the sentence "The slice is rejected".
func (c Cause) String() string {
	if c > Full {
		return "for an unknown cause"
	}
	return [...]string{"for the PLMN", "for the registration area", "for its failed authorization", "for its maximum number of UEs"}[c]
}

// Rejected is a slice that the network has refused.
type Rejected struct {
	Entry
	Cause Cause
	// Backoff is the value of T3526, where HasBackoff says that one came.
	HasBackoff bool
	Backoff    time.Duration
}

// Deactivated is the back-off that never ends.
const Deactivated time.Duration = -1

// ReadRejected reads the value of a rejected NSSAI (9.11.3.46).
func ReadRejected(value []byte) (list []Rejected, ok bool) {
	for len(value) > 0 {
		var r Rejected
		if value, ok = r.cut(value); !ok {
			return nil, false
		}
		list = append(list, r)
	}
	return list, true
}

func (r *Rejected) cut(b []byte) (rest []byte, ok bool) {
	if len(b) == 0 {
		return nil, false
	}
	r.Cause = Cause(b[0] & 0x0F)
	r.Entry, rest, ok = cut(b[1:], b[0]>>4)
	return rest, ok
}

// ReadExtendedRejected reads the value of an extended rejected NSSAI (9.11.3.75).
func ReadExtendedRejected(value []byte) (list []Rejected, ok bool) {
	const withBackoff = 1
	for len(value) > 0 {
		var r Rejected
		kind, count := value[0]>>4&7, value[0]&0x0F+1
		if value = value[1:]; kind > withBackoff || len(value) == 0 {
			return nil, false
		}
		if kind == withBackoff {
			r.HasBackoff, r.Backoff, value = true, backoff(value[0]), value[1:]
		}
		for range count {
			if value, ok = r.cut(value); !ok {
				return nil, false
			}
			list = append(list, r)
		}
	}
	return list, true
}

// backoff reads GPRS timer 3 (TS 24.008 10.5.7.4a).
func backoff(octet byte) time.Duration {
	units := [...]time.Duration{10 * time.Minute, time.Hour, 10 * time.Hour, 2 * time.Second, 30 * time.Second, time.Minute, time.Hour}
	if int(octet>>5) == len(units) {
		return Deactivated
	}
	return units[octet>>5] * time.Duration(octet&0x1F)
}

// Groups has, for each slice, the groups of slices that may be registered together.
type Groups map[SNSSAI][]byte

// ReadGroups reads the value of an NSSRG information IE (9.11.3.82).
func ReadGroups(value []byte) (Groups, bool) {
	groups := Groups{}
	for len(value) > 0 {
		end := 1 + int(value[0])
		if end < 2 || end > len(value) {
			return nil, false
		}
		e, values, ok := cut(value[2:end], value[1])
		if !ok {
			return nil, false
		}
		groups[e.Slice], value = append(groups[e.Slice], values...), value[end:]
	}
	return groups, true
}

// Share reports whether one group has all the slices of a list. A single slice needs none.
func (g Groups) Share(l List) bool {
	return len(l) < 2 || slices.ContainsFunc(g[l[0].Slice], func(group byte) bool {
		return !slices.ContainsFunc(l, func(e Entry) bool { return !slices.Contains(g[e.Slice], group) })
	})
}
