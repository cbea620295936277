package nas

// form is how an IE is delimited (TS 24.007 11.2.1.1).
type form uint8

const (
	formHalf  form = iota // half an octet; mandatory ones come low half first
	formFixed             // size octets
	formShort             // one length octet
	formLong              // two length octets
	formRest              // to the end of the message
)

// element is one IE of a message. Only optional ones have an IEI.
type element struct {
	name  string
	iei   byte
	form  form
	size  int
	field Field
	read  reader
	// direct says that the value is read here even in a 5GMM message, since the library lacks it.
	direct bool
}

// reader stores an IE's value, which is never empty, and reports whether it is valid.
type reader func(m *Message, value []byte) bool

func half(name string) element            { return element{name: name, form: formHalf} }
func fixed(name string, size int) element { return element{name: name, form: formFixed, size: size} }
func short(name string) element           { return element{name: name, form: formShort} }
func long(name string) element            { return element{name: name, form: formLong} }

// as makes the IE fill a field. A nil reader records only its presence.
func (e element) as(f Field, read reader) element {
	e.field, e.read = f, read
	return e
}

func (e element) directly() element {
	e.direct = true
	return e
}

// at makes the IE optional. The IEI of a half-octet IE is written 0x90 for "9-".
func (e element) at(iei byte) element {
	e.iei = iei
	return e
}

type elements []element

// layout is one message type's row in a table of TS 24.301 clause 8.
type layout struct {
	code      Type
	name      string
	direction Direction
	role      Role
	mandatory elements
	optional  elements
}

var layouts = func() (index [TypeLimit]*layout) {
	for _, table := range [][]layout{emmLayouts, esmLayouts, fiveGMMLayouts, fiveGSMLayouts} {
		for i := range table {
			index[table[i].code] = &table[i]
		}
	}
	return index
}()

func (t Type) layout() *layout {
	if t >= TypeLimit {
		return nil
	}
	return layouts[t]
}

// find returns the optional IE that an octet starts. An unknown one gets the
// form that its IEI implies (TS 24.007 11.2.4).
func (l *layout) find(octet byte) *element {
	iei := octet
	if octet&0x80 != 0 {
		iei &= 0xF0
	}
	for i := range l.optional {
		if l.optional[i].iei == iei {
			return &l.optional[i]
		}
	}
	switch {
	case octet&0x80 != 0:
		return &unknownHalf
	case octet&0xF8 == 0x78, octet&0xF0 == 0x70 && l.code.System() == FiveGS:
		return &unknownLong
	}
	return &unknownShort
}

const unknownName = "Unknown IE"

var unknownHalf, unknownShort, unknownLong = half(unknownName), short(unknownName), long(unknownName)
