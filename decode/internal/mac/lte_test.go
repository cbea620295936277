package mac_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
)

const upNB, downNB = "01 00 03 02 0046 0f 01 01 ", "01 01 03 02 0046 0f 01 01 "

func lteStories() map[string]story {
	const detached, again = "ul DETACH ACCEPT", rejected + "; UE 2 " + rejected
	const rejectNB = downNB + "03 8000 0000c1d103c0"
	reused := func(request string) []string {
		return []string{down + srb1(0, reject), request, down + srb1(0, reject)}
	}
	suspended := func(request string) []string {
		suspend := packed("0 0101 00 000 001 11 01 01 01 10 x0102030405")
		return []string{up + srb1(0, complete), down + srb1(0, suspend), later, up2 + "00" + packed(request), down2 + srb1(0, reject)}
	}
	const resumed = detached + "; released suspended; resumed; " + rejected
	requestNB := packed("0 01 0 00 0 x0102030405 001 x0000 000000")
	return map[string]story{
		"CCCH of category 0":          {reused(up + "0b" + request), again},
		"CCCH with frequency hopping": {reused(up + "0c" + request), again},
		"NB-IoT data volume":          {[]string{rejectNB, upNB + "20 09 1f 45" + requestNB + "0000", rejectNB}, again},
		"NB-IoT power headroom":       {[]string{rejectNB, upNB + "0d 45" + requestNB, rejectNB}, again},
		"later control elements":      {[]string{down + "36 37 32 01 0101 01 8000" + pdcp(reject)}, rejected},
		"acknowledged, unseen":        {[]string{down + srb1(0, reject), up + "01 0008"}, rejected + "; gap"},
		"resumed":                     {suspended("1 0 0 0 x0102030405 xffff 100 0"), resumed},
		"resumed by the truncated id": {suspended("1 0 0 1 x020405 xffff 100 0"), resumed},
		"another resumes":             {suspended("1 0 0 1 x020406 xffff 100 0"), detached + "; released suspended; UE 2 " + rejected},
		"resumed on NB-IoT": {[]string{rejectNB, downNB + "03 8001" + packed("0 010 00 00 10000 10 x0102030405"),
			upNB + "00 05" + packed("0 10 0 x0102030405 xffff 010 000000000"), rejectNB},
			rejected + "; released suspended; resumed; " + rejected},
		"re-established": {[]string{up + srb1(0, complete), up2 + "00" + packed("0 0 0 x0046 000000001 xffff 10 00"), down2 + srb1(0, reject)},
			detached + "; handover; " + rejected},
		"early data": {[]string{up + "00" + packed("1 1 0 00 0 0 x02c0000003 0 x02 x0746"), down + "00" + packed("1 0 00 0 100000 x03 x07440f")},
			detached + "; " + rejected + "; released"},
	}
}

// TS 36.321 6.2.1 and TS 36.331 5.3.3.
func TestLTEConnections(t *testing.T) {
	for name, r := range lteStories() {
		dt.Equal(t, name, play(t, name, mac.NewCell, r.frames).Story(), r.want)
	}
}
