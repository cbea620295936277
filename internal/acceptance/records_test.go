package acceptance

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
)

// record is a frame, a DIAG record or a line. Those of one kind hold the same sort of thing.
type record struct {
	time time.Time
	kind string
	data []byte
}

// logFile is a trace taken apart, so that it can be edited and written again.
type logFile struct {
	// format is equal for files whose records can be mixed.
	format  string
	records []record
	write   func([]record) []byte
}

// splitLog returns nil for a container that it does not know.
func splitLog(name string, file []byte) *logFile {
	switch {
	case strings.HasSuffix(name, ".pcap"), strings.HasSuffix(name, ".pcapng"):
		return splitCapture(file)
	case strings.HasSuffix(name, ".qmdl"), strings.HasSuffix(name, ".mi2log"):
		return splitDIAG(file)
	case strings.HasSuffix(name, ".hex"):
		return splitHex(file)
	}
	return nil
}

type captureReader interface {
	gopacket.PacketDataSource
	LinkType() layers.LinkType
}

func splitCapture(file []byte) *logFile {
	var r captureReader
	r, err := pcapgo.NewReader(bytes.NewReader(file))
	if err != nil {
		if r, err = pcapgo.NewNgReader(bytes.NewReader(file), pcapgo.DefaultNgReaderOptions); err != nil {
			return nil
		}
	}
	l := &logFile{format: fmt.Sprint("network ", int(r.LinkType()))}
	for data, info, err := r.ReadPacketData(); err == nil; data, info, err = r.ReadPacketData() {
		kind := fmt.Sprint(len(data))
		if udp, ok := gopacket.NewPacket(data, r.LinkType(), gopacket.Lazy).TransportLayer().(*layers.UDP); ok && udp.DstPort == 4729 && len(udp.Payload) > 12 {
			l.format, kind = fmt.Sprint("GSMTAP ", int(r.LinkType())), fmt.Sprint(udp.Payload[2], udp.Payload[4]&0x40, udp.Payload[12])
		}
		l.records = append(l.records, record{info.Timestamp, kind, data})
	}
	l.write = func(records []record) []byte {
		var out bytes.Buffer
		w := pcapgo.NewWriterNanos(&out)
		_ = w.WriteFileHeader(1<<18, r.LinkType()) // memory does not fail
		for _, rec := range records {
			_ = w.WritePacket(gopacket.CaptureInfo{Timestamp: rec.time, CaptureLength: len(rec.data), Length: len(rec.data)}, rec.data)
		}
		return out.Bytes()
	}
	return l
}

const diagTick, damaged = 1250 * time.Microsecond, "damaged"

var diagEpoch = time.Date(1980, 1, 6, 0, 0, 0, 0, time.UTC)

// stampOf returns the timestamp of a log packet, which may have a header that names its SIM, or nil.
func stampOf(packet []byte) []byte {
	if len(packet) > 8 && packet[0] == 0x98 {
		packet = packet[8:]
	}
	if len(packet) < 16 || packet[0] != 0x10 {
		return nil
	}
	return packet[6:16]
}

func splitDIAG(file []byte) *logFile {
	l := &logFile{format: "DIAG", write: writeDIAG}
	for frame := range bytes.SplitSeq(file, []byte{0x7E}) {
		frame = bytes.ReplaceAll(bytes.ReplaceAll(frame, []byte{0x7D, 0x5E}, []byte{0x7E}), []byte{0x7D, 0x5D}, []byte{0x7D})
		if len(frame) < 3 {
			continue
		}
		packet := frame[:len(frame)-2]
		// Only the records of LTE, NR and 3G signalling matter, and leaving out the rest keeps the test quick.
		if crc16(packet) != binary.LittleEndian.Uint16(frame[len(packet):]) && len(l.records) > 0 {
			l.records = append(l.records, record{l.records[len(l.records)-1].time, damaged, frame})
		} else if stamp := stampOf(packet); stamp != nil && (stamp[1]|8 == 0xB8 || stamp[1] == 0x71) {
			ticks := binary.LittleEndian.Uint64(stamp[2:]) >> 16
			l.records = append(l.records, record{diagEpoch.Add(time.Duration(ticks) * diagTick), fmt.Sprintf("%x", stamp[:2]), packet})
		}
	}
	return l
}

func writeDIAG(records []record) (file []byte) {
	for _, r := range records {
		packet := bytes.Clone(r.data)
		if r.kind != damaged {
			binary.LittleEndian.PutUint64(stampOf(packet)[2:], uint64(r.time.Sub(diagEpoch)/diagTick)<<16)
			packet = binary.LittleEndian.AppendUint16(packet, crc16(packet))
		}
		for _, b := range packet {
			if b == 0x7E || b == 0x7D {
				file, b = append(file, 0x7D), b^0x20
			}
			file = append(file, b)
		}
		file = append(file, 0x7E)
	}
	return file
}

// crc16 is CRC-16/X-25.
func crc16(p []byte) uint16 {
	crc := uint16(0xFFFF)
	for _, b := range p {
		x := byte(crc) ^ b
		x ^= x << 4
		crc = crc>>8 ^ uint16(x)<<8 ^ uint16(x)<<3 ^ uint16(x>>4)
	}
	return ^crc
}

func splitHex(file []byte) *logFile {
	l := &logFile{format: "hex lines"}
	for line := range strings.Lines(string(file)) {
		stamp, rest, _ := strings.Cut(line, " ")
		at, err := time.Parse(time.RFC3339Nano, stamp)
		if err != nil {
			return nil
		}
		_, kind, _ := strings.Cut(rest, "#")
		l.records = append(l.records, record{at, kind, []byte(rest)})
	}
	l.write = func(records []record) (text []byte) {
		for _, r := range records {
			text = fmt.Appendf(text, "%s %s", r.time.UTC().Format(time.RFC3339Nano), r.data)
		}
		return text
	}
	return l
}
