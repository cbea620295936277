package report

import (
	"bytes"
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// FirstMessage keeps a trace's first message, which the text decodes if there is no other.
type FirstMessage struct{ step *Step }

// Observe sees each event of the trace.
func (f *FirstMessage) Observe(e *event.Event, u *ue.UE) {
	if f.step == nil && e.Kind == event.Message {
		outline, _ := outlineOf(e, u)
		f.step = &Step{Position: e.Position, Outline: &outline, Bytes: slices.Clone(e.Message.Bytes)}
	}
}

// onlyMessage decodes the message of a trace that has just one.
func (p printer) onlyMessage(t *Trace) {
	const most = 26
	s := t.First.step
	p.clipped(bold, "MESSAGE", s.Title()+[...]string{nas.EitherWay: "", nas.Uplink: ", from the UE", nas.Downlink: ", from the network"}[s.Direction])
	text := p.passage(func(p printer) { p.contents(s, t.Masked, 2) })
	room := most
	if u := t.UEs[0]; len(u.Diagnoses) > 0 || t.failed() {
		room = most / 2
	}
	if p.Verbose || text.lines() <= room+1 {
		p.put(text)
		return
	}
	p.put(bytes.Join(bytes.SplitAfter(text, []byte{'\n'})[:room], nil))
	p.line("  ", p.paint(faint, count(text.lines()-room, "more line")+"; -v shows them"))
}
