package scenario

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/checkers"
	"nascheck/decode/event"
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
	case "manual-plmn":
		action.Kind, action.PLMN = checkers.SelectPLMN, a.cell(a.next()).TAI.PLMN
	case "manual-csg":
		action.Kind, action.CSG = checkers.SelectCSG, a.cell(a.next()).CSG
	case "cells":
		action.Kind = checkers.SetCells
		for _, name := range a.rest() {
			c := a.cell(name)
			action.Cells = append(action.Cells, event.Cell{TAI: c.TAI, CSG: c.CSG, Access: c.Access})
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
			detail = append(detail, c.String())
		}
		switch a.Kind {
		case checkers.SelectPLMN:
			detail = []string{a.PLMN.String()}
		case checkers.SelectCSG:
			detail = []string{strconv.Itoa(int(a.CSG))}
		default:
		}
		name := [...]string{"power-off", "power-on", "manual-plmn", "manual-csg", "cells"}[a.Kind]
		text = fmt.Appendf(text, "%v,%s,%s\n", a.At, name, strings.Join(detail, " "))
	}
	return text
}
