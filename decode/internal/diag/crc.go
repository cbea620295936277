package diag

import (
	"encoding/binary"
	"sync"
)

// Every byte of a log goes through the CRC, so it takes eight at a time.
var crcTables = sync.OnceValue(func() *[8][256]uint16 {
	const polynomial = 0x8408
	var t [8][256]uint16
	for i := range 256 {
		crc := uint16(i)
		for range 8 {
			crc = crc>>1 ^ polynomial*(crc&1)
		}
		t[0][i] = crc
	}
	for n := 1; n < 8; n++ {
		for i, previous := range t[n-1] {
			t[n][i] = previous>>8 ^ t[0][byte(previous)]
		}
	}
	return &t
})

// checksum is CRC-16/X-25.
func checksum(p []byte) uint16 {
	t := crcTables()
	crc := uint16(0xFFFF)
	for ; len(p) >= 8; p = p[8:] {
		w := binary.LittleEndian.Uint64(p) ^ uint64(crc)
		crc = t[7][byte(w)] ^ t[6][byte(w>>8)] ^ t[5][byte(w>>16)] ^ t[4][byte(w>>24)] ^
			t[3][byte(w>>32)] ^ t[2][byte(w>>40)] ^ t[1][byte(w>>48)] ^ t[0][byte(w>>56)]
	}
	for _, b := range p {
		crc = crc>>8 ^ t[0][byte(crc)^b]
	}
	return ^crc
}
