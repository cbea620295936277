package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/rules"
)

// CompareIDs orders rule ids with their numbers by value, so that 9.2.1.1.9 comes before 9.2.1.1.10.
func CompareIDs(a, b string) int {
	for a != "" && b != "" {
		i, j := leadingDigits(a), leadingDigits(b)
		if i == 0 || j == 0 {
			i, j = 1, 1
		}
		// A segment that ends comes before one that goes on.
		if order := cmp.Or(i-j, cmp.Compare(strings.TrimSuffix(a[:i], "/"), strings.TrimSuffix(b[:j], "/"))); order != 0 {
			return order
		}
		a, b = a[i:], b[j:]
	}
	return len(a) - len(b)
}

func leadingDigits(s string) int {
	n := 0
	for n < len(s) && s[n] >= '0' && s[n] <= '9' {
		n++
	}
	return n
}

type ruleEntry struct {
	ID     string `json:"id"`
	Title  string `json:"title"`
	Clause string `json:"clause"`
	Limits string `json:"limits"`
	File   string `json:"file"`
	// Exceptions are the rule's own.
	Exceptions []ue.Exception `json:"exceptions"`
	Formerly   []string       `json:"formerly"`
	// Requirement is the rule whose checks it has, if that is another.
	Requirement string     `json:"requirement,omitempty"`
	Case        *caseEntry `json:"case,omitempty"`
}

type caseEntry struct {
	ID     string            `json:"id"`
	Title  string            `json:"title"`
	Read   rules.Source      `json:"read"`
	Whole  bool              `json:"whole"`
	Checks []rules.CaseCheck `json:"checks"`
}

// RulesJSON lists rules, each with the test case that was asked for, if one was.
func RulesJSON(w io.Writer, list []rules.Rule, set *checkers.RuleSet, c *rules.Case) error {
	var asked *caseEntry
	if c != nil {
		asked = &caseEntry{c.ID, c.Title, c.Read, c.Whole(), append([]rules.CaseCheck{}, c.Checks...)}
	}
	entries := make([]ruleEntry, len(list))
	for i := range list {
		r := &list[i]
		own, _ := checkers.Exceptions(set, r.ID.Value)
		entries[i] = ruleEntry{r.ID.Value, r.Title.Value, r.Clause.Value, r.Limits.Value, r.File, append([]ue.Exception{}, own...),
			append([]string{}, r.Standing.Formerly...), r.Standing.Requirement, asked}
	}
	return newEncoder(w, "  ").Encode(entries)
}

// RulesText lists rules, or with Verbose explains each.
func RulesText(w io.Writer, list []rules.Rule, set *checkers.RuleSet, style Style) error {
	p := newPrinter(w, style)
	var shared []ue.Exception
	for i := range list {
		r := &list[i]
		if i > 0 && style.Verbose {
			p.line()
		}
		p.line(p.paint(bold, pad(r.ID.Value, 26)), "  ", Safe(r.Title.Value))
		if style.Verbose {
			own, common := checkers.Exceptions(set, r.ID.Value)
			p.explain(r)
			p.exceptions(own)
			shared = append(shared, slices.DeleteFunc(common, func(x ue.Exception) bool { return slices.Contains(shared, x) })...)
		}
	}
	if shared != nil {
		p.line()
		p.line(p.paint(bold, "No rule fails where the trace leaves one of these open"))
		p.exceptions(shared)
	}
	return p.Flush()
}

func (p printer) explain(r *rules.Rule) {
	p.detail("clause", r.Clause.Value)
	p.detail("same as", r.Standing.Requirement)
	p.detail("formerly", strings.Join(r.Standing.Formerly, ", "))
	p.detail("since", triggerPhrase(&r.Standing.Since))
	p.detail("with", r.Standing.Scope.Value)
	p.detail("with", r.With.Value)
	p.detail("per", phrase(clause{"", r.Per}))
	p.detail("when", triggerPhrase(&r.When))
	for i := range r.Then {
		c := &r.Then[i]
		p.detail("then", phrase(
			clause{"after", c.After}, clause{"never", c.Never}, clause{"the next", c.Next}, clause{"must follow:", c.Follow},
			clause{"at most", one(c.AtMost)}, clause{"", c.Messages}, clause{"not before", one(c.NotBefore)}, clause{"exact:", one(c.Exact)},
			clause{"while", one(c.While)}, clause{"within", one(c.Within)},
			clause{"where", one(c.Where)}, clause{"if", one(c.If)}, clause{"having", c.Having}, clause{"and not instead", c.Instead},
			clause{"due when", one(c.Due)}, clause{"until", c.Until}))
	}
	p.detail("limits", r.Limits.Value)
	p.detail("file", r.File)
}

func triggerPhrase(t *rules.Trigger) string {
	return phrase(clause{"", t.Messages}, clause{"from", one(t.From)}, clause{"cause", t.Causes}, clause{"if", one(t.If)})
}

func (p printer) exceptions(list []ue.Exception) {
	for _, x := range list {
		text := fmt.Sprintf("%s (%s). Shown by: %s.", x.What, x.Clause, x.Sign)
		if x.Settle != "" {
			text += " Settled by: " + x.Settle + "."
		}
		if x.Assumption != "" {
			text += " May be assumed: " + x.Assumption + "."
		}
		p.detail("except", text)
	}
}

type clause struct {
	lead  string
	texts []rules.Text
}

func one(t rules.Text) []rules.Text {
	if t.Value == "" {
		return nil
	}
	return []rules.Text{t}
}

func phrase(clauses ...clause) string {
	var parts []string
	for _, c := range clauses {
		var values []string
		for _, t := range c.texts {
			values = append(values, t.Value)
		}
		if values != nil {
			parts = append(parts, strings.TrimSpace(c.lead+" "+strings.Join(values, ", ")))
		}
	}
	return strings.Join(parts, "; ")
}
