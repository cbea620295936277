package lang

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

// Compile checks the words and the conditions of rules, and indexes them by trigger.
func Compile(list []rules.Rule) (*RuleSet, error) {
	set := &RuleSet{Names: len(list)}
	c := compiler{set: set, conditions: map[string]*Condition{}, clauses: clauses{}, situations: map[beginning]Situation{}}
	seen, requirements := make(map[string]*rules.Rule, len(list)), map[string]*Rule{}
	for i := range list {
		source := &list[i]
		c.file = source.File
		if first := seen[source.ID.Value]; first != nil {
			c.fail(source.ID, "the id %s is already used in %s:%d", source.ID.Value, first.File, first.ID.Line)
		}
		seen[source.ID.Value] = source
		c.vetID(source.ID)
		r := requirements[requirementOf(source)]
		if r == nil || len(r.Names) == maxNames {
			r = c.rule(source)
			requirements[requirementOf(source)] = r
		}
		if c.name(r, source, i); c.err != nil {
			return nil, c.err
		}
	}
	return set, nil
}

// The words of "system" and "from", in the order of nas.System and nas.Direction.
var (
	systemWords = []string{"eps", "5gs"}
	systemNames = []string{"EPS", "5GS"}
	senderWords = []string{"either", "ue", "network"}
)

// highestLimit bounds "at_most".
const highestLimit = 10000

