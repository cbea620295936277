package mac_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/mac"
)

func TestNRHandoverToANewRNTI(t *testing.T) {
	const moved = nrAnswered + "; handover; "
	command := down + plain(0, packed("0 0000 00 0 00001 10000000 x06 0 0000100 00 0 01000 000 x0047 000 0000000000"))
	done, reject := packed("0 0001 00 0 00"), down2+plain(0, nrReject)
	for name, r := range map[string]story{
		"followed":                  {opened(command, up2+plain(0, done), reject), moved + nrRejected},
		"RLC goes on":               {opened(command, up2+plain(1, done), down2+plain(1, nrReject)), moved + nrRejected},
		"the command comes again":   {opened(command, up2+plain(0, done), command, reject), moved + nrRejected},
		"after contention":          {opened(command, "01 00 03 02 0048 01"+plain(0, done)+"3a 0047", reject), moved + nrRejected},
		"the answer is lost":        {opened(command, reject), moved + nrRejected},
		"too late":                  {opened(command, later, reject), moved + "UE 2 " + nrRejected},
		"another asks for the RNTI": {opened(command, up2+"34"+packed("0 00 1 0000010 xc0000004 0011 0"), reject), moved + "UE 2 " + nrRejected},
		"another is set up on it":   {opened(command, up2+plain(0, nrComplete), reject), moved + "UE 2 " + nrAnswered + "; UE 2 " + nrRejected},
		"another has it":            {opened(down2+plain(0, nrIdentify), command, down2+plain(1, nrReject)), moved + "UE 2 " + nrAsked + "; UE 2 " + nrRejected},
	} {
		dt.Equal(t, name, play(t, name, mac.NewNRCell, r.frames).Story(), r.want)
	}
}

func TestLTEHandoverToANewRNTI(t *testing.T) {
	const moved = "ul DETACH ACCEPT; handover; "
	for name, r := range map[string]struct{ fields, want string }{
		"in the band":       {"010000 0 0000 000000001 100 x0047", moved + rejected},
		"with all before":   {"110000 0 00000000000 0 1110 000000001 1 x0627 x4c77 1 0011 0011 00000 100 x0047", moved + rejected},
		"to some other one": {"010000 0 0000 000000001 100 x0048", moved + "UE 2 " + rejected},
	} {
		frames := []string{up + srb1(0, complete), down + srb1(0, packed("0 0100 00 0 000"+r.fields)), up2 + srb1(0, "1000"), down2 + srb1(0, reject)}
		dt.Equal(t, name, play(t, name, mac.NewCell, frames).Story(), r.want)
	}
}
