package nas

import (
	"fmt"
	"strconv"
	"strings"

	"nascheck/decode/internal/octets"
)

// PLMN is the three octets of MCC and MNC as sent (9.9.3.32). Zero is none.
type PLMN uint32

// ParsePLMN reads the five or six digits of MCC and MNC.
func ParsePLMN(s string) (PLMN, bool) {
	if len(s) < 5 || len(s) > 6 || strings.Trim(s, "0123456789") != "" {
		return 0, false
	}
	d := [6]PLMN{5: 0xF}
	for i := range len(s) {
		d[i] = PLMN(s[i] - '0')
	}
	return d[1]<<20 | d[0]<<16 | d[5]<<12 | d[2]<<8 | d[4]<<4 | d[3], true
}

func (p PLMN) String() string {
	const hex = "0123456789abcdef"
	digits := [...]byte{hex[p>>16&15], hex[p>>20&15], hex[p>>8&15], hex[p&15], hex[p>>4&15], hex[p>>12&15]}
	return strings.TrimSuffix(string(digits[:]), "f")
}

// TAC is a tracking area code.
type TAC uint32

// TAI is a tracking area identity. The zero value is none.
type TAI struct {
	PLMN PLMN
	TAC  TAC
}

// ParseTAI reads the form that String writes, such as 00101-7.
func ParseTAI(s string) (TAI, bool) {
	digits, code, _ := strings.Cut(s, "-")
	plmn, ok := ParsePLMN(digits)
	tac, err := strconv.ParseUint(code, 10, 24)
	return TAI{plmn, TAC(tac)}, ok && err == nil
}

func (t TAI) String() string { return t.PLMN.String() + "-" + strconv.FormatUint(uint64(t.TAC), 10) }

// GUTI is a temporary identity. Node is the MME group and code, or the AMF
// region, set and pointer: TS 23.003 2.10.2 maps the one onto the other bit for
// bit, so a mapped GUTI equals its 5G-GUTI.
type GUTI struct {
	PLMN PLMN
	Node uint32
	TMSI uint32
}

// STMSI is the short form of a GUTI: the last octet of its node, and its TMSI.
type STMSI uint64

// Short returns the S-TMSI.
func (g GUTI) Short() STMSI { return STMSI(g.Node&0xFF)<<32 | STMSI(g.TMSI) }

func (g GUTI) String() string {
	return fmt.Sprintf("%v-%04x-%02x-%08x", g.PLMN, g.Node>>8, g.Node&0xFF, g.TMSI)
}

// IMSI is the decimal digits of a subscriber's identity.
type IMSI string

// HomeOf reports whether the IMSI starts with the digits of the PLMN.
func (i IMSI) HomeOf(p PLMN) bool { return strings.HasPrefix(string(i), p.String()) }

// Mask hides all of a permanent identity but its first five and last four characters.
func Mask(digits string) string {
	const head, tail = 5, 4
	masked := append(make([]byte, 0, 16), digits...)
	hidden := masked
	if len(digits) > head+tail+2 {
		hidden = masked[head : len(masked)-tail]
	}
	for i := range hidden {
		hidden[i] = '*'
	}
	return string(masked)
}

// IdentityType tells which identity a message carries or asks for.
type IdentityType uint8

// The identity types.
const (
	NoIdentity IdentityType = iota
	IdentityIMSI
	IdentityIMEI
	IdentityIMEISV
	IdentityTMSI
	IdentityGUTI
	IdentitySUCI
)

func (t IdentityType) String() string {
	return [...]string{"none", "IMSI", "IMEI", "IMEISV", "TMSI", "GUTI", "SUCI"}[t]
}

// Identity is a mobile identity. A TMSI fills only that part of GUTI.
type Identity struct {
	Type   IdentityType
	GUTI   GUTI
	Digits string
	// Home is the home network that a SUCI names, concealed or not.
	Home PLMN
}

// IMSI returns the subscriber's identity, if this one reveals it.
func (i *Identity) IMSI() IMSI {
	if i.Type == IdentityIMSI || i.Type == IdentitySUCI {
		return IMSI(i.Digits)
	}
	return ""
}

// mobileIdentityTypes is TS 24.008 10.5.1.4, and epsIdentityTypes 9.9.3.12.
var (
	mobileIdentityTypes = [8]IdentityType{1: IdentityIMSI, 2: IdentityIMEI, 3: IdentityIMEISV, 4: IdentityTMSI}
	epsIdentityTypes    = [8]IdentityType{1: IdentityIMSI, 3: IdentityIMEI, 6: IdentityGUTI}
)

// DecodeIdentity reads the value of an EPS mobile identity IE (9.9.3.12).
func DecodeIdentity(value []byte) (id Identity, ok bool) {
	ok = id.read(value, &epsIdentityTypes)
	return id, ok
}

func (i *Identity) read(value []byte, types *[8]IdentityType) bool {
	r := octets.NewReader(value)
	*i = Identity{}
	switch i.Type = types[r.U8()&7]; i.Type {
	case IdentityGUTI:
		i.GUTI = GUTI{PLMN(r.U24()), r.U24(), r.U32()}
	case IdentityTMSI:
		i.GUTI.TMSI = r.U32()
	case NoIdentity:
		return r.OK() && value[0]&7 == 0
	default:
		i.Digits = digits(value, 1)
		return len(i.Digits) > 5
	}
	return r.OK()
}

// Digits reads packed decimal digits, low half first. It is empty if they are not decimal.
func Digits(packed []byte) string { return digits(packed, 0) }

func digits(packed []byte, skip int) string {
	out := make([]byte, 0, 20)
	for i := skip; i < 2*len(packed); i++ {
		d := packed[i/2] >> (4 * (i & 1)) & 15
		if d == 15 && i == 2*len(packed)-1 {
			break
		}
		if d > 9 {
			return ""
		}
		out = append(out, '0'+d)
	}
	return string(out)
}
