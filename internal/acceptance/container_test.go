package acceptance

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
	"time"

	"github.com/gopacket/gopacket"
	"github.com/gopacket/gopacket/layers"
	"github.com/gopacket/gopacket/pcapgo"
	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

const ethernetHeader, ipHeader, sctpHeader, dataHeader = 14, 20, 12, 16

func story(t *testing.T, script string) *scenario.Story {
	t.Helper()
	return must(must(scenario.Parse(t.Name(), "scenario test\n  "+script))[0].Play())
}

type seen struct {
	frame uint32
	kind  nas.Type
	cause nas.Cause
}

func messages(t *testing.T, file []byte) []seen {
	t.Helper()
	var all []seen
	_, err := decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
		if e.Kind == event.Message {
			all = append(all, seen{e.Frame, e.Message.Type, e.Message.Cause})
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.SortStableFunc(all, func(a, b seen) int { return int(a.frame) - int(b.frame) })
	return all
}

func types(t *testing.T, file []byte) []nas.Type {
	t.Helper()
	var all []nas.Type
	for _, m := range messages(t, file) {
		all = append(all, m.kind)
	}
	return all
}

// pcap describes a way to write a capture again.
type pcap struct {
	order binary.AppendByteOrder
	magic uint32
	link  layers.LinkType
	// frames turns an IPv4 packet into frames.
	frames func(ip []byte) [][]byte
}

func (p pcap) rewrite(original []byte) []byte {
	_, records := frames(original)
	o := p.order
	file := o.AppendUint32(o.AppendUint32(append(o.AppendUint16(o.AppendUint16(o.AppendUint32(nil, p.magic), 2), 4), make([]byte, 8)...), 65535), uint32(p.link))
	for _, r := range records {
		ip := r[16+ethernetHeader:]
		for _, frame := range p.frames(slices.Clone(ip[:binary.BigEndian.Uint16(ip[2:])])) {
			fraction := binary.LittleEndian.Uint32(r[4:])
			if p.magic == 0xA1B23C4D {
				fraction *= 1000
			}
			file = o.AppendUint32(o.AppendUint32(file, binary.LittleEndian.Uint32(r)), fraction)
			file = o.AppendUint32(o.AppendUint32(file, uint32(len(frame))), uint32(len(frame)))
			if p.magic == 0xA1B2CD34 {
				file = append(file, make([]byte, 8)...)
			}
			file = append(file, frame...)
		}
	}
	return file
}

func behind(header ...byte) func([]byte) [][]byte {
	return func(ip []byte) [][]byte { return [][]byte{slices.Concat(header, ip)} }
}

func ipv4(old, payload []byte, fragment uint16) []byte {
	header := slices.Clone(old[:ipHeader])
	binary.BigEndian.PutUint16(header[2:], uint16(ipHeader+len(payload)))
	binary.BigEndian.PutUint16(header[6:], fragment)
	return append(header, payload...)
}

func ipv6(old []byte, next byte, payload []byte) []byte {
	prefix := []byte{0x20, 1, 0xD, 0xB8, 11: 0}
	return slices.Concat([]byte{0x60, 0, 0, 0, byte(len(payload) >> 8), byte(len(payload)), next, 64}, prefix, old[12:16], prefix, old[16:20], payload)
}

// splitChunk sends a DATA chunk as two fragments, bundled with the later one first.
func splitChunk(ip []byte) [][]byte {
	packet := ip[ipHeader:]
	chunk := packet[sctpHeader:]
	if chunk[0] != 0 {
		return [][]byte{ip}
	}
	data, tsn := chunk[dataHeader:binary.BigEndian.Uint16(chunk[2:])], 2*binary.BigEndian.Uint32(chunk[4:])
	piece := func(flags byte, tsn uint32, data []byte) []byte {
		head := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint16([]byte{0, flags}, uint16(dataHeader+len(data))), tsn)
		return slices.Concat(head, chunk[8:dataHeader], data, make([]byte, -len(data)&3))
	}
	return [][]byte{ipv4(ip, slices.Concat(packet[:8], make([]byte, 4), piece(1, tsn+1, data[5:]), piece(2, tsn, data[:5])), 0)}
}

