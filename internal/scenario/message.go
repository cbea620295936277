package scenario

import (
	"cmp"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/decode/nas"
)

// subscriber is the identities and the security context that a script's UE was last given.
type subscriber struct {
	index        int
	imsi         nas.IMSI
	guti         nas.GUTI
	assigned     int
	lastTAI      nas.TAI
	ksi, nextKSI byte
	// listed is its TAI list, and located says that it holds an LAI and a TMSI.
	listed  []nas.TAI
	located bool
	// issuers are the PLMNs of the GUTIs given as guti=local, by number.
	issuers map[int]nas.PLMN
	// suci is the scheme output last sent.
	suci []byte
	// withheld is a 5GS request that waits for a security context.
	withheld []byte
	protection
}

func newSubscriber(number int) subscriber {
	s := subscriber{index: number, imsi: nas.IMSI(fmt.Sprintf("00101%010d", 123450001+number)), lastTAI: cells["A"].TAI, ksi: 1, assigned: 1}
	s.guti = s.numberedGUTI(1)
	return s
}

func (s *subscriber) numberedGUTI(n int) nas.GUTI {
	return nas.GUTI{PLMN: cmp.Or(s.issuers[n], cells["A"].TAI.PLMN), Node: 0x800101, TMSI: 0xC0000000 + uint32(s.index)<<8 + uint32(n)}
}

// encoder builds the body of one message from a statement's arguments.
type encoder struct {
	*player
	*arguments
	direction nas.Direction
	name      string
	bytes     []byte
	// inner is what a 5GS message has in its container, unciphered.
	inner []byte
	// keyless says that the message gives KSI 7, and named that it gives the UE's GUTI.
	keyless, named bool
}

// encoders build messages, by their names in scripts.
type encoders map[string]func(*encoder)

func findEncoder(s nas.System, name string) func(*encoder) {
	if name == "raw" {
		return func(e *encoder) { e.putHex(e.next()) }
	}
	for _, table := range [][2]encoders{sliceEncoders, featureEncoders, securityEncoders, sessionEncoders, {epsEncoders, fiveGSEncoders}} {
		if table[s][name] != nil {
			return table[s][name]
		}
	}
	return nil
}

// options adds the IEs of optional features, and any that are given as ie=HEX. In a 5GS request they go into its container.
func (e *encoder) options() {
	e.sliceOptions()
	e.featureOptions()
	e.crossingOptions()
	e.sessionStatus()
	e.putHex(e.value("ie", ""))
}

func (e *encoder) putHex(digits string) {
	octets, err := hex.DecodeString(digits)
	if e.put(octets...); err != nil {
		e.fail("%q is not hex", digits)
	}
}

func (p *player) send(d nas.Direction, a *arguments) error {
	name := a.next()
	e := &encoder{player: p, arguments: a, direction: d, name: name, named: true}
	encode := findEncoder(p.system, name)
	if encode == nil {
		return fmt.Errorf("unknown message %q", name)
	}
	unsent, lost, before, secured := d == nas.Uplink && a.flag("unsent"), a.flag("lost"), p.subscriber, p.secured
	idle := !p.connected && d == nas.Uplink
	opens := idle && !unsent
	if idle {
		p.secured = false
	}
	if opens {
		p.connection++
		p.connected = true
	}
	encode(e)
	e.options()
	e.putHex(a.value("extra", ""))
	m := p.add(actMessage)
	m.direction, m.plain, m.opens, m.ceModeB = d, slices.Clip(e.bytes), opens, p.ceModeB
	m.wire, m.inner = e.protect(name, m.plain), e.inner
	m.setsUpContext = name == "attach-accept" && m.wrapped()
	if m.establishment = a.establishment(usualEstablishment(name, e.bytes)); e.named && idle {
		if n := a.value("stmsi", fmt.Sprint(p.guti.TMSI&0xFF)); n != "none" {
			m.stmsi = p.numberedGUTI(a.number(n)).Short()
		}
	}
	if m.unsent, m.lost = unsent, lost; d == nas.Downlink && (lost || a.flag("ignored")) {
		// Only the network has moved on.
		if before.assigned = p.assigned; name != "security-mode-command" {
			before.counts = p.counts
		}
		p.subscriber, p.secured = before, secured
	}
	return nil
}

func usualEstablishment(message string, plain []byte) string {
	const terminatingFallback = 1
	if isForEmergency(message, plain) {
		return "emergency"
	}
	if message == "extended-service-request" && plain[2]&0x0F == terminatingFallback {
		return "terminating"
	}
	if strings.HasSuffix(message, "service-request") {
		return "data"
	}
	return "signalling"
}

func (e *encoder) put(octets ...byte) { e.bytes = append(e.bytes, octets...) }
func (e *encoder) lv(value ...byte)   { e.put(append([]byte{byte(len(value))}, value...)...) }

func (e *encoder) lve(value ...byte) {
	e.put(append(binary.BigEndian.AppendUint16(nil, uint16(len(value))), value...)...)
}

func (e *encoder) tlv(iei byte, value ...byte) {
	e.put(iei)
	e.lv(value...)
}

// optional adds octets if the statement has a flag.
func (e *encoder) optional(flag string, octets ...byte) {
	if e.flag(flag) {
		e.put(octets...)
	}
}

// cause adds the cause after its IEI, if one is given.
func (e *encoder) cause(iei ...byte) {
	if value := e.value("cause", ""); value != "" || iei == nil {
		e.put(append(iei, byte(e.number(value)))...)
	}
}

