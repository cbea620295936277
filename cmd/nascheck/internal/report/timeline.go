package report

import (
	"fmt"
	"io"
	"strings"

	"nascheck/checkers"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Remark is a finding or a diagnosis at its place in a timeline.
type Remark struct {
	Label, Text string
}

// Class is the remark's label as a style name.
func (r Remark) Class() string { return strings.ToLower(r.Label) }

type place struct {
	frame   uint32
	piece   uint16
	message string
}

func placeOf(e checkers.Evidence) place { return place{e.Frame, e.Piece, e.Message} }

func (s *Step) place() place { return place{s.Frame, s.Piece, s.What} }

// remarks returns a UE's findings and diagnoses by their last evidence. Passes count only with verbose.
func (u *UE) remarks(verbose bool) map[place][]Remark {
	all := map[place][]Remark{}
	for _, verdict := range []checkers.Verdict{checkers.Fail, checkers.Inconclusive, checkers.Pass} {
		for _, g := range u.groups(func(f *checkers.Statement) bool { return f.Verdict == verdict && (verbose || verdict != checkers.Pass) }) {
			f := g.Findings[0]
			text := strings.Join(g.Rules(), ", ")
			if verdict != checkers.Pass {
				text += ": " + f.Summary
			}
			all[placeOf(culprit(f))] = append(all[placeOf(culprit(f))], Remark{strings.ToUpper(string(verdict)), text})
		}
	}
	for i := range u.Diagnoses {
		d := &u.Diagnoses[i]
		at := placeOf(lastOf(d.Evidence))
		all[at] = append(all[at], Remark{"DIAGNOSIS", fmt.Sprintf("%s side: %s. %s", d.Side, d.Summary, d.Meaning)})
	}
	return all
}

var tints = map[string]tint{"FAIL": red, "INCONCLUSIVE": yellow, "PASS": green, "DIAGNOSIS": cyan}

// rung is how far a UE's ladder has come.
type rung struct {
	remarks     map[place][]Remark
	state, cell string
}

// TimelineText writes a ladder: a line for each event, with the cell and the state where they change.
func TimelineText(w io.Writer, t *Trace, style Style) error {
	const indent = 23
	p := newPrinter(w, style)
	p.line(p.paint(bold, t.Path), ": ", Safe(t.Contents()))
	p.line(p.paint(faint, fmt.Sprintf("%7s  %-12s  --> from the UE, <-- from the network", t.Unit, "time (UTC)")))
	rungs, day, piece := map[*UE]*rung{}, "", -1
	for u, s := range t.steps() {
		r := rungs[u]
		if r == nil {
			r = &rung{remarks: u.remarks(style.Verbose), state: "UNKNOWN"}
			rungs[u] = r
		}
		if len(t.Pieces) > 0 && int(s.Piece) != piece {
			piece = int(s.Piece)
			p.line(p.paint(faint, pad("", 9)+t.Pieces[piece]))
		}
		date, clock := s.Clock()
		if date != day {
			day = date
			p.line(p.paint(faint, pad("", 9)+date))
		}
		p.line(fmt.Sprintf("%7d  %-12s  %s ", s.Frame, clock, u.ID), p.rung(s, r))
		if style.Verbose && s.Kind == event.Message {
			p.contents(s, t.Masked, indent+2)
		}
		for _, remark := range r.remarks[s.place()] {
			p.labelled(tints[remark.Label], pad("", indent)+remark.Label, indent+14, remark.Text)
		}
		delete(r.remarks, s.place())
	}
	return p.Flush()
}

func (p printer) rung(s *Step, r *rung) string {
	const width = 48
	text := p.paint(faint, pad("    "+s.Title(), width))
	if s.Kind == event.Message {
		text = Safe(pad([...]string{nas.EitherWay: "<-> ", nas.Uplink: "--> ", nas.Downlink: "<-- "}[s.Direction]+s.Title(), width))
	}
	if cell := s.Cell.String(); cell != "" && cell != r.cell {
		r.cell, text = cell, text+"  "+p.paint(faint, "["+cell+"]")
	}
	if s.State != r.state {
		r.state, text = s.State, text+"  "+p.paint(cyan, s.State)
	}
	return text
}

func (p printer) contents(s *Step, masked bool, indent int) {
	const column = 44
	d := s.Describe(masked)
	p.labelled(faint, pad("", indent)+"Protection", indent+column, s.ProtectionText())
	for _, e := range d.Elements {
		p.labelled(faint, pad("", indent+2*e.Depth)+e.Name+" ", indent+column, e.Value)
	}
	if d.Hex != "" {
		p.labelled(faint, pad("", indent)+"Bytes", indent+column, d.Hex)
	}
}
