package ue

// Truth is what a trace can say of a statement.
type Truth uint8

// The truth values.
const (
	Unknown Truth = iota
	No
	Yes
)

// Is returns Yes or No.
func Is(b bool) Truth {
	if b {
		return Yes
	}
	return No
}

func (t Truth) not() Truth { return [...]Truth{Unknown: Unknown, No: Yes, Yes: No}[t] }

// Held is something that a UE may hold. The zero value is unknown.
type Held[T any] struct {
	Has   Truth
	Value T
}

func some[T any](v T) Held[T] { return Held[T]{Yes, v} }
func none[T any]() Held[T]    { return Held[T]{Has: No} }

// Assumptions is a set of things that a verdict takes for granted.
type Assumptions uint16

// The assumptions.
const (
	AssumeDelivered Assumptions = 1 << iota
	AssumeProtected
	AssumeNoRestart
	AssumeNoSelection
	AssumeNoPurge
	AssumeOldRelease
	AssumeNewRelease
	AssumeDefaultTimer
	AssumeVisited
	AssumeLTE
	AssumeWholeView
	AssumeActions
	AssumeUnconfigured
	AssumeWholeLog
	AssumeSteadyClock
)

var assumptionTexts = [...]string{
	"the downlink reached the UE",
	"the downlink was integrity protected; the log does not show its header",
	"the UE was not switched off and on unseen",
	"the user did not select this PLMN or CSG by hand",
	"the UE's 12 to 24 hour purge of forbidden tracking areas did not fall in between",
	"the UE is older than Release 13, as the test case has it; a newer one may attach in another TA after a plain reject (set --release 13)",
	"the UE is of a release that knows this cause",
	"the timer has its default value",
	"the PLMN is not the UE's home PLMN",
	"the cell is LTE, not NB-IoT (set --rat)",
	"the UE did not signal through a cell outside this capture",
	"the actions file is complete",
	"the UE has no configuration, such as access class 11 to 15, that the trace does not hint at",
	"the trace is of one SIM and lacks no signalling, where no time, sequence number or identity says otherwise",
	"the trace's clock was not set back",
}

// Texts returns a sentence for each assumption.
func (a Assumptions) Texts() []string {
	texts := []string{}
	for i, text := range assumptionTexts {
		if a&(1<<i) != 0 {
			texts = append(texts, text)
		}
	}
	return texts
}

// Doubt is why something cannot be told, and what would settle it.
type Doubt struct {
	Why, Settle string
}

// What settles the usual doubts.
const (
	SettleActions  = "an actions file (--actions) that lists power cycles, manual selections and cells"
	SettleCell     = "a trace that shows the cell: S1AP, or a device log with RRC"
	SettleHeaders  = "a trace that shows security headers: S1AP, or a device log with RRC"
	SettleComplete = "a trace without that gap"
	SettleDevice   = "a log from the device"
	SettleReadable = "the SIM's keys (--keys), or a log from the device"
	SettleClock    = "a trace with a steady clock"
	SettleLonger   = "a longer trace"
	SettleBench    = "a run in which nothing else gives the UE a reason"
)
