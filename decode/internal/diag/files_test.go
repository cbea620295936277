package diag_test

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"time"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/diag"
)

const (
	// A log record of ATTACH REJECT #15, and the packet that holds it.
	record   = "1300 ecb0 0000 000000000001 01090500 07440f "
	packet   = "1000 1300" + record
	wrapper  = "98 01 0000 02000000 "
	rejected = "dl ATTACH REJECT #15"
)

// frame adds CRC-16/X-25, worked out bit by bit, then escapes and closes a packet.
func frame(packet string) string {
	data, crc := dt.Hex(packet), uint16(0xFFFF)
	for _, b := range data {
		crc ^= uint16(b)
		for range 8 {
			crc = crc>>1 ^ 0x8408*(crc&1)
		}
	}
	spaced := fmt.Sprintf("% x ", binary.LittleEndian.AppendUint16(data, ^crc))
	return strings.NewReplacer("7d", "7d 5d", "7e", "7d 5e").Replace(spaced) + "7e "
}

func TestContainers(t *testing.T) {
	type opener func(*diag.Logs, *bufio.Reader, []byte) dt.Source
	stream := func(l *diag.Logs, in *bufio.Reader, head []byte) dt.Source { return diag.NewStream(l, in, head) }
	dlf := func(l *diag.Logs, in *bufio.Reader, _ []byte) dt.Source { return diag.NewDLF(l, in) }
	hdf := func(l *diag.Logs, in *bufio.Reader, _ []byte) dt.Source { return diag.NewScanner(l, in) }
	good, later := frame(packet), frame("1000 1300 1300 ecb0 0000 001000000001 01090500 074403")
	for name, r := range map[string]struct {
		open             opener
		bytes, want, err string
	}{
		"frame":            {stream, "7e7e" + good + "0000", rejected, ""},
		"CRC check value":  {stream, "313233343536373839 6e90 7e", "", ""},
		"escapes":          {stream, frame("1000 1700 1700 0ab8 7d7d 000000000001 01000000 0f0400 7e00440b"), "dl REGISTRATION REJECT #11", ""},
		"second SIM":       {stream, good + frame(wrapper+packet), rejected + "; UE 2 " + rejected, ""},
		"qmdl2":            {stream, "0a000000 01 01 00000000" + good, rejected, ""},
		"debug text":       {stream, frame("79 00") + good, rejected, ""},
		"logging set anew": {stream, frame("73 00") + good + frame("73 00"), "gap; " + rejected, ""},
		"wrong CRC":        {stream, packet + "0000 7e" + good, rejected, "wrong CRC"},
		"wrong length":     {stream, frame(packet + "00"), "", "disagrees with its length"},
		"cut frame":        {stream, good + "1000 13", rejected, "unexpected EOF"},
		"endless frame":    {stream, frame("79 00") + strings.Repeat("00", 20000) + "7e" + good, rejected, "longer than the limit"},
		"leading zeros":    {stream, strings.Repeat("00", 20000) + good, rejected, ""},
		"only zeros":       {stream, strings.Repeat("00", 20000), "", "not a trace"},
		"version reply":    {stream, frame("00 41") + good, rejected, ""},
		"later qmdl2":      {stream, "0c000000 09 07 00000000 aaaa" + good, rejected, ""},
		"encrypted":        {stream, frame("9e 01") + frame(wrapper+"9e 01") + good, rejected, ""},
		"block twice":      {stream, good + later + good + later, rejected + "; dl ATTACH REJECT #3", ""},
		"DLF":              {dlf, record + "0d00 0011 0000 000000000001 aa", rejected, ""},
		"damaged DLF":      {dlf, record + "000000" + strings.Replace(record, "440f", "4403", 1), rejected + "; dl ATTACH REJECT #3", "damaged bytes"},
		"cut DLF":          {dlf, record + "1300 ecb0 0000 000000000001 01", rejected, "unexpected EOF"},
		"HDF":              {hdf, strings.Repeat("ff", 4090) + packet + "1000 ffff" + wrapper + packet, rejected + "; UE 2 " + rejected, ""},
		"cut HDF":          {hdf, "1000 1300 1300 ecb0 0000 000000000001 01", "", "unexpected EOF"},
	} {
		trace, file := dt.NewTrace(), dt.Hex(r.bytes)
		logs := &diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}
		dt.Fails(t, name, trace.Read(r.open(logs, bufio.NewReaderSize(bytes.NewReader(file), 8192), file)), r.err)
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestRecognition(t *testing.T) {
	for _, r := range []struct {
		test  func([]byte) bool
		bytes string
		want  bool
	}{
		{diag.IsStream, "440f 1234 7e" + frame(packet), true},
		{diag.IsStream, frame(wrapper + packet), true},
		{diag.IsStream, packet + "0000 7e", false},
		{diag.IsDLF, record + record, true},
		{diag.IsDLF, packet, false},
		{diag.IsDLF, "", false},
		{diag.HoldsPackets, packet, true},
		{diag.HoldsPackets, "ffff" + packet + packet + packet, true},
		{diag.HoldsPackets, record + record, false},
	} {
		dt.Equal(t, r.bytes, r.test(dt.Hex(r.bytes)), r.want)
	}
}

// Ticks of 1.25 ms since 1980-01-06, above their fraction in 1/49152.
func TestTimestamps(t *testing.T) {
	for stamp, want := range map[string]time.Duration{
		"0000 000000000000": 0,
		"0060 000000000000": 625 * time.Microsecond,
		"0000 200300000000": time.Second,
		"0000 000000000001": 1 << 40 * 1250 * time.Microsecond,
	} {
		var r diag.Record
		dt.Fails(t, stamp, r.Decode(dt.Hex("0c00 ecb0"+stamp)), "")
		dt.Equal(t, stamp, int64(r.Time), time.Date(1980, 1, 6, 0, 0, 0, 0, time.UTC).Add(want).UnixNano())
	}
}
