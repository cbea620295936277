package input

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"

	"nascheck/checkers"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/cellname"
	"nascheck/rules"
)

var actionKinds = map[string]checkers.ActionKind{
	"power-off": checkers.PowerOff, "power-on": checkers.PowerOn,
	"usim-removed": checkers.PowerOff, "usim-inserted": checkers.PowerOn,
	"manual-plmn": checkers.SelectPLMN, "automatic-plmn": checkers.SelectPLMN, "manual-csg": checkers.SelectCSG, "cells": checkers.SetCells,
}

// Actions reads an actions file.
func Actions(path string, warn func(string)) (*checkers.Actions, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Describe(path, err)
	}
	defer f.Close()
	return readActions(path, f, warn)
}

var actionColumns = layout{
	required: [][]string{{"time", "timestamp"}, {"event", "action"}},
	optional: [][]string{{"detail", "details"}, {"ue", "imsi"}},
}

func readActions(path string, in io.Reader, warn func(string)) (*checkers.Actions, error) {
	text, err := decodeText(path, in, maxSize, nil)
	if err != nil {
		return nil, err
	}
	t, err := parseTable(path, text, actionColumns)
	if err != nil {
		return nil, err
	}
	t.warnOfIgnored(warn)
	// No row is shorter than this.
	const shortest = len("0,cells\n")
	actions := &checkers.Actions{List: make([]checkers.Action, 0, min(bytes.Count(text, []byte("\n")), len(text)/shortest)+1)}
	for r, err := range t.rows {
		if err = cmp.Or(err, r.overflow()); err != nil {
			return nil, err
		}
		var a checkers.Action
		if err := errors.Join(readWhen(&a, r), readWhat(&a, r), readWho(&a, r)); err != nil {
			return nil, r.errorf("%s", strings.ReplaceAll(err.Error(), "\n", "; "))
		}
		actions.List = append(actions.List, a)
	}
	return actions, nil
}

func readWhen(a *checkers.Action, r row) (err error) {
	// No trace lasts this long, so a larger number counts from 1970.
	const epochFrom = 10 * 365 * 24 * time.Hour
	s := r.get("time")
	a.At = event.NoTime
	if a.Offset, err = parseSeconds(s, r.table.separator); !errors.Is(err, errNotSeconds) {
		if a.Offset > epochFrom {
			a.At = event.Time(a.Offset)
		}
		return err
	}
	t, unit, err := parseTimestamp(s)
	if clock, unit, failed := parseTimestamp("1970-01-01 " + s); err != nil && failed == nil && unit == time.Second {
		a.Offset, a.TimeOfDay = time.Duration(clock.UnixNano()), true
		return nil
	}
	switch {
	case errors.Is(err, errNotDate):
		return fmt.Errorf("the time %q is neither seconds from the first frame, nor a time of day with seconds, nor a timestamp such as 2023-11-14T22:13:20.000Z", s)
	case err != nil:
		return err
	case unit > time.Second:
		return fmt.Errorf("the time %q has no seconds; a spreadsheet drops them unless the column is formatted as text", s)
	}
	a.At = event.Time(t.UnixNano())
	return nil
}

func readWho(a *checkers.Action, r row) (err error) {
	if s := r.get("ue"); s != "" && s != "*" {
		// A column that was a note in a released file may hold anything.
		if a.IMSI, err = parseIMSI(s); err != nil && r.table.isRenamed("ue") {
			return nil
		}
	}
	return err
}

func readWhat(a *checkers.Action, r row) error {
	name, detail := word(r.get("event")), r.get("detail")
	// The value may follow the event's name in the same cell.
	for _, prefix := range []string{"manual-plmn", "manual-csg", "cells"} {
		if cell := r.get("event"); detail == "" && strings.HasPrefix(name, prefix+"-") && len(cell) > len(prefix) {
			name, detail = prefix, strings.TrimSpace(cell[len(prefix):])
		}
	}
	kind, ok := actionKinds[name]
	if !ok {
		return errors.New(rules.Unknown("event", r.get("event"), slices.Sorted(maps.Keys(actionKinds))))
	}
	var err error
	a.USIM = strings.HasPrefix(name, "usim-")
	switch a.Kind = kind; kind {
	case checkers.SelectPLMN:
		if a.PLMN, ok = nas.ParsePLMN(strings.NewReplacer("-", "", " ", "").Replace(detail)); name == "automatic-plmn" {
			a.PLMN = 0
		} else if !ok {
			err = fmt.Errorf("%q is not a PLMN of 5 or 6 digits; a spreadsheet drops leading zeros unless the column is formatted as text", detail)
		}
	case checkers.SelectCSG:
		a.CSG, err = cellname.ParseCSG(detail)
	case checkers.SetCells:
		a.Cells, err = parseCells(detail)
	default:
	}
	return err
}

func parseCells(list string) ([]event.Cell, error) {
	const maxCells = 64
	var cells []event.Cell
	for _, s := range strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(" ,;\t\n", r) }) {
		cell, err := cellname.Parse(s)
		if err != nil {
			return nil, err
		} else if len(cells) == maxCells {
			return nil, fmt.Errorf("a row lists more than the limit of %d cells", maxCells)
		}
		cells = append(cells, cell)
	}
	return cells, nil
}
