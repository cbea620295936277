package capture_test

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
)

const (
	pcapRest  = "0200 0400 00000000 00000000 ffff0000 01000000 "
	pcap      = "d4c3b2a1" + pcapRest
	section   = "0a0d0d0a 1c000000 4d3c2b1a 0100 0000 ffffffffffffffff 1c000000 "
	ethernet0 = "01000000 14000000 0100 0000 00000000 14000000 "
	raw1      = "01000000 20000000 e400 0000 00000000 0900 0100 09000000 00000000 20000000 " // in nanoseconds
)

// frames lists a file's frames, and returns what ended it.
func frames(file []byte) (string, error) {
	r, err := capture.NewReader(bufio.NewReaderSize(bytes.NewReader(file), 2*capture.MaxFrame), capture.Format(file))
	var all []string
	for err == nil {
		var f capture.Frame
		if err = r.Next(&f); err == nil {
			all = append(all, dt.Words(fmt.Sprintf("%dns link %d %x", int64(f.Time), f.Link, f.Data), dt.If(f.Short, "short")))
		}
	}
	return strings.Join(all, "; "), err
}

func TestFiles(t *testing.T) {
	for name, r := range map[string]struct{ bytes, want string }{
		"empty":       {pcap, ""},
		"two records": {pcap + "01000000 02000000 02000000 02000000 aabb 02000000 00000000 01000000 09000000 cc", "1000002000ns link 1 aabb; 2000000000ns link 1 cc short"},
		"big-endian":  {"a1b2c3d4 0002 0004 00000000 00000000 0000ffff 000000e4 00000001 00000002 00000001 00000001 aa", "1000002000ns link 228 aa"},
		"nanoseconds": {"4d3cb2a1" + pcapRest + "01000000 02000000 01000000 01000000 aa", "1000000002ns link 1 aa"},
		"modified":    {"34cdb2a1" + pcapRest + "01000000 02000000 01000000 01000000 0000000000000000 aa", "1000002000ns link 1 aa"},
		"pcapng": {section + ethernet0 + raw1 +
			"06000000 24000000 00000000 00000000 05000000 02000000 02000000 aabb0000 24000000" +
			"06000000 24000000 01000000 00000000 07000000 01000000 09000000 cc000000 24000000", "5000ns link 1 aabb; 7ns link 228 cc short"},
	} {
		got, err := frames(dt.Hex(r.bytes))
		dt.Equal(t, name, got, r.want)
		dt.Equal(t, name, err, io.EOF)
	}
}

func TestDamagedFiles(t *testing.T) {
	for _, r := range []struct{ bytes, err string }{
		{"d4c3b2a1 0200", "cut off inside its pcap header"},
		{"0a0d0d0a 1c000000", "cut off inside its pcapng header"},
		{strings.Replace(section, "4d3c2b1a", "00000000", 1), "damaged pcapng header"},
		{pcap + "01000000 0200", "unexpected EOF"},
		{pcap + "01000000 02000000 02000000 02000000 aa", "unexpected EOF"},
		{pcap + "01000000 02000000 ffffff7f ffffff7f", "claims 2147483647 bytes"},
		{section + ethernet0 + "06000000 24000000 00000000 00000000 05000000 02000000 02000000 aa", "unexpected EOF"},
	} {
		_, err := frames(dt.Hex(r.bytes))
		dt.Fails(t, r.bytes, err, r.err)
	}
}

func TestFormat(t *testing.T) {
	for head, want := range map[string]string{"a1b23c4d": "pcap", "0a0d0d0a": "pcapng", "d4c3b2": "", "1f8b0800": "", "": ""} {
		dt.Equal(t, head, capture.Format(dt.Hex(head)), want)
	}
}
