package scenario

import (
	"bytes"
	"encoding/binary"
	"io"
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// nordicLog is the pcapng that Nordic's converter makes of an nRF91 trace.
type nordicLog struct{ file []byte }

func le32(n int) []byte { return binary.LittleEndian.AppendUint32(nil, uint32(n)) }

func padded(octets []byte) []byte { return slices.Concat(octets, make([]byte, -len(octets)&3)) }

func pcapngOption(code int, value []byte) []byte {
	return slices.Concat(le16(code), le16(len(value)), padded(value))
}

func (l *nordicLog) block(kind int, parts ...[]byte) {
	body := slices.Concat(parts...)
	l.file = append(l.file, slices.Concat(le32(kind), le32(12+len(body)), body, le32(12+len(body)))...)
}

func writeNordic(w io.Writer, s *Story) error {
	const section, description, exportedPDUs = 0x0A0D0D0A, 1, 252
	var l nordicLog
	l.block(section, le32(0x1A2B3C4D), le16(1), le16(0), le32(-1), le32(-1),
		pcapngOption(2, []byte("nRF9160 DK PCA10090")), pcapngOption(4, []byte("Trace Collector V2 preview")), le32(0))
	l.block(description, le32(exportedPDUs), le32(-1), pcapngOption(3, []byte("Serialport")), le32(0))
	logRadio(&l, s, true)
	_, err := w.Write(l.file)
	return err
}

func (l *nordicLog) packet(at event.Time, dissector string, payload []byte, options ...byte) {
	l.record(at, exportedPDU(dissector, payload), options)
}

func (l *nordicLog) record(at event.Time, data, options []byte) {
	const enhancedPacket = 6
	micros := int64(at) / int64(time.Microsecond)
	l.block(enhancedPacket, le32(0), le32(int(micros>>32)), le32(int(micros)), le32(len(data)), le32(len(data)), padded(data), options)
}

// nas keeps one copy of a message: an uplink before protection, a downlink deciphered under its header.
func (l *nordicLog) nas(a *act, at event.Time, protected bool, pdu []byte) {
	if protected || len(pdu) < len(a.plain) {
		return
	}
	dissector := "nas-eps"
	// The converter mislabels the identification procedure.
	if bytes.HasPrefix(a.wire, []byte{0x07, 0x55}) || bytes.HasPrefix(a.wire, []byte{0x07, 0x56}) {
		dissector = "ip"
	}
	if a.direction == nas.Uplink {
		l.packet(at, dissector, a.plain)
	} else {
		l.packet(at, dissector, a.deciphered())
	}
}

func (l *nordicLog) rrc(a *act, at event.Time, c channel, pdu []byte) {
	name := map[channel]string{
		broadcast: "bcch_dl_sch", paging: "pcch", downlinkCommon: "dl_ccch", downlinkDedicated: "dl_dcch", uplinkCommon: "ul_ccch", uplinkDedicated: "ul_dcch",
	}[c]
	if a.cell.RAT == event.NBIoT {
		name += ".nb"
	}
	l.packet(at, "lte_rrc."+name, pdu)
}

func (l *nordicLog) other(a *act) {
	switch a.kind {
	case actRadioOff:
		l.command(a.time, "AT+CFUN=0")
	case actRadioOn:
		l.command(a.time, "AT+CFUN=1")
	default: // a loss: the record ends within its dissector's name
		l.record(a.time, exportedPDU("nas-eps", nil)[:6], nil)
	}
}

func (l *nordicLog) command(at event.Time, text string) {
	const flags, inbound, outbound = 2, 1, 2
	l.packet(at, "at", []byte(text), slices.Concat(pcapngOption(flags, le32(outbound)), le32(0))...)
	l.packet(at, "at", []byte("OK\r\n"), slices.Concat(pcapngOption(flags, le32(inbound)), le32(0))...)
}
