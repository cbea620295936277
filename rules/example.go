package rules

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Example is a short trace, and what a rule must say of it.
type Example struct {
	Name Text
	// Expect is one of Expectations.
	Expect Text
	Hex    []Passage
	Line   int
}

// Passage is some hex lines of an example, played Repeat times, each time Every seconds later.
type Passage struct {
	Lines  Text
	Repeat int
	Every  float64
}

// Expectations lists the verdicts that an example can expect, gravest first. With the last, it does not exercise the rule.
func Expectations() []string { return []string{"fail", "inconclusive", "pass", "none"} }

var (
	exampleKeys = []string{"name", "expect", "hex"}
	passageKeys = []string{"lines", "repeat", "every"}
)

const (
	maxRepeat = 20000
	// maxExample bounds the bytes that an example's passages make.
	maxExample = 8 << 20
)

func (p *parser) examples(n *yaml.Node) (list []Example) {
	if len(p.items(n)) > maxList {
		p.fail(n.Line, "a list is longer than the limit of %d", maxList)
	}
	for _, item := range p.items(n) {
		if p.err != nil {
			break
		}
		x := Example{Line: item.Line}
		p.mapping(item, exampleKeys, func(key int, value *yaml.Node) {
			if texts := [...]*Text{&x.Name, &x.Expect}; key < len(texts) {
				*texts[key] = p.text(value)
			} else {
				x.Hex = p.passages(value)
			}
		})
		switch x.Expect.Value = strings.ToLower(x.Expect.Value); {
		case x.Expect.Value == "" || x.Hex == nil:
			p.fail(item.Line, `an example has "expect", a verdict, and "hex", the lines of a trace`)
		case !slices.Contains(Expectations(), x.Expect.Value):
			p.fail(x.Expect.Line, "%s", Unknown("verdict", x.Expect.Value, Expectations()))
		}
		list = append(list, x)
	}
	return list
}

func (p *parser) passages(n *yaml.Node) (list []Passage) {
	size := 0
	for _, item := range p.items(n) {
		passage := p.passage(resolve(item))
		if size += len(passage.Lines.Value) * passage.Repeat; size > maxExample || len(list) == maxList {
			p.fail(item.Line, "an example is longer than the limit of %d parts or %d MB", maxList, maxExample>>20)
			break
		}
		list = append(list, passage)
	}
	return list
}

func (p *parser) passage(n *yaml.Node) Passage {
	const longest = 1e9
	if n.Kind != yaml.MappingNode {
		return Passage{Lines: p.text(n), Repeat: 1}
	}
	var lines, repeat, every Text
	p.fill(n, passageKeys, nil, []*Text{&lines, &repeat, &every})
	times, err := strconv.Atoi(repeat.Value)
	if err != nil || times < 1 || times > maxRepeat || lines.Value == "" {
		p.fail(n.Line, `"lines" come with "repeat", a number from 1 to %d`, maxRepeat)
	}
	seconds, err := strconv.ParseFloat(every.Value, 64)
	if valid := seconds > 0 && seconds < longest; err != nil || !valid {
		p.fail(n.Line, `"every" is a number of seconds, not %q`, every.Value)
	}
	for line := range strings.Lines(lines.Value) {
		if _, _, timed := cutSeconds(line); !timed && strings.TrimSpace(line) != "" && !strings.HasPrefix(strings.TrimSpace(line), "#") {
			p.fail(lines.Line, "a line that is repeated starts with its time in seconds, unlike %q", strings.TrimSpace(line))
		}
	}
	return Passage{lines, times, seconds}
}

func cutSeconds(line string) (seconds float64, rest string, ok bool) {
	words := strings.Fields(line)
	if len(words) < 2 {
		return 0, "", false
	}
	seconds, err := strconv.ParseFloat(words[0], 64)
	return seconds, strings.Join(words[1:], " "), err == nil
}

// Trace returns the example as a file of hex lines.
func (x *Example) Trace() string {
	var trace strings.Builder
	for _, passage := range x.Hex {
		for round := range passage.Repeat {
			for line := range strings.Lines(passage.Lines.Value + "\n") {
				if seconds, rest, timed := cutSeconds(line); timed && passage.Every != 0 {
					line = fmt.Sprintf("%.3f %s\n", seconds+float64(round)*passage.Every, rest)
				}
				trace.WriteString(line)
			}
		}
	}
	return trace.String()
}
