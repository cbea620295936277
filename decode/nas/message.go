package nas

import "slices"

// Protection tells whether a message was integrity protected as sent.
type Protection uint8

// A modem's plain record has lost its security header, hence ProtectionUnknown.
const (
	ProtectionUnknown Protection = iota
	Plain
	Protected
)

func (p Protection) String() string { return [...]string{"unknown", "plain", "protected"}[p] }

// Check is what the SIM's keys say of a MAC, an AUTN or a RES.
type Check uint8

// The results.
const (
	Unchecked Check = iota
	Valid
	Invalid
)

// CheckOf returns Valid or Invalid.
func CheckOf(valid bool) Check {
	if valid {
		return Valid
	}
	return Invalid
}

// KSI is a key set identifier.
type KSI uint8

// NoKey says that the UE holds no security context (9.9.3.21).
const NoKey KSI = 7

// Algorithm is the number of a ciphering or integrity algorithm (9.9.3.23).
type Algorithm uint8

// NullAlgorithm neither ciphers nor protects.
const NullAlgorithm Algorithm = 0

// Field is a set of the IEs that Message keeps.
type Field uint64

// The fields. Those that have neither a member nor a method in Message matter only by their presence.
const (
	FieldVariant Field = 1 << iota
	FieldKSI
	FieldIdentity
	FieldAsked
	FieldCause
	FieldGUTI
	FieldLastTAI
	FieldTAIs
	FieldEquivalentPLMNs
	FieldForbiddenRoaming
	FieldForbiddenRegional
	FieldPeriodic
	FieldPeriodicExtended
	FieldRetry
	FieldCongestion
	FieldBackoff
	FieldActiveTime
	FieldExtendedCause
	FieldAccessControl
	FieldLAI
	FieldTMSI
	FieldTMSIStatus
	FieldGUTIType
	FieldAdditionalGUTI
	FieldUEStatus
	FieldCapability
	FieldOtherRATs
	FieldAlgorithms
	FieldIMEISVRequest
	FieldRAND
	FieldAUTN
	FieldRES
	FieldAUTS
	FieldSession
	FieldSessionCause
	FieldRequestType
	FieldAPN
	FieldPriority
	FieldUsage
	FieldFeatures
	FieldUpdateResult
	FieldReplay
	FieldABBA
	FieldEAP
	FieldAcknowledge
	FieldEDRX
	FieldMultiSIM // an IE that only a MUSIM UE sends
	FieldUnavailability
	FieldDataBackoff // T3447 or T3448
	FieldNetworkID
	FieldResult   // the 5GS registration result
	FieldModes    // the 5GMM capability
	FieldMICOTime // the T3324 of 5GS, where FieldActiveTime is the MICO indication that it comes with
	FieldServiceArea
	FieldSessionStatus
)

// Message is one NAS message, together with the session message inside it.
// Its slices are valid until it is decoded into again.
type Message struct {
	Type       Type
	Role       Role
	Direction  Direction
	Protection Protection
	// WasCiphered says that its header declared it ciphered, if only by the null algorithm.
	WasCiphered bool
	// Sequence is the NAS sequence number, where HasSequence says that a header showed it.
	Sequence    uint8
	HasSequence bool

	// MAC is the check of its MAC, under Integrity. Authentic is that of its AUTN or RES.
	MAC, Authentic Check

	Variant   Variant
	SwitchOff bool
	KSI       KSI
	MappedKey bool
	Mapped    bool // its GUTI stands for an identity from another RAT
	Asked     IdentityType
	// Initial is set for a 5GS request whose bytes the trace shows as sent.
	Initial Initial

	// Present are the fields sent. Unknown are those that damage or an export hides.
	Present, Unknown Field

	Session          Type // the message itself, or the one in its container
	SessionCause     SessionCause
	Transaction      uint8
	EmergencySession bool

	Cause                Cause
	Ciphering, Integrity Algorithm

	LowPriority        bool
	DataCentric        bool
	VoiceOverPS        bool
	CoverageRestricted bool
	SMSOnly            bool
	Acknowledge        bool
	// Active says that an update asks for the user plane or for signalling to go on.
	Active     bool
	Onboarding bool

	// Whole says that the request in a 5GS NAS message container has been read.
	Whole bool
	// Odd says that an IE was skipped as unknown, and Padded that a modem's six zeros were cut.
	Odd, Padded bool

	GUTI     GUTI     // the one that the network assigns, or the UE's additional one
	Identity Identity // the one that the UE gives
	LastTAI  TAI

	Periodic   Timer // T3412, its extended value, or T3512
	Retry      Timer // T3402 or T3502
	Congestion Timer // T3346
	Backoff    Timer // T3442, T3396, or the lower bound that comes with #78
	ActiveTime Timer // T3324

	// sessionAt is where the session container's value lies in Bytes.
	sessionAt uint16

	// Bytes is the message without security header and padding.
	Bytes  []byte
	values values
}

