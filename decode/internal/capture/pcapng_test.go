package capture_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
)

var writers = []ng{{binary.LittleEndian}, {binary.BigEndian}}

type stamp struct {
	resolution byte
	offset     int64
	ticks      uint64
	want       int64
}

// Tshark 4.0 overflows on the finest resolutions, and does not round. Those come last.
const beyondTshark = 5

var stamps = []stamp{
	{0, 0, 1700000000, 1700000000_000000000},
	{3, 0, 1700000000_123, 1700000000_123000000},
	{6, -3600, 1700003600_123456, 1700000000_123456000},
	{7, 0, 1700000000_1234567, 1700000000_123456700},
	{9, 0, 1700000000_123456789, 1700000000_123456789},
	{10, 0, 1700000000_1234567891, 1700000000_123456789},
	{0x80, 0, 1700000000, 1700000000_000000000},
	{0x80 | 10, 0, 1700000000<<10 | 2, 1700000000_001953125},
	{0x80 | 20, 0, 1700000000<<20 | 3<<18, 1700000000_750000000},
	{0x80 | 30, 0, 1700000000<<30 | 7<<27, 1700000000_875000000},
	{0x80 | 32, 0, 1700000000<<32 | 15<<28, 1700000000_937500000},
	{0x80 | 32, 0, 1700000000<<32 | 0xF0A3D70A, 1700000000_940000000},
	{12, 1700000000, 5_123456789012, 1700000005_123456789},
	{0x80 | 48, 1700000000, 5<<48 | 1<<47, 1700000005_500000000},
	{0x80 | 65, 1700000000, 1 << 63, 1700000000_250000000},
	{20, 1700000000, 1e19, 1700000000_100000000},
}

func (s stamp) file(w ng) []byte {
	offset := w.option(14, w.AppendUint64(nil, uint64(s.offset))...)
	return slices.Concat(w.section(), w.describe(raw, w.option(2, 'e', 't', 'h'), w.option(9, s.resolution), offset), w.packet(0, s.ticks, []byte{0xAA}))
}

func TestResolutions(t *testing.T) {
	for _, s := range stamps {
		for _, w := range writers {
			got, _ := frames(s.file(w))
			dt.Equal(t, fmt.Sprintf("%#x", s.resolution), got, fmt.Sprintf("%dns link 101 aa", s.want))
		}
	}
}

func TestTsharkReadsTheSameTimes(t *testing.T) {
	var file []byte
	var want []string
	for _, s := range stamps[:len(stamps)-beyondTshark] {
		// Nor does it read offsets.
		at := s.want - s.offset*1e9
		s.offset = 0
		file, want = append(file, s.file(writers[0])...), append(want, fmt.Sprintf("%d.%09d", at/1e9, at%1e9))
	}
	dt.Equal(t, "times", fmt.Sprint(tshark(t, file, "frame.time_epoch")), fmt.Sprint(want))
}

func everyBlock(w ng) []byte {
	return slices.Concat(w.section(), w.describe(raw), w.describe(228),
		w.block(4, w.option(0)),                                  // names
		w.block(3, w.words(1), []byte{1}),                        // simple
		w.block(2, w.pair(1, 9), w.words(0, 2, 1, 5), []byte{2}), // obsolete
		w.block(5, w.words(0, 0, 0)),                             // statistics
		w.block(10, w.words(0x544C534B, 0)),                      // secrets
		w.block(0xBAD, w.words(32473, 0)),                        // custom
		w.block(0x80000001, w.words(0)),                          // local
		w.block(6, w.words(1, 0, 3, 1, 1), padded([]byte{3}), w.option(1, 'c'), w.option(2, w.words(1)...), w.option(0)))
}

func TestBlocks(t *testing.T) {
	const none = "-9223372036854775808ns"
	const want = none + " link 101 01; 2000ns link 228 02 short; " + none + " link 65535; 3000ns link 228 03"
	got, err := frames(slices.Concat(everyBlock(writers[0]), everyBlock(writers[1])))
	dt.Equal(t, "two sections", got, want+"; "+want)
	dt.Equal(t, "end", err, io.EOF)
	dt.Equal(t, "tshark's numbers", len(tshark(t, everyBlock(writers[1]), "frame.number")), 4)
}

func TestLongBlocks(t *testing.T) {
	w, long := writers[0], make([]byte, 3*capture.MaxFrame)
	got, err := frames(slices.Concat(w.section(), w.describe(raw), w.block(10, long), w.packet(0, 1, long), w.packet(0, 2, []byte{2})))
	dt.Equal(t, "read on", strings.HasSuffix(got, "00 short; 2000ns link 101 02"), true)
	dt.Equal(t, "end", err, io.EOF)
}

func TestDamagedBlocks(t *testing.T) {
	w := writers[0]
	for want, block := range map[string][]byte{
		"interface 1, which is not described": w.packet(1, 0, nil),
		"claims 9 bytes, and its block":       w.block(6, w.words(0, 0, 0, 9, 9)),
		"too small":                           w.block(6, w.words(0)),
		"claims 4 bytes":                      w.words(6, 4, 4),
		"and 16 at its end":                   w.words(7, 12, 16),
		"an option of an interface":           w.describe(raw, w.pair(9, 8)),
		"version 2":                           w.block(0x0A0D0D0A, w.words(0x1A2B3C4D), w.pair(2, 0), w.words(0, 0)),
	} {
		_, err := frames(slices.Concat(w.section(), w.describe(raw), block))
		dt.Fails(t, want, err, want)
	}
}

func erfFile() []byte {
	packet := erf("02", "0000", eth("0800", ip4("84", sctp)))
	return dt.Hex(packet + erf("30", "", "00000000") + packet)
}

func TestERFFiles(t *testing.T) {
	got, err := frames(erfFile())
	dt.Equal(t, "records", strings.Count(got, "1700000000500000000ns link 197"), 2)
	dt.Equal(t, "end", err, io.EOF)
	_, err = frames(append(erfFile(), 0))
	dt.Equal(t, "cut", err, io.ErrUnexpectedEOF)
	dt.Equal(t, "text", capture.Format([]byte(strings.Repeat("0.0 dl 07440f\n", 5000))), "")
}

func FuzzFiles(f *testing.F) {
	f.Add(everyBlock(writers[0]))
	f.Add(stamps[2].file(writers[1]))
	f.Add(erfFile())
	f.Fuzz(func(t *testing.T, file []byte) {
		if capture.Format(file) == "" {
			return
		}
		if got, err := frames(file); errors.Is(err, io.EOF) && strings.Count(got, ";") > len(file)/12 {
			t.Fatalf("more frames than %d bytes can hold: %s", len(file), got)
		}
	})
}
