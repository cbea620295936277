package acceptance

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

// FuzzTrace takes any bytes through every reader, the model and the rules. Its seeds are of every carrier.
func FuzzTrace(f *testing.F) {
	const everyNth = 23
	for _, c := range scenario.Carriers {
		for i, s := range slices.DeleteFunc(slices.Clone(stories()), func(s *scenario.Story) bool { return !c.Shows(s) }) {
			if i%everyNth == 0 || strings.Contains(s.Name, "suspended") {
				f.Add(must(c.Write(s)), s.Keyed)
			}
		}
	}
	plain := generated(f, scenario.WriteCrowd, 2)
	f.Add(sections(plain), false)
	f.Add(gzipped(plain), false)
	for _, p := range rewritings() {
		f.Add(p.rewrite(plain), false)
	}
	f.Fuzz(func(t *testing.T, file []byte, keyed bool) { demandEvidence(t, keyed, file) })
}

func demandEvidence(t *testing.T, keyed bool, file []byte) {
	t.Helper()
	results, _ := judge(t, &scenario.Story{Keyed: keyed}, file) // a refusal is an answer
	for _, f := range findings(results) {
		if len(f.Evidence) == 0 || f.Summary == "" {
			t.Fatalf("%s lacks its evidence or summary", f.Rule)
		}
	}
}

// FuzzPayloads gets past the checksums that stop most of FuzzTrace's changes: it writes
// bytes into one message of a story, and the carrier wraps that as it would any other.
func FuzzPayloads(f *testing.F) {
	for i, c := range scenario.Carriers {
		f.Add(uint16(slices.IndexFunc(stories(), c.Shows)), uint8(i), uint8(1), uint8(2), []byte{0x44, 0x03})
	}
	f.Fuzz(func(t *testing.T, story uint16, carrier, message, offset uint8, patch []byte) {
		s, c := stories()[int(story)%len(stories())], scenario.Carriers[int(carrier)%len(scenario.Carriers)]
		if c.Shows(s) && c.Extension != ".txt" {
			demandEvidence(t, s.Keyed, must(c.Write(s.Patched(int(message), int(offset), patch))))
		}
	})
}

func FuzzNAS(f *testing.F) {
	seen := map[nas.Type]bool{}
	for _, s := range stories() {
		for _, pdu := range s.Messages() {
			if kind := nas.TypeOf(pdu); !seen[kind] {
				seen[kind] = true
				f.Add(pdu, uint8(nas.EitherWay))
			}
		}
	}
	f.Fuzz(func(t *testing.T, pdu []byte, direction uint8) {
		before, d := bytes.Clone(pdu), nas.Direction(direction%3)
		var m nas.Message
		err := m.Decode(nas.Unwrap(pdu).Body, d)
		if nas.Describe(pdu, d, true); !bytes.Equal(pdu, before) || err == nil && !m.Type.Readable() {
			t.Fatalf("%x was changed, or is %v without an error", before, m.Type)
		}
	})
}
