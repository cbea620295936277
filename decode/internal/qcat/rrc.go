package qcat

import (
	"encoding/hex"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// notation is an RRC record's ASN.1 value notation, without white space and release suffixes.
type notation string

var notationPatterns = sync.OnceValue(func() (p struct{ suffix, class, plmn, page, octets, carrier *regexp.Regexp }) {
	p.suffix = regexp.MustCompile(`-[rv]\d\w*`)
	p.class = regexp.MustCompile(`value([A-Z-]+)-Message(?:-BR)?(-NB)?::=\{message(?:(?:c\d|messageClassExtension\w*):)+(\w+)`)
	p.plmn = regexp.MustCompile(`plmn-Identity\{(?:mcc\{([\d,]+)\},)?mnc\{([\d,]+)\}`)
	p.page = regexp.MustCompile(`(?:mmec'([01]+)'B,m-TMSI'([01]+)'B|imsi:\{([\d,]+))\}(,cn-Domaincs)?`)
	p.octets = regexp.MustCompile(`'([0-9A-Fa-f]+)'H`)
	p.carrier = regexp.MustCompile(`PhysicalCellID=(\d+).*?Freq=(\d+)`)
	return p
})

var (
	kinds = map[string]rrc.Kind{
		"systemInformationBlockType1": rrc.SIB1, "systemInformation": rrc.SystemInformation, "paging": rrc.Page,
		"rrcConnectionRequest": rrc.Request, "rrcConnectionReestablishmentRequest": rrc.Resume, "rrcConnectionResumeRequest": rrc.Resume,
		"rrcConnectionSetupComplete": rrc.SetupComplete, "securityModeComplete": rrc.Secured, "mobilityFromEUTRACommand": rrc.LeaveRAT,
		"rrcConnectionRelease": rrc.Release, "rrcConnectionReject": rrc.Reject, "rrcConnectionResumeComplete": rrc.ResumeComplete,
		"rrcEarlyDataRequest": rrc.Request, "rrcEarlyDataComplete": rrc.Release, "rrcConnectionReestablishmentReject": rrc.Release,
	}
	// causes are in the order of event.Establishment.
	causes = []string{"emergency", "highPriorityAccess", "mt-Access", "mo-Signalling", "mo-Data", "delayTolerantAccess", "mo-VoiceCall", "mo-ExceptionData"}
)

func takeRRC(to *modem.Modem, text string) {
	p := notationPatterns()
	n := notation(strings.Join(strings.Fields(p.suffix.ReplaceAllString(text, "")), ""))
	msg := rrc.Message{Direction: nas.Downlink, Cell: event.Cell{RAT: event.LTE}}
	var channel rrc.Channel
	if m := p.class.FindStringSubmatch(string(n)); m != nil {
		if channel, msg.Kind = rrc.Classes[strings.ToLower(strings.ReplaceAll(m[1], "-", "."))], kinds[m[3]]; m[2] != "" {
			msg.Cell.RAT = event.NBIoT
		}
	}
	if channel >= rrc.UplinkCommon {
		msg.Direction = nas.Uplink
	}
	n.fill(&msg)
	var carrier modem.Carrier
	if m := p.carrier.FindStringSubmatch(string(n)); m != nil {
		carrier = modem.Carrier{Frequency: uint32(number(m[2], 10)), Physical: uint16(number(m[1], 10)), HasPhysical: true}
	}
	to.Radio(channel, carrier, &msg)
}

// number reads the digits that a string starts with.
func number(s string, base int) uint64 {
	n, _ := strconv.ParseUint(s[:len(s)-len(strings.TrimLeft(s, "0123456789"))], base, 64) // none is zero
	return n
}

func (n notation) after(name string) string {
	_, rest, _ := strings.Cut(string(n), name)
	return rest
}

func (n notation) has(text string) bool { return strings.Contains(string(n), text) }

func (n notation) fill(m *rrc.Message) {
	p := notationPatterns()
	// Only NAS, and not what other octet strings follow, is carried.
	carried, _, _ := strings.Cut(n.after("dedicatedInfoNAS"), "}")
	for _, match := range p.octets.FindAllStringSubmatch(carried, -1) {
		if pdu, err := hex.DecodeString(match[1]); err == nil {
			m.NAS = append(m.NAS, pdu)
		}
	}
	for _, match := range p.page.FindAllStringSubmatch(string(n), -1) {
		m.STMSI = nas.STMSI(number(match[1]+match[2], 2))
		m.Records = append(m.Records, rrc.Record{STMSI: m.STMSI, IMSI: nas.IMSI(strings.ReplaceAll(match[3], ",", "")), ForCS: match[4] != ""})
	}
	cause := n.after("establishmentCause") + n.after("resumeCause")
	m.Establishment = event.Establishment(1 + slices.IndexFunc(causes, func(c string) bool { return strings.HasPrefix(cause, c) }))
	m.Selected = max(int(number(n.after("selectedPLMN-Identity"), 10)&7)-1, 0)
	if m.Kind == rrc.ResumeComplete && !n.has("selectedPLMN-Identity") {
		m.Selected = rrc.Unchanged
	}
	m.CEModeB = m.Kind == rrc.SetupComplete && n.has("ce-ModeBsupported")
	m.Wait = time.Duration(number(n.after("extendedWaitTime"), 10)&0xFFF) * time.Second
	m.RetryAfter, m.DataWait = event.Seconds(number(n.after("waitTime"), 10)), event.Seconds(number(n.after("extendedWaitTime-CPdata"), 10))
	switch {
	case m.Kind == rrc.SIB1:
		n.fillCell(m)
		m.Block = rrc.Block1
		m.BarSome(n.has("cellBarredbarred") || n.has("cellReservedForOperatorUsereserved") || m.Cell.RAT == event.LTE && n.has("sibType14"))
	case m.Kind == rrc.SystemInformation && m.Cell.RAT == event.LTE && n.has("sib2:"):
		m.Block = rrc.Block2
		m.BarSome(n.has("ac-BarringForMO-"))
	case m.Kind == rrc.SystemInformation && n.has("sib14:"):
		m.Block = rrc.Block14
		m.BarSome(n.has("ab-Param"))
	case n.has("rrcConnectionReestablishmentReject"):
		m.Release = event.ReleaseRadioLost
	case n.has("mobilityControlInfo{"):
		m.Kind = rrc.Handover
	case n.has("releaseCauseloadBalancing"):
		m.Release = event.ReleaseLoadBalancing
	case n.has("releaseCauserrc-Suspend"):
		m.Release = event.ReleaseSuspended
	case n.has("redirectedCarrierInfo") && !n.has("redirectedCarrierInfoeutra") && m.Cell.RAT == event.LTE:
		m.Release = event.ReleaseToOtherRAT
	}
}

func (n notation) fillCell(m *rrc.Message) {
	var mcc string
	access, _, complete := strings.Cut(string(n), "trackingAreaCode")
	for _, match := range notationPatterns().plmn.FindAllStringSubmatch(access, -1) {
		if match[1] != "" {
			mcc = match[1]
		}
		if plmn, ok := nas.ParsePLMN(strings.ReplaceAll(mcc+match[2], ",", "")); ok {
			m.PLMNs = append(m.PLMNs, plmn)
		}
	}
	if !complete || m.PLMNs == nil {
		m.Kind = rrc.Other
	}
	m.Cell.TAI.TAC = nas.TAC(number(n.after("trackingAreaCode'"), 2))
	m.Cell.ID, m.Cell.HasID, m.Cell.Access = event.CellID(number(n.after("cellIdentity'"), 2)), true, event.Open
	if n.has("csg-IndicationTRUE") {
		m.Cell.Access, m.Cell.CSG = event.Closed, event.CSG(number(n.after("csg-Identity'"), 2))
	}
}
