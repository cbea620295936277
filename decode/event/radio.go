package event

import (
	"time"

	"nascheck/decode/nas"
)

// Barring is how far a cell keeps UEs out.
type Barring uint8

// BarsAll leaves no UE a way to ask for a connection for signalling, though it may leave one for
// data, an emergency or an answer to paging. With BarsSome, a trace cannot tell whether this UE may.
const (
	BarsNone Barring = iota // or none that the trace shows
	BarsSome
	BarsAll
)

// Seconds is a wait that RRC gives.
type Seconds uint16

// Duration converts it.
func (s Seconds) Duration() time.Duration { return time.Duration(s) * time.Second }

// MMEKind says whether a UE named an MME, and as what.
type MMEKind uint8

// The kinds. From MMEUntyped on, an MME is given.
const (
	MMEUnknown MMEKind = iota
	MMEAbsent
	MMEUntyped // not said to be native or mapped
	MMENative
	MMEMapped // from a P-TMSI and RAI
)

// MME is the registered MME that a UE names as it opens a connection (TS 24.301 5.3.1.1).
type MME struct {
	// PLMN is zero unless RRC gives one, as it does where that is not the selected PLMN (TS 36.331 5.3.3.4).
	PLMN  nas.PLMN
	Group uint16
	Code  uint8
	Kind  MMEKind
}

// Given reports whether the UE is known to have named one.
func (m MME) Given() bool { return m.Kind >= MMEUntyped }

// Node is the group and code, as in a GUTI.
func (m MME) Node() uint32 { return uint32(m.Group)<<8 | uint32(m.Code) }
