package acceptance

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// valueKind is something that both decoders read.
type valueKind string

const (
	messageType       valueKind = "message type"
	securityHeader    valueKind = "security header"
	sequenceNumber    valueKind = "sequence number"
	keySet            valueKind = "key set"
	imsi              valueKind = "IMSI"
	suci              valueKind = "SUCI"
	guti              valueKind = "GUTI given"
	otherGUTI         valueKind = "GUTI assigned or additional"
	temporaryIdentity valueKind = "TMSI given"
	lastTAI           valueKind = "last TAI"
	taiList           valueKind = "TAI list"
	equivalentPLMNs   valueKind = "equivalent PLMNs"
	emmCause          valueKind = "EMM cause"
	fiveGMMCause      valueKind = "5GMM cause"
	sessionCause      valueKind = "ESM or 5GSM cause"
	sessionID         valueKind = "bearer or session identity"
	linkedBearer      valueKind = "linked bearer"
	transaction       valueKind = "PTI"
	sessionType       valueKind = "PDN or session type"
	periodicTimer     valueKind = "periodic timer"
	retryTimer        valueKind = "retry timer"
	congestionTimer   valueKind = "T3346"
	backoffTimer      valueKind = "back-off timer"
	activeTimer       valueKind = "T3324"
	ranPLMN           valueKind = "PLMN in S1AP or NGAP"
	ranTAC            valueKind = "TAC in S1AP or NGAP"
	ranCell           valueKind = "cell in S1AP or NGAP"
	ranSTMSI          valueKind = "S-TMSI in S1AP or NGAP"
	sibPLMN           valueKind = "PLMN in SIB1"
	sibTAC            valueKind = "TAC in SIB1"
	sibCell           valueKind = "cell in SIB1"
	rrcSTMSI          valueKind = "S-TMSI in RRC"
	frameTime         valueKind = "frame time"
)

var (
	headerKinds = []valueKind{securityHeader, sequenceNumber}
	bodyKinds   = []valueKind{
		messageType, keySet, imsi, suci, guti, otherGUTI, temporaryIdentity, lastTAI, taiList, equivalentPLMNs,
		emmCause, fiveGMMCause, sessionCause, periodicTimer, retryTimer, congestionTimer, backoffTimer, activeTimer,
		sessionID, linkedBearer, transaction, sessionType,
	}
	ranKinds = []valueKind{ranPLMN, ranTAC, ranCell, ranSTMSI}
	sibKinds = []valueKind{sibPLMN, sibTAC, sibCell}
)

// values are what one decoder reads of a message or a cell. What is absent is empty.
type values map[valueKind]string

func (v values) take(from values, kinds ...valueKind) {
	for _, kind := range kinds {
		if from[kind] != "" {
			v[kind] = from[kind]
		}
	}
}

// reading is a message or a SIB1 as we read it.
type reading struct {
	event   event.Event
	message nas.Message
	values  values
}

func ourReadings(t *testing.T, file []byte) []*reading {
	t.Helper()
	var all []*reading
	opened := map[event.Connection]bool{}
	_, err := decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
		if e.Kind != event.Message && e.Kind != event.CellSeen {
			return
		}
		r := &reading{event: *e, values: ourSurroundings(e)}
		if r.event.Message = nil; e.Kind == event.Message {
			// Each message of a connection has the S-TMSI that came with the first.
			if opened[e.Connection] {
				r.values[ranSTMSI], r.values[rrcSTMSI] = "", ""
			}
			opened[e.Connection] = true
			e.Message.CopyTo(&r.message, nil)
			r.values.addHeader(e.Message)
			r.values.addBody(e.Message)
			r.values.addSession(e.Message)
			r.values.addIdentity(&e.Message.Identity)
		}
		all = append(all, r)
	})
	if err != nil {
		t.Fatal(err)
	}
	return all
}

