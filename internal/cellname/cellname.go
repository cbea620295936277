// Package cellname reads a cell as users write it in actions files and hex lines: "00101-7", "00101-7:257" or "00101-7/csg2".
package cellname

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Parse reads a TAI with an optional cell identity and an optional CSG.
func Parse(s string) (c event.Cell, err error) {
	const idBits = 36
	name, group, closed := strings.Cut(strings.ReplaceAll(s, "–", "-"), "/")
	area, id, named := strings.Cut(name, ":")
	tai, ok := nas.ParseTAI(area)
	number, err := strconv.ParseUint(id, 10, idBits)
	if !ok || named && err != nil {
		return c, fmt.Errorf("%q is not a cell such as 00101-7, 00101-7:257 or 00101-7/csg2", s)
	}
	c = event.Cell{TAI: tai, Access: event.Open, ID: event.CellID(number), HasID: named}
	if !closed {
		return c, nil
	}
	c.Access = event.Closed
	c.CSG, err = ParseCSG(group)
	return c, err
}

// Format writes what Parse reads.
func Format(c event.Cell) string {
	s := c.TAI.String()
	if c.HasID {
		s += fmt.Sprintf(":%d", c.ID)
	}
	if c.Access == event.Closed {
		s += fmt.Sprintf("/csg%d", c.CSG)
	}
	return s
}

// ParseCSG reads a CSG identity, with or without "csg" before it.
func ParseCSG(s string) (event.CSG, error) {
	const bits = 27
	id, err := strconv.ParseUint(strings.TrimPrefix(strings.ToLower(s), "csg"), 10, bits)
	if err != nil {
		return 0, fmt.Errorf("%q is not a decimal CSG identity", s)
	}
	return event.CSG(id), nil
}
