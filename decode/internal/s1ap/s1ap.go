// Package s1ap reads the few IEs of TS 36.413 that NAS analysis needs.
package s1ap

import (
	"encoding/binary"

	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/internal/rrc"
	"nascheck/decode/nas"
)

// steps is indexed by procedure code (9.3.6). The other procedures carry no NAS and change no connection. Retrieve UE
// Information comes before there is one, and what MME CP Relocation Indication cuts short is reported as not delivered.
var steps = ran.Steps{
	0:  {ran.HandoverRequired, ran.HandoverCommand, ran.HandoverRefused},
	1:  {ran.HandoverRequest, ran.HandoverAdmitted, ran.HandoverNotAdmitted},
	2:  {ran.HandoverDone},
	3:  {ran.PathSwitch, ran.PathSwitched},
	4:  {ran.HandoverCancel},
	5:  {ran.Downlink, ran.BearersAnswered}, // E-RAB Setup
	6:  {ran.Downlink, ran.BearersAnswered}, // E-RAB Modify
	7:  {ran.Downlink},                      // E-RAB Release
	9:  {ran.Downlink, ran.ContextReady, ran.ContextFailed},
	10: {ran.Page},
	11: {ran.Downlink},
	12: {ran.Initial},
	13: {ran.Uplink},
	14: {ran.Reset},
	15: {ran.Error},
	16: {ran.NotDelivered},
	17: {ran.Setup},
	18: {ran.ReleaseRequest},
	21: {ran.Downlink}, // UE Context Modification
	22: {ran.Capability},
	23: {ran.ReleaseCommand, ran.ReleaseComplete},
	29: {ran.Update, ran.Ignored, ran.UpdateRefused},
	33: {ran.Located},
	52: {ran.Reroute},
	54: {ran.Downlink}, // Connection Establishment Indication
	55: {ran.Ignored, ran.Suspended},
	56: {ran.Resume, ran.Ignored, ran.ResumeRefused},
	57: {ran.Delivered},
	60: {ran.Relocation},
}

// IE ids (9.3.6).
const (
	idMMEUE            = 0
	idHandoverType     = 1
	idCause            = 2
	idENBUE            = 8
	idBearerSetupList  = 16
	idContextSetupList = 24
	idNAS              = 26
	idSetupFailures    = 29
	idBearerModifyList = 30
	idModifyFailures   = 32
	idPagingID         = 43
	idContextFailures  = 48
	idSupportedTAs     = 64
	idTAI              = 67
	idRadioCapability  = 74
	idGUMMEI           = 75
	idSourceMMEUE      = 88
	idResetType        = 92
	idSTMSI            = 96
	idUEIDs            = 99
	idCGI              = 100
	idSourceContainer  = 104
	idCNDomain         = 109
	idCSG              = 127
	idEstablishment    = 134
	idCellAccessMode   = 145
	idSecondMMEUE      = 158
	idGUMMEIType       = 170
	idRerouted         = 225
	idRetention        = 228
	idRATType          = 232
	idNarrowbandDRX    = 234
	idCEModeB          = 242
	idResumeCause      = 245
)

const coreBits = 2

var protocol = ran.Protocol{Steps: steps, Core: idMMEUE, RAN: idENBUE, NAS: idNAS, CoreBits: coreBits, Field: field}

// Decode fills m from one S1AP message.
func Decode(m *ran.Message, pdu []byte) error {
	err := m.Decode(pdu, &protocol)
	if m.Cell.Access == event.AccessUnknown && m.Step != ran.Uplink && m.Step != ran.Located {
		m.Cell.Access = event.Open
	}
	m.AllNarrowband = m.AllNarrowband && m.Rare != nil && len(m.Rare.NarrowbandTACs) == 0
	return err
}

