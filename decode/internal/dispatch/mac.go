package dispatch

import (
	"bytes"

	"nascheck/decode/internal/mac"
)

// macState is what the readers of MAC frames keep.
type macState struct {
	cell, nrCell *mac.Cell
}

// mac takes a frame. One without a magic is MAC-LTE.
func (c *Carriers) mac(frame []byte) error {
	if rest, isNR := bytes.CutPrefix(frame, []byte(mac.MagicNR)); isNR {
		if c.nrCell == nil {
			c.Found("MAC-NR")
			c.nrCell = mac.NewNRCell(c.Tracker)
		}
		return c.nrCell.Frame(rest)
	}
	if c.cell == nil {
		c.Found("MAC-LTE")
		c.cell = mac.NewCell(c.Tracker)
	}
	return c.cell.Frame(bytes.TrimPrefix(frame, []byte(mac.Magic)))
}

func (c *Carriers) closeCells() {
	for _, cell := range [...]*mac.Cell{c.cell, c.nrCell} {
		if cell != nil {
			cell.Close()
		}
	}
}
