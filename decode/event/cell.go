package event

import (
	"fmt"

	"nascheck/decode/nas"
)

// RAT is a radio access technology.
type RAT uint8

// The RATs whose signalling is read.
const (
	RATUnknown RAT = iota
	LTE
	NBIoT
	NR
)

func (r RAT) String() string { return [...]string{"unknown", "lte", "nb-iot", "nr"}[r] }

// CellID is a cell's identity within its PLMN.
type CellID uint64

// CSG is the identity of a closed subscriber group.
type CSG uint32

// Access tells who may use a cell.
type Access uint8

// A hybrid cell is Open. A NonPublic one belongs to an SNPN, and has the low bits of its NID as CSG.
const (
	AccessUnknown Access = iota
	Open
	Closed
	NonPublic
)

// Cell is what is known of a cell. The zero value is an unknown cell.
type Cell struct {
	TAI    nas.TAI
	ID     CellID
	CSG    CSG
	HasID  bool
	Access Access
	RAT    RAT
	// Guessed says that the UE read this cell last, but may have used another.
	Guessed bool
}

// Known reports whether the cell's tracking area is known.
func (c Cell) Known() bool { return c.TAI.PLMN != 0 }

func (c Cell) String() string {
	if !c.Known() {
		return ""
	}
	s := c.TAI.String()
	if c.Access == Closed {
		s += fmt.Sprintf("/csg%d", c.CSG)
	}
	if c.HasID {
		s += fmt.Sprintf(" cell %d", c.ID)
	}
	return s
}
