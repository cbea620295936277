package aka

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"testing"

	"github.com/free5gc/nas/security"

	"nascheck/decode/nas"
)

func unhex(s string) []byte {
	b, err := hex.DecodeString(s)
	if err != nil {
		panic(err)
	}
	return b
}

// Test set 1 of TS 35.208.
func TestMilenage(t *testing.T) {
	k := [16]byte(unhex("465b5ce8b199b49faa5f0a2ee238a6bc"))
	key := Key{k, DeriveOPc(k, [16]byte(unhex("cdc202d5123e20f62b6d676ac72cb318")))}
	m := &nas.Message{}
	if err := m.Decode(unhex("075200"+"23553cbe9637a89d218ae64dae47bf35"+"10"+"55f328b43577b9b94a9ffac354dfafb3"), nas.Downlink); err != nil {
		t.Fatal(err)
	}
	c, _ := ReadChallenge(m)
	v := key.Run(c)
	if v == nil || !v.Answers(unhex("a54211d5e3ba50bf"), Network{}) ||
		!bytes.Equal(v.cipherAndIntegrity, unhex("b40ba9a3c58b2a05bbf0d987b21bf8cbf769bcd751044604127672711c6d3441")) {
		t.Fatalf("got %+v", v)
	}
	if m.Value(nas.FieldAUTN)[15]++; key.Run(c) != nil {
		t.Error("a wrong AUTN verifies")
	}
	if text := fmt.Sprintf("%v%+v%x%#v", key, key, key, key); text != "" {
		t.Errorf("a key prints as %s", text)
	}
}

// The sets' bearers are not those of NAS, so they go to the algorithms directly.
func TestPublishedSets(t *testing.T) {
	// 128-EEA2, TS 33.401 C.1.1. Its 253 bits leave the last octet aside.
	text := unhex("981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f3de8a6dc66b1")
	if err := security.NASEncrypt(2, [16]byte(unhex("d3c5d592327fb11c4035c6680af8c6d1")), 0x398a59b4, 0x15, 1, text); err != nil ||
		!bytes.Equal(text, unhex("e9fed8a63d155304d71df20bf3e82214b20ed7dad2f233dc3c22d7bdeeed8e")) {
		t.Errorf("EEA2: %x, %v", text, err)
	}
	// 128-EEA1 takes the same set (TS 33.401 C.3).
	text = unhex("981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f3de8a6dc66b1")
	if err := security.NASEncrypt(1, [16]byte(unhex("d3c5d592327fb11c4035c6680af8c6d1")), 0x398a59b4, 0x15, 1, text); err != nil ||
		!bytes.Equal(text, unhex("5d5bfe75eb04f68ce0a12377ea00b37d47c6a0ba06309155086a859c4341b3")) {
		t.Errorf("EEA1: %x, %v", text, err)
	}
	// 128-EEA3, set 1 of the ZUC implementor's test data.
	text = unhex("6cf65340735552ab0c9752fa6f9025fe0bd675d9005875b2")
	if err := security.NASEncrypt(3, [16]byte(unhex("173d14ba5003731d7a60049470f00a29")), 0x66035492, 0x0f, 0, text); err != nil ||
		!bytes.Equal(text, unhex("a6c85fc66afb8533aafc2518dfe784940ee1e4b030238cc8")) {
		t.Errorf("EEA3: %x, %v", text, err)
	}
	for _, set := range []struct {
		algorithm, bearer, direction uint8
		count                        uint32
		key, message, mac            string
	}{
		{1, 0x1f, 0, 0x38a6f056, "2bd6459f82c5b300952c49104881ff48", "3332346263393861373479", "731f1165"}, // TS 33.401 C.4.1
		{2, 0x1a, 1, 0x398a59b4, "d3c5d592327fb11c4035c6680af8c6d1", "484583d5afe082ae", "b93787e6"},       // TS 33.401 C.2.2
	} {
		mac, err := security.NASMacCalculate(set.algorithm, [16]byte(unhex(set.key)), set.count, set.bearer, set.direction, unhex(set.message))
		if err != nil || !bytes.Equal(mac, unhex(set.mac)) {
			t.Errorf("EIA%d: %x, %v", set.algorithm, mac, err)
		}
	}
	// 128-EIA3, set 1: one zero bit under a zero key.
	if mac, err := security.NIA3([16]byte{}, 0, 0, 0, []byte{0}, 1); err != nil || !bytes.Equal(mac, unhex("c8a9595e")) {
		t.Errorf("EIA3: %x, %v", mac, err)
	}
}

// Case 1 of RFC 9048 appendix D.
func TestEAPAKAPrimeKeys(t *testing.T) {
	v := Vector{
		Challenge:          Challenge{autn: unhex("bb52e91c747ac3ab2a5c23d15ee351d5"), eapName: "WLAN"},
		cipherAndIntegrity: unhex("5349fbe098649f948f5d2e973a81c00f" + "9744871ad32bf9bbd1dd5ce54e3e2e5a"),
	}
	msk, emsk := v.sessionKeys("0555444333222111")
	if !bytes.HasPrefix(msk, unhex("67c42d9aa56c1b79e295e3459fc3d187d42be0bf818d3070e362c5e967a4d544")) ||
		!bytes.HasPrefix(emsk, unhex("f861703cd775590e16c7679ea3874ada866311de290764d760cf76df647ea01c")) {
		t.Errorf("MSK %x, EMSK %x", msk, emsk)
	}
}

func FuzzEAP(f *testing.F) {
	f.Add(unhex("02010014" + "32010000" + "03030040" + "0102030405060708"))
	f.Add(unhex("01010010" + "32010000" + "17020004" + "574c414e"))
	f.Fuzz(func(t *testing.T, packet []byte) {
		var c Challenge
		if c.readEAP(packet); !bytes.Contains(packet, []byte(c.eapName)) || !bytes.Contains(packet, eapResponse(packet)) {
			t.Error("a value is not from the packet")
		}
	})
}