func rewritings() map[string]pcap {
	le, macs := binary.LittleEndian, make([]byte, 12)
	raw := func(frames func([]byte) [][]byte) pcap { return pcap{le, 0xA1B2C3D4, layers.LinkTypeRaw, frames} }
	return map[string]pcap{
		"big-endian":     {binary.BigEndian, 0xA1B2C3D4, layers.LinkTypeIPv4, behind()},
		"nanoseconds":    {le, 0xA1B23C4D, layers.LinkTypeRaw, behind()},
		"modified":       {le, 0xA1B2CD34, layers.LinkTypeRaw, behind()},
		"VLAN":           {le, 0xA1B2C3D4, layers.LinkTypeEthernet, behind(append(macs, 0x81, 0, 0, 1, 8, 0)...)},
		"QinQ":           {le, 0xA1B2C3D4, layers.LinkTypeEthernet, behind(append(macs, 0x88, 0xA8, 0, 1, 0x81, 0, 0, 2, 8, 0)...)},
		"SLL":            {le, 0xA1B2C3D4, layers.LinkTypeLinuxSLL, behind([]byte{3: 1, 5: 6, 14: 8, 15: 0}...)},
		"SLL2":           {le, 0xA1B2C3D4, layers.LinkTypeLinuxSLL2, behind([]byte{8, 9: 1, 11: 6, 19: 0}...)},
		"BSD loopback":   {le, 0xA1B2C3D4, layers.LinkTypeNull, behind(2, 0, 0, 0)},
		"SCTP fragments": raw(splitChunk),
		"IPv6": raw(func(ip []byte) [][]byte {
			return [][]byte{ipv6(ip, 60, append([]byte{132, 0, 1, 4, 7: 0}, ip[ipHeader:]...))}
		}),
		"IPv4 fragments": raw(func(ip []byte) [][]byte {
			return [][]byte{ipv4(ip, ip[ipHeader+16:], 2), ipv4(ip, ip[ipHeader:ipHeader+16], 0x2000)}
		}),
		"IPv6 fragments": raw(func(ip []byte) [][]byte {
			return [][]byte{
				ipv6(ip, 44, append([]byte{132, 0, 0, 1, 7: 9}, ip[ipHeader:ipHeader+16]...)),
				ipv6(ip, 44, append([]byte{132, 0, 0, 16, 7: 9}, ip[ipHeader+16:]...)),
			}
		}),
		"both sides of a NAT": raw(func(ip []byte) [][]byte {
			translated := slices.Clone(ip)
			if translated[12], translated[16] = 10, 10; ip[15] == 1 {
				return [][]byte{translated, ip}
			}
			return [][]byte{ip, translated}
		}),
	}
}

// sections writes a pcapng whose halves are sections, each with two interfaces.
func sections(original []byte) []byte {
	var file bytes.Buffer
	_, records := frames(original)
	for half := range slices.Chunk(records, len(records)/2+1) {
		w := must(pcapgo.NewNgWriter(&file, layers.LinkTypeEthernet))
		must(w.AddInterface(pcapgo.NgInterface{LinkType: layers.LinkTypeRaw, TimestampResolution: 9}))
		for i, r := range half {
			frame := r[16+ethernetHeader*(i%2):]
			at := time.Unix(int64(binary.LittleEndian.Uint32(r)), 1000*int64(binary.LittleEndian.Uint32(r[4:])))
			must(0, w.WritePacket(gopacket.CaptureInfo{Timestamp: at, CaptureLength: len(frame), Length: len(frame), InterfaceIndex: i % 2}, frame))
		}
		must(0, w.Flush())
	}
	return file.Bytes()
}

func gzipped(file []byte) []byte {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	must(w.Write(file))
	must(0, w.Close())
	return packed.Bytes()
}

func TestContainersReadAlike(t *testing.T) {
	s := story(t, "registered; ul service-request; bearers; handover A2; release; on B; ul tau-request; dl tau-reject cause=15; release; wait 5; ul tau-request")
	original := must(scenario.Find("s1ap").Write(s))
	files := map[string][]byte{
		"pcapng": sections(original), "gzip": gzipped(original), "zstd": must(zstd.NewWriter(nil)).EncodeAll(original, nil),
	}
	for name, p := range rewritings() {
		files[name] = p.rewrite(original)
	}
	for name, file := range files {
		t.Run(name, func(t *testing.T) {
			if got, want := types(t, file), types(t, original); !slices.Equal(got, want) {
				t.Errorf("got %v, want %v", got, want)
			}
			results := must(judge(t, s, file))
			if checkExpectation(t, scenario.Expectation{Rule: "36.523-1/9.2.3.1.19/TP1", Verdict: "fail"}, findings(results)); len(results) != 1 {
				t.Errorf("%d UEs, want 1", len(results))
			}
		})
	}
}
