package rules

import (
	"path"
	"slices"
	"strings"
)

// Case is a test case of TS 36.523-1 or TS 38.523-1: the checks that it makes, and the rules that make them here.
type Case struct {
	ID, Title string
	// Read says what its checks were taken from.
	Read   Source
	Checks []CaseCheck
}

// Source is what was read of a test case.
type Source string

// The sources. Only a case whose steps or purposes were read in full can be whole.
const (
	ReadSteps    Source = "steps"
	ReadPurposes Source = "purposes"
	ReadTitle    Source = "title"
)

// CaseCheck is one verdict of a test case. It has one of By, Unseen and Missing.
type CaseCheck struct {
	// Step is its official step or test purpose, or several with commas.
	Step string `json:"step"`
	That string `json:"that"`
	// By are the ids of the rules that make it.
	By []string `json:"by,omitempty"`
	// Unseen is why no trace can show it, and Missing why no rule makes it although a trace could.
	Unseen  string `json:"unseen,omitempty"`
	Missing string `json:"missing,omitempty"`
}

// Count returns how many of its checks rules make, how many more a trace could show, and how many none can.
func (c *Case) Count() (made, missing, unseen int) {
	for i := range c.Checks {
		switch k := &c.Checks[i]; {
		case k.By != nil:
			made++
		case k.Missing != "":
			missing++
		default:
			unseen++
		}
	}
	return made, missing, unseen
}

// Whole reports whether rules make every check of the case that a trace can show.
func (c *Case) Whole() bool {
	made, missing, _ := c.Count()
	return made > 0 && missing == 0 && c.Read != ReadTitle
}

// Standing is how a built-in rule stands to the test cases. A requirement is written once, under its
// clause. Where a case tests it, its findings bear the case's id: that is a rule too, with the same checks.
type Standing struct {
	// Requirement is the id of the rule whose checks these are, if that is another.
	Requirement string
	// Scope is the condition under which findings bear this id.
	Scope Text
	// Since, if it names a message, is how the case begins. Its id is then borne beside the usual one.
	Since Trigger
	// Unless are the scopes of the cases that take a requirement's findings from it.
	Unless []Text
	// Watch is how long the case watches for a forbidden message, where that is less than W.
	Watch Text
	// Optional says that a lawful run of the case need not exercise it.
	Optional bool
	// Twin is the same rule in the case that this one is a variant of.
	Twin string
	// Formerly are the released ids under which its findings were reported.
	Formerly []string
}

// borrowed is a rule under a test case, before it has its requirement's checks.
type borrowed struct {
	File     string
	ID       Text
	Standing Standing
}

// expand returns the requirements, followed by their forms under test cases.
func expand(own []Rule, borrowings []borrowed, formerly map[string][]string) ([]Rule, error) {
	all := append(make([]Rule, 0, len(own)+len(borrowings)), own...)
	places := make(map[string]int, len(own))
	for i := range own {
		places[own[i].ID.Value] = i
	}
	for i := range borrowings {
		b := &borrowings[i]
		place, found := places[b.Standing.Requirement]
		if !found {
			return nil, &Error{b.File, b.ID.Line, "no rule has the id " + b.Standing.Requirement}
		}
		requirement := &all[place]
		if b.ID.Value == requirement.ID.Value {
			requirement.Standing.Watch, requirement.Standing.Optional = b.Standing.Watch, b.Standing.Optional
			continue
		}
		r := *requirement
		r.File, r.ID, r.Standing = b.File, b.ID, b.Standing
		if unless := &requirement.Standing.Unless; r.Standing.Since.Messages == nil &&
			!slices.ContainsFunc(*unless, func(t Text) bool { return t.Value == r.Standing.Scope.Value }) {
			*unless = append(*unless, r.Standing.Scope)
		}
		all = append(all, r)
	}
	for i := range all {
		all[i].Standing.Formerly = formerly[all[i].ID.Value]
	}
	return all, nil
}

// parseFormerly reads rows of a released id and a current one, into the released ids of each current one.
func parseFormerly(table string) map[string][]string {
	formerly := map[string][]string{}
	for line := range strings.Lines(table) {
		if released, current, ok := strings.Cut(strings.TrimSpace(line), "\t"); ok && released[0] != '#' {
			formerly[current] = append(formerly[current], released)
		}
	}
	return formerly
}

// under returns the id of a case's rule that is named like a requirement.
func under(caseID, name string) string { return caseID + "/" + path.Base(name) }
