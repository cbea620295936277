// Package lang is the rule language: the facts that a rule can name, conditions over
// them with three truth values, and the compiler from rule files to rules indexed by trigger.
package lang

import (
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// Shape is the form of a check.
type Shape uint8

// The shapes. Having judges the trigger itself.
const (
	Having Shape = iota
	Never
	Next
	Follow
	NotBefore
	AtMost
)

// Check is one thing that a rule demands. Its fields are the keys of docs/rules.md.
type Check struct {
	Shape                          Shape
	Watched, Instead, Until, After Signals
	AfterTimer, Bar                ue.BarKind
	Wait, Within                   time.Duration
	Where, If, Due                 *Condition
	Having                         []*Condition
	// Most is the limit of a count, and Exact says that a wait has no tolerance.
	Most  int
	Exact bool
	// UsesIdentities says that where the UE got them is evidence too.
	UsesIdentities bool
	// Answers says that the awaited message needs no new connection.
	Answers bool
}

// withinWindow stands for the test cases' observation window, which depends on the RAT.
const withinWindow time.Duration = -1

// Window is the time for which the check watches a UE.
func (k *Check) Window(u *ue.UE) time.Duration {
	if k.Within > 0 {
		return k.Within
	}
	return u.Window()
}

// Rule is a compiled rule.
type Rule struct {
	naming
	// Number is its place in its rule set.
	Number int
	// If is the condition of its trigger.
	If     *Condition
	Checks []Check
	// Immediate says that the checks judge the trigger itself.
	Immediate bool
	// UsesCell says that the cell matters to them, and Remembers that what the model holds does.
	UsesCell, Remembers bool
	Per                 Per
	// UsesAPN says that a PDN CONNECTIVITY REQUEST counts only once its APN is known, and Counts that a check is a count.
	UsesAPN, Counts bool
	// UsesWhole says that a REGISTRATION REQUEST triggers it only once all its IEs show.
	UsesWhole bool

	causes      []nas.Cause
	from        nas.Direction
	with        *Condition
	system      nas.System
	onDiscarded bool
}
