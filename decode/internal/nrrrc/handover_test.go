package nrrrc_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/nrrrc"
	"nascheck/decode/internal/rrc"
)

// The messages have random values in their spCellConfigCommon.
func TestTheNewIdentityOfAHandover(t *testing.T) {
	for _, r := range walked(t, "handovers.tsv") {
		var m nrrrc.Message
		dt.Fails(t, r[0], m.Decode(rrc.DownlinkDedicated, dt.Hex(r[0])), "")
		dt.Equal(t, r[0], m.Kind, rrc.Handover)
		dt.Equal(t, r[0], values(&m), r[1])
	}
}
