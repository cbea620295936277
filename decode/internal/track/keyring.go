package track

import (
	"slices"

	"nascheck/decode/internal/aka"
	"nascheck/decode/nas"
)

// maxTrials bounds how many keys are tried for a UE whose IMSI is not known.
const maxTrials = 1024

// Keyring is the SIM keys that a user gave. It is safe for concurrent use once filled.
type Keyring struct {
	byIMSI map[nas.IMSI][]*holding
	all    []*holding
	// holders are the IMSIs that each key is given for.
	holders map[aka.Key][]nas.IMSI
}

type holding struct {
	imsi nas.IMSI // empty for any UE
	aka.Key
}

// Add adds the key of one IMSI or, if that is empty, of any UE.
func (k *Keyring) Add(imsi nas.IMSI, key aka.Key) {
	if k.byIMSI == nil {
		k.byIMSI, k.holders = map[nas.IMSI][]*holding{}, map[aka.Key][]nas.IMSI{}
	}
	h := &holding{imsi, key}
	k.byIMSI[imsi], k.all = append(k.byIMSI[imsi], h), append(k.all, h)
	k.holders[key] = append(k.holders[key], imsi)
}

func (k *Keyring) candidates(imsi nas.IMSI) []*holding {
	if imsi == "" {
		return k.all[:min(len(k.all), maxTrials)]
	}
	return slices.Concat(k.byIMSI[imsi], k.byIMSI[""])
}

// run finds the key that verifies an AUTN, among those that a UE may have.
func (k *Keyring) run(c aka.Challenge, imsi nas.IMSI) *authentication {
	for _, h := range k.candidates(imsi) {
		if v := h.Run(c); v != nil {
			return &authentication{Vector: v, key: h.Key, imsis: k.holders[h.Key]}
		}
	}
	return nil
}
