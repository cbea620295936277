package input

import (
	"bytes"
	"cmp"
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
	t, err := parseTable(file, text, waiverColumns)
	if err != nil {
		return nil, err
	}
	t.warnOfIgnored(warn)
	const shortest = len("a,b\n")
	waivers := make([]gate.Waiver, 0, min(bytes.Count(text, []byte("\n")), len(text)/shortest)+1)
	for r, err := range t.rows {
		if err = cmp.Or(err, r.overflow()); err != nil {
			return nil, err
		}
		w := gate.Waiver{
			File: file, Line: r.line, Rule: r.get("rule"), Reason: r.get("reason"),
			Trace: strings.ReplaceAll(r.get("trace"), `\`, "/"), UE: strings.ToLower(r.get("ue")),
		}
		if w.Rule == "" || w.Reason == "" {
			return nil, r.errorf("a waiver needs a rule and a reason")
		}
		switch column, err := readLimits(&w, r); {
		case err == nil:
			waivers = append(waivers, w)
		case !t.isRenamed(column):
			return nil, err
		case warn != nil:
			// The column may be a note, and a waiver without its limit would cover too much.
			warn(err.Error() + "; this waiver covers nothing")
		}
	}
	return waivers, nil
}

var waiverColumns = layout{
	required: [][]string{{"rule", "rule-id", "test-case", "testcase"}, {"reason", "justification", "comment"}},
	optional: [][]string{
		{"trace", "file", "filename", "file-name", "trace-file", "traces", "files", "path", "log", "log-file", "logfile", "pcap", "capture"},
		{"ue", "imsi", "supi", "ue-id", "subscriber", "sim"},
		{
			"expires", "valid-until", "valid-to", "valid-till", "valid-through", "until", "expiry", "expiry-date", "expiration", "expiration-date",
			"expires-on", "expires-at", "end-date", "deadline",
		},
	},
}

// readLimits checks what narrows a waiver, and names the column of an error.
func readLimits(w *gate.Waiver, r row) (column string, err error) {
	if _, err := path.Match(w.Trace, ""); err != nil {
		return "trace", r.errorf("%q is not a file name or a pattern with * and ?", w.Trace)
	}
	if w.UE != "" && !strings.HasPrefix(w.UE, "ue") && !strings.Contains(w.UE, "*") {
		imsi, err := parseIMSI(w.UE)
		if w.UE = string(imsi); err != nil {
			return "ue", r.errorf("the ue is a report id such as ue1, or an IMSI: %v", err)
		}
	}
	if expires := r.get("expires"); expires != "" {
		last, _, err := parseTimestamp(expires)
		if err != nil {
			return "expires", r.errorf("%v", err)
		}
		w.Expires = last.Truncate(24 * time.Hour)
	}
	return "", nil
}
