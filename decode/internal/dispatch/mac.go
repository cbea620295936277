package dispatch

import (
	"bytes"

	"nascheck/decode/internal/mac"
)

// macState is what the readers of MAC frames keep.
type macState struct {
	cell *mac.Cell
}

func (c *Carriers) mac(frame []byte) error {
	if c.cell == nil {
		c.Found("MAC-LTE")
		c.cell = mac.NewCell(c.Tracker)
	}
	return c.cell.Frame(bytes.TrimPrefix(frame, []byte(mac.Magic)))
}

func (c *Carriers) closeCells() {
	if c.cell != nil {
		c.cell.Close()
	}
}