// Has reports whether any of the fields was sent.
func (m *Message) Has(f Field) bool { return m.Present&f != 0 }

// Knows reports whether it is certain, for all the fields, whether they were sent.
func (m *Message) Knows(f Field) bool { return m.Unknown&^m.Present&f == 0 }

// Reset makes m an empty message of a type, and keeps its storage.
func (m *Message) Reset(t Type, d Direction) {
	storage := m.values[:0]
	*m = Message{}
	m.Type, m.Direction, m.values = t, d, storage
	l := t.layout()
	if l == nil {
		m.Unknown = ^Field(0)
		return
	}
	m.Role = l.role
	if d == EitherWay {
		m.Direction = l.direction
	}
	if t.IsSession() {
		m.Session = t
	}
}

// CopyTo makes c a copy that shares nothing with m. Its bytes are appended to storage, which is returned.
func (m *Message) CopyTo(c *Message, storage []byte) []byte {
	*c = *m
	start := len(storage)
	if storage = append(storage, m.Bytes...); m.Bytes != nil {
		c.Bytes = slices.Clip(storage[start:])
	}
	start = len(storage)
	storage = append(storage, m.values...)
	c.values = slices.Clip(storage[start:])
	return storage
}

// OpenContainer takes the complete request from a 5GS NAS message container (TS 24.501 4.4.6).
// A request gives way to it, and a SECURITY MODE COMPLETE gains its last visited TAI.
func (m *Message) OpenContainer(plain []byte) bool {
	var inner Message
	if inner.Decode(plain, Uplink) != nil || !inner.Role.IsRequest() || m.Role.IsRequest() && inner.Type != m.Type {
		return false
	}
	if m.Role.IsRequest() {
		*m = inner
	}
	m.LastTAI, m.Whole = inner.LastTAI, true
	m.Present |= inner.Present & FieldLastTAI
	return true
}

// IsEmergency reports whether the message itself asks for emergency or RLOS service.
func (m *Message) IsEmergency() bool {
	return m.Variant == Emergency || m.Variant == RLOS || m.EmergencySession
}

// MayComePlain reports whether a UE may process the downlink without integrity
// protection, before secure exchange is set up (4.4.4.2).
func (m *Message) MayComePlain() bool {
	switch m.Role {
	case RoleReject:
		return !slices.Contains(needProtection[m.Type.System()], m.Cause)
	case RoleIdentify:
		return m.Asked == IdentityIMSI || m.Asked == IdentitySUCI
	default:
		return m.Role == RoleDetachAccept || m.Type == authenticationResult || m.Type.MayBePlain()
	}
}

var needProtection = [2][]Cause{{25, 78}, {76, 78}}

// ShowsRelease13 reports whether the UE network capability has bits that
// Release 13 or a later one brought (9.9.3.34, octet 8 bits 3 to 8 and octet 9).
func (m *Message) ShowsRelease13() bool {
	c := m.Value(FieldCapability)
	return m.Direction == Uplink && (len(c) > 6 || len(c) == 6 && c[5]&0xFC != 0)
}
