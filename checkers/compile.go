package checkers

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
	"nascheck/rules"
)

// shape is the form of a check.
type shape uint8

const (
	shapeHaving shape = iota // judges the trigger itself
	shapeNever
	shapeNext
	shapeFollow
	shapeNotBefore
)

type check struct {
	shape                          shape
	watched, instead, until, after signals
	afterTimer, bar                ue.BarKind
	wait, within                   time.Duration
	where, only, due               *condition
	having                         []*condition
	// usesIdentities says that where the UE got them is evidence too.
	usesIdentities bool
	// answers says that the awaited message needs no new connection.
	answers bool
}

type rule struct {
	*rules.Rule
	number     int
	causes     []nas.Cause
	from       nas.Direction
	with, only *condition
	system     nas.System
	checks     []check
	barePass   *Statement
	// immediate says that the checks judge the trigger itself.
	immediate   bool
	onDiscarded bool
	usesCell    bool
}

// Compile checks the words and the conditions of rules, and indexes them by trigger.
func Compile(list []rules.Rule) (*RuleSet, error) {
	set := &RuleSet{}
	c := compiler{conditions: map[string]*condition{}, clauses: clauses{}}
	seen := make(map[string]*rules.Rule, len(list))
	for i := range list {
		source := &list[i]
		c.file = source.File
		if first := seen[source.ID.Value]; first != nil {
			c.fail(source.ID, "the id %s is already used in %s:%d", source.ID.Value, first.File, first.ID.Line)
		}
		seen[source.ID.Value] = source
		r, triggers := c.rule(source)
		if c.err != nil {
			return nil, c.err
		}
		r.number, r.barePass = i, newStatement(r, &outcome{grade: passed})
		for _, s := range triggers {
			set.add(s, r)
		}
	}
	set.rules = len(list)
	return set, nil
}

// compiler keeps the first mistake.
type compiler struct {
	file       string
	system     nas.System
	conditions map[string]*condition
	clauses    clauses
	err        error
}

func (c *compiler) fail(at rules.Text, format string, args ...any) {
	if c.err == nil {
		c.err = &rules.Error{File: c.file, Line: at.Line, Problem: fmt.Sprintf(format, args...)}
	}
}

// word returns the place of a word in valid, or 0 if none is given.
func (c *compiler) word(t rules.Text, kind string, valid ...string) int {
	i := slices.IndexFunc(valid, func(w string) bool { return strings.EqualFold(w, t.Value) })
	if i < 0 && t.Value != "" {
		c.fail(t, "%s", rules.Unknown(kind, t.Value, valid))
	}
	return max(i, 0)
}

func (c *compiler) rule(source *rules.Rule) (*rule, signals) {
	if id := source.ID.Value; strings.ContainsFunc(id, func(r rune) bool { return r <= ' ' || r == ',' || r > '~' }) || slices.Contains(strings.Split(id, "/"), "") {
		c.fail(source.ID, "an id is ASCII segments joined by slashes, without spaces or commas, not %q", id)
	}
	c.system = nas.System(c.word(source.System, "system", "eps", "5gs"))
	r := &rule{
		Rule: source, system: c.system, with: c.condition(source.With), only: c.condition(source.When.If),
		from: nas.Direction(c.word(source.When.From, "sender", "either", "ue", "network")),
	}
	r.onDiscarded = r.only.reads("msg.discarded")
	for _, t := range source.When.Causes {
		cause, err := strconv.ParseUint(strings.TrimPrefix(t.Value, "#"), 10, 8)
		if err != nil {
			c.fail(t, `a cause is a number up to 255, not %q (YAML takes an unquoted "#" for a comment)`, t.Value)
		}
		r.causes = append(r.causes, nas.Cause(cause))
	}
	for i := range source.Then {
		k := c.check(&source.Then[i])
		if immediate := k.watched == nil; i > 0 && immediate != r.immediate {
			c.fail(rules.Text{Line: source.Then[i].Line}, "a rule judges either the message in \"when\" or later ones, not both")
		}
		r.usesCell = r.usesCell || r.with.reads("cell.") || r.only.reads("cell.") || k.where != nil || k.only.reads("cell.") ||
			slices.ContainsFunc(k.having, func(h *condition) bool { return h.reads("cell.") })
		r.checks, r.immediate = append(r.checks, k), k.watched == nil
	}
	return r, c.signals(source.When.Messages)
}

func (c *compiler) condition(t rules.Text) *condition {
	if t.Value == "" {
		return nil
	}
	compiled := c.conditions[t.Value]
	if compiled == nil {
		var err error
		if compiled, err = compileCondition(t.Value, c.clauses); err != nil {
			c.fail(t, "%v", err)
		}
		c.conditions[t.Value] = compiled
	}
	return compiled
}

func (c *compiler) signals(names []rules.Text) signals {
	var list signals
	add := func(s signal) {
		if !list.has(s) {
			list = append(list, s)
		}
	}
	words := vocabulary(c.system)
	for _, name := range names {
		word := strings.ToUpper(name.Value)
		if s, ok := eventWords[word]; ok {
			add(s)
		} else if words[word] == nil {
			valid := slices.AppendSeq(slices.Collect(maps.Keys(words)), maps.Keys(eventWords))
			c.fail(name, "%s", rules.Unknown("message", name.Value, slices.Sorted(slices.Values(valid))))
		}
		for _, t := range words[word] {
			add(signal(t))
		}
	}
	return list
}

