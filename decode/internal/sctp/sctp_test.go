package sctp_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/sctp"
)

// log is a receiver that wants S1AP, and notes all that it is told.
type log []string

func (*log) Wants(m *sctp.Message) bool { return m.Protocol == 18 }
func (l *log) Receive(m *sctp.Message) {
	*l = append(*l, fmt.Sprintf("%d:%d>%d %s", m.Association, m.Source, m.Destination, m.Data))
}
func (l *log) LoseSince(since event.Time, _ error) {
	*l = append(*l, fmt.Sprint("lost since ", int64(since)))
}
func (l *log) Skip(what string) { *l = append(*l, what) }

// The addresses, ports and verification tags of each way between hosts.
const (
	up    = "c0000201 c0000202 9c40 8e3c 11111111"
	down  = "c0000202 c0000201 8e3c 9c40 22222222"
	other = "c0000203 c0000202 9c40 8e3c 33333333"
	alias = "c0000204 c0000202 9c40 8e3c 11111111" // up, from a second address
	anew  = "c0000201 c0000202 9c40 8e3c 44444444" // up, after a restart

	sack, initiate = "03 00 0010 00000001 0000ffff 0000 0000", "01 00 0014 44444444 0000ffff 0001 0001 00000001"

	middle, end, begin, whole = 0, 1, 2, 3
)

// data is a DATA chunk of S1AP that holds one letter (RFC 9260 3.3.1).
func data(flags byte, tsn uint32, letter byte) string {
	return fmt.Sprintf("00 %02x 0011 %08x 0000 0000 00000012 %02x 000000", flags, tsn, letter)
}

func packet(way, checksum, chunks string) *capture.Packet {
	b := dt.Hex(way + checksum + chunks)
	return &capture.Packet{Addresses: b[:8], Payload: b[8:]}
}

func bare(way, chunks string) *capture.Packet { return packet(way, "00000000", chunks) }

func summed(way, chunks string) *capture.Packet {
	p := bare(way, chunks)
	binary.LittleEndian.PutUint32(p.Payload[8:], crc32.Checksum(p.Payload, crc32.MakeTable(crc32.Castagnoli)))
	return p
}

func TestPackets(t *testing.T) {
	type packets = []*capture.Packet
	a, b, c := data(whole, 1, 'a'), data(whole, 2, 'b'), data(whole, 3, 'c')
	for name, r := range map[string]struct {
		packets   packets
		want, err string
	}{
		"bundled":          {packets{bare(up, sack+a+b)}, "1:1>2 a; 1:1>2 b", ""},
		"both ways":        {packets{bare(up, a), bare(down, a)}, "1:1>2 a; 1:2>1 a", ""},
		"two associations": {packets{bare(up, a), bare(other, a)}, "1:1>2 a; 2:3>2 a", ""},
		"control":          {packets{bare(up, sack)}, "SCTP control", ""},
		"Diameter":         {packets{bare(up, strings.Replace(a, "00000012", "0000002e", 1))}, "other SCTP", ""},
		"retransmitted":    {packets{bare(up, a), bare(up, a+b)}, "1:1>2 a; repeated SCTP chunk; 1:1>2 b", ""},
		"multi-homed":      {packets{bare(up, a), bare(alias, b)}, "1:1>2 a; 1:1>2 b", ""},
		"seen twice":       {packets{bare(up, a), bare(alias, a), bare(alias, b)}, "1:1>2 a; repeated SCTP chunk; 1:1>2 b", ""},
		"restarted":        {packets{bare(up, a), bare(up, initiate), bare(anew, a)}, "1:1>2 a; SCTP control; 2:1>2 a", ""},
		"TSN wraps":        {packets{bare(up, data(whole, 1<<32-1, 'a')), bare(up, data(whole, 0, 'b'))}, "1:1>2 a; 1:1>2 b", ""},
		"lost":             {packets{bare(up, a), bare(up, c)}, "1:1>2 a; lost since 1; 1:1>2 c", ""},
		"fragments":        {packets{bare(up, data(begin, 1, 'a')), bare(up, data(middle, 2, 'b')), bare(up, data(end, 3, 'c'))}, "1:1>2 abc", ""},
		"reordered":        {packets{bare(up, data(begin, 1, 'a')), bare(up, data(end, 3, 'c')), bare(up, data(middle, 2, 'b'))}, "1:1>2 abc", ""},
		"offloaded sums":   {packets{packet(up, "deadbeef", a), packet(up, "deadbeef", b)}, "1:1>2 a; 1:1>2 b", ""},
		"wrong sum":        {packets{summed(up, a), packet(up, "deadbeef", b)}, "1:1>2 a", "checksum is wrong"},
		"wrong on control": {packets{summed(up, a), packet(up, "deadbeef", sack)}, "1:1>2 a", "checksum is wrong"},
		"cut DATA":         {packets{bare(up, a+"00 03 0020 00000002")}, "1:1>2 a", "DATA chunk at octet 32 is cut short"},
		"zero length":      {packets{bare(up, a+"03 00 0000")}, "1:1>2 a", "chunk at octet 32 runs past the end"},
		"cut header":       {packets{packet(up, "", "")}, "SCTP control", "runs past the end"},
	} {
		var got log
		var err error
		reassembler := sctp.New(&got)
		for i, p := range r.packets {
			err = errors.Join(err, reassembler.Packet(event.Time(i+1), p))
		}
		dt.Equal(t, name, strings.Join(got, "; "), r.want)
		dt.Fails(t, name, err, r.err)
	}
}

func TestAMessageWithoutEndIsGivenUp(t *testing.T) {
	reassembler := sctp.New(&log{})
	var err error
	for tsn := uint32(1); tsn < 5000 && err == nil; tsn++ {
		err = reassembler.Packet(0, bare(up, data(middle, tsn, 'a')))
	}
	dt.Fails(t, "endless fragments", err, "exceeds the limit")
}
