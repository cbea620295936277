package track_test

import (
	"math/rand/v2"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

func TestNullCipheringWithoutItsCommand(t *testing.T) {
	downlinks := func(told bool, pdus ...string) func(*network) {
		return func(n *network) {
			n.NullCipher = told
			for _, pdu := range pdus {
				n.plain(dl, pdu)
			}
		}
	}
	const eps, fiveG = "27 11223344 05", "7e02 11223344 05"
	const information, oddSession = eps + "0761 4600", eps + "5200cd24 3f0100"
	checkPlays(t, nil, []play{
		{"unknown IEs in 5GMM", downlinks(false, fiveG+"7e004e 3f0100", fiveG+"7e0054 3f0100"), "1 SERVICE ACCEPT; 1 CONFIGURATION UPDATE COMMAND"},
		{"unknown IEs in EMM", downlinks(false, information+"3f0100", information), "1 EMM INFORMATION; 1 EMM INFORMATION"},
		{"unknown IEs in ESM wait for proof", downlinks(false, oddSession, information, information),
			"1 DEACTIVATE EPS BEARER CONTEXT REQUEST; 1 EMM INFORMATION; 1 EMM INFORMATION"},
		{"and are none", downlinks(false, oddSession, oddSession), "1 CIPHERED; 1 CIPHERED"},
		{"one message may be chance", downlinks(false, information), "1 CIPHERED"},
		{"a message of the other system", downlinks(false, fiveG+"0761", fiveG+"0761"), "1 CIPHERED; 1 CIPHERED"},
		{"told", downlinks(true, oddSession, eps+"9b41f0", information), "1 DEACTIVATE EPS BEARER CONTEXT REQUEST; 1 CIPHERED; 1 EMM INFORMATION"},
		{"told, but a command shows otherwise", downlinks(true, "37 11223344 00 075d 22 00 02f070", information), "1 SECURITY MODE COMMAND; 1 CIPHERED"},
	})
}

func TestCiphertextIsNoMessage(t *testing.T) {
	const ues = 20_000
	random := rand.New(rand.NewPCG(1, 2))
	n := newNetwork(nil)
	for i := range ues {
		n.connect()
		for _, d := range []nas.Direction{ul, dl, ul} {
			pdu := dt.Hex([]string{"27 11223344 05", "7e02 11223344 05"}[i%2])
			for range 2 + random.IntN(30) {
				pdu = append(pdu, byte(random.Uint32()))
			}
			n.wire(d, pdu)
		}
	}
	n.Close()
	dt.Equal(t, "ciphered", n.Ciphered, 3*ues)
}
