package checkers

import (
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/internal/judge"
	"nascheck/checkers/internal/lang"
	"nascheck/checkers/internal/triage"
	"nascheck/checkers/ue"
	"nascheck/rules"
)

// The results. docs/reports.md describes their fields.
type (
	// RuleSet is rules ready to run. It is safe for concurrent use.
	RuleSet = judge.RuleSet
	// Verdict is the result of a rule that a trace exercised.
	Verdict = judge.Verdict
	// Finding is one rule's verdict on one UE.
	Finding = judge.Finding
	// Statement is what a finding says. Findings that say the same share one, so it must not be changed.
	Statement = judge.Statement
	// Evidence is a place in the trace that a finding or a diagnosis rests on.
	Evidence = evidence.Evidence

	// Diagnosis is a reason why a UE lacked service. It is no verdict on conformance.
	Diagnosis = triage.Diagnosis
	// Kind is a kind of field problem.
	Kind = triage.Kind
	// Side is where a problem most likely lies.
	Side = triage.Side
	// Service is how well a UE was served.
	Service = triage.Service
	// Procedure is how one kind of procedure fared.
	Procedure = triage.Procedure
	// Ending is how a UE's story ended.
	Ending = triage.Ending
	// Standing is whether a UE has service.
	Standing = triage.Standing
	// Recovery is what became of a problem.
	Recovery = triage.Recovery
)

// The verdicts.
const (
	Pass         = judge.Pass
	Fail         = judge.Fail
	Inconclusive = judge.Inconclusive
)

// The kinds of problem.
const (
	Reject                = triage.Reject
	Unanswered            = triage.Unanswered
	RetryLoop             = triage.RetryLoop
	AuthenticationFailure = triage.AuthenticationFailure
	SecurityModeReject    = triage.SecurityModeReject
	EPSOnly               = triage.EPSOnly
	NetworkDetach         = triage.NetworkDetach
	SetupFailure          = triage.SetupFailure
	AbnormalRelease       = triage.AbnormalRelease
	SessionRelease        = triage.SessionRelease
	Status                = triage.Status
	IgnoredDetach         = triage.IgnoredDetach
	RepeatedAttach        = triage.RepeatedAttach
	OddIdentity           = triage.OddIdentity
)

// The standings.
const (
	InService       = triage.InService
	NoService       = triage.NoService
	NoData          = triage.NoData
	SwitchedOff     = triage.SwitchedOff
	Detached        = triage.Detached
	StandingUnknown = triage.StandingUnknown
)

// The recoveries.
const (
	Recovered       = triage.Recovered
	Lasted          = triage.Lasted
	Harmless        = triage.Harmless
	RecoveryUnknown = triage.RecoveryUnknown
)

// The sides.
const (
	SideUE           = triage.SideUE
	SideNetwork      = triage.SideNetwork
	SideSubscription = triage.SideSubscription
	SideUnknown      = triage.SideUnknown
)

// Compile checks the words and the conditions of rules, and indexes them by trigger.
func Compile(list []rules.Rule) (*RuleSet, error) {
	compiled, err := lang.Compile(list)
	if err != nil {
		return nil, err
	}
	return judge.NewRuleSet(compiled), nil
}

// Exceptions returns the lawful explanations that a failure of a rule must rule out: its own, and those of every rule.
func Exceptions(set *RuleSet, id string) (own, common []ue.Exception) {
	if r := judge.Find(set, id); r != nil {
		return r.Exceptions(), r.CommonExceptions()
	}
	return nil, nil
}

// Span writes a duration for people, as in "10.1 s" or "12 min".
func Span(d time.Duration) string { return evidence.Span(d) }
