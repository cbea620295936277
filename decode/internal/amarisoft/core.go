package amarisoft

import (
	"errors"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/internal/ngap"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/s1ap"
	"nascheck/decode/nas"
)

// readCore reads an S1AP or NGAP record from its dump, or failing that from its text. With neither it returns nil.
func readCore(l layer, v *value, d *dump) (*ran.Message, error) {
	m, decode := &ran.Message{}, s1ap.Decode
	if l == layerNGAP {
		decode = ngap.Decode
	}
	// The message states its own length, so a dump that is cut does not decode.
	if d.bytes != nil && !d.broken && decode(m, d.bytes) == nil {
		return m, nil
	} else if v == nil {
		return nil, nil //nolint:nilnil // the record is only a title
	}
	*m = ran.Message{}
	for i, kind := range []string{"initiatingMessage", "successfulOutcome", "unsuccessfulOutcome"} {
		if v.find(kind) != nil {
			m.Step = stepsOf(v.find("procedureCode").word(), l)[i]
		}
	}
	if m.Step == ran.Ignored && v.find("id-NAS-PDU") != nil {
		return nil, errors.New("a message with NAS names no known procedure")
	}
	for _, ie := range v.find("protocolIEs").list() {
		if m.Step == ran.Ignored {
			break
		}
		if err := readIE(m, ie.find("id").word(), ie.find("value")); err != nil {
			return nil, err
		}
	}
	if m.Cell.Access == event.AccessUnknown && (l == layerNGAP && m.Cell.Known() || l == layerS1AP && m.Step != ran.Uplink && m.Step != ran.Located) {
		m.Cell.Access = event.Open
	}
	m.AllNarrowband = m.AllNarrowband && m.Rare != nil && len(m.Rare.NarrowbandTACs) == 0
	if (m.Step == ran.Initial || m.Step == ran.Uplink) && (len(m.NAS) == 0 || !m.RAN.Present) {
		return nil, errors.New("an uplink lacks its NAS-PDU or its id")
	}
	return m, nil
}

func readID(v *value) ran.ID {
	n, ok := v.number()
	return ran.ID{Value: n, Present: ok}
}

func readIDs(v *value) ran.IDs {
	return ran.IDs{RAN: readID(v.find("eNB-UE-S1AP-ID", "rAN-UE-NGAP-ID")), Core: readID(v.find("mME-UE-S1AP-ID", "aMF-UE-NGAP-ID"))}
}

func readIE(m *ran.Message, id string, v *value) error {
	if v == nil {
		return errors.New("an IE lacks its value")
	}
	switch strings.TrimPrefix(id, "id-") {
	case "NAS-PDU":
		list, err := pdus([]*value{v})
		m.NAS = append(m.NAS, list...)
		return err
	case "MME-UE-S1AP-ID", "AMF-UE-NGAP-ID", "SourceMME-UE-S1AP-ID", "SourceAMF-UE-NGAP-ID":
		m.Core = readID(v)
	case "eNB-UE-S1AP-ID", "RAN-UE-NGAP-ID":
		m.RAN = readID(v)
	case "UE-S1AP-IDs", "UE-NGAP-IDs":
		ids := readIDs(v)
		m.RAN, m.Core = ids.RAN, ids.Core
	case "NewAMF-UE-NGAP-ID":
		m.Rarely().NewCore = readID(v)
	case "OldAMF":
		m.OldAMF = true
	case "S-TMSI", "FiveG-S-TMSI", "UEPagingID", "UEPagingIdentity":
		m.STMSI, m.IMSI = readSTMSI(v), nas.IMSI(nas.Digits(v.find("iMSI").octets()))
	case "CNDomain":
		m.ForCS = v.word() == "cs"
	case "RRC-Establishment-Cause", "RRCEstablishmentCause", "RRC-Resume-Cause":
		m.Establishment = establishment(v.word())
	case "CE-mode-B-SupportIndicator":
		m.CEModeB = true
	case "Cause":
		readCause(m, v)
	case "HandoverType":
		if !strings.HasPrefix(v.word(), "intra") {
			m.Release = event.ReleaseToOtherRAT
		}
	case "Source-ToTarget-TransparentContainer", "SourceToTarget-TransparentContainer", "S1-Message", "NGAP-Message":
		m.Container = v.octets()
	case "ResetType":
		readResetType(m, v)
	case "UE-RetentionInformation", "UERetentionInformation":
		m.Retains = true
	default:
		readPlace(m, strings.TrimPrefix(id, "id-"), v)
		return readBearers(m, id, v)
	}
	return nil
}

