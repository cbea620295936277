// Package ngap reads the few IEs of TS 38.413 that NAS analysis needs.
package ngap

import (
	"nascheck/decode/event"
	"nascheck/decode/internal/per"
	"nascheck/decode/internal/ran"
	"nascheck/decode/nas"
)

// steps is indexed by procedure code (9.4.7). The other procedures carry no NAS and change no connection. Retrieve UE
// Information comes before there is one, and what AMF CP Relocation Indication cuts short is reported as not delivered.
var steps = ran.Steps{
	4:  {ran.Downlink},
	9:  {ran.Error},
	10: {ran.HandoverCancel},
	11: {ran.HandoverDone},
	12: {ran.HandoverRequired, ran.HandoverCommand, ran.HandoverRefused},
	13: {ran.HandoverRequest, ran.HandoverAdmitted, ran.HandoverNotAdmitted},
	14: {ran.Downlink, ran.BearersAnswered, ran.ContextFailed}, // Initial Context Setup
	15: {ran.Initial},
	18: {ran.Located},
	19: {ran.NotDelivered},
	20: {ran.Reset},
	21: {ran.Setup},
	24: {ran.Page},
	25: {ran.PathSwitch, ran.PathSwitched},
	26: {ran.Downlink, ran.BearersAnswered}, // PDU Session Resource Modify
	28: {ran.Downlink},                      // PDU Session Resource Release
	29: {ran.Downlink, ran.BearersAnswered}, // PDU Session Resource Setup
	35: {ran.Update, ran.Ignored, ran.UpdateRefused},
	36: {ran.Reroute},
	37: {ran.Located},  // RRC Inactive Transition Report: for NAS the connection lasts (TS 24.501 5.3.1.4)
	40: {ran.Downlink}, // UE Context Modification
	41: {ran.ReleaseCommand, ran.ReleaseComplete},
	42: {ran.ReleaseRequest},
	46: {ran.Uplink},
	57: {ran.Relocation},
	58: {ran.Resume, ran.ResumeAccepted, ran.ResumeRefused},
	59: {ran.Ignored, ran.Suspended},
	65: {ran.Downlink}, // Connection Establishment Indication
}

// IE ids (9.4.7).
const (
	idAMFUE            = 10
	idCause            = 15
	idEUTRACGI         = 25
	idSTMSI            = 26
	idHandoverType     = 29
	idNAS              = 38
	idNewAMFUE         = 40
	idRerouted         = 42
	idOldAMF           = 48
	idModifyFailures   = 54
	idContextFailures  = 55
	idSetupFailures    = 58
	idModifyList       = 64
	idContextSetupList = 71
	idSetupList        = 74
	idRANUE            = 85
	idResetType        = 88
	idEstablishment    = 90
	idSourceAMFUE      = 100
	idSourceContainer  = 101
	idSupportedTAs     = 102
	idUEIDs            = 114
	idPagingID         = 115
	idLocation         = 121
	idRetention        = 147
	idRATInformation   = 179
	idTAI              = 213
	idCEModeB          = 224
	idSuspendResponse  = 236
	idResumeCause      = 237
	idNID              = 263
	idExtendedOldAMF   = 443
)

var establishments = [...]event.Establishment{
	event.ForEmergency, event.ForHighPriority, event.ForTerminating, event.ForSignalling, event.ForData, event.ForVoice,
	event.ForVoice, event.ForData, event.ForHighPriority, event.ForHighPriority, event.EstablishmentUnknown, event.ForExceptionData,
}

const coreBits = 3

var protocol = ran.Protocol{Steps: steps, Core: idAMFUE, RAN: idRANUE, NAS: idNAS, CoreBits: coreBits, Field: field}

// Decode fills m from one NGAP message.
func Decode(m *ran.Message, pdu []byte) error {
	err := m.Decode(pdu, &protocol)
	m.FiveGS = true
	return err
}

