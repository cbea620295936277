package decode

import (
	"errors"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/internal/amarisoft"
)

func TestKnownFormatsAreRefusedWithAdvice(t *testing.T) {
	const chunk = "\xEF\xBE\x03\x00\x01abc"
	for content, want := range map[string]error{
		chunk:                              errNordic,
		chunk + chunk + chunk[:6]:          errNordic,
		"bc" + strings.Repeat(chunk, 5):    errNordic,
		"\xEF\xBE\x03\x00\x01abcdefghijkl": ErrUnknownFormat,
		"2024-01-05T07:16:06.069123 [GNB     ] [I] Built in Release mode\n":                  errSrsRAN,
		"2024-01-05T07:16:06.069123 [CU-CP-F1] [I] Rx PDU\n":                                 errSrsRAN,
		"2024-01-05T07:16:06.069123 [NGAP    ] [I] Tx PDU ue=0 ran_ue=0: InitialUEMessage\n": errSrsRAN,
		"2024-01-05T07:16:06.069123 [S1AP   ] [I] Sending s1setup\n":                         errSrsENB,
		"07:16:06.069123 [NAS ] [I] Attach Request\n":                                        errSrsUE,
		"01/05 07:16:06.069: [mme] INFO: InitialUEMessage (../src/mme/s1ap-handler.c:1)\n":   errOpen5GS,
		"\x1b[32m01/05 07:16:06.069\x1b[0m: [\x1b[33mamf\x1b[0m] \x1b[1;32mINFO\x1b[0m: x\n": errOpen5GS,
		"<?xml version=\"1.0\"?>\n<!-- note -->\n<pdml version=\"0\">\n":                     errPDML,
		"# ltemme version 2023-09-08\n07:16:06.069 [NAS] UL 0064 EMM: Attach request\n":      amarisoft.ErrNoBytes,
	} {
		if _, err := Read(t.Context(), strings.NewReader(content), Options{}, func(*event.Event) {}); !errors.Is(err, want) {
			t.Errorf("%q: got %v", content, err)
		}
	}
}