// readBearers reads a list of E-RABs or PDU sessions, for the NAS messages in it or for those that failed.
func readBearers(m *ran.Message, id string, v *value) error {
	for _, item := range v.list() {
		list, err := pdus(item.all("nAS-PDU", "pDUSessionNAS-PDU"))
		if err != nil {
			return err
		}
		m.NAS = append(m.NAS, list...)
		if bearer, ok := item.find("e-RAB-ID", "pDUSessionID").number(); ok && (len(list) > 0 || strings.Contains(id, "Failed")) {
			m.Bearers.Add(int(uint8(bearer)))
		}
	}
	return nil
}

// readPlace reads the IEs that tell of cells and tracking areas.
func readPlace(m *ran.Message, id string, v *value) {
	switch id {
	case "TAI":
		m.Cell.TAI = readTAI(v)
	case "EUTRAN-CGI":
		readCellID(m, v)
	case "UserLocationInformation":
		if v.find("userLocationInformationNR", "userLocationInformationEUTRA") != nil {
			readCellID(m, v)
			m.Cell.TAI, m.Cell.RAT = readTAI(v.find("tAI")), event.NR
		} else if v.find("tai") == nil {
			// Non-3GPP access has a registration of its own.
			m.Step = ran.Ignored
		}
		if nid, ok := v.find("extensionValue").number(); ok && v.find("id-NID") != nil {
			m.Cell.Access, m.Cell.CSG = event.NonPublic, event.CSG(nid)
		}
	case "CSG-Id":
		csg, _ := v.number()
		if m.Cell.CSG = event.CSG(csg); m.Cell.Access == event.AccessUnknown {
			m.Cell.Access = event.Closed
		}
	case "CellAccessMode":
		m.Cell.Access = event.Open
	case "NB-IoT-DefaultPagingDRX":
		m.AllNarrowband = true
	case "SupportedTAs":
		m.Rarely().HasAreas = true
		for _, area := range v.list() {
			if tac, ok := area.find("tAC").number(); ok && area.find("nbiot") != nil {
				m.Rare.NarrowbandTACs = append(m.Rare.NarrowbandTACs, nas.TAC(tac))
			}
		}
	}
}

func readTAI(v *value) nas.TAI {
	plmn, hasPLMN := v.find("pLMNidentity", "pLMNIdentity").number()
	tac, hasTAC := v.find("tAC").number()
	if !hasPLMN || !hasTAC {
		return nas.TAI{}
	}
	return nas.TAI{PLMN: ran.ReadPLMN(uint32(plmn)), TAC: nas.TAC(tac)}
}

func readCellID(m *ran.Message, v *value) {
	id, ok := v.find("cell-ID", "nRCellIdentity", "eUTRACellIdentity").number()
	m.Cell.ID, m.Cell.HasID = event.CellID(id), ok
}

func readResetType(m *ran.Message, v *value) {
	if v.is("reset-all") {
		return
	}
	m.Step = ran.PartialReset
	rare := m.Rarely()
	for _, item := range v.list() {
		rare.Connections = append(rare.Connections, readIDs(item))
	}
}

// readCause reads the radio network causes that concern NAS.
func readCause(m *ran.Message, v *value) {
	if m.Cause = ran.CauseNamed(v.word()); m.Step == ran.HandoverCommand {
		return
	}
	switch v.word() {
	case "successful-handover":
		m.HandedOver = true
	case "unknown-mme-ue-s1ap-id", "unknown-enb-ue-s1ap-id", "unknown-pair-ue-s1ap-id", "unknown-local-UE-NGAP-ID", "inconsistent-remote-UE-NGAP-ID":
		m.Unknown = true
	case "radio-connection-with-ue-lost", "failure-in-radio-interface-procedure":
		m.Release = event.ReleaseRadioLost
	case "load-balancing-tau-required":
		m.Release = event.ReleaseLoadBalancing
	case "cs-fallback-triggered", "ue-not-available-for-ps-service", "interrat-redirection", "ims-voice-eps-fallback-or-rat-fallback-triggered", "redirection":
		m.Release = event.ReleaseToOtherRAT
	}
}
