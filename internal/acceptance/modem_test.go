package acceptance

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"nascheck/checkers"
	"nascheck/checkers/ue"
	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

func TestLogsAgreeWithTheirConversions(t *testing.T) {
	for log, conversion := range map[string]string{
		"diag/mi_att_attach_events.mi2log":  "gsmtap/scat_att_attach_events.pcap",
		"diag/mi_dualsim_srvrej10_a.mi2log": "gsmtap/scat_dualsim_srvrej10_a.pcap",
		"diag/rayhunter_deadsim_rej15.qmdl": "gsmtap/rayhunter_deadsim_rej15.pcapng",
	} {
		got, want := types(t, must(os.ReadFile(realTraces(t, log)[0]))), types(t, must(os.ReadFile(realTraces(t, conversion)[0])))
		if len(got) == 0 || !slices.Equal(got, want) {
			t.Errorf("%s has %v, and its conversion %v", log, got, want)
		}
	}
}

func TestContainersAreReadOrRefusedWithAWayOut(t *testing.T) {
	refusals := map[string]string{"one_record.sdm": "SCAT"}
	for _, path := range realTraces(t, "containers/*", "text/*") {
		summary, err := decode.Read(t.Context(), bytes.NewReader(must(os.ReadFile(path))), decode.Options{}, func(*event.Event) {})
		if hint := refusals[filepath.Base(path)]; hint != "" && (err == nil || !strings.Contains(err.Error(), hint)) {
			t.Errorf("%s: want a refusal that names %s, got %v", path, hint, err)
		} else if filepath.Base(path) == "srsue_attach_detach.log" { // it dumps the start of each downlink
			if err != nil || !strings.Contains(strings.Join(summary.Warnings, "\n"), "[pcap]") {
				t.Errorf("%s: want a warning that names the capture setting, got %v, %+v", path, err, summary)
			}
		} else if hint == "" && (err != nil || summary.Records == 0 || summary.Skipped["damaged"] > 0) {
			t.Errorf("%s: %v, %+v", path, err, summary)
		}
	}
}

// agreement compares the model with a modem's own records.
type agreement struct {
	states, sameStates, gutis, sameGUTIs int
}

type mirror struct {
	ue.UE
	// latest is the modem's last report, and settled its last outside a procedure.
	latest, settled event.ModemState
}

func mainState(name string) string {
	state, _, _ := strings.Cut(name, ".")
	return state
}

// compare runs just before a message. A modem reports a procedure before it sends the request.
func (a *agreement) compare(t *testing.T, m *mirror, e *event.Event) {
	t.Helper()
	own := m.latest
	if ue.ProcedureOf(e.Message) != ue.NoProcedure {
		own = m.settled
	} else if e.Message.Direction == nas.Uplink {
		return
	}
	if model := mainState(m.State.Name(m.System)); own.State != "" && m.State != ue.StateUnknown {
		if a.states++; model == mainState(own.State) {
			a.sameStates++
		} else {
			t.Logf("record %d, before %v: the model has %s, the modem %s", e.Frame, e.Message.Type, model, own.State)
		}
	}
	if m.latest.State != "" && m.GUTI.Has != ue.Unknown {
		if a.gutis++; m.GUTI.Value == m.latest.GUTI {
			a.sameGUTIs++
		} else {
			t.Logf("record %d, before %v: the model has GUTI %v, the modem %v", e.Frame, e.Message.Type, m.GUTI.Value, m.latest.GUTI)
		}
	}
}

func TestModelAgreesWithTheModem(t *testing.T) {
	var a agreement
	for _, path := range realTraces(t, "diag/*") {
		t.Log(filepath.Base(path))
		mirrors := map[event.UE]*mirror{}
		must(decode.Read(t.Context(), bytes.NewReader(must(os.ReadFile(path))), decode.Options{}, func(e *event.Event) {
			if mirrors[e.UE] == nil {
				mirrors[e.UE] = &mirror{}
			}
			m := mirrors[e.UE]
			m.Advance(e)
			switch e.Kind {
			case event.Message:
				a.compare(t, m, e)
			case event.Reported:
				if m.latest = *e.Modem; !strings.HasSuffix(e.Modem.State, "INITIATED") {
					m.settled = *e.Modem
				}
			default:
			}
			m.Apply(e)
		}))
	}
	t.Logf("state: %d of %d; GUTI: %d of %d", a.sameStates, a.states, a.sameGUTIs, a.gutis)
	if a.states < 100 || a.sameStates*100 < a.states*97 || a.sameGUTIs*100 < a.gutis*97 {
		t.Error("the model agrees with the modems less than 97 % of the time")
	}
}

func TestTextLogsReadAlikeHoweverTheyAreSaved(t *testing.T) {
	// The reject comes before midnight, and the attach after it.
	s := story(t, "wait 1h46m35s; attach-rejected cause=3; wait 10; ul attach-request fresh")
	utf16 := func(order unicode.Endianness, mark unicode.BOMPolicy) func(string) string {
		return func(text string) string { return must(unicode.UTF16(order, mark).NewEncoder().String(text)) }
	}
	replace := func(pattern, with string) func(string) string {
		return func(text string) string { return regexp.MustCompile(pattern).ReplaceAllString(text, with) }
	}
	for name, save := range map[string]func(string) string{
		"BOM": replace(`^`, "\ufeff"), "CRLF": replace(`\n`, "\r\n"), "CR": replace(`\n`, "\r"),
		"UTF-16": utf16(unicode.LittleEndian, unicode.UseBOM), "UTF-16 without mark": utf16(unicode.BigEndian, unicode.IgnoreBOM),
		"code page": func(text string) string { return "# caf\xe9\n" + text },
		"no dates":  replace(`(?m)^2023( Nov \d+  |-11-\d+T)`, ""),
		"tabs":      replace(`(?m)^(2023 Nov \d+)  (\S+)  \[00\]  (\S+)  `, "[$3]\tOTA LOG\t$1\t$2\t"),
	} {
		for _, carrier := range []string{"qcat", "qcat-fields", "hex"} {
			found := findings(must(judge(t, s, []byte(save(string(must(scenario.Find(carrier).Write(s))))))))
			if !slices.ContainsFunc(found, func(f checkers.Finding) bool {
				return f.Verdict == checkers.Fail && strings.HasPrefix(f.Summary, "ATTACH REQUEST 10")
			}) {
				t.Errorf("%s, %s: got %+v", carrier, name, found)
			}
		}
	}
}

func TestHexLineForms(t *testing.T) {
	for _, line := range []string{
		"074403", "07 44 03", "0x07, 0x44, 0x03", "07:44:03", "dl 074403 # comment", "12.5 DL 00101-7 07 44 03", "12,5 074403", "10 074403",
		"2023-11-14 22:13:20.5 dl 074403", "22:13:20\tdl\t00101-7/csg2\t074403", "1700000000 074403", "5.0,dl,074403",
	} {
		if got := messages(t, []byte("\n"+line+"\n")); len(got) != 1 || got[0].kind.String() != "ATTACH REJECT" || got[0].cause != 3 || got[0].frame != 2 {
			t.Errorf("%q: got %v", line, got)
		}
	}
}
