package scenario

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// export is the text that QCAT writes.
type export struct{ bytes.Buffer }

func (x *export) title(at event.Time, code uint16, name string) {
	fmt.Fprintf(x, "%s  [00]  0x%04X  %s\nSubscription ID = 1\n", time.Unix(0, int64(at)).UTC().Format("2006 Jan _2  15:04:05.000"), code, name)
}

func writeQCAT(w io.Writer, s *Story) error {
	var x export
	logDevice(diagLog{
		record: func(_ *act, at event.Time, code uint16, body []byte) {
			record := logRecord(at, code, body)
			x.title(at, code, "OTA Packet")
			fmt.Fprintf(&x, "\n\tLength:  %d\n\tHeader:  % X\n\tPayload:", len(record), record[:12])
			for line := range slices.Chunk(body, 12) {
				fmt.Fprintf(&x, " % X\n\t        ", line)
			}
			x.WriteString("\n")
		},
		damage: func() { x.WriteString("\tHeader:  13 00 EC B0\n\n") },
	}, s)
	_, err := x.WriteTo(w)
	return err
}

// writeQCATFields writes no dumps: the plain NAS records as fields, and the serving cell.
func writeQCATFields(w io.Writer, s *Story) error {
	var x export
	var serving event.Cell
	for i := range s.acts {
		a := &s.acts[i]
		if a.kind != actMessage {
			continue
		}
		if serving != a.cell {
			serving = a.cell
			x.servingCell(a.time, serving)
		}
		x.message(a)
	}
	x.servingCell(s.end, serving)
	_, err := x.WriteTo(w)
	return err
}

func (x *export) servingCell(at event.Time, c event.Cell) {
	plmn := c.TAI.PLMN.String()
	x.title(at, 0xB0C2, "LTE RRC Serving Cell Info Log Pkt")
	fmt.Fprintf(x, "Physical cell ID = %d\nDL FREQ = 6300\nCell Identity = %[1]d\nTracking area code = %d\nMCC = %s\nNumber of MNC digits = %d\nMNC = %s\n\n",
		c.ID, c.TAI.TAC, plmn[:3], len(plmn)-3, plmn[3:])
}

func (x *export) field(depth int, name string, value int) {
	fmt.Fprintf(x, "%s%s = %d (%#[3]x)\n", strings.Repeat("  ", depth), name, value)
}

func (x *export) plmn(depth int, p nas.PLMN) {
	for i, digit := range (p.String() + "?")[:6] {
		x.field(depth, fmt.Sprintf("%s_%d", []string{"mcc", "mnc"}[i/3], i%3+1), int(digit&15))
	}
}

func (x *export) message(a *act) {
	var m nas.Message
	if m.Decode(a.plain, a.direction) != nil || m.Type.IsSession() {
		return
	}
	x.title(a.time, 0xB0EC+uint16(bit(a.direction == nas.Uplink)), "LTE NAS EMM Plain OTA Message  --  "+m.Type.String())
	x.field(0, "security_header_or_skip_ind", int(a.plain[0]>>4))
	x.field(0, "prot_disc", 7)
	x.field(0, "msg_type", int(a.plain[1]))
	x.WriteString("lte_emm_msg\n  message\n")
	if m.Has(nas.FieldKSI) {
		x.field(2, "tsc", int(bit(m.MappedKey)))
		x.field(2, "nas_key_set_id", int(m.KSI))
	}
	if name := map[nas.Role]string{nas.RoleAttach: "att_type", nas.RoleUpdate: "eps_update_type", nas.RoleDetach: "detach_type"}[m.Role]; name != "" {
		x.field(2, name, int(a.plain[2]&7))
		x.field(2, "switch_off", int(bit(m.SwitchOff)))
	}
	if m.Has(nas.FieldCause) {
		x.field(2, "cause_value", int(m.Cause))
	}
	if m.Has(nas.FieldExtendedCause) {
		x.field(2, "ext_emm_cause_incl", 1)
	}
	if (m.Role == nas.RoleAccept || m.Type.Refuses() == nas.RoleAttach) && !m.Has(nas.FieldRetry) {
		x.field(2, "t3402_incl", 0)
	}
	x.identity(&m)
	if m.Role == nas.RoleAttach || m.Role == nas.RoleUpdate {
		x.field(2, "reg_tai_incl", int(bit(m.Has(nas.FieldLastTAI))))
	}
	if m.Has(nas.FieldLastTAI) {
		x.WriteString("    tracking_area_id\n      mcc_mnc\n")
		x.plmn(4, m.LastTAI.PLMN)
		x.field(3, "tracking_area_id", int(m.LastTAI.TAC))
	}
	x.WriteString("\n")
}

func (x *export) identity(m *nas.Message) {
	guti, group := m.Identity.GUTI, "eps_mob_id"
	if m.Has(nas.FieldGUTI) {
		guti, group = m.GUTI, "guti"
	}
	switch {
	case guti.PLMN != 0:
		x.WriteString("    " + group + "\n")
		x.field(3, "id_type", 6)
		x.plmn(3, guti.PLMN)
		x.field(3, "MME_group_id", int(guti.Node>>8))
		x.field(3, "MME_code", int(guti.Node&0xFF))
		x.field(3, "m_tmsi", int(guti.TMSI))
	case m.Identity.Type == nas.IdentityIMSI:
		x.WriteString("    " + group + "\n")
		x.field(3, "id_type", 1)
		for i, digit := range m.Identity.Digits {
			x.field(3, fmt.Sprintf("ident[%d]", i), int(digit&15))
		}
	}
}

func writeHex(w io.Writer, s *Story) error {
	var text []byte
	for i := range s.acts {
		switch a := &s.acts[i]; a.kind {
		case actMessage:
			area, _, _ := strings.Cut(a.cell.String(), " ")
			text = fmt.Appendf(text, "%v %v %s %x  # %v\n", a.time, a.direction, area, a.wire, nas.TypeOf(a.plain))
		case actLoss:
			text = append(text, "(a line is lost here)\n"...)
		default:
		}
	}
	_, err := w.Write(fmt.Appendf(text, "%v  # the end\n", s.end))
	return err
}
