package amarisoft_test

import (
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
)

func TestRepeatedRecords(t *testing.T) {
	at := func(stamp, records string) string { return strings.ReplaceAll(records, "@", "10:00:0"+stamp) }
	const asked, whole = "dl IDENTITY REQUEST", request + here + "; " + rejected + here + "; released load-balancing"
	ask := at("0.000", down("0001", identify))
	for name, r := range map[string]struct {
		text, want string
		repeated   int
	}{
		"one record":      {enb + ask + ask, asked, 1},
		"a block":         {bothLayers + strings.TrimPrefix(bothLayers, enb), whole, 8},
		"sent again":      {enb + ask + at("6.000", down("0001", identify)), asked + "; " + asked, 0},
		"another at once": {enb + ask + at("0.000", down("0001", reject)), asked + "; " + rejected, 0},
		"to another UE":   {enb + ask + at("0.000", down("0002", identify)), asked + "; UE 2 " + asked, 0},
		"in the next run": {enb + ask + enb + ask, "gap; " + asked + "; UE 2 " + asked, 0},
	} {
		trace, err := read(r.text)
		dt.Fails(t, name, err, "")
		dt.Equal(t, name, trace.Story(), r.want)
		dt.Equal(t, name+": counted", trace.Skipped["repeated record"], r.repeated)
	}
}
