package scenario

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/checkers"
	"nascheck/internal/cellname"
)

// operate adds a row to the actions file.
func (p *player) operate(verb string, a *arguments) error {
	if p.Actions == nil {
		p.Actions = &checkers.Actions{}
	}
	action := checkers.Action{At: p.now.Add(pace / 2)}
	switch verb {
	case "bench":
		return nil
	case "power-off":
		action.Kind = checkers.PowerOff
		p.switchRadio(false)
	case "power-on":
		action.Kind = checkers.PowerOn
		p.switchRadio(true)
	case "usim-removed", "usim-inserted":
		if action.USIM = true; verb == "usim-inserted" {
			action.Kind = checkers.PowerOn
		}
	case "automatic-plmn":
		action.Kind = checkers.SelectPLMN
	case "manual-plmn":
		action.Kind, action.PLMN = checkers.SelectPLMN, a.cell(a.next()).TAI.PLMN
	case "manual-csg":
		action.Kind, action.CSG = checkers.SelectCSG, a.cell(a.next()).CSG
	case "cells":
		action.Kind = checkers.SetCells
		for _, name := range a.rest() {
			c := a.cell(name)
			if !p.namesCells {
				c.ID, c.HasID = 0, false
			}
			action.Cells = append(action.Cells, c)
		}
	default:
		return fmt.Errorf("unknown statement %q", verb)
	}
	p.Actions.List = append(p.Actions.List, action)
	return nil
}

// ActionsCSV returns the actions file, or nil if the story has none.
func (s *Story) ActionsCSV() []byte {
	if s.Actions == nil {
		return nil
	}
	text := []byte("time,event,detail\n")
	for _, a := range s.Actions.List {
		var detail []string
		for _, c := range a.Cells {
			detail = append(detail, cellname.Format(c))
		}
		switch a.Kind {
		case checkers.SelectPLMN:
			detail = []string{a.PLMN.String()}
		case checkers.SelectCSG:
			detail = []string{strconv.Itoa(int(a.CSG))}
		default:
		}
		name := [...]string{"power-off", "power-on", "manual-plmn", "manual-csg", "cells"}[a.Kind]
		if a.USIM {
			name = [...]string{"usim-removed", "usim-inserted"}[a.Kind]
		} else if a.Kind == checkers.SelectPLMN && a.PLMN == 0 {
			name, detail = "automatic-plmn", nil
		}
		text = fmt.Appendf(text, "%v,%s,%s\n", a.At, name, strings.Join(detail, " "))
	}
	return text
}
