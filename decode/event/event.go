// Package event lists what a trace can tell about a UE, whatever its format.
package event

import (
	"time"

	"nascheck/decode/nas"
)

// Kind is what happened.
type Kind uint8

// The kinds. Gap and ClockStep concern every UE when they name none.
const (
	Start       Kind = iota // the trace's first frame
	Message                 // a NAS message was sent
	CellSeen                // the UE read a cell's system information
	Handover                // the connection moved to Cell
	Bearers                 // user-plane bearers were set up
	Released                // the connection ended, for Release; Reason is its S1AP or NGAP cause, if that is an abnormal one
	Undelivered             // the last downlink probably did not arrive, for Reason
	Paged                   // the UE was paged, as Paging says
	OtherRAT                // the UE was on a RAT whose signalling is not read
	Gap                     // something was lost, or with Other set mixed up, for Reason
	ClockStep               // times before and after cannot be compared
	Merged                  // Other turned out to be this UE, and is not named again
	Identified              // the UE's IMSI became known
	End                     // the trace's last frame
	Reported                // the modem reported its own state, as Modem says
	CardRead                // the modem read its USIM, as it does after a restart
	Resumed                 // a suspended connection went on, in Cell and for Establishment, without a NAS message of its own
	RadioOff                // the modem was told to switch its radio off
	RadioOn                 // and on
	// The core and the base station among themselves. A failure's Reason is its S1AP or NGAP cause, as the ASN.1 names it.
	ContextOrdered // the core told the base station to set up or change the UE's context, and sent no NAS with that
	ContextFailed  // the base station could not set up the context
	BearerFailed   // or a bearer or PDU session in it
)

// UE numbers the UEs of one trace from 1.
type UE uint32

// Connection numbers the signalling connections of one trace from 1. Zero is unknown.
type Connection uint32

// Position is a place in a trace.
type Position struct {
	Time Time
	// Frame is the frame of a capture, the record of a binary log or the line of a text log.
	Frame uint32
	// Order ranks the positions of one trace. Each UE's events come in that order,
	// but different UEs' may not: a decoder holds messages back until it knows whose they are.
	Order uint32
	// Piece is the file, where several are read as one trace.
	Piece uint16
}

// Vantage is where a trace was taken.
type Vantage uint8

// A network capture shows downlinks that may not arrive, and misses other cells' signalling.
const (
	AtNetwork Vantage = iota
	AtDevice
)

// Establishment is the reason that a UE gave for its radio connection.
type Establishment uint8

// The establishment causes, the first five in the order of TS 36.331 and TS 36.413.
const (
	EstablishmentUnknown Establishment = iota
	ForEmergency
	ForHighPriority
	ForTerminating
	ForSignalling
	ForData
	ForDelayTolerant
	ForVoice
	ForExceptionData
)

// Release is why a connection ended.
type Release uint8

// The release causes that NAS reacts to.
const (
	ReleaseNormal Release = iota
	ReleaseRadioLost
	ReleaseLoadBalancing
	ReleaseToOtherRAT
	ReleaseRefused   // the radio network refused to set the connection up
	ReleaseSuspended // the UE may resume it
)

// Paging is how a UE was paged.
type Paging struct {
	ByIMSI, ForCS bool
}

// ModemState is what a modem says of itself. The GUTI is zero if it gives none.
type ModemState struct {
	State string
	GUTI  nas.GUTI
}

// Event is one thing that a trace tells. It is valid only during the call that receives it.
type Event struct {
	Kind    Kind
	Vantage Vantage
	// Establishment and STMSI are the reason and the identity that the UE gave for its radio connection, or zero.
	Establishment Establishment
	// Unsent says that a modem logged the request, but no radio message that carries it.
	Unsent bool
	// CEModeB says that the UE supports coverage enhancement mode B.
	CEModeB bool
	// RadioRelease is the 3GPP release of the UE's radio capability, or zero.
	RadioRelease uint8
	Paging       Paging

	Position
	UE         UE
	Connection Connection
	Cell       Cell
	Message    *nas.Message
	STMSI      nas.STMSI

	// Wait is the extended wait time that came with a release. Of a Gap, it is how long before the event the loss may lie.
	Wait    time.Duration
	Release Release
	// Barring is that of the cell of a CellSeen, which comes again when it changes.
	Barring Barring
	// Lacks is what the source cannot show.
	Lacks View
	// Lost is the Order of the first downlink that an Undelivered event is about.
	Lost  uint32
	Other UE
	// Soon is zero. It may name a UE whose event is about to follow, and nothing needs that.
	Soon   UE
	Reason string
	IMSI   nas.IMSI
	// Modem is set in a Reported event.
	Modem *ModemState
	// MME is set on the message that opens an EPS connection.
	MME MME
	// RetryAfter is the time of T302 that came with a refusal, or with a release on NR.
	// DataWait is the extended wait time for control plane data that came with a release.
	RetryAfter, DataWait Seconds
}
