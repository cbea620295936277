package qcat

import (
	"errors"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/modem"
	"nascheck/decode/nas"
)

// decoded handles a record that has no hex dump.
func (r *Reader) decoded(slot modem.Slot, code diag.Code, text []byte) error {
	offset, direction := code.NAS()
	switch {
	case offset > 0:
		return takeNAS(r.logs.Modems.Slot(slot), code, direction, text)
	case code == diag.CodeRRC:
		takeRRC(r.logs.Modems.Slot(slot), string(text))
	case code == diag.CodeServingCell:
		r.servingCell(slot, parseFields(text))
	case code == diag.CodeState:
		if state := stateName(parseFields(text)); state != "" {
			r.logs.Modems.Slot(slot).State(event.ModemState{State: state})
		}
	case code == diag.CodeCardMode, code == diag.CodeCardRead:
		r.logs.Modems.Slot(slot).CardRead("")
	case code.System() == nas.FiveGS:
		r.logs.Tracker.Skip("other log record")
	default:
		return r.logs.Record(&diag.Record{Slot: slot, Code: code, Time: event.NoTime})
	}
	return nil
}

func takeNAS(to *modem.Modem, code diag.Code, d nas.Direction, text []byte) error {
	if raw := rawData(string(text)); raw != nil {
		to.NAS(d, raw)
		return nil
	}
	f := parseFields(text)
	security, _ := f.number("security_header_or_skip_ind", "security_header")
	if code.IsProtected() {
		sequence, _ := f.number("seq_num", "sequence_number")
		header := []byte{0x27}
		if code.System() == nas.FiveGS {
			header = []byte{0x7E, 0x02}
		}
		to.Sealed(d, append(header, 0, 0, 0, 0, byte(sequence)))
		return nil
	}
	const serviceRequestHeader = 12
	kind, typed := f.number("msg_type")
	protocol, _ := f.number("ext_protocol_disc", "prot_disc")
	var header []byte
	switch {
	case security >= serviceRequestHeader:
		header = []byte{0xC7}
	case !typed:
		return errors.New("a NAS record has neither a hex dump nor a msg_type")
	case protocol == 0x2E:
		header = []byte{0x2E, 0, 0, byte(kind)}
	case protocol == 0x7E, protocol == 0x2:
		header = []byte{byte(protocol), 0, byte(kind)}
	default:
		header = []byte{0x07, byte(kind)}
	}
	to.Decoded(message(nas.TypeOf(header), d, f), header)
	return nil
}

func (r *Reader) servingCell(slot modem.Slot, f fields) {
	var n [5]int
	for i, name := range []string{"cell identity", "tracking area code", "mcc", "number of mnc digits", "mnc"} {
		var ok bool
		if n[i], ok = f.number(name); !ok {
			return
		}
	}
	physical, hasPhysical := f.number("physical cell id")
	frequency, _ := f.number("dl freq")
	r.logs.Serving(slot, nas.EPS, modem.Carrier{Frequency: uint32(frequency), Physical: uint16(physical), HasPhysical: hasPhysical}, int64(n[0]), n[1], n[2], n[3], n[4])
}

// stateName turns EMM_DEREGISTERED and EMM_DEREGISTERED_NO_IMSI into EMM-DEREGISTERED.NO-IMSI.
func stateName(f fields) string {
	state := f.text("emm state")
	substate := f.text("emm sub-state")
	if rest, ok := strings.CutPrefix(substate, state+"_"); ok {
		state += "." + rest
	}
	return strings.ReplaceAll(state, "_", "-")
}
