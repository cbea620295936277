// Package report holds a run's results and renders them. It decides nothing.
package report

import (
	"nascheck/checkers"
	"nascheck/decode/event"
)

// Schema is the version of the JSON form.
const Schema = 1

// Report is the results of one run. Its JSON form is an interface: see docs/reports.md.
type Report struct {
	Schema int      `json:"schema"`
	Traces []*Trace `json:"traces"`
	// Ignored are the files in folders that are no traces.
	Ignored []string `json:"ignored"`
	// Partial says that the run was interrupted.
	Partial bool `json:"partial"`
	// Unjudged are the files that it did not get to.
	Unjudged []string `json:"unjudged,omitempty"`
	Coverage Coverage `json:"coverage"`
	Gate     Gate     `json:"gate"`
}

// Join puts the traces and files of reports into one, in order. Its coverage and gate are yet to be filled in.
func Join(parts []*Report) *Report {
	r := &Report{Schema: Schema, Traces: []*Trace{}, Ignored: []string{}}
	for _, part := range parts {
		r.Traces = append(r.Traces, part.Traces...)
		r.Ignored = append(r.Ignored, part.Ignored...)
		r.Unjudged = append(r.Unjudged, part.Unjudged...)
		r.Partial = r.Partial || part.Partial
	}
	return r
}

// Coverage is which of the rules that ran were exercised anywhere.
type Coverage struct {
	Rules     int         `json:"rules"`
	Exercised []Exercised `json:"exercised"`
}

// Exercised counts the findings of one rule.
type Exercised struct {
	Rule         string `json:"rule"`
	Pass         int    `json:"pass"`
	Fail         int    `json:"fail"`
	Inconclusive int    `json:"inconclusive"`
}

// Gate is the outcome of a run. Problems make it red, apart from any failures; notes do not.
type Gate struct {
	Green    bool     `json:"green"`
	Problems []string `json:"problems"`
	Notes    []string `json:"notes"`
	// FailOn and Required are what was asked, so that a merge can ask the same.
	FailOn   checkers.Verdict `json:"fail_on"`
	Required []string         `json:"required"`
	Strict   bool             `json:"strict,omitempty"`
}

// Trace is the results of one trace.
type Trace struct {
	Path string `json:"path"`
	// Pieces are the files of a joined trace.
	Pieces     []string `json:"pieces,omitempty"`
	Format     string   `json:"format"`
	Unit       string   `json:"unit"`
	Records    int      `json:"records"`
	Messages   int      `json:"messages"`
	Unreadable int      `json:"unreadable"`
	Ciphered   int      `json:"ciphered"`
	// Legible counts those of the ciphered that read as if the cipher were null.
	Legible int `json:"legible,omitempty"`
	// Skipped counts what was passed over, by kind.
	Skipped  map[string]int `json:"skipped"`
	Warnings []string       `json:"warnings"`
	Actions  string         `json:"actions,omitempty"`
	// Misfit is why an actions file was set aside, and Unfinished where and why reading stopped early.
	Misfit     string `json:"misfit,omitempty"`
	Unfinished string `json:"unfinished,omitempty"`
	// Error says why the trace could not be read.
	Error string `json:"error,omitempty"`
	UEs   []*UE  `json:"ues"`
	// End and Masked are for timelines.
	End    event.Time `json:"-"`
	Masked bool       `json:"-"`
	// First is for the text of a trace with one message.
	First FirstMessage `json:"-"`

	census []Tally
}

// Unread stands for a file that could not be read.
func Unread(path string, err error) *Trace {
	return &Trace{Path: path, Error: err.Error(), Skipped: map[string]int{}, Warnings: []string{}, UEs: []*UE{}}
}

// UE is the results of one UE.
type UE struct {
	ID        string               `json:"id"`
	IMSI      string               `json:"imsi"`
	Messages  int                  `json:"messages"`
	Findings  []checkers.Finding   `json:"findings"`
	Diagnoses []checkers.Diagnosis `json:"diagnoses"`
	Service   *checkers.Service    `json:"service"`
	Ending    checkers.Ending      `json:"ending,omitzero"`
	// Passed stands in for the passes among Findings where the only report is text, which just counts them.
	Passed []*checkers.Statement `json:"-"`
	// WholeIMSI is for matching, and is never shown.
	WholeIMSI string `json:"-"`
	// Timeline is empty unless one was asked for.
	Timeline Timeline `json:"-"`
}

// HoldsNoNAS reports whether the trace could be read, but none of it as NAS.
func (t *Trace) HoldsNoNAS() bool { return t.Error == "" && t.Messages == t.Unreadable }

// ExercisedNothing reports whether the trace has no finding at all.
func (t *Trace) ExercisedNothing() bool { return Count(t) == Counts{} }

// Service says how its procedures fared.
func (t *Trace) Service() string { return ServiceText(t.UEs...) }

// Name is the UE's id, with its IMSI where that is known.
func (u *UE) Name() string {
	if u.IMSI == "" {
		return u.ID
	}
	return u.ID + " (IMSI " + u.IMSI + ")"
}