// compiler keeps the first mistake.
type compiler struct {
	set        *RuleSet
	situations map[beginning]Situation
	file       string
	system     nas.System
	conditions map[string]*Condition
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

func (c *compiler) vetID(t rules.Text) {
	if id := t.Value; strings.ContainsFunc(id, func(r rune) bool { return r <= ' ' || r == ',' || r > '~' }) || strings.Contains("/"+id+"/", "//") {
		c.fail(t, "an id is ASCII segments joined by slashes, without spaces or commas, not %q", id)
	}
}

// trigger gives a rule its trigger, and returns the signals to index it by.
func (c *compiler) trigger(r *Rule, when *rules.Trigger) Signals {
	r.system, r.If, r.from = c.system, c.condition(when.If), nas.Direction(c.word(when.From, "sender", senderWords...))
	r.onDiscarded = r.If.reads("msg.discarded")
	for _, t := range when.Causes {
		cause, err := strconv.ParseUint(strings.TrimPrefix(t.Value, "#"), 10, 8)
		if err != nil {
			c.fail(t, `a cause is a number up to 255, not %q (YAML takes an unquoted "#" for a comment)`, t.Value)
		}
		r.causes = append(r.causes, nas.Cause(cause))
	}
	return c.signals(when.Messages)
}

// rule compiles a rule's trigger and checks, and adds it to the set.
func (c *compiler) rule(source *rules.Rule) *Rule {
	c.system = nas.System(c.word(source.System, "system", systemWords...))
	r := &Rule{Number: len(c.set.Rules), with: c.condition(source.With), Per: c.per(source.Per)}
	triggers := c.trigger(r, &source.When)
	for i := range source.Then {
		k := c.check(&source.Then[i])
		immediate := k.Watched == nil && k.Shape != AtMost
		if i > 0 && immediate != r.Immediate {
			c.fail(rules.Text{Line: source.Then[i].Line}, "a rule judges either the message in \"when\" or later ones, not both")
		}
		r.UsesCell = r.UsesCell || r.with.reads("cell.") || r.If.reads("cell.") || k.Where != nil || k.If.reads("cell.") ||
			slices.ContainsFunc(k.Having, func(h *Condition) bool { return h.reads("cell.") || h.reads("msg.identity_fits") })
		r.Remembers = r.Remembers || k.UsesIdentities || k.Shape == NotBefore ||
			slices.ContainsFunc(append([]*Condition{r.with, r.If, k.If, k.Where}, k.Having...), func(h *Condition) bool { return slices.ContainsFunc(remembered, h.reads) })
		r.Checks, r.Immediate, r.Counts = append(r.Checks, k), immediate, r.Counts || k.Shape == AtMost
	}
	r.awaitAPN(&triggers)
	r.awaitWhole(&triggers)
	c.set.Rules = append(c.set.Rules, r)
	for i := 0; i < len(triggers) && c.err == nil; i++ {
		c.set.add(triggers[i], r)
	}
	return r
}

func (c *compiler) condition(t rules.Text) *Condition {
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

func (c *compiler) signals(names []rules.Text) Signals {
	var list Signals
	add := func(s Signal) {
		if !list.Has(s) {
			list = append(list, s)
		}
	}
	words := vocabulary(c.system)
	for _, name := range names {
		word := strings.ToUpper(name.Value)
		if s, ok := eventWords[word]; ok {
			add(s)
		} else if words[word] == nil && vocabulary(1 - c.system)[word] != nil {
			c.fail(name, `unknown message %q in %s; a rule on it needs "system: %s"`, name.Value, systemNames[c.system], systemWords[1-c.system])
		} else if words[word] == nil {
			valid := slices.AppendSeq(slices.Collect(maps.Keys(words)), maps.Keys(eventWords))
			c.fail(name, "%s", rules.Unknown("message", name.Value, slices.Sorted(slices.Values(valid))))
		}
		for _, t := range words[word] {
			add(Signal(t))
		}
	}
	return list
}

// uplinks is signals for the messages that a check awaits from the UE.
func (c *compiler) uplinks(names []rules.Text) Signals {
	var list Signals
	for i, name := range names {
		sent := slices.DeleteFunc(c.signals(names[i:i+1]), func(s Signal) bool {
			return s >= SignalPaging && s != SignalConnection || nas.Type(s).Direction() == nas.Downlink
		})
		if len(sent) == 0 {
			c.fail(name, "a check can only watch messages that the UE sends")
		}
		list = append(list, slices.DeleteFunc(sent, list.Has)...)
	}
	return list
}

func (c *compiler) findBar(name string, timer bool) (kind ue.BarKind, valid []string) {
	for k := range ue.BarKinds() {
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

func (c *compiler) limit(t rules.Text) int {
	n, err := strconv.Atoi(t.Value)
	if err != nil || n < 0 || n > highestLimit {
		c.fail(t, `"at_most" is a number from 0 to %d, not %q`, highestLimit, t.Value)
	}
	return n
}

func (c *compiler) check(source *rules.Check) Check {
	k := Check{
		Instead: c.uplinks(source.Instead), Until: c.signals(source.Until),
		Where: c.condition(source.Where), If: c.condition(source.If), Due: c.condition(source.Due),
	}
	for _, t := range source.Having {
		if t.Value == "" {
			c.fail(t, "a condition is empty")
		}
		h := c.condition(t)
		k.Having = append(k.Having, h)
		k.UsesIdentities = k.UsesIdentities || slices.ContainsFunc([]string{"ue.guti", "ue.ksi", "msg.fresh", "msg.last_tai", "msg.own_tmsi", "msg.identity_fits", "msg.key_fits"}, h.reads)
	}
	for i, t := range source.After {
		if timer, _ := c.findBar(t.Value, true); timer != ue.NoBar {
			k.AfterTimer = timer
		} else {
			k.After = append(k.After, c.signals(source.After[i:i+1])...)
		}
	}
	if source.While.Value != "" {
		k.Bar = c.bar(source.While, "bar", false)
	}
	if strings.EqualFold(source.Within.Value, "window") {
		k.Within = withinWindow
	} else if source.Within.Value != "" {
		k.Within = c.duration(source.Within)
	}
	c.shape(&k, source)
	k.Answers = !slices.ContainsFunc(k.Watched, func(s Signal) bool {
		role := nas.Type(s).Role()
		return role.IsRequest() || role == nas.RoleDetach
	})
	return k
}

// shape sets the check's one shape, and refuses the keys that it would ignore.
func (c *compiler) shape(k *Check, source *rules.Check) {
	at := rules.Text{Line: source.Line}
	shapes := 0
	for s, names := range [...][]rules.Text{Never: source.Never, Next: source.Next, Follow: source.Follow} {
		if names != nil {
			k.Shape, k.Watched = Shape(s), c.uplinks(names)
			shapes++
		}
	}
	if timer := source.NotBefore; timer.Value != "" {
		k.Shape, k.Watched = NotBefore, c.uplinks(source.Messages)
		shapes++
		if timer.Value[0] <= '9' {
			k.Wait = c.duration(timer)
		} else {
			k.Bar = c.bar(timer, "timer", true)
		}
	}
	if source.AtMost.Value != "" {
		k.Shape, k.Watched, k.Most = AtMost, c.uplinks(source.Messages), c.limit(source.AtMost)
		shapes++
	}
	k.Exact = c.word(source.Exact, `value of "exact"`, "false", "true") == 1
	later := k.Watched != nil || k.Shape == AtMost
	switch {
	case shapes > 1 || shapes == 0 && k.Having == nil:
		c.fail(at, `a check has one of "never", "next", "follow", "not_before" and "at_most", or "having" alone`)
	case k.Shape == AtMost && k.Within == 0:
		c.fail(at, `"at_most" needs "within", the length of the window`)
	case k.Wait != 0 && !later, k.Shape != Having && k.Shape != NotBefore && !later:
		c.fail(at, `the check names no message to watch; "not_before" takes it as "message"`)
	case k.Shape == Next && k.Having == nil:
		c.fail(at, `"next" needs "having"`)
	}
	for key, misplaced := range map[string]bool{
		"message": source.Messages != nil && k.Shape != NotBefore && k.Shape != AtMost,
		"exact":   k.Exact && k.Shape != NotBefore && k.Shape != AtMost,
		"while":   source.While.Value != "" && k.Shape != Never,
		"instead": k.Instead != nil && k.Shape != Follow,
		"due":     k.Due != nil && k.Shape != Follow,
		"having":  k.Having != nil && (k.Shape == Never || k.Shape >= NotBefore),
		"within":  k.Within != 0 && k.Shape != Follow && k.Shape != Never && k.Shape != AtMost,
		"until":   k.Until != nil && !later,
		"after":   source.After != nil && (!later || k.Shape == AtMost),
	} {
		if misplaced {
			c.fail(at, "%q has no meaning in this kind of check", key)
		}
	}
}

// remembered begin the names of the facts that rest on earlier messages.
var remembered = []string{
	"ue.", "cell.", "msg.ciphered_as_due", "msg.names_fault", "msg.plmn_fits", "msg.keeps_key",
	"msg.against_", "msg.gives_", "msg.lai_fits", "msg.ignored_throughout", "msg.sent_before", "msg.names_", "msg.status_fits", "session.",
}
