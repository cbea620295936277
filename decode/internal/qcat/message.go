package qcat

import (
	"encoding/binary"
	"fmt"

	"nascheck/decode/nas"
)

// exported is a message being filled from an export's fields. Whatever they lack stays unknown.
type exported struct {
	*nas.Message
	fields
}

func message(t nas.Type, d nas.Direction, f fields) *nas.Message {
	m := exported{&nas.Message{}, f}
	m.Reset(t, d)

	m.Unknown |= m.Possible()
	m.procedureType()
	m.causes()
	m.security()
	m.identities()
	m.options()
	return m.Message
}

// octet sets a half-octet or one-octet IE from the first field with one of the names.
func (m exported) octet(field nas.Field, f fields, names ...string) {
	if n, ok := f.number(names...); ok {
		m.Set(field, []byte{byte(n)})
	}
}

func (m exported) procedureType() {
	kind, ok := m.number("att_type", "attach_result", "eps_update_type", "eps_update_type_value", "update_type", "eps_update_result_value",
		"detach_type", "service_type", "service_type_value", "_5gs_reg_type")
	off, offKnown := m.number("switch_off")
	if ok && (offKnown || m.Role != nas.RoleDetach || m.Direction == nas.Downlink) {
		m.Set(nas.FieldVariant, []byte{byte(kind | off<<3)})
	}
}

func (m exported) causes() {
	if m.Type.IsSession() {
		m.octet(nas.FieldSessionCause, m.fields, "esm_cause", "cause_value", "cause")
		m.octet(nas.FieldRequestType, m.fields, "req_type")
		transaction, _ := m.number("trans_id", "proc_trans_id")
		m.Transaction = uint8(transaction)
		return
	}
	own := m.fields
	if container := m.group("esm_msg_container", "esm_msg"); container != nil {
		if kind, ok := container.number("msg_type"); ok {
			m.Session = nas.TypeOf([]byte{0x02, 0, byte(kind)})
			m.Present |= nas.FieldSession
		}
		if cause, ok := container.number("esm_cause", "cause_value"); ok {
			m.SessionCause = nas.SessionCause(cause)
			m.Present |= nas.FieldSessionCause
		}
		own = m.without(container)
	}
	m.octet(nas.FieldCause, own, "cause_value", "emm_cause", "_5gmm_cause", "cause")
}

func (m exported) security() {
	if ksi, ok := m.number("nas_key_set_id"); ok && m.Type == nas.ServiceRequest {
		m.Set(nas.FieldKSI, []byte{byte(ksi << 5)})
	} else if mapped, _ := m.number("tsc"); ok {
		m.Set(nas.FieldKSI, []byte{byte(mapped<<3 | ksi)})
	}
	if m.Role == nas.RoleIdentify {
		m.octet(nas.FieldAsked, m.fields, "type_of_identity")
	}
	ciphering, ok1 := m.number("ciphering_algorithm", "cipher_algorithm")
	integrity, ok2 := m.number("integ_protection_algorithm", "inte_prot_algorithm")
	if ok1 && ok2 {
		m.Set(nas.FieldAlgorithms, []byte{byte(ciphering<<4 | integrity)})
	}
}

func (m exported) identities() {
	if id := identity(m.group("eps_mob_id", "old_guti", "mobile_identity", "mobile_id")); id != nil && m.Direction == nas.Uplink {
		m.Set(nas.FieldIdentity, id)
	}
	if id := identity(m.group("guti", "eps_mob_id")); id != nil && m.Direction == nas.Downlink {
		m.Set(nas.FieldGUTI, id)
	}
	area := m.group("tracking_area_id")
	if tac, ok := area.number("tracking_area_id"); ok && plmn(area) != nil {
		m.Set(nas.FieldLastTAI, binary.BigEndian.AppendUint16(plmn(area), uint16(tac)))
	}
	if name := m.array("acc_pt_name_val"); name != nil {
		m.Set(nas.FieldAPN, name)
	}
}

// identity encodes a group as the value of a mobile identity IE, or is nil if it lacks something.
func identity(f fields) []byte {
	const guti = 6
	kind, ok := f.number("id_type", "ident_type")
	if ok && kind != guti {
		return digitIdentity(kind, f)
	}
	group, ok1 := f.number("mme_group_id")
	code, ok2 := f.number("mme_code")
	tmsi, ok3 := f.number("m_tmsi")
	if !ok || !ok1 || !ok2 || !ok3 || plmn(f) == nil {
		return nil
	}
	return binary.BigEndian.AppendUint32(append(append([]byte{0xF6}, plmn(f)...), byte(group>>8), byte(group), byte(code)), uint32(tmsi))
}

func digitIdentity(kind int, f fields) []byte {
	digits := append(append([]byte{byte(kind)}, f.array("ident")...), f.array("digit")...)
	if len(digits) == 1 {
		return []byte{byte(kind)}
	}
	digits = append(digits, 0xF)
	packed := make([]byte, len(digits)/2)
	for i := range packed {
		packed[i] = digits[2*i]&15 | digits[2*i+1]<<4
	}
	return packed
}

func plmn(f fields) []byte {
	var d [6]byte
	for i := range d {
		n, ok := f.number(fmt.Sprintf("%s_%d", []string{"mcc", "mnc"}[i/3], i%3+1))
		if !ok {
			return nil
		}
		d[i] = byte(n) & 15
	}
	return []byte{d[1]<<4 | d[0], d[5]<<4 | d[2], d[4]<<4 | d[3]}
}

// flags are the stems of the fields that say whether an optional IE follows.
var flags = []struct {
	field nas.Field
	stems []string
	// bare says that the IE matters only by its presence.
	bare bool
}{
	{nas.FieldLastTAI, []string{"reg_tai"}, false},
	{nas.FieldGUTI, []string{"guti"}, false},
	{nas.FieldCause, []string{"emm_cause"}, false},
	{nas.FieldAPN, []string{"access_pt_name"}, false},
	{nas.FieldCongestion, []string{"t3346"}, false},
	{nas.FieldRetry, []string{"t3402"}, false},
	{nas.FieldPriority, []string{"dev_properties"}, false},
	{nas.FieldLAI, []string{"old_loc_area_id", "loc_id"}, true},
	{nas.FieldTMSIStatus, []string{"tmsi_stat"}, true},
	{nas.FieldExtendedCause, []string{"ext_emm_cause"}, true},
	{nas.FieldAUTS, []string{"auth_fail_param"}, true},
}

func (m exported) options() {
	for _, flag := range flags {
		if included, known := m.included(flag.stems...); known && !included {
			m.Unknown &^= flag.field
		} else if known && flag.bare {
			m.Present |= flag.field
		}
	}
	for field, name := range map[nas.Field]string{nas.FieldCongestion: "t3346", nas.FieldRetry: "t3402"} {
		timer := m.group(name)
		unit, ok1 := timer.number("unit")
		value, ok2 := timer.number("timer_value")
		if ok1 && ok2 {
			m.Set(field, []byte{byte(unit<<5 | value)})
		}
	}
	m.octet(nas.FieldGUTIType, m.fields, "guti_type")
}
