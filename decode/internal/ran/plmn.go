package ran

import "nascheck/decode/nas"

const filler = 0xF

// ReadPLMN takes the three octets of a PLMN identity. Their digits stand in sequence, with a filler before
// a two-digit MNC (TS 36.413 9.2.3.8, TS 38.413 9.3.3.5), whereas NAS puts the third digit of an MNC first.
func ReadPLMN(octets uint32) nas.PLMN {
	first, second, third := octets>>12&15, octets&15, octets>>4&15
	if first == filler {
		return nas.PLMN(octets & 0xFFFFFF)
	}
	return nas.PLMN(octets&0xFF0F00 | third<<12 | second<<4 | first)
}
