package scenario

// bits builds ASN.1 PER.
type bits struct {
	bytes []byte
	used  int
}

// put adds pairs of a width and a value.
func (b *bits) put(pairs ...uint64) *bits {
	for i := 0; i < len(pairs); i += 2 {
		for n := pairs[i]; n > 0; n-- {
			if b.used%8 == 0 {
				b.bytes = append(b.bytes, 0)
			}
			b.bytes[b.used/8] |= byte(pairs[i+1]>>(n-1)&1) << (7 - b.used%8)
			b.used++
		}
	}
	return b
}

func fields(pairs ...uint64) *bits { return new(bits).put(pairs...) }

// text adds an octet string with its length.
func (b *bits) text(octets []byte) *bits {
	for _, o := range sized(octets) {
		b.put(8, uint64(o))
	}
	return b
}

// sized puts a PER length before octets.
func sized(octets []byte) []byte {
	if n := len(octets); n >= 0x80 {
		return append([]byte{0x80 | byte(n>>8), byte(n)}, octets...)
	}
	return append([]byte{byte(len(octets))}, octets...)
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}