func field(m *ran.Message, id int, value []byte) bool {
	r := per.Aligned(value)
	switch id {
	case idSourceAMFUE:
		return m.Core.Read(value, coreBits)
	case idNewAMFUE:
		return m.Rarely().NewCore.Read(value, coreBits)
	case idOldAMF, idExtendedOldAMF:
		m.OldAMF = true
	case idUEIDs:
		m.ReadIDs(&r, coreBits)
	case idSetupList, idContextSetupList, idModifyList:
		readSessions(m, id, &r)
	case idSetupFailures, idContextFailures, idModifyFailures:
		readFailedSessions(m, &r)
	case idLocation:
		readLocation(m, &r)
	case idEUTRACGI:
		readCGI(&m.Cell, event.LTE, &r)
	case idTAI:
		readTAI(&m.Cell, &r)
	case idPagingID:
		r.Skip(1)
		fallthrough
	case idSTMSI:
		r.Skip(2 + 8)
		node := r.Bits(8)
		r.Align()
		m.STMSI = nas.STMSI(node<<32 | r.Bits(32))
	case idEstablishment, idResumeCause:
		if cause := r.Enum(4, 10); cause < len(establishments) {
			m.Establishment = establishments[cause]
		}
	case idCause:
		m.Cause = ran.NGCauses.Read(r)
		readCause(m, &r)
	case idHandoverType:
		if r.Enum(2, 3) != 0 {
			m.Release = event.ReleaseToOtherRAT
		}
	case idSourceContainer, idRerouted:
		m.Container = r.String()
	case idResetType:
		readResetType(m, &r)
	case idSupportedTAs:
		readSupportedTAs(m, value)
	case idRetention:
		m.Retains = true
	case idCEModeB:
		m.CEModeB = true
	case idSuspendResponse:
		m.Step = ran.Suspended
	}
	return r.OK()
}

// readSessions takes the NAS messages out of a PDU session list, whose items lie one after another.
func readSessions(m *ran.Message, list int, r *per.Reader) {
	for n := r.Int(8) + 1; n > 0 && r.OK(); n-- {
		extended, carries, hasExtensions := r.Bool(), r.Bool(), r.Bool()
		r.Align()
		if id := r.Int(8); carries {
			m.Bearers.Add(id)
			m.NAS = append(m.NAS, r.String())
		}
		if list != idModifyList {
			skipSlice(r)
		}
		_ = r.String()
		ran.SkipTail(r, extended, hasExtensions, 0)
	}
}

// skipSlice passes over an S-NSSAI (9.3.1.24).
func skipSlice(r *per.Reader) {
	extended, differentiated, hasExtensions := r.Bool(), r.Bool(), r.Bool()
	if r.Skip(8); differentiated {
		r.Octets(3)
	}
	ran.SkipTail(r, extended, hasExtensions, 0)
}

// readFailedSessions reads the ids in a list of PDU sessions that were not set up or modified.
func readFailedSessions(m *ran.Message, r *per.Reader) {
	for n := r.Int(8) + 1; n > 0 && r.OK(); n-- {
		extended, hasExtensions := r.Bool(), r.Bool()
		r.Align()
		m.Bearers.Add(r.Int(8))
		// An unsuccessful transfer starts with its cause.
		transfer := per.Aligned(r.String())
		transfer.Skip(3)
		m.Cause = ran.NGCauses.Read(transfer)
		ran.SkipTail(r, extended, hasExtensions, 0)
	}
}

// readCause reads 9.3.1.2.
func readCause(m *ran.Message, r *per.Reader) {
	const (
		successfulHandover   = 2
		unknownLocalID       = 14
		inconsistentRemoteID = 15
		radioLost            = 21
		radioFailure         = 24
		contextTransfer      = 35
		voiceFallback        = 36
		inactiveUnreachable  = 40
		redirection          = 41
	)
	if r.Int(3) != 0 || m.Step == ran.HandoverCommand {
		return
	}
	switch r.Enum(6, 45) {
	case unknownLocalID, inconsistentRemoteID:
		m.Unknown = true
	case successfulHandover, contextTransfer:
		m.HandedOver = true
	case radioLost, radioFailure, inactiveUnreachable:
		m.Release = event.ReleaseRadioLost
	case voiceFallback, redirection:
		m.Release = event.ReleaseToOtherRAT
	}
}
