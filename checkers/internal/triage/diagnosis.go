package triage

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"nascheck/checkers/internal/evidence"
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// Kind is a kind of field problem.
type Kind string

// The kinds.
const (
	Reject                Kind = "reject"
	Unanswered            Kind = "unanswered"
	RetryLoop             Kind = "retry-loop"
	AuthenticationFailure Kind = "authentication-failure"
	SecurityModeReject    Kind = "security-mode-reject"
	EPSOnly               Kind = "eps-only"
	NetworkDetach         Kind = "network-detach"
	SetupFailure          Kind = "setup-failure"
	AbnormalRelease       Kind = "abnormal-release"
	SessionRelease        Kind = "session-release"
	Status                Kind = "status"
	IgnoredDetach         Kind = "ignored-detach"
	RepeatedAttach        Kind = "repeated-attach"
	OddIdentity           Kind = "odd-identity"
)

// Side is where a problem most likely lies.
type Side string

// The sides.
const (
	SideUE           Side = "ue"
	SideNetwork      Side = "network"
	SideSubscription Side = "subscription"
	SideUnknown      Side = "unknown"
)

// Diagnosis is a reason why a UE lacked service. It is no verdict on conformance.
type Diagnosis struct {
	Kind    Kind   `json:"kind"`
	Side    Side   `json:"side"`
	Count   int    `json:"count"`
	Summary string `json:"summary"`
	// Meaning is what happened in plain words, Next what the UE must do, and Check what to look at.
	Meaning string `json:"meaning"`
	Next    string `json:"next"`
	Check   string `json:"check"`
	// Problem names the message and cause, and Area the tracking area, for grouping.
	Problem  string              `json:"problem"`
	Area     string              `json:"tracking_area"`
	Evidence []evidence.Evidence `json:"evidence"`
	Last     *evidence.Evidence  `json:"last,omitempty"`
	// Recovery is what became of it, and RecoveredAt where the UE got over it.
	Recovery    Recovery           `json:"recovery"`
	RecoveredAt *evidence.Evidence `json:"recovered_at,omitempty"`

	// run counts the occurrences in quick succession, hasty those among them that the UE did not wait after.
	run, longestRun, hasty int
	lost                   time.Duration
	// loops says that quick repeats make it a retry loop.
	loops  bool
	system nas.System
	// scope is what it took from the UE, and apn the one whose session that was, if one is known.
	scope scope
	apn   string
	// why is the clause for an Ending.
	why string
	// passing says that the usual end of it is a new attach at once.
	passing bool
	// least is the count from which it is worth telling.
	least int
}

func (a advice) diagnosis(kind Kind, summary string) *Diagnosis {
	return &Diagnosis{Kind: kind, Side: a.side, Summary: summary, Meaning: a.meaning, Check: a.check, why: lower(firstClause(a.meaning))}
}

// cite adds a message's cause to the clause for an Ending.
func (d *Diagnosis) cite(m *ue.Mark) {
	if m.HasCause {
		d.why += fmt.Sprintf(" (cause #%d)", m.Cause)
	}
}

func firstSentence(text string) string {
	first, _, _ := strings.Cut(strings.TrimSuffix(text, "."), ". ")
	return first + "."
}

func firstClause(text string) string {
	first, _, _ := strings.Cut(strings.TrimSuffix(firstSentence(text), "."), ": ")
	return first
}

// lower makes a sentence part of another, unless it starts with an abbreviation.
func lower(text string) string {
	if len(text) < 2 || text[1] != ' ' && text[1] < 'a' {
		return text
	}
	return strings.ToLower(text[:1]) + text[1:]
}

// add counts an occurrence, with any like it.
func (t *UE) add(d *Diagnosis, area nas.TAI, marks ...*ue.Mark) *Diagnosis {
	const most = 100
	if t.trouble == nil {
		t.trouble = &trouble{}
	}
	if d.Count, d.Recovery = 1, d.scope.recovery(); area.PLMN != 0 {
		d.Area = area.String()
	}
	if d.Problem == "" {
		d.Problem = d.Summary
	}
	for _, m := range marks {
		if m.What != ue.Nothing && !slices.Contains(d.Evidence, evidence.At(m)) {
			d.Evidence = append(d.Evidence, evidence.At(m))
		}
	}
	list := t.trouble.diagnoses
	i := slices.IndexFunc(list, func(old *Diagnosis) bool { return old.isLike(d) })
	if i < 0 && len(list) >= most {
		i = slices.IndexFunc(list, func(old *Diagnosis) bool { return old.Kind == d.Kind && old.scope == d.scope })
	}
	if i < 0 {
		t.trouble.diagnoses = append(list, d)
		return d
	}
	list[i].repeat(d)
	return list[i]
}

func (d *Diagnosis) isLike(other *Diagnosis) bool {
	return d.Kind == other.Kind && d.Summary == other.Summary && d.Area == other.Area && d.Side == other.Side
}

// repeat adds later occurrences.
func (d *Diagnosis) repeat(later *Diagnosis) {
	d.Count, d.Recovery, d.RecoveredAt = d.Count+later.Count, later.Recovery, later.RecoveredAt
	if d.Last = later.Last; d.Last == nil {
		d.Last = &later.Evidence[len(later.Evidence)-1]
	}
}

// loop is the length of a run that makes a retry loop.
const loop = 3

func (d *Diagnosis) isHasty() bool { return d.loops && d.longestRun >= loop && 2*d.hasty >= d.Count-1 }

func (d *Diagnosis) finalSide() Side {
	if d.isHasty() {
		return SideUE
	}
	return d.Side
}

// Diagnoses words what only the whole trace shows. It calls a pace lawful only if conforms says that the UE failed no rule.
func (t *UE) Diagnoses(conforms func() bool) []Diagnosis {
	const attempts = 5
	if t.trouble == nil {
		return []Diagnosis{}
	}
	list := make([]Diagnosis, 0, len(t.trouble.diagnoses))
	for _, original := range t.trouble.diagnoses {
		d := *original
		switch {
		case d.Count < d.least:
			continue
		case d.isHasty():
			d.Kind, d.Side = RetryLoop, SideUE
			d.Summary += ", and the UE tries again without waiting"
			d.Check = "The modem's handling of this cause, and any application that restarts it. Then: " + d.Check
		case d.loops && d.longestRun >= loop:
			d.Kind = RetryLoop
			if d.Summary += ", again and again"; d.hasty == 0 && d.longestRun <= attempts && conforms() {
				d.Summary += "; the pace is that of " + ue.ShortRetry.Name(d.system) + ", and lawful up to five attempts"
			}
		case d.Count > 1 && d.lost > 0:
			d.Summary += "; " + evidence.Span(d.lost) + " without service over all cycles"
		}
		list = append(list, d)
	}
	return list
}
