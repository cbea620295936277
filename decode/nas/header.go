package nas

import "nascheck/decode/internal/octets"

// Protocol discriminators (TS 24.007 11.2.3.1.1 and 11.2.3.1.1A).
const (
	protocolESM     = 0x2
	protocolEMM     = 0x7
	protocolTest    = 0xF
	protocolFiveGSM = 0x2E
	protocolFiveGMM = 0x7E
)

// Security header types (9.3.1).
const (
	headerCiphered       = 2
	headerCipheredNew    = 4
	headerPartlyCiphered = 5
	headerTransport      = 11
	headerServiceRequest = 12
)

// Envelope is a message as sent: its security header, if it has one, and its body.
type Envelope struct {
	System     System
	Protection Protection
	// Wrapped says that a header with MAC and Sequence was taken off Body.
	Wrapped bool
	// Ciphered says that Body, and PartlyCiphered that its containers, went through the ciphering algorithm.
	Ciphered, PartlyCiphered bool
	// NewContext says that it completes a security mode procedure.
	NewContext bool
	MAC        uint32
	Sequence   uint8
	Body       []byte
}

// Unwrap takes the security header off a message. What has none is its own body.
func Unwrap(pdu []byte) (e Envelope) {
	e.Read(pdu)
	return e
}

// Read is Unwrap in place.
func (e *Envelope) Read(pdu []byte) {
	*e = Envelope{}
	e.Protection, e.Body = Plain, pdu
	r := octets.NewReader(pdu)
	var header byte
	switch first := r.U8(); {
	case first == protocolFiveGMM:
		e.System, header = FiveGS, r.U8()&0xF
	case first == protocolFiveGSM:
		e.System = FiveGS
	case first&0xF == protocolEMM:
		header = first >> 4
	}
	if header >= headerTransport && e.System == EPS {
		e.Protection = Protected
	}
	if header == 0 || header > headerPartlyCiphered {
		return
	}
	e.Protection, e.Wrapped = Protected, true
	e.Ciphered = header == headerCiphered || header == headerCipheredNew
	e.PartlyCiphered, e.NewContext = header == headerPartlyCiphered, header == headerCipheredNew
	e.MAC, e.Sequence, e.Body = r.U32(), r.U8(), r.Rest()
}

// IsTestControl reports whether a message without security header starts as those of TS 36.509 and TS 38.509 do.
func IsTestControl(plain []byte) bool {
	const firstType, lastType = 0x80, 0xBF
	return len(plain) > 1 && plain[0] == protocolTest && plain[1] >= firstType && plain[1] <= lastType
}

// TypeOf returns the type of a message without security header, or Undecodable.
func TypeOf(plain []byte) Type {
	r := octets.NewReader(plain)
	t, _ := readHeader(&r)
	return t
}

func readHeader(r *octets.Reader) (t Type, transaction uint8) {
	switch first := r.U8(); {
	case first == protocolEMM:
		if t = emm | Type(r.U8()); t <= EMMTransport {
			return Undecodable, 0
		}
	case first&0xF == protocolEMM && first>>4 >= headerServiceRequest:
		t = ServiceRequest
	case first&0xF == protocolEMM && first>>4 == headerTransport:
		t = EMMTransport
	case first == protocolFiveGMM && r.U8()&0xF == 0:
		t = fiveGMM | Type(r.U8())
	case first == protocolFiveGSM:
		r.Skip(1)
		transaction = r.U8()
		t = fiveGSM | Type(r.U8())
	case first&0xF == protocolESM:
		transaction = r.U8()
		t = esm | Type(r.U8())
	}
	if t.layout() == nil || !r.OK() {
		return Undecodable, 0
	}
	return t, transaction
}
