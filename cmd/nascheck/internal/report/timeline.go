package report

import (
	"fmt"
	"io"
)

// TimelineText writes a line for each NAS message.
func TimelineText(w io.Writer, t *Trace, style Style) error {
	p := newPrinter(w, style)
	p.line(p.paint(bold, t.Path), ": ", Safe(t.Contents()))
	for _, s := range t.steps() {
		p.line(fmt.Sprintf("%7d  %v  %s  %v  %s  ", s.Frame, s.Time, s.ue.ID, s.Direction, pad(s.Title(), 44)), p.paint(cyan, s.State))
	}
	return p.Flush()
}
