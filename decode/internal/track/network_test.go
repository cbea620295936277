package track_test

import (
	"crypto/hkdf"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/free5gc/nas/security"
	"github.com/free5gc/util/milenage"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// This file plays a network, with derivations of its own.

const (
	ul, dl = nas.Uplink, nas.Downlink

	imsi      = "001010000000001"
	otherIMSI = "001010000000002"
	homeName  = "5G:mnc001.mcc001.3gppnetwork.org"
	plainSUCI = "000d 01 00f110 f0ff 00 00 0000000010"
	fiveGGUTI = "000b f2 00f110 020040 c0000001"
	epsGUTI   = "0b f6 00f110 0200 40 c0000001"
)

var key, otherKey = aka.Key{K: [16]byte{1}, OPc: [16]byte{2}}, aka.Key{K: [16]byte{3}, OPc: [16]byte{4}}

func kdf(key []byte, code byte, parameters ...[]byte) []byte {
	mac := hmac.New(sha256.New, key)
	mac.Write([]byte{code})
	for _, p := range parameters {
		mac.Write(binary.BigEndian.AppendUint16(slices.Clone(p), uint16(len(p))))
	}
	return mac.Sum(nil)
}

func word(count uint32) []byte { return binary.BigEndian.AppendUint32(nil, count) }

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// protection is a security context. Its bearer is 0 in EPS.
type protection struct {
	root                      []byte
	bearer, cipher, integrity uint8
	next                      [3]uint32
}

func (p *protection) wrap(header byte, d nas.Direction, plain string) []byte {
	code, start := byte(0x69), []byte{0x7e, header}
	if p.bearer == 0 {
		code = 0x15
	}
	body, count := dt.Hex(plain), p.next[d]
	if p.next[d]++; body[0] != 0x7e {
		start = []byte{header<<4 | 7}
	}
	key := func(purpose, algorithm byte) [16]byte {
		return [16]byte(kdf(p.root, code, []byte{purpose}, []byte{algorithm})[16:])
	}
	if header%2 == 0 {
		must(0, security.NASEncrypt(p.cipher, key(1, p.cipher), count, p.bearer, uint8(d-ul), body))
	}
	body = slices.Insert(body, 0, byte(count))
	return slices.Concat(start, must(security.NASMacCalculate(p.integrity, key(2, p.integrity), count, p.bearer, uint8(d-ul), body)), body)
}

// network feeds a tracker, and notes for each message its UE, its name and what the keys said.
type network struct {
	*track.Tracker
	conn  *track.Conn
	cell  event.Cell
	sim   aka.Key
	lines []string
}

func newNetwork(keys map[nas.IMSI]aka.Key) *network {
	n := &network{sim: key, cell: event.Cell{TAI: nas.TAI{PLMN: 0x00f110, TAC: 1}}}
	n.Tracker = track.New(n.note, false)
	if keys != nil {
		n.Keys = &track.Keyring{}
	}
	for imsi, key := range keys {
		n.Keys.Add(imsi, key)
	}
	n.connect()
	return n
}

func (n *network) note(e *event.Event) {
	switch m := e.Message; e.Kind {
	case event.Message:
		check := [...]string{nas.Valid: "+", nas.Invalid: "!"}[max(m.MAC, m.Authentic)]
		n.lines = append(n.lines, fmt.Sprintf("%d %v%s", e.UE, m.Type, check))
	case event.Identified:
		n.lines = append(n.lines, fmt.Sprintf("%d is %s", e.UE, e.IMSI))
	case event.Merged:
		n.lines = append(n.lines, fmt.Sprintf("%d is %d", e.Other, e.UE))
	default:
	}
}

// forget leaves what came so far out of the story.
func (n *network) forget() { n.lines = nil }

func (n *network) story() string {
	n.Close()
	return strings.Join(n.lines, "; ")
}

func (n *network) connect() {
	if n.conn != nil {
		n.Settle(n.conn)
	}
	n.conn = &track.Conn{}
	n.Connect(n.conn)
}

func (n *network) wire(d nas.Direction, pdu []byte) {
	n.Record(n.At.Frame+1, n.At.Time.Add(2*time.Second))
	n.Send(n.conn, &track.Item{
		Event: event.Event{Kind: event.Message, Position: n.At, Connection: n.conn.ID, Cell: n.cell},
		PDU:   track.PDU{Wire: pdu, Direction: d},
	})
}

func (n *network) plain(d nas.Direction, message string) { n.wire(d, dt.Hex(message)) }

func (n *network) ciphered(p *protection, d nas.Direction, message string) {
	n.wire(d, p.wrap(2, d, message))
}

func (n *network) vector() (rand, autn, res, keys []byte) {
	rand = slices.Repeat([]byte{byte(n.At.Frame)}, 16)
	ik, ck, res, autn, err := milenage.GenerateAKAParameters(n.sim.OPc[:], n.sim.K[:], rand, []byte{0, 0, 0, 0, 0, 0x21}, []byte{0x80, 0})
	return rand, must(autn, err), res, slices.Concat(ck, ik)
}

func amfKey(home []byte, name, supi string) *protection {
	return &protection{root: kdf(kdf(home, 0x6C, []byte(name)), 0x6D, []byte(supi), []byte{0, 0}), bearer: 1, cipher: 2, integrity: 2}
}

func (n *network) fiveGAKA(name, supi string) *protection {
	rand, autn, res, keys := n.vector()
	n.plain(dl, fmt.Sprintf("7e0056 00 020000 21%x 2010%x", rand, autn))
	n.plain(ul, fmt.Sprintf("7e0057 2d10%x", kdf(keys, 0x6B, []byte(name), rand, res)[16:]))
	return amfKey(kdf(keys, 0x6A, []byte(name), autn[:6]), name, supi)
}

// eapAKA changes the RES by an error. Its AT_MACs are zero.
func (n *network) eapAKA(identity string, resError byte) *protection {
	const mac = "0b050000 00000000000000000000000000000000"
	rand, autn, res, keys := n.vector()
	res[0] ^= resError
	n.plain(dl, fmt.Sprintf("7e0056 00 020000 78006c 0101006c 32010000 01050000%x 02050000%x 18010001 17090020%x"+mac, rand, autn, homeName))
	n.plain(ul, fmt.Sprintf("7e0057 780028 02010028 32010000 03030040%x"+mac, res))
	prime := kdf(keys, 0x20, []byte(homeName), autn[:6])
	return amfKey(must(hkdf.Expand(sha256.New, slices.Concat(prime[16:], prime[:16]), "EAP-AKA'"+identity, 208))[144:176], homeName, imsi)
}

func (n *network) epsAKA(plmn string) *protection {
	rand, autn, res, keys := n.vector()
	n.plain(dl, fmt.Sprintf("0752 00 %x 10%x", rand, autn))
	n.plain(ul, fmt.Sprintf("0753 08%x", res))
	return &protection{root: kdf(keys, 0x10, dt.Hex(plmn), autn[:6]), cipher: 2, integrity: 2}
}

func (n *network) secure(p *protection, ksi byte) {
	prefix := dt.If(p.bearer == 0, "07") + dt.If(p.bearer != 0, "7e00")
	n.wire(dl, p.wrap(3, dl, fmt.Sprintf("%s5d %d%d %02x 02f070", prefix, p.cipher, p.integrity, ksi)))
	n.wire(ul, p.wrap(4, ul, prefix+"5e"))
}

// register leaves a UE registered in 5GS.
func (n *network) register(suci, supi string) *protection {
	n.plain(ul, "7e0041 71"+suci)
	p := n.fiveGAKA(homeName, supi)
	n.secure(p, 0)
	n.ciphered(p, dl, "7e0042 0101 77"+fiveGGUTI)
	return p
}

// attach leaves a UE registered in EPS.
func (n *network) attach(plmn string) *protection {
	n.plain(ul, "0741 71 08 0910100000000010 02f070 0004 0201d011")
	p := n.epsAKA(plmn)
	n.secure(p, 0)
	n.ciphered(p, dl, "0750"+epsGUTI)
	return p
}
