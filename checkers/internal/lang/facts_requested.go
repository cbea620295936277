package lang

import (
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// carrier names the IE that a fact is read from, in each system. It is empty where there is none.
type carrier [2]string

// requestedRow is a fact about what a UE asks for or announces, or about what the network grants.
type requestedRow struct {
	name string
	kind *kind
	// what is its name in findings.
	what, help string
	in         carrier
	read       func(*Scope, nas.IE) value
	// lacking is its value without the IE.
	lacking value
}

var (
	voiceDomainKind = enumeration("voice domain", 5, func(i int) string {
		return [...]string{"none", "cs-only", "ims-only", "cs-preferred", "ims-preferred"}[i]
	})
	usageKind = enumeration("usage setting", 3, func(i int) string { return [...]string{"none", "voice-centric", "data-centric"}[i] })

	activeTimeIE = carrier{"T3324 value", "T3324 value"}
	edrxIE       = carrier{"Extended DRX parameters", "Extended DRX parameters"}
)

const voiceIE = "Voice domain preference and UE's usage setting"

var settingRows = []requestedRow{
	{"msg.psm", boolKind, "power saving mode", "It asks for or grants power saving mode: it has a T3324 that is not deactivated", activeTimeIE,
		func(s *Scope, e nas.IE) value { return boolean(activeTime(s, e) != number(ue.Forever)) }, boolean(false)},
	{"msg.mico", boolKind, "MICO mode", "5GS: it asks for or grants MICO mode", carrier{nas.FiveGS: "MICO indication"},
		func(*Scope, nas.IE) value { return boolean(true) }, boolean(false)},
	{"msg.t3324", durationKind, "T3324", "The active time that it asks for or grants; \"none\" or \"deactivated\" if there is none", activeTimeIE, activeTime, absent},
	{"msg.t3412", durationKind, "T3412", "EPS: the periodic update timer likewise, which is the extended value if there is one", carrier{"T3412 extended value"}, periodicTime, absent},
	{"msg.t3412_extended", durationKind, "extended T3412", "EPS: that extended value alone", carrier{"T3412 extended value"}, periodicTime, absent},
	{"msg.t3512", durationKind, "T3512", "5GS: the periodic registration timer likewise", carrier{nas.FiveGS: "T3512 value"}, periodicTime, absent},
	{"msg.edrx", boolKind, "eDRX", "It asks for or grants eDRX", edrxIE, func(s *Scope, e nas.IE) value {
		cycle, _ := e.AsEDRX(radioOf(s))
		return boolean(cycle != 0)
	}, boolean(false)},
	{"msg.edrx_cycle", durationKind, "eDRX cycle", "That cycle, as in \"81.92s\"; \"none\" without eDRX", edrxIE, func(s *Scope, e nas.IE) value {
		cycle, _ := e.AsEDRX(radioOf(s))
		return orAbsent(cycle)
	}, absent},
	{"msg.paging_window", durationKind, "paging time window", "Its paging time window likewise. The same bits mean twice as long where ue.rat is nb-iot", edrxIE, func(s *Scope, e nas.IE) value {
		_, window := e.AsEDRX(radioOf(s))
		return orAbsent(window)
	}, absent},
	{"msg.voice_domain", voiceDomainKind, "voice domain preference", "EPS: the voice domain preference", carrier{voiceIE},
		func(_ *Scope, e nas.IE) value { return number(e.Octet(3)&3 + 1) }, number(0)},
	{"msg.usage", usageKind, "usage setting", "The UE's usage setting", carrier{voiceIE, "UE's usage setting"}, func(s *Scope, e nas.IE) value {
		return number(e.Octet(3)>>[...]int{nas.EPS: 2, nas.FiveGS: 0}[s.Message.Type.System()]&1 + 1)
	}, number(0)},
}

func timerValue(t nas.Timer) value {
	if t == nas.Deactivated {
		return number(ue.Forever)
	}
	return number(t)
}

func orAbsent(d time.Duration) value {
	if d == 0 {
		return absent
	}
	return number(d)
}

func activeTime(s *Scope, e nas.IE) value {
	if s.Message.Type.System() == nas.FiveGS {
		return timerValue(e.AsTimer3(false))
	}
	return timerValue(s.Message.ActiveTime)
}

func periodicTime(s *Scope, e nas.IE) value {
	if s.Message.Type.System() == nas.FiveGS {
		return timerValue(e.AsTimer3(true))
	}
	return timerValue(s.Message.Periodic)
}

func radioOf(s *Scope) nas.Radio {
	switch rat, shown := s.UE.RAT(); {
	case s.Message.Type.System() == nas.FiveGS:
		return nas.NewRadio
	case rat == event.NBIoT:
		return nas.Narrowband
	case shown:
		return nas.Wideband
	}
	return nas.SomeEUTRA
}

// names returns those under which a message can have the row's IE.
func (row *requestedRow) names(m *nas.Message) []string {
	switch name := row.in[m.Type.System()]; {
	case row.name == "msg.t3412" && name != "":
		return []string{name, "T3412 value"}
	case name == "T3512 value":
		return []string{name, "Requested T3512 value"}
	default:
		return []string{name}
	}
}

func (row *requestedRow) get(s *Scope) value {
	m := s.Message
	if m == nil {
		return value{}
	}
	sure := true
	for _, name := range row.names(m) {
		e, sent, known := m.Find(name)
		if sent {
			return row.read(s, e)
		}
		sure = sure && (known || m.Type.System() == nas.FiveGS && m.Role.IsRequest() && m.Bytes != nil && IsWhole(m))
	}
	// A periodic update need not repeat the UE's capabilities (5.5.3.2.2).
	return when(sure && (m.Variant != nas.Periodic || !isCapability(row.name)), row.lacking)
}

func (row *requestedRow) words(s *Scope, v value) string {
	switch {
	case isCapability(row.name):
		return [...]string{"it does not announce ", "it announces "}[v.n] + row.what
	case row.kind == boolKind && s.Message.Direction == nas.Uplink:
		return [...]string{"it does not ask for ", "it asks for "}[v.n] + row.what
	case row.kind == boolKind:
		return [...]string{"it does not grant ", "it grants "}[v.n] + row.what
	case v == row.lacking:
		return "it has no " + row.what
	}
	return "its " + row.what + " is " + row.kind.show(v)
}

// IsWhole reports whether a 5GS request shows all its IEs, and not only those that may go in clear (TS 24.501 4.4.6).
func IsWhole(m *nas.Message) bool {
	unwrapped := m.Knows(nas.FieldReplay) && !m.Has(nas.FieldReplay)
	return m.Whole || unwrapped && (m.Initial&nas.InitialExposes != 0 || m.Has(nas.FieldModes) || m.KSI != nas.NoKey)
}

// requestedRows has them all by name.
var requestedFacts, requestedWords, requestedRows = func() (list []factRow, words map[string]wording, rows map[string]*requestedRow) {
	words, rows = map[string]wording{}, map[string]*requestedRow{}
	for _, table := range [][]requestedRow{settingRows, capabilityRows()} {
		for i := range table {
			row := &table[i]
			list, words[row.name], rows[row.name] = append(list, factRow{row.name, row.kind, row.help, row.get}), row.words, row
		}
	}
	return list, words, rows
}()
