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
func (l *log) Notify(_ *sctp.Message, n sctp.Notice) {
	*l = append(*l, dt.Words(n.String(), dt.Set("%d", n.First), dt.Set("x%d", n.Count), dt.Set("since %d", int64(n.Since))))
}
func (l *log) Skip(what string) { *l = append(*l, what) }

// The addresses, ports and verification tags of each way between hosts.
const (
	up    = "c0000201 c0000202 9c40 8e3c 11111111"
	down  = "c0000202 c0000201 8e3c 9c40 22222222"
	other = "c0000203 c0000202 9c40 8e3c 33333333"
	alias = "c0000204 c0000202 9c40 8e3c 11111111" // up, from a second address
	anew  = "c0000201 c0000202 9c40 8e3c 44444444" // up, after a restart

	opening    = "c0000201 c0000202 9c40 8e3c 00000000" // of an INIT
	reply      = "c0000202 c0000201 8e3c 9c40 44444444" // with the tag that it asks for
	replyAlias = "c0000205 c0000201 8e3c 9c40 44444444"
	farDown    = "c0000205 c0000204 8e3c 9c40 22222222" // down, between the second addresses of both
	farUp      = "c0000204 c0000205 9c40 8e3c 11111111"

	sack, initiate = "03 00 0010 00000001 0000ffff 0000 0000", "01 00 0014 44444444 0000ffff 0001 0001 00000001"
	accept         = "02 00 0014 11111111 0000ffff 0001 0001 00000001"

	wrongSum = "the SCTP checksum is wrong, though it was right in earlier packets since 2"

	middle, end, begin, whole, unordered = 0, 1, 2, 3, 4
)

// data is a DATA chunk of S1AP that holds one letter (RFC 9260 3.3.1).
func data(flags byte, tsn uint32, letter byte) string {
	return fmt.Sprintf("00 %02x 0011 %08x 0000 0000 00000012 %02x 000000", flags, tsn, letter)
}

// iData is an I-DATA chunk. Word is the protocol in a first fragment, and the fragment's number in others (RFC 8260 2.1).
func iData(flags byte, tsn, message, word uint32, letter byte) string {
	return fmt.Sprintf("40 %02x 0015 %08x 0000 0000 %08x %08x %02x 000000", flags, tsn, message, word, letter)
}

