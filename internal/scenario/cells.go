package scenario

import (
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/cellname"
)

// cells are those that every script can name.
var cells = map[string]event.Cell{
	"A": newCell("00101-1", 1, 0), "A2": newCell("00101-1", 2, 0), "B": newCell("00101-2", 3, 0), "B2": newCell("00101-2", 4, 0),
	"C": newCell("00101-3", 5, 0), "H": newCell("00101-4", 6, 2), "G": newCell("00102-7", 7, 0), "G2": newCell("00102-8", 8, 0),
	"V": newCell("00211-9", 9, 0), "V2": newCell("00211-10", 10, 0),
	"T": newCell("310410-11", 11, 0), "T2": newCell("310410-12", 12, 0), "U": newCell("310104-13", 13, 0), "Z": newCell("001002-14", 14, 0),
	"D": newCell("00101-4", 15, 0), "I": newCell("002101-1", 16, 0), "K": newCell("002101-1", 17, 0), "L": newCell("002101-2", 18, 0),
	"E": newCell("002101-3", 19, 0), "J": newCell("003101-1", 20, 0),
}

func newCell(area string, id event.CellID, csg event.CSG) event.Cell {
	tai, _ := nas.ParseTAI(area)
	c := event.Cell{TAI: tai, ID: id, HasID: true, Access: event.Open, CSG: csg}
	if csg != 0 {
		c.Access = event.Closed
	}
	return c
}

// defineCell gives a name to a cell, for the rest of the script. One that has the name already keeps its identity, as when its TAC changes.
func (p *player) defineCell(a *arguments) {
	const firstOwn = 100
	name := a.next()
	c, err := cellname.Parse(a.next())
	if err != nil {
		a.fail("%s", err.Error())
	}
	if nid := a.value("nid", ""); nid != "" {
		c.Access, c.CSG = event.NonPublic, event.CSG(a.number(nid))
	}
	if c.HasID, c.ID = true, event.CellID(firstOwn+len(p.cells)); p.cells == nil {
		p.cells = map[string]event.Cell{}
	} else if old, known := p.cells[name]; known {
		c.ID = old.ID
	}
	p.cells[name] = c
}

func (a *arguments) cell(name string) event.Cell {
	c, ok := a.cells[name]
	if !ok {
		c, ok = cells[name]
	}
	if !ok {
		a.fail("%q is not a cell", name)
	}
	return c
}
