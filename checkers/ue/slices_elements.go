package ue

import (
	"nascheck/decode/nas"
	"nascheck/internal/nssai"
)

// sliceRequest is what a whole REGISTRATION REQUEST says of slices and of the UE's features.
type sliceRequest struct {
	requested nssai.List
	// fromDefault says that the UE has no NSSAI for the PLMN but the default one, and mapped that it names slices of its home network.
	fromDefault, mapped bool
	capability          []byte
	epsCIoT             bool
}

func readSliceRequest(m *nas.Message) (r sliceRequest, whole bool) {
	readable := true
	whole = m.EachIE(func(e nas.IE) {
		switch e.Name {
		case "Requested NSSAI":
			r.requested, readable = nssai.ReadList(e.Value)
		case "Requested mapped NSSAI":
			r.mapped = true
		case "Network slicing indication":
			r.fromDefault = e.Octet(1)&2 != 0 // 9.11.3.36
		case "5GMM capability":
			r.capability = e.Value
		case "S1 UE network capability":
			r.epsCIoT = e.Octet(8)&0x0C != 0 // TS 24.301 9.9.3.34
		}
	})
	return r, whole && readable && m.Whole
}

// redirectable reports whether the UE has what #31 needs: S1 mode and a CIoT optimization (5.5.1.2.5).
func (r *sliceRequest) redirectable() Truth {
	const s1Mode, controlPlane, userPlane = 0x01, 0x10, 0x02 // 9.11.3.1
	var c [2]byte
	copy(c[:], r.capability)
	switch ciot := c[0]&controlPlane != 0 || c[1]&userPlane != 0; {
	case ciot && c[0]&s1Mode != 0:
		return Yes
	case ciot || r.epsCIoT:
		// Only some of the clauses ask for S1 mode, and none says which system's optimizations count.
		return Unknown
	}
	return No
}

// sliceGrant is what a downlink says of slices.
type sliceGrant struct {
	allowed, configured, pending nssai.List
	groups                       nssai.Groups
	// rejected has those of the extended IE last, and plain is the number of the others.
	rejected            []nssai.Rejected
	plain               int
	subscriptionChanged bool
	// Of a configuration update: it asks for a registration; it has nothing else; it has a MICO indication.
	registration, bare, mico bool
	// understood says that it is whole, and has no IE that changes the lists in ways that the model lacks.
	understood bool
}

func readSliceGrant(m *nas.Message) (g sliceGrant) {
	var extended []nssai.Rejected
	count, understood := 0, true
	whole := m.EachIE(func(e nas.IE) {
		ok := true
		switch count++; e.Name {
		case "Allowed NSSAI":
			g.allowed, ok = nssai.ReadList(e.Value)
		case "Configured NSSAI":
			g.configured, ok = nssai.ReadList(e.Value)
		case "Pending NSSAI":
			g.pending, ok = nssai.ReadList(e.Value)
		case "Rejected NSSAI":
			g.rejected, ok = nssai.ReadRejected(e.Value)
		case "Extended rejected NSSAI":
			extended, ok = nssai.ReadExtendedRejected(e.Value)
		case "NSSRG information":
			g.groups, ok = nssai.ReadGroups(e.Value)
		case "Network slicing indication":
			g.subscriptionChanged = e.Octet(1)&1 != 0 // 9.11.3.36
		case "Configuration update indication":
			g.registration = e.Octet(1)&2 != 0 // 9.11.3.18
		case "MICO indication":
			g.mico = true
		case "Alternative NSSAI", "On-demand NSSAI", "Partially allowed NSSAI", "Partially rejected NSSAI", "S-NSSAI time validity information",
			"S-NSSAI location validity information", "Registration accept type 6 IE container":
			ok = false
		}
		understood = understood && ok
	})
	g.plain, g.rejected = len(g.rejected), append(g.rejected, extended...)
	g.bare, g.understood = count == 1 && !m.Odd, whole && understood
	return g
}

// namedSlice returns the S-NSSAI of an UL NAS TRANSPORT or of a slice's authentication.
func namedSlice(m *nas.Message) (nssai.Entry, bool) {
	e, _, _ := m.Find("S-NSSAI")
	return nssai.Read(e.Value)
}

// AsksRegistration reports whether a CONFIGURATION UPDATE COMMAND obliges every UE to update its registration (5.4.4.3 a and b).
func AsksRegistration(m *nas.Message) Truth {
	switch g := readSliceGrant(m); {
	case g.registration && (g.bare && g.understood || g.allowed != nil || g.configured != nil || g.subscriptionChanged || g.mico):
		return Yes
	case g.registration || !g.understood:
		return Unknown
	}
	return No
}
