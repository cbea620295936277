package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nascheck/cmd/nascheck/internal/report"
	"nascheck/internal/released"
)

func TestReleasedIDs(t *testing.T) {
	eachRelease(t, func(t *testing.T, r record, p released.Program) {
		ids := r.lines("ids.txt")
		var current []string
		for _, id := range ids {
			current = append(current, explained(t, id)...)
		}
		if t.Failed() {
			return
		}
		demandAll := func(where string, selected []string) {
			for _, id := range current {
				if !slices.Contains(selected, id) {
					t.Errorf("%s does not select %s by its released id", where, id)
				}
			}
		}
		all := strings.Join(ids, ",")
		demandAll("--only", listed(t, p, "--only", all))
		// One rule must be left to run.
		left := listed(t, p, "--rules", "own.yml", "--skip", all)
		demandAll("--skip", slices.DeleteFunc(slices.Clone(current), func(id string) bool { return slices.Contains(left, id) }))
		if required := reported(t, p, "--require", all, "samples/pasted.hex").Gate.Required; !slices.Equal(required, ids) {
			t.Errorf("--require asks for %d rules, not for the %d released ids", len(required), len(ids))
		}
		demandAll("--only by leading segments", listed(t, p, "--only", strings.Join(leadingSegments(ids), ",")))
		// A waiver must cover the findings of this version, and those in a stored report.
		demandWaived(t, p, ids, slices.Concat(current, ids))
	})
}

// explained returns the rules that "rules ID" shows as the id's own. It runs in
// this process, since one for each id would take most of the package's time.
func explained(t *testing.T, id string) []string {
	t.Helper()
	out := must(os.Create(filepath.Join(t.TempDir(), "stdout")))
	defer out.Close()
	cmd, stdout := newRootCommand(), os.Stdout
	cmd.SetArgs([]string{"rules", "--format", "json", id})
	os.Stdout = out
	err := cmd.ExecuteContext(t.Context())
	os.Stdout = stdout
	var list []released.Rule
	if err == nil {
		err = json.Unmarshal(must(os.ReadFile(out.Name())), &list)
	}
	var own []string
	for _, r := range list {
		if strings.HasPrefix(r.ID+"/", id+"/") || slices.Contains(r.Formerly, id) {
			own = append(own, r.ID)
		}
	}
	if own == nil {
		t.Errorf("rules %s does not show that rule; error %v", id, err)
	}
	return own
}

func leadingSegments(ids []string) []string {
	var leading []string
	for _, id := range ids {
		leading = append(leading, path.Dir(id))
	}
	return slices.Compact(leading)
}

func listed(t *testing.T, p released.Program, args ...string) []string {
	t.Helper()
	list, err := p.Rules(args...)
	if err != nil {
		t.Fatal(err)
	}
	var ids []string
	for _, r := range list {
		ids = append(ids, r.ID)
	}
	return ids
}

func reported(t *testing.T, p released.Program, args ...string) *report.Report {
	t.Helper()
	o, r := p.Run(append(args, "--format", "json")...), &report.Report{}
	if err := json.Unmarshal(o.Stdout, r); err != nil {
		t.Fatalf("no report (%v): %s", err, o.Stderr)
	}
	return r
}

// demandWaived merges a report in which rules have failed, with a waiver for each id.
func demandWaived(t *testing.T, p released.Program, ids, failed []string) {
	t.Helper()
	var findings []string
	for _, id := range failed {
		findings = append(findings, fmt.Sprintf(`{"rule": %q, "verdict": "fail", "count": 1}`, id))
	}
	for name, text := range map[string]string{
		"all.csv":  "rule,reason\n" + strings.Join(ids, ",Known\n") + ",Known\n",
		"all.json": `{"schema": 1, "traces": [{"messages": 1, "ues": [{"findings": [` + strings.Join(findings, ",") + `]}]}]}`,
	} {
		if err := os.WriteFile(filepath.Join(p.Folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	trace := reported(t, p, "merge", "--waivers", "all.csv", "all.json").Traces[0]
	if len(trace.UEs) != 1 || len(trace.UEs[0].Findings) == 0 {
		t.Fatalf("the findings are lost: %s", trace.Error)
	}
	for _, f := range trace.UEs[0].Findings {
		if f.Waived == "" {
			t.Errorf("no waiver by a released id covers %s", f.Rule)
		}
	}
}
