package dispatch_test

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"strings"
	"testing"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/dispatch"
)

// exportedPDUs is a pcap of PDUs that are each a dissector's name and hex digits.
func exportedPDUs(pdus string) []byte {
	file := dt.Hex("a1b2c3d4 0002 0004 00000000 00000000 0000ffff 000000fc")
	for i, pdu := range strings.Split(pdus, "; ") {
		name, digits, _ := strings.Cut(pdu, " ")
		name += "\x00\x00\x00"[:-len(name)&3]
		frame := append(append([]byte{0, 12, 0, byte(len(name))}, name...), dt.Hex("00000000"+digits)...)
		for _, field := range []int{1, i * 1000, len(frame), len(frame)} {
			file = binary.BigEndian.AppendUint32(file, uint32(field))
		}
		file = append(file, frame...)
	}
	return file
}

func TestExportedNames(t *testing.T) {
	const rejected = "dl ATTACH REJECT #15"
	for pdus, want := range map[string]string{
		"lte_rrc.dl_dcch 0800183a2078; nas-eps 07440f":     rejected,
		"lte-rrc.dl.dcch 0800183a2078":                     rejected,
		"lte_rrc.dl_dcch.lte 0800183a2078":                 rejected,
		"lte_rrc.dl_dcch.nb 0000c1d103c0":                  rejected,
		"lte_rrc.bcch_dl_sch_br 4040040300010000001800":    "seen in 00101-1 cell 1",
		"nr-rrc.dl.dcch 28808fc0088160; nas-5gs 7e00440b":  "dl REGISTRATION REJECT #11",
		"rrc.dl.dcch 0800183a2078":                         "",
		"ip 075501; ip 6200c2":                             "dl IDENTITY REQUEST; ul ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT",
		"ip 6200c200 0014 0640" + strings.Repeat("00", 52): "",
		"at 41542b4346554e3d30; at 4f4b0d0a":               "radio off",
	} {
		trace, file := dt.NewTrace(), exportedPDUs(pdus)
		source, err := dispatch.New(trace.Tracker, trace.Modems).Open(bufio.NewReader(bytes.NewReader(file)), capture.Format(file))
		dt.Fails(t, pdus, err, "")
		dt.Fails(t, pdus, trace.Read(source), "")
		dt.Equal(t, pdus, trace.Story(), want)
	}
}
