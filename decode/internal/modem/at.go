package modem

import (
	"bytes"
	"strconv"
	"strings"

	"nascheck/decode/event"
)

// AT commands hold keys, certificates and passwords, so nothing of their text is kept but a few numbers.

// function is the level of functionality that +CFUN sets (TS 27.007 8.2), by what it does to the radio.
type function uint8

const (
	functionUnknown function = iota
	functionOn
	functionOff
	// functionNoCard is off only for want of the UICC.
	functionNoCard
)

// terminal follows the dialogue between a modem and its host.
type terminal struct {
	function function
	// The rest is of the command line that has not been answered.
	wanted function
	rat    event.RAT
	events []*record
}

// AT takes a command line, an answer or a notification.
func (m *Modem) AT(text []byte) {
	const longest = 256 // what is read stands at the start of a line
	for line := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r == '\r' || r == '\n' || r == 0 }) {
		m.line(strings.ToUpper(strings.ReplaceAll(string(line[:min(len(line), longest)]), " ", "")))
	}
	m.drain(false)
}

func (m *Modem) line(line string) {
	name, values, _ := strings.Cut(line, ":")
	switch t := &m.terminal; {
	case strings.HasPrefix(line, "AT+"), strings.HasPrefix(line, "AT%"), strings.HasPrefix(line, "AT#"):
		m.conclude()
		unquoted, _, _ := strings.Cut(line[len("AT"):], `"`)
		for command := range strings.SplitSeq(unquoted, ";") {
			m.command(command)
		}
	case line == "OK":
		m.confirm()
	case line == "ERROR", name == "+CMEERROR", name == "+CMSERROR":
		for _, r := range t.events {
			r.taken = true
		}
		t.wanted, t.rat = functionUnknown, event.RATUnknown
		m.conclude()
	case name == "+CFUN":
		// The answer to a query is no switch, but tells whether the next command is one.
		if f := t.functionOf(values); f != functionUnknown {
			t.function = f
		}
	case name == "+CEREG":
		m.setRAT(accessTechnology(values))
	case name == "%XSYSTEMMODE":
		m.setRAT(systemMode(values))
	}
}

func (m *Modem) command(command string) {
	t := &m.terminal
	switch name, values, _ := strings.Cut(command, "="); name {
	case "%XSYSTEMMODE":
		t.rat = systemMode(values)
	case "+CFUN":
		now, wanted := t.function, t.functionOf(values)
		if t.wanted != functionUnknown {
			now = t.wanted
		}
		if wanted == functionUnknown {
			return
		}
		resets := strings.HasSuffix(values, ",1")
		if t.wanted = wanted; resets || wanted != functionOn && (now == functionOn || now == functionUnknown) {
			m.await(event.RadioOff)
		}
		if wanted == functionOn && (resets || now != functionOn) {
			m.await(event.RadioOn)
		}
	}
}

// functionOf reads a level. Those above 4 are Nordic's; 30 and 31 concern only GNSS.
func (t *terminal) functionOf(values string) function {
	level, _, _ := strings.Cut(values, ",")
	switch n, err := strconv.Atoi(level); {
	case err != nil:
	case n == 1, n == 21, n == 41 && t.function == functionNoCard:
		return functionOn
	case n == 40 && (t.function == functionOn || t.function == functionUnknown):
		return functionNoCard
	case n == 0, n == 2, n == 4, n == 20, n == 44, n == 45:
		return functionOff
	}
	return functionUnknown
}

// await queues an event that an error may yet take back.
func (m *Modem) await(kind event.Kind) {
	r := m.push(kind)
	r.unanswered = true
	m.terminal.events = append(m.terminal.events, r)
}

// confirm takes an OK. A UE detaches before it gives that, so its radio is off only now.
func (m *Modem) confirm() {
	if events := m.terminal.events; len(events) > 0 && events[len(events)-1].Kind == event.RadioOff {
		events[len(events)-1].taken = true
		m.push(event.RadioOff)
	}
	m.conclude()
}

// conclude lets the last command line stand.
func (m *Modem) conclude() {
	t := &m.terminal
	for _, r := range t.events {
		r.unanswered = false
	}
	if t.wanted != functionUnknown {
		t.function = t.wanted
	}
	if t.wanted >= functionOff {
		m.lte.disconnect()
	}
	m.setRAT(t.rat)
	*t = terminal{function: t.function}
}

// setRAT takes the modem's word for its RAT, which RRC overrules.
func (m *Modem) setRAT(rat event.RAT) {
	if rat == event.RATUnknown || m.lte.hasCarried {
		return
	}
	m.lte.link.Cell.RAT = rat
	for _, r := range m.queue {
		if r.Cell.RAT == event.RATUnknown {
			r.Cell.RAT = rat
		}
	}
}

// accessTechnology reads the AcT of +CEREG, which follows the quoted TAC and cell (TS 27.007 10.1.22).
func accessTechnology(values string) event.RAT {
	const afterCell = 4
	parts := strings.SplitN(values, `"`, afterCell+1)
	if len(parts) <= afterCell {
		return event.RATUnknown
	}
	switch technology, _, _ := strings.Cut(strings.TrimPrefix(parts[afterCell], ","), ","); technology {
	case "7":
		return event.LTE
	case "9":
		return event.NBIoT
	}
	return event.RATUnknown
}

// systemMode reads Nordic's flags for LTE-M and NB-IoT. With both set, the modem chooses.
func systemMode(values string) event.RAT {
	switch {
	case strings.HasPrefix(values, "1,0"):
		return event.LTE
	case strings.HasPrefix(values, "0,1"):
		return event.NBIoT
	}
	return event.RATUnknown
}