func acknowledge(tsn uint32) string { return fmt.Sprintf("03 00 0010 %08x 0000ffff 0000 0000", tsn) }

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
		"both ways":        {packets{bare(up, a), bare(down, a)}, "1:1>2 a; answered; 1:2>1 a", ""},
		"two associations": {packets{bare(up, a), bare(other, a)}, "1:1>2 a; 2:3>2 a", ""},
		"control":          {packets{bare(up, sack)}, "SCTP control", ""},
		"Diameter":         {packets{bare(up, strings.Replace(a, "00000012", "0000002e", 1))}, "other SCTP", ""},
		"retransmitted":    {packets{bare(up, a), bare(up, a+b)}, "1:1>2 a; repeated SCTP chunk; 1:1>2 b", ""},
		"multi-homed":      {packets{bare(up, a), bare(alias, b)}, "1:1>2 a; 1:1>2 b", ""},
		"seen twice":       {packets{bare(up, a), bare(alias, a), bare(alias, b)}, "1:1>2 a; repeated SCTP chunk; 1:1>2 b", ""},
		"restarted":        {packets{bare(up, a), bare(up, initiate), bare(anew, a)}, "1:1>2 a; SCTP control; restarted; 1:1>2 a", ""},
		"TSN wraps":        {packets{bare(up, data(whole, 1<<32-1, 'a')), bare(up, data(whole, 0, 'b'))}, "1:1>2 a; 1:1>2 b", ""},
		"lost":             {packets{bare(up, a), bare(up, c)}, "1:1>2 a; missing 2 x1 since 1; 1:1>2 c", ""},
		"fragments":        {packets{bare(up, data(begin, 1, 'a')), bare(up, data(middle, 2, 'b')), bare(up, data(end, 3, 'c'))}, "1:1>2 abc", ""},
		"reordered":        {packets{bare(up, data(begin, 1, 'a')), bare(up, data(end, 3, 'c')), bare(up, data(middle, 2, 'b'))}, "missing 2 x1 since 1; late 2; 1:1>2 abc", ""},
		"offloaded sums":   {packets{packet(up, "deadbeef", a), packet(up, "deadbeef", b)}, "1:1>2 a; 1:1>2 b", ""},
		"wrong sum":        {packets{summed(up, a), packet(up, "deadbeef", b)}, "1:1>2 a; damaged; " + wrongSum, ""},
		"wrong on control": {packets{summed(up, a), packet(up, "deadbeef", sack)}, "1:1>2 a; damaged; " + wrongSum, ""},
		"wrong tag":        {packets{summed(up, a), packet(anew, "deadbeef", b)}, "1:1>2 a", "checksum is wrong"},
		"late":             {packets{bare(up, a), bare(up, c), bare(alias, b), bare(up, b)}, "1:1>2 a; missing 2 x1 since 1; 1:1>2 c; late 2; 1:1>2 b; repeated SCTP chunk", ""},
		"late, with both directions in step": {packets{bare(up, a), bare(down, a), bare(up, b), bare(down, c), bare(down, b)},
			"1:1>2 a; answered; 1:2>1 a; 1:1>2 b; missing 2 x1 since 2; 1:2>1 c; late 2; 1:2>1 b", ""},
		"one counter for both directions": {packets{bare(up, a), bare(down, b), bare(up, c)}, "1:1>2 a; answered; 1:2>1 b; 1:1>2 c", ""},
		"lost at the wrap":                {packets{bare(up, data(whole, 1<<32-1, 'a')), bare(up, a)}, "1:1>2 a; missing x1 since 1; 1:1>2 a", ""},
		"unordered":                       {packets{bare(up, data(unordered|begin, 1, 'a')+data(unordered|end, 2, 'b'))}, "1:1>2 ab", ""},
		"second address after the handshake": {packets{bare(opening, initiate), bare(reply, accept), bare(up, a), bare(replyAlias, a)},
			"SCTP control; SCTP control; 1:1>2 a; answered; 1:2>1 a", ""},
		"second address by its SACK": {packets{bare(up, data(whole, 1<<20, 'a')), bare(replyAlias, acknowledge(1<<20)+a)}, "1:1>2 a; answered; 1:2>1 a", ""},
		"second address by its tag":  {packets{bare(up, a), bare(reply, sack), bare(replyAlias, a)}, "1:1>2 a; answered; SCTP control; 1:2>1 a", ""},
		"a path for each direction": {packets{bare(up, a), bare(down, sack), bare(farDown, a), bare(farUp, sack), bare(up, b)},
			"1:1>2 a; answered; SCTP control; 1:2>1 a; SCTP control; 1:1>2 b", ""},
		"a path for each direction, and small tags": {packets{bare("c0000201 c0000202 9c40 8e3c 00000001", a), bare("c0000202 c0000201 8e3c 9c40 00000002", sack),
			bare("c0000205 c0000204 8e3c 9c40 00000002", a)}, "1:1>2 a; answered; SCTP control; 1:2>1 a", ""},
		"a path for each direction, and delayed SACKs": {packets{bare(up, a), bare(farDown, a), bare(down, sack), bare(farUp, sack)},
			"1:1>2 a; 2:3>4 a; SCTP control; SCTP control", ""},
		"another tag between other addresses": {packets{bare(up, a), bare(reply, sack), bare(farDown, a)}, "1:1>2 a; answered; SCTP control; 2:3>4 a", ""},
		"back to the first address":           {packets{bare(up, a), bare(replyAlias, a), bare(reply, b)}, "1:1>2 a; 2:3>1 a; answered; 1:3>1 b", ""},
		"one tag and one counter for all":     {packets{bare("c0000201 c0000202 9c40 8e3c 00000001", a), bare("c0000203 c0000202 9c40 8e3c 00000001", b)}, "1:1>2 a; 2:3>2 b", ""},
		"SACKs of unseen data":                {packets{bare(up, a), bare(up, acknowledge(7)+b), bare(up, acknowledge(8)+c)}, "1:1>2 a; 1:1>2 b; unanswered; 1:1>2 c", ""},
		"interleaved": {packets{bare(up, iData(begin, 1, 1, 18, 'a')+iData(begin, 2, 2, 18, 'x')+iData(end, 3, 1, 1, 'b')+iData(end, 4, 2, 1, 'y')+iData(whole, 5, 3, 18, 'z'))},
			"1:1>2 ab; 1:1>2 xy; 1:1>2 z", ""},
		"interleaved, end first": {packets{bare(up, iData(end, 2, 1, 1, 'b')), bare(up, iData(begin, 1, 1, 18, 'a'))}, "1:1>2 ab", ""},
		"cut I-DATA":             {packets{bare(up, "40 03 0010 00000001 00000000 00000000")}, "", "cut short"},
		"given up unseen":        {packets{bare(up, a), bare(up, "c0 00 0008 00000002"+c)}, "1:1>2 a; withdrawn 2 since 1; 1:1>2 c", ""},
		"given up, though seen":  {packets{bare(up, a), bare(up, "c0 00 0008 00000001"+b)}, "1:1>2 a; abandoned 1 since 1; 1:1>2 b", ""},
		"cut DATA":               {packets{bare(up, a+"00 03 0020 00000002")}, "1:1>2 a", "DATA chunk at octet 32 is cut short"},
		"zero length":            {packets{bare(up, a+"03 00 0000")}, "1:1>2 a", "chunk at octet 32 runs past the end"},
		"cut header":             {packets{packet(up, "", "")}, "SCTP control", "runs past the end"},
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

// FuzzPackets sends each of its pieces one of the ways, by the piece's first octet.
func FuzzPackets(f *testing.F) {
	f.Add(dt.Hex("00"+data(begin, 1, 'a')), dt.Hex("01"+sack+iData(end, 3, 1, 1, 'b')), dt.Hex("02 c0 00 0008 00000002"))
	f.Add(dt.Hex("04"+initiate), dt.Hex("05"+accept), dt.Hex("06"+data(whole, 1, 'a')))
	ways := []string{up, down, alias, anew, opening, reply, replyAlias, other}
	f.Fuzz(func(_ *testing.T, a, b, c []byte) {
		reassembler := sctp.New(&log{})
		for _, piece := range [][]byte{a, b, c, b, a} {
			if len(piece) > 0 {
				_ = reassembler.Packet(0, bare(ways[int(piece[0])%len(ways)], fmt.Sprintf("%x", piece[1:])))
			}
		}
	})
}
