package track_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// concealed is a SUCI of profile A.
func concealed(variety byte) string {
	return fmt.Sprintf("0035 01 00f110 f0ff 01 01 %02x", variety) + strings.Repeat("5a", 44)
}

func nai(name string) string { return fmt.Sprintf("%04x 11 %x", len(name)+1, name) }

// twice plays two connections that are rejected, after an authentication if there are keys.
func twice(first, second string) func(*network) {
	return func(n *network) {
		for _, suci := range []string{first, second} {
			n.connect()
			if n.plain(ul, "7e0041 71"+suci); n.Keys != nil {
				n.fiveGAKA(homeName, "")
			}
			n.plain(dl, "7e0044 03")
		}
		n.keepRequests()
	}
}

// keepRequests leaves in the story only who registered, and who was found to be whom.
func (n *network) keepRequests() {
	n.Settle(n.conn)
	n.lines = slices.DeleteFunc(n.lines, func(line string) bool {
		return !strings.Contains(line, "REGISTRATION REQUEST") && !strings.Contains(line, " is ")
	})
}

const (
	oneUE  = "1 REGISTRATION REQUEST; 1 REGISTRATION REQUEST"
	twoUEs = "1 REGISTRATION REQUEST; 2 REGISTRATION REQUEST"
	named  = "1 is " + imsi + "; "
)

func TestAnIdenticalSUCIIsOneUE(t *testing.T) {
	filler := "0035 01 00f110 f0ff 01 01" + strings.Repeat("00", 45)
	checkPlays(t, nil, []play{
		{"identical", twice(concealed(1), concealed(1)), oneUE},
		{"fresh", twice(concealed(1), concealed(2)), twoUEs},
		{"filler", twice(filler, filler), twoUEs},
		{"NAI", twice(nai("type1.rid0.schid0.useridmeter7@example.org"), nai("type1.rid0.schid0.useridmeter7@example.org")), oneUE},
		{"anonymous", twice(nai("type1.rid0.schid0.useridanonymous@example.org"), nai("type1.rid0.schid0.useridanonymous@example.org")), twoUEs},
		{"unanswered, and never released", func(n *network) {
			n.plain(ul, "7e0041 71"+concealed(1))
			n.conn = nil
			n.connect()
			n.plain(ul, "7e0041 71"+concealed(1))
		}, oneUE},
		{"first given when asked", func(n *network) {
			n.plain(ul, mobility)
			n.plain(ul, "7e005c"+concealed(1))
			n.connect()
			n.plain(ul, "7e0041 71"+concealed(1))
			n.keepRequests()
		}, oneUE},
		{"then its 5G-GUTI", func(n *network) {
			n.plain(ul, "7e0041 71"+concealed(1))
			n.plain(dl, "7e0042 0101 77"+fiveGGUTI)
			n.connect()
			n.plain(ul, mobility)
			n.keepRequests()
		}, oneUE},
	})
}

func TestAKeyNamesItsUE(t *testing.T) {
	fresh := twice(concealed(1), concealed(2))
	registers := func(supis ...string) func(*network) {
		return func(n *network) {
			for i, supi := range supis {
				n.connect()
				n.register(concealed(byte(i)), supi)
			}
			n.keepRequests()
		}
	}
	checkPlays(t, map[nas.IMSI]aka.Key{imsi: key, otherIMSI: otherKey}, []play{
		{"by its AUTN", fresh, named + oneUE},
		{"of another home network", twice(strings.Replace(concealed(1), "f110", "f120", 1), concealed(2)),
			"1 REGISTRATION REQUEST; 2 is " + imsi + "; 2 REGISTRATION REQUEST"},
		{"shared with a SIM that is not listed", registers("001010000000009", imsi),
			"1 REGISTRATION REQUEST; 2 is " + imsi + "; 2 REGISTRATION REQUEST"},
		{"against a 5G-GUTI that another UE had", func(n *network) {
			n.register(plainSUCI, imsi)
			n.forget()
			n.connect()
			n.plain(ul, mobility)
			n.plain(ul, "7e005c"+concealed(1))
			n.sim = otherKey
			n.secure(n.fiveGAKA(homeName, otherIMSI), 0)
			n.keepRequests()
		}, "2 is " + otherIMSI + "; 2 REGISTRATION REQUEST"},
	})
	checkPlays(t, map[nas.IMSI]aka.Key{"": key}, []play{{"any UE's", fresh, twoUEs}})
	checkPlays(t, map[nas.IMSI]aka.Key{imsi: key, otherIMSI: key}, []play{
		{"shared", fresh, twoUEs},
		{"shared, but KAMF tells", registers(imsi, otherIMSI, imsi),
			named + "1 REGISTRATION REQUEST; 2 is " + otherIMSI + "; 2 REGISTRATION REQUEST; 1 REGISTRATION REQUEST"},
	})
}
