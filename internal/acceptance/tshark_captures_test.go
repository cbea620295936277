package acceptance

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nascheck/internal/scenario"
)

// signalling passes the frames that have something to compare.
const signalling = "nas-eps || nas-5gs || lte-rrc.cellAccessRelatedInfo_element || lte-rrc.cellAccessRelatedInfo_r13_element || " +
	"nr-rrc.cellAccessRelatedInfo_element || lte-rrc.mmec || nr-rrc.ng_5G_S_TMSI_Part1 || gsmtap.version == 3"

var allKinds = slices.Concat(headerKinds, bodyKinds, ranKinds, sibKinds, []valueKind{rrcSTMSI, frameTime})

func isCapture(file []byte) bool {
	return slices.ContainsFunc([]string{"\xd4\xc3\xb2\xa1", "\xa1\xb2\xc3\xd4", "\x4d\x3c\xb2\xa1", "\x34\xcd\xb2\xa1", "\x0a\x0d\x0d\x0a"},
		func(magic string) bool { return bytes.HasPrefix(file, []byte(magic)) })
}

func TestRealCapturesAgreeWithTshark(t *testing.T) {
	t.Parallel()
	// tshark would take one MAC capture's RLC PDUs for retransmissions of another's.
	runs := [][]string{nil}
	for _, path := range realFiles(t) {
		switch {
		case !isCapture(must(os.ReadFile(path))):
		case filepath.Base(filepath.Dir(path)) == "mac":
			runs = append(runs, []string{path})
		default:
			runs[0] = append(runs[0], path)
		}
	}
	c := newTally()
	for _, paths := range runs {
		for i, frames := range dissect(t, signalling, paths...) {
			c.compare(t, filepath.Base(paths[i]), ourReadings(t, must(os.ReadFile(paths[i]))), frames)
		}
	}
	// No public capture has these two timers; the generated ones do.
	c.demand(t, slices.DeleteFunc(slices.Clone(allKinds), func(k valueKind) bool { return k == congestionTimer || k == backoffTimer })...)
}

func TestGeneratedCapturesAgreeWithTshark(t *testing.T) {
	t.Parallel()
	type telling struct {
		name  string
		keyed bool
		ours  []*reading
	}
	var paths []string
	var tellings []telling
	folder, stations := t.TempDir(), 0
	for _, c := range scenario.Carriers {
		if !strings.HasPrefix(c.Extension, ".pcap") || c.Name == "gsmtap3" {
			continue
		}
		known := map[string]bool{}
		for _, s := range stories() {
			if !c.Shows(s) || s.Damaged() || c.Name == "bare" && s.ChangesSystem() {
				continue
			}
			file := must(c.Write(s))
			if readings := ourReadings(t, file); addsAny(known, readings) {
				path := filepath.Join(folder, fmt.Sprint(len(paths), c.Extension))
				must(0, os.WriteFile(path, withOwnUEIDs(file, &stations), 0o600))
				paths, tellings = append(paths, path), append(tellings, telling{s.Name + " as " + c.Name, s.Keyed, readings})
			}
		}
	}
	c := newTally()
	for i, frames := range dissect(t, signalling+" || _ws.malformed || _ws.expert.severity >= warning && !mac-nr && !mac-lte", paths...) {
		c.compare(t, tellings[i].name, tellings[i].ours, frames)
		demandNoComplaint(t, tellings[i].name, tellings[i].keyed, frames)
	}
	t.Logf("%d files", len(paths))
	c.demand(t, allKinds...)
}

// addsAny reports whether a story has a message or a cell that no earlier one had. Most only repeat others' at new times.
func addsAny(known map[string]bool, readings []*reading) bool {
	before := len(known)
	for _, r := range readings {
		for kind, value := range r.values {
			if kind != frameTime {
				known[fmt.Sprint(r.values[messageType], r.event.Cell.RAT, kind, value)] = true
			}
		}
	}
	return len(known) > before
}

// withOwnUEIDs numbers the UEs of a MAC capture apart from those of the others, since tshark keeps RLC by that number.
func withOwnUEIDs(file []byte, last *int) []byte {
	const idAfterSignature = 7
	first := *last
	for _, signature := range []string{"mac-lte", "mac-nr"} {
		for _, rest := range bytes.SplitAfter(file, []byte(signature))[1:] {
			id := first + 1 + int(binary.BigEndian.Uint16(rest[idAfterSignature:]))
			binary.BigEndian.PutUint16(rest[idAfterSignature:], uint16(id))
			*last = max(*last, id)
		}
	}
	return file
}

func demandNoComplaint(t *testing.T, name string, keyed bool, frames dissection) {
	t.Helper()
	for number, frame := range frames {
		for _, complaint := range frame.all("[Expert Info (Error", "[Expert Info (Warning", "[Malformed") {
			// The MAC carriers retransmit on purpose, and a Nordic modem logs uplinks before it protects them.
			// tshark has no dissector for the test mode of 5GS.
			if !strings.Contains(complaint.text, "/Sequence)") && !strings.Contains(complaint.text, "Not a NAS 5GS PD 15") && !complaint.is(unprotectedESM, bearerAsHeader) && (!keyed || !complaint.is(ciphered5GS)) {
				t.Errorf("%s, frame %d: tshark complains: %s", name, number, complaint.text)
			}
		}
	}
}
