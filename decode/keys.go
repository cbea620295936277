package decode

import (
	"nascheck/decode/internal/aka"
	"nascheck/decode/internal/track"
	"nascheck/decode/nas"
)

// Keys are SIM keys. Each is tried with Milenage and with the 3GPP test algorithm, and
// used only once it verifies an AUTN. Once filled, they can serve several traces at once.
type Keys struct {
	ring track.Keyring
}

// Add adds K and OPc for an IMSI or, if that is empty, for any UE.
func (k *Keys) Add(imsi nas.IMSI, key, opc [16]byte) { k.ring.Add(imsi, aka.Key{K: key, OPc: opc}) }

// AddWithOP is Add for OP in place of OPc.
func (k *Keys) AddWithOP(imsi nas.IMSI, key, op [16]byte) { k.Add(imsi, key, aka.DeriveOPc(key, op)) }