var (
	timerUnits  = []time.Duration{2 * time.Second, time.Minute, 6 * time.Minute}
	timer3Units = []time.Duration{10 * time.Minute, time.Hour, 10 * time.Hour, 2 * time.Second, 30 * time.Second, time.Minute}
)

// timer adds a timer after the octets that lead it, if it is given or has a default.
func (e *encoder) timer(name, otherwise string, units []time.Duration, lead ...byte) {
	value := e.value(name, otherwise)
	if value == "" {
		return
	}
	e.put(lead...)
	if value == "off" {
		e.put(0xE0)
		return
	}
	d := e.duration(value)
	for code, unit := range units {
		if d%unit == 0 && d/unit < 32 {
			e.put(byte(code)<<5 | byte(d/unit))
			return
		}
	}
	e.fail("no timer can hold %s", value)
}

func plmnOctets(p nas.PLMN) []byte { return []byte{byte(p >> 16), byte(p >> 8), byte(p)} }

func tacOctets(t nas.TAC, s nas.System) []byte { return be32(uint32(t))[2-s:] }

func taiOctets(t nas.TAI, s nas.System) []byte {
	return append(plmnOctets(t.PLMN), tacOctets(t.TAC, s)...)
}

func gutiOctets(first byte, g nas.GUTI) []byte {
	return binary.BigEndian.AppendUint32(slices.Concat([]byte{first}, plmnOctets(g.PLMN), plmnOctets(nas.PLMN(g.Node))), g.TMSI)
}

// packed packs digits two to an octet, low half first.
func packed(digits string) []byte {
	out := make([]byte, (len(digits)+1)/2)
	digits += "?" // 0x3F, whose low half is the filler
	for i := range out {
		out[i] = digits[2*i]&15 | digits[2*i+1]<<4
	}
	return out
}

func digitIdentity(kind byte, digits string) []byte {
	return packed(string(kind|byte(len(digits)%2)<<3) + digits)
}

const imei, imeisv = "490154203237518", "4901542032375101"

// mappedNode is in a GUTI mapped from a P-TMSI, where the LAC takes the place of the MME group (TS 23.003 2.8.2.2).
const mappedNode = 0x000105

// identities are those that a request gives: by default the ones that the UE holds.
type identities struct {
	ksi     byte
	guti    nas.GUTI // zero for the permanent identity
	lastTAI nas.TAI
}

func (e *encoder) identities() identities {
	id := identities{e.ksi, e.guti, e.lastTAI}
	if e.flag("fresh") {
		id = identities{ksi: 7}
	}
	if e.flag("imsi") {
		id.guti = nas.GUTI{}
	}
	if n := e.value("guti", ""); n == "p-tmsi" {
		id.guti = nas.GUTI{PLMN: e.player.cell.TAI.PLMN, Node: mappedNode, TMSI: 0xC1070000 + uint32(e.assigned)}
	} else if n != "" {
		id.guti = e.numberedGUTI(e.number(n))
	}
	id.ksi = byte(e.number(e.value("ksi", fmt.Sprint(id.ksi))))
	if name := e.value("tai", ""); name == "none" {
		id.lastTAI = nas.TAI{}
	} else if name != "" {
		id.lastTAI = e.arguments.cell(name).TAI
	}
	e.keyless, e.named = id.ksi == 7, id.guti == e.guti
	return id
}

func (e *encoder) lastVisited(id identities) {
	if id.lastTAI.PLMN != 0 {
		e.put(append([]byte{0x52}, taiOctets(id.lastTAI, e.system)...)...)
	}
}

// assign takes the next GUTI, if the statement says guti=new, or guti=local for one of the cell's PLMN.
func (e *encoder) assign() bool {
	kind := e.value("guti", "none")
	if kind == "none" {
		return false
	}
	if e.assigned++; kind == "local" {
		if e.issuers == nil {
			e.issuers = map[int]nas.PLMN{}
		}
		e.issuers[e.assigned] = e.player.cell.TAI.PLMN
	}
	e.guti = e.numberedGUTI(e.assigned)
	return true
}

// taiList is the cell's tracking area and those of list=, which the UE is registered in from now on.
func (e *encoder) taiList() []byte {
	e.lastTAI = e.player.cell.TAI
	list := append([]byte{0x40}, taiOctets(e.lastTAI, e.system)...)
	e.listed = []nas.TAI{e.lastTAI}
	for _, name := range strings.Fields(strings.ReplaceAll(e.value("list", ""), "+", " ")) {
		list = append(list, taiOctets(e.arguments.cell(name).TAI, e.system)...)
		list[0]++
		e.listed = append(e.listed, e.arguments.cell(name).TAI)
	}
	return list
}

func (e *encoder) equivalents() {
	var list []byte
	for name := range strings.FieldsSeq(strings.ReplaceAll(e.value("equivalent", ""), "+", " ")) {
		list = append(list, plmnOctets(e.arguments.cell(name).TAI.PLMN)...)
	}
	if list != nil {
		e.tlv(0x4A, list...)
	}
}

// apn adds the access point name after its IEI, if one is given. "\e" in it is an escape character.
func (e *encoder) apn(iei byte) {
	if name := strings.ReplaceAll(e.value("apn", ""), `\e`, "\x1b"); name != "" {
		e.tlv(iei, append([]byte{byte(len(name))}, name...)...)
	}
}

// nested returns what build adds, for a container.
func (e *encoder) nested(build func()) []byte {
	outer := e.bytes
	e.bytes = nil
	build()
	inner := e.bytes
	e.bytes = outer
	return inner
}
