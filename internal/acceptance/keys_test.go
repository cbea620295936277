package acceptance

import (
	"bytes"
	"encoding/hex"
	"os"
	"regexp"
	"strings"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

func TestMACsOfKeyedTracesVerify(t *testing.T) {
	published := regexp.MustCompile(`K=(\w{32}) OPc=(\w{32})`)
	for line := range strings.Lines(string(must(os.ReadFile(realTraces(t, "MANIFEST.tsv")[0])))) {
		key := published.FindStringSubmatch(line)
		if key == nil {
			continue
		}
		name, _, _ := strings.Cut(line, "\t")
		var keys decode.Keys
		keys.Add("", [16]byte(must(hex.DecodeString(key[1]))), [16]byte(must(hex.DecodeString(key[2]))))
		checks := map[nas.Check]int{}
		summary := must(decode.Read(t.Context(), bytes.NewReader(must(os.ReadFile(realTraces(t, name)[0]))), decode.Options{Keys: &keys}, func(e *event.Event) {
			if e.Kind == event.Message {
				checks[e.Message.MAC]++
				if e.Message.Authentic == nas.Valid {
					checks[nas.Valid]++
				}
			}
		}))
		t.Logf("%s: %d valid, %d invalid, %d ciphered, %q", name, checks[nas.Valid], checks[nas.Invalid], summary.Ciphered, summary.Warnings)
		// Scripted UEs send wrong ones on purpose.
		if checks[nas.Valid] == 0 || checks[nas.Invalid]+summary.Ciphered > 0 && !strings.Contains(name, "suite") {
			t.Errorf("%s does not verify", name)
		}
	}
}

func TestADeviceOnLTEAndNRIsOneUE(t *testing.T) {
	s := story(t, "registered; nr; on B; ul tau-request mapped; accept-update; wait 5; lte; on A; ul tau-request extra=6d0102; accept-update")
	if results := must(judge(t, s, must(scenario.Find("s1ap").Write(s)))); len(results) != 1 {
		t.Errorf("%d UEs, want 1", len(results))
	}
}
