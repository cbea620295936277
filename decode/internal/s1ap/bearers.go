package s1ap

import (
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
)

// readBearers takes the NAS messages out of an E-RAB list (9.1.3.1, 9.1.3.3, 9.1.4.1).
func readBearers(m *ran.Message, list int, r *per.Reader) bool {
	for range r.Int(8) + 1 {
		_, value := ran.Field(r)
		item := per.Aligned(value)
		item.Skip(1)
		hasNAS := list != idContextSetupList || item.Bool()
		if !hasNAS {
			continue
		}
		item.Skip(1) // iE-Extensions
		m.Bearers.Add(item.Int(5))
		skipQoS(&item)
		if list != idBearerModifyList {
			item.Skip(1)
			addressBits := item.Int(8) + 1
			item.Align()
			item.Skip(addressBits)
			item.Octets(4)
		}
		if m.NAS = append(m.NAS, item.String()); !item.OK() {
			return false
		}
	}
	return r.OK()
}

// readBearerIDs reads an E-RAB List (9.2.1.36).
func readBearerIDs(m *ran.Message, r *per.Reader) bool {
	for range r.Int(8) + 1 {
		_, value := ran.Field(r)
		item := per.Aligned(value)
		item.Skip(2)
		m.Bearers.Add(item.Int(5))
		m.Cause = ran.S1Causes.Read(item)
	}
	return r.OK()
}

// skipQoS passes over E-RABLevelQoSParameters (9.2.1.15).
func skipQoS(r *per.Reader) {
	extended, guaranteed, hasExtensions := r.Bool(), r.Bool(), r.Bool()
	r.Octets(1)

	priorityExtended, priorityExtensions := r.Bool(), r.Bool()
	r.Skip(4 + 1 + 1)
	ran.SkipTail(r, priorityExtended, priorityExtensions, 0)

	if guaranteed {
		ratesExtended, ratesExtensions := r.Bool(), r.Bool()
		for range 4 {
			r.Whole(3)
		}
		ran.SkipTail(r, ratesExtended, ratesExtensions, 0)
	}
	ran.SkipTail(r, extended, hasExtensions, 0)
}
