package rules

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/agnivade/levenshtein"
	"go.yaml.in/yaml/v3"
)

const (
	maxRules = 10000
	maxList  = 256
)

// Parse reads the rules of one file, given as UTF-8.
func Parse(file string, text []byte) ([]Rule, error) {
	p := &parser{}
	if p.parse(file, text); len(p.rules) == 0 {
		p.fail(1, "the file holds no rules")
	}
	return p.rules, p.err
}

func (p *parser) parse(file string, text []byte) {
	p.file = file
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	for p.err == nil {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			p.err = syntaxError(file, err)
		} else if root := document.Content[0]; root.Tag != "!!null" {
			p.document(root)
		}
	}
}

func syntaxError(file string, err error) error {
	e := &Error{File: file, Line: 1, Problem: strings.TrimPrefix(err.Error(), "yaml: ")}
	if m := regexp.MustCompile(`^line (\d+): (.*)`).FindStringSubmatch(e.Problem); m != nil {
		e.Line, _ = strconv.Atoi(m[1])
		e.Problem = m[2]
	}
	e.Problem = "not valid YAML: " + e.Problem
	return e
}

// parser keeps the first mistake, so that its steps need not check each other.
type parser struct {
	file  string
	row   map[string]Text
	rules []Rule
	err   error
	// Only builtin files hold test cases.
	builtin    bool
	cases      []Case
	borrowings []borrowed
}

func (p *parser) fail(line int, format string, args ...any) {
	if p.err == nil {
		p.err = &Error{p.file, line, fmt.Sprintf(format, args...)}
	}
}

// Unknown words a mistake: what kind of word is unknown, and the nearest valid one.
func Unknown(kind, word string, valid []string) string {
	const longest = 200
	word = word[:min(len(word), longest)]
	if len(valid) == 0 {
		return fmt.Sprintf("unknown %s %q", kind, word)
	}
	nearest := slices.MinFunc(valid, func(a, b string) int {
		return distance(word, a) - distance(word, b)
	})
	return fmt.Sprintf("unknown %s %q; did you mean %q?", kind, word, nearest)
}

func distance(a, b string) int {
	return levenshtein.ComputeDistance(strings.ToLower(a), strings.ToLower(b))
}

func resolve(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// mapping calls field with the place in keys of each key of a mapping.
func (p *parser) mapping(n *yaml.Node, keys []string, field func(key int, value *yaml.Node)) {
	if n = resolve(n); n.Kind != yaml.MappingNode {
		p.fail(n.Line, "expected keys such as %q here", keys[0]+":")
		return
	}
	var seen uint32
	for i := 0; i < len(n.Content); i += 2 {
		name := n.Content[i]
		key := slices.IndexFunc(keys, func(k string) bool { return strings.EqualFold(k, name.Value) })
		switch {
		case key < 0:
			p.fail(name.Line, "%s", Unknown("key", name.Value, keys))
		case seen&(1<<key) != 0:
			p.fail(name.Line, "%q is given twice", name.Value)
		default:
			seen |= 1 << key
			field(key, resolve(n.Content[i+1]))
		}
	}
}

// items returns the members of a list, or a lone value as a list of one.
func (p *parser) items(n *yaml.Node) []*yaml.Node {
	if n.Kind == yaml.SequenceNode {
		return n.Content
	}
	return []*yaml.Node{n}
}

func (p *parser) text(n *yaml.Node) Text {
	if n = resolve(n); n.Kind != yaml.ScalarNode {
		p.fail(n.Line, "expected a single value here")
	} else if strings.HasPrefix(n.Tag, "!") && !strings.HasPrefix(n.Tag, "!!") || n.Style&yaml.TaggedStyle != 0 {
		p.fail(n.Line, `YAML takes a leading "!" for a tag: write "not", or put the condition in quotes`)
	}
	t := Text{strings.TrimSpace(n.Value), n.Line}
	for from := 0; p.err == nil; {
		start := strings.Index(t.Value[from:], "${")
		if start < 0 {
			break
		}
		start += from
		name, rest, closed := strings.Cut(t.Value[start+2:], "}")
		value, defined := p.row[name]
		if !closed || !defined {
			p.fail(n.Line, "%s", Unknown("variable", name, slices.Sorted(maps.Keys(p.row))))
		}
		// A value that stands alone is best found in its row.
		if start == 0 && rest == "" {
			t.Line = value.Line
		}
		t.Value, from = t.Value[:start]+value.Value+rest, start+len(value.Value)
		if len(t.Value) > maxList*16 {
			p.fail(n.Line, "a value is longer than the limit of %d characters", maxList*16)
		}
	}
	return t
}

func (p *parser) texts(n *yaml.Node) []Text {
	items := p.items(n)
	if len(items) > maxList {
		p.fail(n.Line, "a list is longer than the limit of %d", maxList)
		return nil
	}
	list := make([]Text, len(items))
	for i, item := range items {
		list[i] = p.text(item)
	}
	return list
}

var documentKeys = []string{"version", "each", "rules"}

func (p *parser) document(root *yaml.Node) {
	var nodes [3]*yaml.Node
	keys, read := documentKeys, p.rule
	if p.builtin && slices.ContainsFunc(root.Content, func(n *yaml.Node) bool { return n.Value == "cases" }) {
		keys, read = []string{"version", "each", "cases"}, p.testCase
	}
	p.mapping(root, keys, func(key int, value *yaml.Node) { nodes[key] = value })
	version, each, rules := nodes[0], nodes[1], nodes[2]
	switch {
	case version == nil:
		p.fail(root.Line, `the file must say "version: %d"`, Version)
	case version.Value != strconv.Itoa(Version):
		p.fail(version.Line, "this nascheck reads version %d of the rule format, not %q", Version, version.Value)
	case rules == nil:
		p.fail(root.Line, `the file has no "rules:"`)
	}
	rows := []*yaml.Node{nil}
	if each != nil {
		rows = p.items(each)
	}
	for _, row := range rows {
		if p.err != nil {
			return
		}
		p.readRow(row)
		for _, rule := range p.items(rules) {
			if p.err == nil {
				read(rule)
			}
		}
	}
}

func (p *parser) readRow(row *yaml.Node) {
	if p.row = nil; row == nil {
		return
	}
	if row = resolve(row); row.Kind != yaml.MappingNode {
		p.fail(row.Line, `a row of "each" gives variables their values, as in {cause: 3}`)
		return
	}
	values := make(map[string]Text, len(row.Content)/2)
	for i := 0; i < len(row.Content); i += 2 {
		values[row.Content[i].Value] = p.text(row.Content[i+1])
	}
	p.row = values
}
