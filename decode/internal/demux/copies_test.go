package demux_test

import (
	"testing"

	"nascheck/decode/internal/capture"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/demux"
)

func TestBothSidesOfATunnelCountOnce(t *testing.T) {
	const gsmtap = "GSMTAP 0204 to 192.0.2.2 "
	s1ap, log := overSCTP("8e3c", data(1, "00000012", s1apPDU)), ip("11", udp("1279", "0204"))
	for name, r := range map[string]struct {
		frames []string
		want   string
	}{
		"SCTP":          {[]string{ip("04", s1ap), s1ap}, "S1AP nas=[0746] skipped repeated SCTP chunk"},
		"UDP":           {[]string{log, ip("04", log)}, gsmtap + "skipped repeated packet"},
		"sent it twice": {[]string{ip("04", log), log, ip("04", log)}, gsmtap + "skipped repeated packet " + gsmtap},
	} {
		d, batch := demux.New(), demux.NewBatch()
		for _, frame := range r.frames {
			d.Frame(&capture.Frame{Time: 1, Link: 101, Data: dt.Hex(frame)}, batch)
		}
		dt.Equal(t, name, list(batch), dt.Words(r.want))
	}
}
