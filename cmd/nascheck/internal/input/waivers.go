package input

import (
	"path"
	"strings"
	"time"

	"nascheck/cmd/nascheck/internal/gate"
)

// Waivers reads a waivers file.
func Waivers(file string, warn func(string)) ([]gate.Waiver, error) {
	text, err := readText(file, maxSize, warn)
	if err != nil {
		return nil, err
	}
	return parseWaivers(file, text)
}

func parseWaivers(file string, text []byte) ([]gate.Waiver, error) {
	t, err := parseTable(file, text, []string{"rule", "reason"}, []string{"trace", "ue", "expires"})
	if err != nil {
		return nil, err
	}
	var waivers []gate.Waiver
	for _, r := range t.rows {
		if err := r.overflow(); err != nil {
			return nil, err
		}
		w := gate.Waiver{
			File: file, Line: r.line, Rule: r.get("rule"), Reason: r.get("reason"),
			Trace: strings.ReplaceAll(r.get("trace"), `\`, "/"), UE: strings.ToLower(r.get("ue")),
		}
		if w.Rule == "" || w.Reason == "" {
			return nil, r.errorf("a waiver needs a rule and a reason")
		}
		if _, err := path.Match(w.Trace, ""); err != nil {
			return nil, r.errorf("%q is not a file name or a pattern with * and ?", w.Trace)
		}
		if w.UE != "" && !strings.HasPrefix(w.UE, "ue") && !strings.Contains(w.UE, "*") {
			if _, err := parseIMSI(w.UE); err != nil {
				return nil, r.errorf("the ue is a report id such as ue1, or an IMSI: %v", err)
			}
		}
		if expires := r.get("expires"); expires != "" {
			last, _, err := parseTimestamp(expires)
			if err != nil {
				return nil, r.errorf("%v", err)
			}
			w.Expires = last.Truncate(24 * time.Hour)
		}
		waivers = append(waivers, w)
	}
	return waivers, nil
}
