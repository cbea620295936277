package scenario

import (
	"fmt"
	"slices"
	"strings"
)

// Deviation is a UE that follows a test case's procedure up to a step, and then does otherwise.
type Deviation struct {
	Step string
	// Rules are the names of the case's rules that must fail.
	Rules []string
}

// forks returns a test case's procedure, and for each "deviate" line a script that leaves it there.
func (s *Script) forks() ([]*Script, error) {
	official := &Script{Name: s.Name, Case: strings.Fields(s.Name)[0]}
	scripts := []*Script{official}
	for _, st := range s.statements {
		switch latest := scripts[len(scripts)-1]; {
		case !st.deviates:
			official.statements = append(official.statements, st)
		case st.words[0] != "deviate":
			latest.statements = append(latest.statements, st)
		case len(st.words) < 3:
			return nil, fmt.Errorf("%s: expected \"deviate STEP RULE…: STATEMENTS\"", st.place)
		default:
			scripts = append(scripts, &Script{
				Name: fmt.Sprintf("%s deviating at %s (%s)", s.Name, st.words[1], st.place[strings.LastIndexByte(st.place, '/')+1:]), Case: official.Case,
				Deviation: &Deviation{st.words[1], st.words[2:]}, statements: slices.Clone(official.statements),
			})
		}
	}
	return scripts, nil
}
