package scenario

import (
	"encoding/hex"
	"strings"
	"testing"

	"nascheck/decode/nas"
)

// tshark reads these octets in S1AP as the digits beside them.
func TestTheRANKeepsThePLMNsDigitsInOrder(t *testing.T) {
	for digits, want := range map[string]string{"00101": "00f110", "310410": "134001", "310104": "131040", "001002": "000120"} {
		plmn, _ := nas.ParsePLMN(digits)
		if got := hex.EncodeToString(ranPLMN(plmn)); got != want {
			t.Errorf("%s: got %s, want %s", digits, got, want)
		}
	}
}

func TestAMistakenStatementIsRefused(t *testing.T) {
	for statements, want := range map[string]string{
		"nr; suspend":                "only EPS can suspend",
		"suspend; resume for=fun":    `"for=fun" is not a valid value`,
		"ul attach-request for=none": `"for=none" is not a valid value`,
	} {
		scripts, err := Parse("test", "scenario test\n  "+statements)
		if err == nil {
			_, err = scripts[0].Play()
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", statements, err, want)
		}
	}
}
