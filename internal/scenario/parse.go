// Package scenario turns short scripts into traces in any carrier. The same
// scripts are the rules' tests and the samples. samples/README.md has the language.
package scenario

import (
	_ "embed"
	"fmt"
	"maps"
	"os"
	"strings"
)

//go:embed prelude.txt
var prelude string

// Script is one scenario, with its macros expanded.
type Script struct {
	Name string
	// Case is the test case whose official procedure it plays, and Deviation where it leaves that.
	Case       string
	Deviation  *Deviation
	statements []statement
}

type statement struct {
	place string
	words []string
	// deviates says that it stands on a line that begins with "deviate".
	deviates bool
}

type block struct {
	place  string
	header []string
	body   []statement
}

// Parse reads the scenarios of one file.
func Parse(file, text string) ([]*Script, error) {
	macros := map[string]*block{}
	var scripts []*Script
	blocks := append(split("prelude.txt", prelude), split(file, text)...)
	for _, b := range blocks {
		if len(b.header) < 2 {
			return nil, fmt.Errorf("%s: expected \"scenario NAME\" or \"define NAME\"", b.place)
		}
		switch b.header[0] {
		case "define":
			macros[b.header[1]] = b
		case "table":
			macros["each "+b.header[1]] = b
		}
	}
	for _, b := range blocks {
		if b.header[0] != "scenario" && b.header[0] != "case" {
			continue
		}
		rows, body := table(withTables(b.body, macros))
		for _, row := range rows {
			s := &Script{Name: substitute(strings.Join(b.header[1:], " "), row)}
			if err := s.expand(body, row, macros, 0); err != nil {
				return nil, err
			}
			if b.header[0] == "scenario" {
				scripts = append(scripts, s)
				continue
			}
			forks, err := s.forks()
			if err != nil {
				return nil, err
			}
			scripts = append(scripts, forks...)
		}
	}
	return scripts, nil
}

// split cuts a file into blocks, each from one unindented line to the next.
func split(file, text string) []*block {
	var blocks []*block
	for n, line := range strings.Split(text, "\n") {
		line, _, _ = strings.Cut(line, "#")
		place := fmt.Sprintf("%s:%d", file, n+1)
		deviates := strings.HasPrefix(strings.TrimSpace(line), "deviate ")
		if deviates {
			line = strings.Replace(line, ":", ";", 1)
		}
		for i, part := range strings.Split(line, ";") {
			switch words := strings.Fields(part); {
			case len(words) == 0:
			case len(blocks) == 0 || i == 0 && line[0] != ' ':
				blocks = append(blocks, &block{place: place, header: words})
			default:
				b := blocks[len(blocks)-1]
				b.body = append(b.body, statement{place, words, deviates})
			}
		}
	}
	return blocks
}

// withTables puts each named table in place of its "each NAME".
func withTables(body []statement, macros map[string]*block) []statement {
	var all []statement
	for _, st := range body {
		if named := macros[strings.Join(st.words, " ")]; named != nil && st.words[0] == "each" {
			all = append(all, named.body...)
		} else {
			all = append(all, st)
		}
	}
	return all
}

// table takes the leading "each a b: 1 2 | 3 4" statements, and returns every combination of their rows.
func table(body []statement) ([]map[string]string, []statement) {
	rows := []map[string]string{{}}
	for ; len(body) > 0 && body[0].words[0] == "each"; body = body[1:] {
		names, values, _ := strings.Cut(strings.Join(body[0].words[1:], " "), ":")
		for len(body) > 1 && body[1].words[0] == "|" {
			body = body[1:]
			values += strings.Join(body[0].words, " ")
		}
		var product []map[string]string
		for _, row := range rows {
			for cells := range strings.SplitSeq(strings.TrimLeft(values, " |"), "|") {
				next, words := maps.Clone(row), strings.Fields(cells)
				for i, name := range strings.Fields(names) {
					if i < len(words) {
						next[name] = strings.NewReplacer(",", " ", "_", "").Replace(words[i])
					}
				}
				product = append(product, next)
			}
		}
		rows = product
	}
	return rows, body
}

func substitute(text string, values map[string]string) string {
	return os.Expand(text, func(name string) string {
		if value, ok := values[name]; ok {
			return value
		}
		return "$" + name
	})
}

func (s *Script) expand(body []statement, values map[string]string, macros map[string]*block, depth int) error {
	const maxDepth = 8
	for _, st := range body {
		words := strings.Fields(substitute(strings.Join(st.words, " "), values))
		if len(words) == 0 {
			continue
		}
		macro := macros[words[0]]
		if macro == nil {
			s.statements = append(s.statements, statement{place: st.place, words: words, deviates: st.deviates})
			continue
		}
		if depth == maxDepth {
			return fmt.Errorf("%s: macros nest too deep", st.place)
		}
		first := len(s.statements)
		if err := s.expand(macro.body, bind(macro.header[2:], words[1:]), macros, depth+1); err != nil {
			return err
		}
		for i := first; st.deviates && i < len(s.statements); i++ {
			s.statements[i].deviates = true
		}
	}
	return nil
}

// bind gives a macro's parameters their values. What is left over is $*.
func bind(parameters, arguments []string) map[string]string {
	values := map[string]string{"*": ""}
	for _, p := range parameters {
		name, value, _ := strings.Cut(p, "=")
		values[name] = value
	}
	for _, a := range arguments {
		name, value, _ := strings.Cut(a, "=")
		if _, declared := values[name]; declared {
			values[name] = value
		} else {
			values["*"] += " " + a
		}
	}
	return values
}
