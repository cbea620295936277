package track_test

import (
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/internal/aka"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

type play struct {
	name string
	run  func(*network)
	want string
}

func checkPlays(t *testing.T, keys map[nas.IMSI]aka.Key, plays []play) {
	t.Helper()
	for _, p := range plays {
		n := newNetwork(keys)
		p.run(n)
		dt.Equal(t, p.name, n.story(), p.want)
	}
}

const (
	secured       = "1 SECURITY MODE COMMAND+; 1 SECURITY MODE COMPLETE+"
	authenticated = "1 AUTHENTICATION REQUEST+; 1 AUTHENTICATION RESPONSE+; "
	mobility      = "7e0041 02" + fiveGGUTI
	update        = "0748 00" + epsGUTI
)

var oneKey = map[nas.IMSI]aka.Key{imsi: key}

// TS 33.501 clause 8.
func TestMappedContexts(t *testing.T) {
	checkPlays(t, oneKey, []play{
		{"to EPS, idle", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			n.connect()
			root := kdf(p.root, 0x73, word(p.next[ul]))
			n.wire(ul, p.wrap(1, ul, update))
			mapped := &protection{root: root, cipher: 1, integrity: 3, next: p.next}
			n.ciphered(mapped, dl, "0749 00 5a21")
			n.ciphered(mapped, ul, "074a")
			mapped.cipher, mapped.integrity = 2, 2
			n.secure(mapped, 8)
		}, "1 TRACKING AREA UPDATE REQUEST+; 1 TRACKING AREA UPDATE ACCEPT+; 1 TRACKING AREA UPDATE COMPLETE+; " + secured},
		{"to EPS by handover, and back to the native context", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			n.connect()
			p.next[dl] += 2 // handovers that were cancelled
			mapped := &protection{root: kdf(p.root, 0x74, word(p.next[dl]-1)), cipher: 2, integrity: 1, next: p.next}
			n.wire(ul, mapped.wrap(1, ul, update))
			n.ciphered(mapped, dl, "0749 00 5a21")
			n.connect()
			n.wire(ul, p.wrap(1, ul, mobility))
		}, "1 TRACKING AREA UPDATE REQUEST; 1 TRACKING AREA UPDATE ACCEPT+; 1 REGISTRATION REQUEST+"},
		{"to 5GS, idle", func(n *network) {
			p := n.attach("00f110")
			n.forget()
			n.connect()
			n.plain(ul, mobility)
			n.secure(&protection{root: kdf(p.root, 0x75, word(p.next[ul])), bearer: 1, cipher: 1, integrity: 2}, 8)
		}, "1 REGISTRATION REQUEST; " + secured},
		{"to 5GS by handover", func(n *network) {
			p := n.attach("00f110")
			n.forget()
			n.connect()
			hop := kdf(p.root, 0x12, kdf(p.root, 0x12, kdf(p.root, 0x11, word(0))))
			mapped := &protection{root: kdf(p.root, 0x76, hop), bearer: 1, cipher: 3, integrity: 1}
			n.ciphered(mapped, ul, mobility)
			n.ciphered(mapped, dl, "7e0042 0101")
		}, "1 REGISTRATION REQUEST+; 1 REGISTRATION ACCEPT+"},
		{"a context that cannot be found is not blamed", func(n *network) {
			p := n.attach("00f110")
			n.forget()
			n.connect()
			n.plain(ul, mobility)
			n.secure(&protection{root: kdf(p.root, 0x75, word(500)), bearer: 1, cipher: 1, integrity: 2}, 8)
		}, "1 REGISTRATION REQUEST; 1 SECURITY MODE COMMAND; 1 SECURITY MODE COMPLETE"},
	})
}

