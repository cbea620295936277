package report

import (
	"bufio"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/fatih/color"
)

// Style is how text is shown.
type Style struct {
	Colour  bool
	Verbose bool
}

type tint color.Attribute

const (
	untinted = tint(color.Reset)
	bold     = tint(color.Bold)
	faint    = tint(color.Faint)
	red      = tint(color.FgRed)
	green    = tint(color.FgGreen)
	yellow   = tint(color.FgYellow)
	cyan     = tint(color.FgCyan)
)

const lineWidth = 110

// printer writes lines. All text goes through paint, which makes it Safe.
type printer struct {
	*bufio.Writer
	Style
}

func newPrinter(w io.Writer, style Style) printer { return printer{bufio.NewWriter(w), style} }

func (p printer) paint(t tint, text string) string {
	if text = Safe(text); !p.Colour || t == untinted {
		return text
	}
	c := color.New(color.Attribute(t))
	c.EnableColor()
	return c.Sprint(text)
}

// line writes painted parts. A write error comes back from Flush.
func (p printer) line(painted ...string) {
	_, _ = p.WriteString(strings.TrimRight(strings.Join(painted, ""), " ") + "\n")
}

// labelled writes a label in a column and its text beside it, wrapped.
func (p printer) labelled(t tint, label string, column int, text string) {
	lead := p.paint(t, pad(label, column))
	for _, piece := range wrap(Safe(text), lineWidth-column) {
		p.line(lead, piece)
		lead = pad("", column)
	}
}

func (p printer) detail(label, text string) {
	if text != "" {
		p.clipped(faint, "  "+label, text)
	}
}

// mostLines is how far one text may run without --verbose.
const mostLines = 4

// clip wraps a text, and cuts one that runs too far.
func (p printer) clip(text string, width int) []string {
	lines := wrap(Safe(text), width)
	if len(lines) > mostLines && !p.Verbose {
		lines = lines[:mostLines]
		lines[mostLines-1] += " …"
	}
	return lines
}

// clipped is labelled, for a text of any length.
func (p printer) clipped(t tint, label, text string) {
	lead := p.paint(t, pad(label, labelWidth))
	for _, piece := range p.clip(text, lineWidth-labelWidth) {
		p.line(lead, piece)
		lead = pad("", labelWidth)
	}
}

func (p printer) sentence(text string) {
	for _, piece := range p.clip(text, lineWidth) {
		p.line(p.paint(bold, piece))
	}
}

// first returns the first few of a list and a count of the rest, or with --verbose all.
func (p printer) first(list []string, few int) []string {
	if p.Verbose || len(list) <= few+1 {
		return list
	}
	return append(list[:few:few], "and "+grouped(len(list)-few)+" more; -v lists them")
}

func (p printer) some(list []string, few int) string {
	if p.Verbose {
		few = len(list)
	}
	return some(list, few)
}

// list writes the first few texts, each under the label.
func (p printer) list(t tint, label string, texts []string, few int) {
	for _, text := range p.first(texts, few) {
		p.clipped(t, label, text)
	}
}

func pad(s string, width int) string {
	return s + strings.Repeat(" ", max(width-utf8.RuneCountInString(s), 0))
}

func wrap(text string, width int) []string {
	var lines []string
	for len(text) > width {
		cut := strings.LastIndexByte(text[:width], ' ')
		if cut <= 0 {
			break
		}
		lines, text = append(lines, text[:cut]), text[cut+1:]
	}
	return append(lines, text)
}
