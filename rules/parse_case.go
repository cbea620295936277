package rules

import (
	"cmp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// The keys of a test case, which only built-in files can hold. docs/development.md describes them.
var (
	caseKeys      = []string{"id", "title", "read", "with", "watch", "twin", "rules", "checks"}
	borrowKeys    = []string{"is", "as", "with", "watch", "optional", "since"}
	caseCheckKeys = []string{"by", "step", "that", "unseen", "missing"}
)

// caseHead is what a case's rules share.
type caseHead struct {
	id, title, read, with, watch, twin Text
}

func (p *parser) testCase(n *yaml.Node) {
	var h caseHead
	var lists [2][]*yaml.Node
	texts := [...]*Text{&h.id, &h.title, &h.read, &h.with, &h.watch, &h.twin}
	p.mapping(n, caseKeys, func(key int, value *yaml.Node) {
		if key < len(texts) {
			*texts[key] = p.text(value)
		} else {
			lists[key-len(texts)] = p.items(value)
		}
	})
	c := Case{ID: h.id.Value, Title: h.title.Value, Read: Source(h.read.Value)}
	if c.ID == "" || c.Title == "" || !slices.Contains([]Source{ReadSteps, ReadPurposes, ReadTitle}, c.Read) {
		p.fail(n.Line, `a case has "id", "title", and "read" with steps, purposes or title`)
	}
	for _, item := range lists[0] {
		p.borrow(&h, resolve(item))
	}
	for _, item := range lists[1] {
		c.Checks = append(c.Checks, p.caseCheck(c.ID, item))
	}
	p.cases = append(p.cases, c)
}

// borrow reads a requirement that a case tests: its id, or that with further keys.
func (p *parser) borrow(h *caseHead, n *yaml.Node) {
	var is, as, with, watch, optional Text
	var since Trigger
	if texts := [...]*Text{&is, &as, &with, &watch, &optional}; n.Kind != yaml.MappingNode {
		is = p.text(n)
	} else {
		p.mapping(n, borrowKeys, func(key int, value *yaml.Node) {
			if key < len(texts) {
				*texts[key] = p.text(value)
			} else {
				since = p.trigger(value)
			}
		})
	}
	name := cmp.Or(as.Value, is.Value)
	b := borrowed{File: p.file, ID: Text{under(h.id.Value, name), n.Line}, Standing: Standing{
		Requirement: is.Value, Scope: cmp.Or(with, h.with), Since: since, Watch: cmp.Or(watch, h.watch), Optional: optional.Value == "true",
	}}
	if with.Value != "" && h.with.Value != "" {
		b.Standing.Scope.Value = "(" + h.with.Value + ") and (" + with.Value + ")"
	}
	if h.twin.Value != "" {
		b.Standing.Twin = under(h.twin.Value, name)
	}
	p.borrowings = append(p.borrowings, b)
}

func (p *parser) caseCheck(caseID string, n *yaml.Node) CaseCheck {
	var by []Text
	var step, that, unseen, missing Text
	p.fill(n, caseCheckKeys, []*[]Text{&by}, []*Text{&step, &that, &unseen, &missing})
	k := CaseCheck{Step: step.Value, That: that.Value, Unseen: unseen.Value, Missing: missing.Value}
	for _, name := range by {
		k.By = append(k.By, under(caseID, name.Value))
	}
	given := slices.DeleteFunc([]string{strings.Join(k.By, ""), k.Unseen, k.Missing}, func(s string) bool { return s == "" })
	if k.Step == "" || k.That == "" || len(given) != 1 {
		p.fail(n.Line, `a check has "step", "that", and one of "by", "unseen" and "missing"`)
	}
	return k
}