// uplinks is signals for the messages that a check awaits from the UE.
func (c *compiler) uplinks(names []rules.Text) signals {
	var list signals
	for i, name := range names {
		sent := slices.DeleteFunc(c.signals(names[i:i+1]), func(s signal) bool { return s >= signalPaging || nas.Type(s).Direction() == nas.Downlink })
		if list = append(list, sent...); len(sent) == 0 {
			c.fail(name, "a check can only watch messages that the UE sends")
		}
	}
	return list
}

func (c *compiler) findBar(name string, timer bool) (kind ue.BarKind, valid []string) {
	for k := ue.NoBar + 1; k < ue.BarLimit; k++ {
		if k.IsTimer() != timer {
			continue
		}
		if strings.EqualFold(k.Name(c.system), name) {
			return k, nil
		}
		valid = append(valid, k.Name(c.system))
	}
	return ue.NoBar, valid
}

func (c *compiler) bar(t rules.Text, what string, timer bool) ue.BarKind {
	kind, valid := c.findBar(t.Value, timer)
	if kind == ue.NoBar {
		c.fail(t, "%s", rules.Unknown(what, t.Value, valid))
	}
	return kind
}

func (c *compiler) duration(t rules.Text) time.Duration {
	d, ok := parseDuration(t.Value)
	if !ok || d == 0 {
		c.fail(t, "%q is not a duration such as 60s, 1.5 min or 2h", t.Value)
	}
	return d
}

func (c *compiler) check(source *rules.Check) check {
	k := check{
		instead: c.uplinks(source.Instead), until: c.signals(source.Until),
		where: c.condition(source.Where), only: c.condition(source.If), due: c.condition(source.Due),
	}
	for _, t := range source.Having {
		if t.Value == "" {
			c.fail(t, "a condition is empty")
		}
		h := c.condition(t)
		k.having = append(k.having, h)
		k.usesIdentities = k.usesIdentities || slices.ContainsFunc([]string{"ue.guti", "ue.ksi", "msg.fresh", "msg.last_tai", "msg.own_tmsi"}, h.reads)
	}
	for i, t := range source.After {
		if timer, _ := c.findBar(t.Value, true); timer != ue.NoBar {
			k.afterTimer = timer
		} else {
			k.after = append(k.after, c.signals(source.After[i:i+1])...)
		}
	}
	if source.While.Value != "" {
		k.bar = c.bar(source.While, "bar", false)
	}
	if strings.EqualFold(source.Within.Value, "window") {
		k.within = withinWindow
	} else if source.Within.Value != "" {
		k.within = c.duration(source.Within)
	}
	c.shape(&k, source)
	k.answers = !slices.ContainsFunc(k.watched, func(s signal) bool {
		role := nas.Type(s).Role()
		return role.IsRequest() || role == nas.RoleDetach
	})
	return k
}

// withinWindow stands for the test cases' observation window, which depends on the RAT.
const withinWindow time.Duration = -1

// shape sets the check's one shape, and refuses the keys that it would ignore.
func (c *compiler) shape(k *check, source *rules.Check) {
	at := rules.Text{Line: source.Line}
	shapes := 0
	for s, names := range [...][]rules.Text{shapeNever: source.Never, shapeNext: source.Next, shapeFollow: source.Follow} {
		if names != nil {
			k.shape, k.watched = shape(s), c.uplinks(names)
			shapes++
		}
	}
	if timer := source.NotBefore; timer.Value != "" {
		k.shape, k.watched = shapeNotBefore, c.uplinks(source.Messages)
		shapes++
		if timer.Value[0] <= '9' {
			k.wait = c.duration(timer)
		} else {
			k.bar = c.bar(timer, "timer", true)
		}
	}
	later := k.watched != nil
	switch {
	case shapes > 1 || shapes == 0 && k.having == nil:
		c.fail(at, `a check has one of "never", "next", "follow" and "not_before", or "having" alone`)
	case k.wait != 0 && !later, k.shape != shapeHaving && k.shape != shapeNotBefore && !later:
		c.fail(at, `the check names no message to watch; "not_before" takes it as "message"`)
	case k.shape == shapeNext && k.having == nil:
		c.fail(at, `"next" needs "having"`)
	}
	for key, misplaced := range map[string]bool{
		"message": source.Messages != nil && k.shape != shapeNotBefore,
		"while":   source.While.Value != "" && k.shape != shapeNever,
		"instead": k.instead != nil && k.shape != shapeFollow,
		"due":     k.due != nil && k.shape != shapeFollow,
		"having":  k.having != nil && (k.shape == shapeNever || k.shape == shapeNotBefore),
		"within":  k.within != 0 && k.shape != shapeFollow && k.shape != shapeNever,
		"until":   k.until != nil && !later,
		"after":   source.After != nil && !later,
	} {
		if misplaced {
			c.fail(at, "%q has no meaning in this kind of check", key)
		}
	}
}
