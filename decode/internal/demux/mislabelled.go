package demux

import (
	"encoding/binary"

	"nascheck/decode/internal/capture"
	"nascheck/decode/nas"
)

// Mislabelled adds a frame that is a NAS message exported as IP, as Nordic's converter writes some, and reports whether it is one.
func (d *Demux) Mislabelled(f *capture.Frame, out *Batch) bool {
	return f.Link == linkExported && d.mislabelled(f, out)
}

func (d *Demux) mislabelled(f *capture.Frame, out *Batch) bool {
	name, _, pdu, err := readExported(f.Data)
	if err != nil || name != "ip" || f.Short || isIP(pdu) || !nas.TypeOf(nas.Unwrap(pdu).Body).Readable() {
		return false
	}
	d.now, d.out = f.Time, out
	d.add(Exported, nil)
	p := d.add(Named, pdu)
	p.Name, p.Last = "nas-eps", true
	return true
}

// isIP goes by the length too, since a session message of bearer 6 starts as IPv6 does.
func isIP(pdu []byte) bool {
	const header6 = 40
	return len(pdu) == 0 || pdu[0]>>4 == 4 ||
		pdu[0]>>4 == 6 && len(pdu) >= header6 && int(binary.BigEndian.Uint16(pdu[4:])) == len(pdu)-header6
}
