package amarisoft

import (
	"cmp"
	"errors"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// radioMessage is an RRC message of LTE, NB-IoT or NR.
type radioMessage struct {
	rrc.Message
	ue   ueID
	cell cellID
	// cells are what a SIB1 says for each PLMN.
	cells []event.Cell
}

// kinds are the messages by their names in TS 36.331 and TS 38.331, less the leading rrc or rrcConnection.
var kinds = []struct {
	name string
	kind rrc.Kind
}{
	{"systemInformationBlockType1", rrc.SIB1}, {"systemInformationBlockType1-BR", rrc.SIB1}, {"paging", rrc.Page},
	{"Request", rrc.Request}, {"SetupRequest", rrc.Request}, {"EarlyDataRequest", rrc.Request},
	{"SetupComplete", rrc.SetupComplete}, {"securityModeComplete", rrc.Secured},
	{"ResumeRequest", rrc.Resume}, {"ResumeRequest1", rrc.Resume}, {"ReestablishmentRequest", rrc.Resume}, {"ResumeComplete", rrc.ResumeComplete},
	{"Release", rrc.Release}, {"EarlyDataComplete", rrc.Release}, {"Reject", rrc.Reject}, {"ReestablishmentReject", rrc.Release},
	{"mobilityFromEUTRACommand", rrc.LeaveRAT}, {"mobilityFromNRCommand", rrc.LeaveRAT},
}

// kindOf knows a message by the choices that its first field takes.
func kindOf(v *value) rrc.Kind {
	for _, field := range v.list()[:min(1, len(v.list()))] {
		for _, word := range field.words {
			name := strings.TrimPrefix(strings.TrimPrefix(baseName(word), "rrc"), "Connection")
			for _, k := range kinds {
				if k.name == name {
					return k.kind
				}
			}
		}
	}
	return rrc.Other
}

// readRadio reads an RRC record from its text, or failing that from its dump. With neither it returns nil.
func readRadio(h *header, v *value, d *dump) (*radioMessage, error) {
	if v == nil && (d.bytes == nil || d.mayBeCut()) {
		return nil, nil //nolint:nilnil // the record is only a title
	}
	cell, channel := h.channel()
	ue, hasUE := h.ue()
	m := &radioMessage{ue: ue, cell: cell}
	rat := event.LTE
	if strings.HasSuffix(channel, "-NR") {
		rat = event.NR
	} else if strings.HasSuffix(channel, "-NB") {
		rat = event.NBIoT
	}
	var err error
	if v != nil {
		err = m.readText(v, rat)
	} else {
		err = m.readDump(channelOf(channel, h.direction), rat, d.bytes)
	}
	if m.Direction = h.direction; err == nil && len(m.NAS) > 0 && (!hasUE || h.direction == nas.EitherWay) {
		err = errors.New("a record with NAS lacks its direction or its UE")
	}
	return m, err
}

func channelOf(name string, d nas.Direction) rrc.Channel {
	switch name, _, _ = strings.Cut(strings.Replace(name, "BCCH-BCH", "BCH", 1), "-"); {
	case name == "BCCH":
		return rrc.Broadcast
	case name == "PCCH":
		return rrc.Paging
	case name == "CCCH" && d == nas.Uplink:
		return rrc.UplinkCommon
	case name == "CCCH":
		return rrc.DownlinkCommon
	case name == "DCCH" && d == nas.Uplink:
		return rrc.UplinkDedicated
	case name == "DCCH":
		return rrc.DownlinkDedicated
	}
	return rrc.NoChannel
}

func (m *radioMessage) readDump(c rrc.Channel, rat event.RAT, pdu []byte) (err error) {
	switch {
	case c == rrc.NoChannel:
	case rat == event.NR:
		err = nrrrc.Decode(&m.Message, c, pdu)
	case rat == event.NBIoT:
		err = m.Decode(c|rrc.Narrowband, pdu)
	default:
		err = m.Decode(c, pdu)
	}
	for _, plmn := range m.PLMNs {
		m.cells = append(m.cells, m.Cell)
		m.cells[len(m.cells)-1].TAI.PLMN = plmn
	}
	return err
}

func (m *radioMessage) readText(v *value, rat event.RAT) (err error) {
	m.Kind, m.Cell.RAT = kindOf(v), rat
	m.NAS, err = pdus(v.all("dedicatedInfoNAS", "dedicatedInfoNASList", "dedicatedNAS-Message", "dedicatedNAS-MessageList"))
	switch m.Kind {
	case rrc.SIB1:
		m.readCells(v)
	case rrc.Page:
		for _, page := range v.find("pagingRecordList").list() {
			m.Records = append(m.Records, rrc.Record{
				STMSI: readSTMSI(page), IMSI: nas.IMSI(page.find("imsi").decimals()), ForCS: page.find("cn-Domain").word() == "cs",
			})
		}
	case rrc.Request, rrc.Resume:
		m.STMSI, m.Establishment = readSTMSI(v), establishment(v.find("establishmentCause", "resumeCause").word())
	case rrc.SetupComplete, rrc.ResumeComplete:
		place, _ := v.find("selectedPLMN-Identity").number()
		m.Selected, m.STMSI, m.CEModeB = int(uint8(place))-1, readSTMSI(v), v.find("ce-ModeB") != nil
	case rrc.Release, rrc.Reject:
		m.readRelease(v)
	default:
		if v.find("mobilityControlInfo") != nil || v.find("masterCellGroup").find("reconfigurationWithSync") != nil {
			m.Kind = rrc.Handover
		} else if release := v.find("accessStratumRelease"); release != nil {
			n, _ := (&value{words: []string{strings.TrimPrefix(release.word(), "rel")}}).number()
			m.RadioRelease = uint8(n)
		}
	}
	return err
}

// readCells reads a SIB1. In NR each group of PLMNs has a tracking area and a cell identity of its own.
func (m *radioMessage) readCells(v *value) {
	groups := []*value{v}
	if m.Cell.RAT == event.NR {
		groups = v.find("plmn-IdentityInfoList", "plmn-IdentityList").list()
	}
	for _, group := range groups {
		cell := event.Cell{RAT: m.Cell.RAT, Access: event.Open}
		tac, hasTAC := group.find("trackingAreaCode").number()
		id, hasID := group.find("cellIdentity").number()
		csg, _ := group.find("csg-Identity").number()
		if cell.ID, cell.HasID = event.CellID(id), hasID; group.find("csg-Indication").word() == "TRUE" {
			cell.Access, cell.CSG = event.Closed, event.CSG(csg)
		}
		mcc := ""
		for _, identity := range group.find("plmn-IdentityList").list() {
			mcc = cmp.Or(identity.find("mcc").decimals(), mcc)
			plmn, ok := nas.ParsePLMN(mcc + identity.find("mnc").decimals())
			if cell.TAI = (nas.TAI{}); ok && hasTAC {
				cell.TAI = nas.TAI{PLMN: plmn, TAC: nas.TAC(tac)}
			}
			m.cells = append(m.cells, cell)
		}
	}
}

func (m *radioMessage) readRelease(v *value) {
	seconds, _ := v.find("extendedWaitTime").number()
	m.Wait = time.Duration(uint16(seconds)) * time.Second
	retry, _ := v.find("waitTime").number()
	data, _ := v.find("extendedWaitTime-CPdata").number()
	m.RetryAfter, m.DataWait = event.Seconds(retry), event.Seconds(data)
	cause, target := v.find("releaseCause").word(), v.find("redirectedCarrierInfo")
	sameRAT := m.Cell.RAT == event.NBIoT || m.Cell.RAT == event.LTE && target.is("eutra") || m.Cell.RAT == event.NR && target.is("nr")
	switch {
	case v.find("rrcConnectionReestablishmentReject") != nil:
		m.Release = event.ReleaseRadioLost
	case strings.HasPrefix(cause, "rrc-Suspend"), v.find("suspendConfig") != nil:
		m.Release = event.ReleaseSuspended
	case cause == "loadBalancingTAUrequired":
		m.Release = event.ReleaseLoadBalancing
	case target != nil && !sameRAT:
		m.Release = event.ReleaseToOtherRAT
	}
}

// readSTMSI reads a whole S-TMSI or 5G-S-TMSI as an STMSI holds it, or returns zero.
func readSTMSI(v *value) nas.STMSI {
	const tmsiBits, pointerBits, low40 = 32, 6, 1<<40 - 1
	if whole, ok := v.find("ng-5G-S-TMSI").number(); ok {
		return nas.STMSI(whole & low40)
	}
	tmsi, ok := v.find("m-TMSI", "fiveG-TMSI").number()
	if !ok {
		return 0
	}
	code, _ := v.find("mmec", "mMEC", "aMFPointer").number()
	set, _ := v.find("aMFSetID").number()
	return nas.STMSI(((set<<pointerBits|code)<<tmsiBits | tmsi) & low40)
}

// establishment reads a cause as RRC, S1AP or NGAP spells it.
func establishment(cause string) event.Establishment {
	switch cause, _, _ = strings.Cut(cause, "-v1"); cause {
	case "emergency":
		return event.ForEmergency
	case "highPriorityAccess", "mps-PriorityAccess", "mcs-PriorityAccess":
		return event.ForHighPriority
	case "mt-Access":
		return event.ForTerminating
	case "mo-Signalling":
		return event.ForSignalling
	case "mo-Data", "mo-SMS":
		return event.ForData
	case "delayTolerantAccess", "delay-TolerantAccess":
		return event.ForDelayTolerant
	case "mo-VoiceCall", "mo-VideoCall":
		return event.ForVoice
	case "mo-ExceptionData":
		return event.ForExceptionData
	}
	return event.EstablishmentUnknown
}
