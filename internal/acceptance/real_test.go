package acceptance

import (
	"encoding/hex"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"nascheck/checkers"
	"nascheck/decode/nas"
	"nascheck/internal/scenario"
)

func judgeFile(t *testing.T, path string) []checkers.Result {
	t.Helper()
	return must(judge(t, &scenario.Story{}, must(os.ReadFile(path))))
}

// realUEs lists the traces that show more than one UE.
var realUEs = map[string]int{
	"magma_10ue_authrej_rej8.pcapng":            10,
	"magma_32ue_attach_detach.pcapng":           32,
	"scat_dualsim_srvrej10_a.pcap":              2,
	"mi_dualsim_srvrej10_a.mi2log":              2,
	"mi_dualsim_emmstatus98.mi2log":             2,
	"5g_oai_2ue_modpcap_dupframes.pcap":         2,
	"5g_open5gs_test_registration_suite.pcapng": 2,
	// Two IMSIs, and a service request with an S-TMSI that nobody was given.
	"open5gs_test_attach_suite.pcapng": 3,
	// Two phones. The second one's first connection shows no identity, so it counts apart.
	"volte_paging_extsvc_rej9.pcapng": 3,
}

// realFailures lists each failure on a real device. Their frames prove them.
var realFailures = map[string][]string{
	// Frame 3 is a plain request with a 5GMM capability and a requested NSSAI (TS 24.501 4.4.6 a), which the AMF rejects with #95.
	"5g_regrej95.pcapng": {"38.523-1/9.1.2.2/cleartext-only"},
}

// breaksRules reports whether a real trace fails as it is: a scripted suite does so on purpose.
func breaksRules(path string) bool {
	return strings.Contains(path, "suite") || realFailures[filepath.Base(path)] != nil
}

func TestRealDevices(t *testing.T) {
	for _, path := range realTraces(t, "s1ap/*", "gsmtap/*", "mac/*", "diag/*", "5gs/*") {
		name := filepath.Base(path)
		t.Run(name, func(t *testing.T) {
			results := judgeFile(t, path)
			if want := max(realUEs[name], 1); len(results) != want {
				t.Errorf("%d UEs, want %d", len(results), want)
			}
			var failed []string
			for _, f := range findings(results) {
				if f.Verdict == checkers.Fail && !slices.Contains(failed, f.Rule) {
					failed = append(failed, f.Rule)
				}
			}
			// Scripted UEs do not try to conform.
			if !strings.Contains(name, "suite") && !slices.Equal(failed, realFailures[name]) {
				t.Errorf("failures %q, want %q", failed, realFailures[name])
			}
		})
	}
}

func TestRealVerdicts(t *testing.T) {
	for _, want := range []struct {
		file, rule string
		verdict    checkers.Verdict
	}{
		{"s1ap/oai_attach_rej3.pcapng", "36.523-1/9.2.1.1.9/TP1", checkers.Pass},
		{"gsmtap/rayhunter_deadsim_rej15.pcapng", "36.523-1/9.2.1.1.17/TP1", checkers.Inconclusive},
		{"gsmtap/qcsuper_attrej8_authfail21.pcapng", "36.523-1/9.2.1.2.7/reject-8-no-retry", checkers.Inconclusive},
		{"s1ap/oai_attach_rej19_x5.pcapng", "36.523-1/9.2.1.2.15/waits-t3411", checkers.Pass},
		{"s1ap/oai_galaxys5_taurej10_reattach.pcapng", "36.523-1/9.2.3.1.14/reject-10-attaches", checkers.Pass},
		{"diag/mi_dualsim_srvrej10_a.mi2log", "36.523-1/9.3.1.7a/reject-10-attaches", checkers.Pass},
		// The rejects never reached the UE; and here the UE had to discard them.
		{"s1ap/srsenb_s1ho_svcrej9_taurej9_enb1.pcap", "36.523-1/9.2.3.2.9/reject-9-fresh-attach", checkers.Inconclusive},
		{"s1ap/volte_paging_extsvc_rej9.pcapng", "36.523-1/9.3.1.7/reject-9-fresh-attach", ""},
		// No request follows the reject #99.
		{"s1ap/oai_pixel_sctpfrag_taurej99.pcapng", "36.523-1/9.2.3.2.17/waits-t3411", ""},
	} {
		found := findings(judgeFile(t, realTraces(t, want.file)[0]))
		checkExpectation(t, scenario.Expectation{Rule: want.rule, Verdict: want.verdict}, found)
	}
}

func TestRealMessagesHaveTsharksNames(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(string(must(os.ReadFile(realTraces(t, "pdus.tsv")[0])))), "\n")
	for _, line := range lines[1:] {
		cells := strings.Split(line, "\t")
		direction := map[string]nas.Direction{"ul": nas.Uplink, "dl": nas.Downlink}[cells[0]]
		var m nas.Message
		err := m.Decode(nas.Unwrap(must(hex.DecodeString(cells[1]))).Body, direction)
		// Some modems log the bearer request of an ATTACH ACCEPT together with the rest of the accept.
		if err != nil && m.Role != nas.RoleSessionAccept || !strings.HasPrefix(canonical(cells[2]), m.Type.String()) {
			t.Errorf("%s: read %v (%v), tshark %s", cells[1], m.Type, err, cells[2])
		}
	}
}

func TestDamagedRealTraces(t *testing.T) {
	const tries = 20
	for _, path := range realTraces(t, "*/*") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			whole, random := must(os.ReadFile(path)), rand.New(rand.NewPCG(1, 2))
			for range tries {
				if n := random.IntN(len(whole)); !breaksRules(path) {
					demandNoFailure(t, &scenario.Story{}, fmt.Sprintf("cut at byte %d", n), whole[:n])
				}
				damaged := slices.Clone(whole)
				for range 1 + random.IntN(20) {
					damaged[random.IntN(len(damaged))] = byte(random.Uint32())
				}
				if strings.Contains(path, "diag/") {
					demandNoFailure(t, &scenario.Story{}, "damage", damaged)
				} else {
					demandEvidence(t, false, damaged)
				}
			}
		})
	}
}