func ourSurroundings(e *event.Event) values {
	v := values{frameTime: fmt.Sprintf("%d.%09d", time.Duration(e.Time)/time.Second, time.Duration(e.Time)%time.Second)}
	if c := e.Cell; c.Known() {
		v[ranPLMN], v[ranTAC] = c.TAI.PLMN.String(), fmt.Sprint(c.TAI.TAC)
	}
	if e.Cell.HasID {
		v[ranCell] = fmt.Sprint(e.Cell.ID)
	}
	if e.STMSI != 0 {
		v[ranSTMSI] = fmt.Sprintf("%010x", uint64(e.STMSI))
	}
	v[sibPLMN], v[sibTAC], v[sibCell], v[rrcSTMSI] = v[ranPLMN], v[ranTAC], v[ranCell], v[ranSTMSI]
	return v
}

func (v values) addHeader(m *nas.Message) {
	switch {
	case m.WasCiphered:
		v[securityHeader] = "ciphered"
	case m.Protection != nas.ProtectionUnknown:
		v[securityHeader] = m.Protection.String()
	}
	if m.HasSequence {
		v[sequenceNumber] = fmt.Sprint(m.Sequence)
	}
}

func (v values) addBody(m *nas.Message) {
	v[messageType] = m.Type.String()
	for _, ie := range []struct {
		field nas.Field
		kind  valueKind
		value string
	}{
		{nas.FieldKSI, keySet, fmt.Sprint(uint8(m.KSI))},
		{nas.FieldGUTI | nas.FieldAdditionalGUTI, otherGUTI, m.GUTI.String()},
		{nas.FieldLastTAI, lastTAI, m.LastTAI.String()},
		{nas.FieldTAIs, taiList, strings.Trim(fmt.Sprint(m.AppendTAIs(nil, nas.FieldTAIs)), "[]")},
		{nas.FieldEquivalentPLMNs, equivalentPLMNs, strings.Trim(fmt.Sprint(m.EquivalentPLMNs()), "[]")},
		{nas.FieldCause, []valueKind{nas.EPS: emmCause, nas.FiveGS: fiveGMMCause}[m.Type.System()], fmt.Sprint(uint8(m.Cause))},
		{nas.FieldSessionCause, sessionCause, fmt.Sprint(uint8(m.SessionCause))},
		{nas.FieldPeriodic | nas.FieldPeriodicExtended, periodicTimer, m.Periodic.String()},
		{nas.FieldRetry, retryTimer, m.Retry.String()},
		{nas.FieldCongestion, congestionTimer, m.Congestion.String()},
		{nas.FieldBackoff, backoffTimer, m.Backoff.String()},
		{nas.FieldActiveTime, activeTimer, m.ActiveTime.String()},
	} {
		// In 5GS, FieldActiveTime stands for the MICO indication.
		if m.Has(ie.field) && (ie.kind != activeTimer || m.Type.System() == nas.EPS) {
			v[ie.kind] = ie.value
		}
	}
}

func (v values) addSession(m *nas.Message) {
	parts, known := m.SessionParts()
	if !known {
		return
	}
	v[sessionID], v[transaction] = fmt.Sprint(parts.ID), fmt.Sprint(m.Transaction)
	if parts.Linked != 0 {
		v[linkedBearer] = fmt.Sprint(parts.Linked)
	}
	if parts.Type != nas.NoSessionType {
		v[sessionType] = parts.Type.String()
	}
}

func (v values) addIdentity(id *nas.Identity) {
	switch id.Type {
	case nas.IdentityIMSI:
		v[imsi] = id.Digits
	case nas.IdentitySUCI:
		v[suci] = id.Home.String() + " " + strings.TrimPrefix(id.Digits, id.Home.String())
	case nas.IdentityGUTI:
		v[guti] = id.GUTI.String()
	case nas.IdentityTMSI:
		v[temporaryIdentity] = fmt.Sprintf("%08x", id.GUTI.TMSI)
	default:
	}
}