// TS 33.501 6.4.2.2 and 6.9.
func TestFurther5GContexts(t *testing.T) {
	checkPlays(t, oneKey, []play{
		{"horizontal, idle", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			root := kdf(p.root, 0x72, []byte{0}, word(p.next[ul]))
			n.wire(ul, p.wrap(1, ul, mobility))
			n.secure(&protection{root: root, bearer: 1, cipher: 2, integrity: 2}, 0)
		}, "1 REGISTRATION REQUEST+; " + secured},
		{"horizontal, by handover", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			n.ciphered(&protection{root: kdf(p.root, 0x72, []byte{1}, word(p.next[dl])), bearer: 1, cipher: 1, integrity: 1}, ul, mobility)
		}, "1 REGISTRATION REQUEST+"},
		{"both accesses", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			other := &protection{root: p.root, bearer: 2, cipher: 2, integrity: 2}
			n.wire(ul, other.wrap(1, ul, mobility))
			n.ciphered(p, ul, "7e0043")
			n.ciphered(other, dl, "7e0042 0102")
		}, "1 REGISTRATION REQUEST+; 1 REGISTRATION COMPLETE+; 1 REGISTRATION ACCEPT+"},
		{"non-3GPP access first", func(n *network) {
			n.plain(ul, "7e0041 71"+plainSUCI)
			p := n.fiveGAKA(homeName, imsi)
			n.forget()
			p.bearer = 2
			n.secure(p, 0)
		}, secured},
		{"a wrong MAC is still wrong", func(n *network) {
			p := n.register(plainSUCI, imsi)
			n.forget()
			p.integrity = 1
			n.ciphered(p, ul, "7e0043")
		}, "1 REGISTRATION COMPLETE!"},
	})
}

func TestServingNetworks(t *testing.T) {
	in := func(cell event.Cell, name string) func(*network) {
		return func(n *network) {
			n.cell = cell
			n.plain(ul, "7e0041 71"+plainSUCI)
			n.forget()
			n.secure(n.fiveGAKA(name, imsi), 0)
		}
	}
	abroad := event.Cell{TAI: nas.TAI{PLMN: 0x130014}} // 310-410
	private := event.Cell{TAI: nas.TAI{PLMN: 0x99f999}, Access: event.NonPublic, CSG: 0x456ABCDE}
	const unsecured = "; 1 SECURITY MODE COMMAND; 1 SECURITY MODE COMPLETE"
	checkPlays(t, oneKey, []play{
		{"three digits", in(abroad, "5G:mnc410.mcc310.3gppnetwork.org"), authenticated + secured},
		{"shared cell", in(abroad, "5G:mnc260.mcc310.3gppnetwork.org"), authenticated + secured},
		{"no cell, at home", in(event.Cell{}, homeName), authenticated + secured},
		{"SNPN", in(private, "5G:mnc099.mcc999.3gppnetwork.org:123456ABCDE"), authenticated + secured},
		{"no cell, abroad", in(event.Cell{}, "5G:mnc410.mcc310.3gppnetwork.org"), "1 AUTHENTICATION REQUEST+; 1 AUTHENTICATION RESPONSE" + unsecured},
		{"wrong RES*", in(abroad, "5G:"), "1 AUTHENTICATION REQUEST+; 1 AUTHENTICATION RESPONSE!" + unsecured},
		{"EPS, shared cell", func(n *network) {
			n.cell = abroad
			n.attach("130062")
			n.lines = n.lines[2:]
		}, authenticated + secured + "; 1 GUTI REALLOCATION COMMAND+"},
	})
}

func TestEAPAKAPrime(t *testing.T) {
	with := func(identity string, resError byte) func(*network) {
		return func(n *network) {
			n.plain(ul, "7e0041 71"+plainSUCI)
			n.forget()
			n.secure(n.eapAKA(identity, resError), 0)
		}
	}
	checkPlays(t, oneKey, []play{
		{"IMSI", with(imsi, 0), authenticated + secured},
		{"SUPI with its type", with("imsi-"+imsi, 0), authenticated + secured},
		{"wrong RES", with(imsi, 1), "1 AUTHENTICATION REQUEST+; 1 AUTHENTICATION RESPONSE!; " + secured},
		{"a notification and a result in between", func(n *network) {
			n.plain(ul, "7e0041 71"+plainSUCI)
			p := n.eapAKA(imsi, 0)
			n.plain(dl, "7e0056 00 020000 78000c 0102000c 320c0000 0c018000")
			n.plain(dl, "7e005a 00 0004 03020004 38020000")
			n.forget()
			n.secure(p, 0)
		}, secured},
	})
}
