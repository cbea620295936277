package input

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"nascheck/cmd/nascheck/internal/report"
)

// FuzzFiles gives the same bytes to the reader of each file that users write or keep.
func FuzzFiles(f *testing.F) {
	const key = "000102030405060708090a0b0c0d0e0f"
	for _, seed := range []string{
		"time,event,detail,ue\n2023-11-14T22:13:20.000Z,cells,00101-1 00101-2/csg2,\n\"95,5\",power-off,,001010123450001\n14.11.2023 10:00 PM,manual-plmn,00101\n",
		"imsi;k;op\n*;" + key + ";" + key + "\n",
		"ue1,mil,001010123456789," + key + ",opc," + key + ",8000,000000001234,7,dynamic\n",
		"rule,reason,trace,ue,expires\n24.301,why,*.pcap,ue1,1 Jan 2030\n",
		`{"schema":1,"traces":[{"path":"a","pieces":["a"],"messages":1,"skipped":{"x":1},"ues":[{"id":"ue1","findings":[{"rule":"a/b","verdict":"fail","count":2,` +
			`"evidence":[{"frame":1,"piece":1,"time":"2023-11-14T22:13:20.000Z"}],"last":{}}],"diagnoses":[{"count":2,"evidence":[]}]}]}]}`,
	} {
		f.Add([]byte(seed))
	}
	path := filepath.Join(f.TempDir(), "file")
	f.Fuzz(func(t *testing.T, text []byte) {
		if err := os.WriteFile(path, text, 0o600); err != nil {
			t.Fatal(err)
		}
		_, actionsErr := Actions(path, nil)
		_, keysErr := Keys(path)
		_, waiversErr := Waivers(path, nil)
		reports, reportsErr := Reports(t.Context(), path)
		for _, err := range []error{actionsErr, keysErr, waiversErr, reportsErr} {
			if err != nil && !strings.HasPrefix(err.Error(), path) {
				t.Fatalf("the error does not name the file: %v", err)
			}
		}
		for _, r := range reports {
			for _, err := range []error{report.Text(io.Discard, r, report.Style{Verbose: true}), report.JUnit(io.Discard, r), report.HTML(io.Discard, r)} {
				if err != nil {
					t.Fatal(err)
				}
			}
		}
	})
}