// field reads the IEs whose values lie on whole octets, and leaves the others to bitField.
func field(m *ran.Message, id int, value []byte) bool {
	const taiSize, cgiSize, gummeiSize = 6, 8, 7
	switch id {
	case idSourceMMEUE:
		return m.Core.Read(value, coreBits)
	case idSecondMMEUE:
		return m.Rarely().SecondCore.Read(value, coreBits)
	case idTAI:
		if len(value) >= taiSize {
			m.Cell.TAI = nas.TAI{PLMN: ran.ReadPLMN(binary.BigEndian.Uint32(value)), TAC: nas.TAC(binary.BigEndian.Uint16(value[4:]))}
		}
		return len(value) >= taiSize
	case idGUMMEI:
		if m.Step == ran.Initial && len(value) >= gummeiSize {
			m.MME = event.MME{Group: binary.BigEndian.Uint16(value[4:]), Code: value[6], Kind: event.MMEUntyped}
		}
		return true
	case idGUMMEIType:
		// One that is mapped from 5GS counts as native (TS 24.301 5.3.1.1).
		if r := per.Aligned(value); m.MME.Given() && len(value) > 0 {
			if m.MME.Kind = event.MMENative; r.Enum(1, 2) == 1 {
				m.MME.Kind = event.MMEMapped
			}
		}
		return true
	case idCGI:
		if len(value) >= cgiSize {
			m.Cell.ID, m.Cell.HasID = event.CellID(binary.BigEndian.Uint32(value[4:])>>4), true
		}
		return len(value) >= cgiSize
	}
	return bitField(m, id, value)
}

func bitField(m *ran.Message, id int, value []byte) bool {
	r := per.Aligned(value)
	switch id {
	case idUEIDs:
		m.ReadIDs(&r, coreBits)
	case idBearerSetupList, idContextSetupList, idBearerModifyList:
		return readBearers(m, id, &r)
	case idContextFailures, idSetupFailures, idModifyFailures:
		return readBearerIDs(m, &r)

	case idCSG:
		if m.Cell.CSG = event.CSG(r.Bits(27)); m.Cell.Access == event.AccessUnknown {
			m.Cell.Access = event.Closed
		}
	case idCellAccessMode:
		m.Cell.Access = event.Open
	case idSTMSI:
		m.STMSI = readSTMSI(&r)
	case idPagingID:
		readPagingID(m, &r)
	case idCNDomain:
		m.ForCS = r.Bool()
	case idEstablishment, idResumeCause:
		if cause := event.Establishment(r.Enum(3, 5) + 1); cause <= event.ForExceptionData {
			m.Establishment = cause
		}
	case idCause:
		m.Cause = ran.S1Causes.Read(r)
		readCause(m, &r)
	case idHandoverType:
		if r.Enum(3, 5) != 0 {
			m.Release = event.ReleaseToOtherRAT
		}
	case idSourceContainer, idRerouted:
		m.Container = r.String()
	case idResetType:
		return readResetType(m, &r)
	case idRetention:
		m.Retains = true
	case idSupportedTAs:
		readSupportedTAs(m, &r)
	case idNarrowbandDRX:
		m.AllNarrowband = true
	case idCEModeB:
		m.CEModeB = true
	case idRadioCapability:
		if m.Step == ran.Capability {
			m.RadioRelease = rrc.ForwardedRelease(r.String())
		}
	}
	return r.OK()
}

func readSTMSI(r *per.Reader) nas.STMSI {
	r.Skip(2)
	code := r.Bits(8)
	r.Align()
	return nas.STMSI(code<<32 | r.Bits(32))
}

func readPagingID(m *ran.Message, r *per.Reader) {
	if r.Int(2) == 0 {
		m.STMSI = readSTMSI(r)
		return
	}
	m.IMSI = nas.IMSI(nas.Digits(r.Octets(r.Int(3) + 3)))
}

// readCause reads 9.2.1.3. Only radio network causes concern NAS.
func readCause(m *ran.Message, r *per.Reader) {
	const (
		successfulHandover = 2
		unknownMMEUE       = 13
		unknownENBUE       = 14
		unknownPair        = 15
		radioLost          = 21
		loadBalancing      = 22
		csFallback         = 23
		notAvailableForPS  = 24
		radioFailure       = 26
		interRAT           = 28
	)
	if r.Int(4) != 0 || m.Step == ran.HandoverCommand {
		return
	}
	switch r.Enum(6, 36) {
	case successfulHandover:
		m.HandedOver = true
	case unknownMMEUE, unknownENBUE, unknownPair:
		m.Unknown = true
	case radioLost, radioFailure:
		m.Release = event.ReleaseRadioLost
	case loadBalancing:
		m.Release = event.ReleaseLoadBalancing
	case csFallback, notAvailableForPS, interRAT:
		m.Release = event.ReleaseToOtherRAT
	}
}
