package demux_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/demux"
)

const (
	// DOWNLINK NAS TRANSPORT in each protocol, with nothing but its NAS-PDU.
	s1apPDU = "000b40 0a 000001 001a00 03 02 0746 "
	ngapPDU = "000440 0b 000001 002600 04 03 7e0046 "
	macLTE  = "6d61632d6c7465"
)

func ip(protocol, payload string) string {
	return fmt.Sprintf("4500 %04x 0001 0000 40 %s 0000 c0000201 c0000202 %s", 20+len(dt.Hex(payload)), protocol, payload)
}

func udp(port, payload string) string {
	return fmt.Sprintf("9c40 %s %04x 0000 %s", port, 8+len(dt.Hex(payload)), payload)
}

func overSCTP(port string, chunks ...string) string {
	return ip("84", "9c40"+port+"11111111 00000000"+strings.Join(chunks, ""))
}

func data(tsn int, protocol, pdu string) string {
	size := len(dt.Hex(pdu))
	return fmt.Sprintf("0003 %04x %08x 00000000 %s %s", 16+size, tsn, protocol, pdu) + strings.Repeat("00", -size&3)
}

func list(b *demux.Batch) string {
	kinds := map[demux.Kind]string{
		demux.S1AP: "S1AP", demux.NGAP: "NGAP", demux.MAC: "MAC", demux.NAS: "NAS", demux.GSMTAP: "GSMTAP", demux.Exported: "exported",
		demux.Named: "named", demux.Skipped: "skipped", demux.Damaged: "damaged", demux.Lost: "lost", demux.Nothing: "nothing",
	}
	var all []string
	for _, p := range b.List {
		line := dt.Words(dt.If(p.Bare, "bare"), kinds[p.Kind])
		if p.Message != nil {
			line = dt.Words(line, dt.RAN(p.Message))
		} else {
			line = dt.Words(line, p.Name, fmt.Sprintf("%x", p.Data), dt.Set("to %v", p.Destination), dt.If(p.Err != nil, "(error)"))
		}
		all = append(all, line+dt.If(!p.Last, ","))
	}
	return dt.Words(all...)
}

func TestFrames(t *testing.T) {
	const raw, exported = 101, 252
	for name, r := range map[string]struct {
		link        layers.LinkType
		bytes, want string
	}{
		"S1AP":               {raw, overSCTP("0001", data(1, "00000012", s1apPDU)), "S1AP nas=[0746]"},
		"NGAP":               {raw, overSCTP("0001", data(1, "0000003c", ngapPDU)), "NGAP nas=[7e0046]"},
		"swapped identifier": {raw, overSCTP("0001", data(1, "3c000000", ngapPDU)), "NGAP nas=[7e0046]"},
		"known by its port":  {raw, overSCTP("8e3c", data(1, "00000000", s1apPDU)), "S1AP nas=[0746]"},
		"X2AP":               {raw, overSCTP("8e3c", data(1, "0000001b", s1apPDU)), "skipped other SCTP"},
		"a lost chunk":       {raw, overSCTP("8e3c", data(1, "00000012", s1apPDU), data(3, "00000012", s1apPDU)), "S1AP nas=[0746], lost (error), S1AP nas=[0746]"},
		"cut S1AP":           {raw, overSCTP("8e3c", data(1, "00000012", "000b400a")), "S1AP (error)"},
		"GSMTAP":             {raw, ip("11", udp("1279", "0204")), "GSMTAP 0204 to 192.0.2.2"},
		"MAC over UDP":       {raw, ip("11", udp("270f", macLTE+"01")), "MAC " + macLTE + "01"},
		"GTP-U":              {raw, ip("11", udp("0868", "30ff")), "skipped GTP-U"},
		"DNS":                {raw, ip("11", udp("0035", "0000")), "skipped other UDP"},
		"TCP":                {raw, ip("06", ""), "skipped TCP"},
		"ICMP":               {raw, ip("01", "0800"), "skipped other IP"},
		"cut IP":             {raw, "4500 0014", "damaged (error)"},
		"ARP":                {1, "020000000002 020000000001 0806 0001", "skipped not IP"},
		"802.11":             {105, "00", "skipped link type 105"},
		"srsRAN MAC":         {147, "0101", "MAC 0101"},
		"srsRAN NAS":         {148, "0746", "NAS 0746"},
		"srsRAN UDP":         {149, udp("270f", macLTE), "MAC " + macLTE},
		"srsRAN S1AP":        {150, s1apPDU, "bare S1AP nas=[0746]"},
		"srsRAN NGAP":        {152, ngapPDU, "bare NGAP nas=[7e0046]"},
		"exported S1AP":      {exported, "000c 0004 73316170 0014 0004 c0000201 0000 0000" + s1apPDU, "exported, bare S1AP nas=[0746]"},
		"exported IP":        {exported, "000c 0004 69700000 0000 0000" + ip("06", ""), "exported, skipped TCP"},
		"exported NAS":       {exported, "000c 0008 6e61732d65707300 0000 0000 0746", "exported, named nas-eps 0746"},
		"exported MAC-NR":    {exported, "000c 0010 6d61632d6e722d6672616d6564000000 0000 0000 010003", "exported, MAC 6d61632d6e72010003"},
		"exported UDP":       {exported, "000c 0004 75647000 0000 0000" + udp("dead", "6d61632d6e72 01"), "exported, MAC 6d61632d6e7201"},
		"MAC-NR link":        {157, "010003", "MAC 6d61632d6e72010003"},
		"cut tag":            {exported, "000c 0008 6e61", "damaged (error)"},
	} {
		frame, batch := capture.Frame{Time: 1, Link: r.link, Data: dt.Hex(r.bytes)}, demux.NewBatch()
		demux.New().Frame(&frame, batch)
		clear(frame.Data) // the batch has its own copy
		dt.Equal(t, name, list(batch), r.want)
	}
}

func TestIncompleteFramesAreDamage(t *testing.T) {
	for _, r := range []struct {
		frame     capture.Frame
		want, err string
	}{
		{capture.Frame{Link: 148, Short: true, Data: dt.Hex("0744")}, "NAS 0744, damaged (error)", "cut short"},
		{capture.Frame{Link: 1, Short: true, Data: dt.Hex("0200")}, "damaged (error)", "cut short"},
		{capture.Frame{Link: 1}, "damaged (error)", "all zeros"},
	} {
		var batch demux.Batch
		demux.New().Frame(&r.frame, &batch)
		dt.Equal(t, r.err, list(&batch), r.want)
		dt.Fails(t, r.want, batch.List[len(batch.List)-1].Err, r.err)
	}
}

func TestABatchKeepsAllUntilItIsReset(t *testing.T) {
	d, batch := demux.New(), demux.NewBatch()
	for n := 0; !batch.Full(); n++ {
		d.Frame(&capture.Frame{Time: 1, Link: 148, Data: []byte{byte(n)}}, batch)
	}
	for n, p := range batch.List {
		dt.Equal(t, "data", p.Data[0], byte(n))
	}
	batch.Reset()
	dt.Equal(t, "empty", len(batch.List) == 0 && !batch.Full(), true)
}
