package ue

import (
	"slices"

	"nascheck/decode/nas"
)

// TargetOf returns the APN or DNN and the slice of a session message that has just been applied.
// Those in the message come first, and then those that the UE asked for. Each is empty if there is none to tell.
func (u *UE) TargetOf(m *nas.Message) (apn, slice string) {
	if m.Session == nas.NoType || m.Session == nas.ESMData {
		return "", ""
	}
	target := u.About(m).Target
	if role := m.Session.Role(); m.Direction == nas.Downlink && (role == nas.RoleSessionAccept || role == nas.RoleSessionReject || opens(m.Session)) {
		// The answer has ended its transaction.
		target = Target{}
		for _, t := range slices.Backward(u.session.pending) {
			if t.id == m.Transaction {
				target = t.Target
				break
			}
		}
	}
	if apn = target.APN.Value; m.Has(nas.FieldAPN) {
		apn = m.APN()
	}
	if own := sliceOf(m); own.Has == Yes {
		target.Slice = own
	}
	if target.Slice.Has == Yes {
		slice = target.Slice.Value.String()
	}
	return apn, slice
}
