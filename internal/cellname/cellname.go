// Package cellname reads a cell as users write it in actions files and hex lines: "00101-7" or "00101-7/csg2".
package cellname

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Parse reads a TAI with an optional CSG.
func Parse(s string) (event.Cell, error) {
	area, group, closed := strings.Cut(strings.ReplaceAll(s, "–", "-"), "/")
	tai, ok := nas.ParseTAI(area)
	if !ok {
		return event.Cell{}, fmt.Errorf("%q is not a cell such as 00101-7 or 00101-7/csg2", s)
	}
	if !closed {
		return event.Cell{TAI: tai, Access: event.Open}, nil
	}
	csg, err := ParseCSG(group)
	return event.Cell{TAI: tai, Access: event.Closed, CSG: csg}, err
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
