// Package nas decodes NAS messages into the values that UE state, rules and
// triage need. Clause numbers are those of TS 24.301 unless another TS is named.
package nas

import "fmt"

// Direction tells who sent a message.
type Direction uint8

// The directions. A message type that goes both ways has EitherWay.
const (
	EitherWay Direction = iota
	Uplink
	Downlink
)

func (d Direction) String() string { return [...]string{"unknown", "ul", "dl"}[d] }

// System is the core network that a message belongs to.
type System uint8

// The systems.
const (
	EPS System = iota
	FiveGS
)

// Type is a protocol and a message type within it.
type Type uint16

const (
	emm Type = iota << 8
	esm
	fiveGMM
	fiveGSM

	// TypeLimit is above every Type, for tables indexed by it.
	TypeLimit
)

// Types without a code of their own, and those that decoders name.
const (
	NoType         Type = 0
	Ciphered       Type = 1 // its contents cannot be read
	Undecodable    Type = 2 // damaged, or of no known type
	ServiceRequest Type = 3 // told by its security header (9.3.1)
	EMMTransport   Type = 4 // likewise

	Notification               = fiveGMM | 0x65
	FiveGDownlinkTransport     = fiveGMM | 0x68
	SliceAuthenticationCommand = fiveGMM | 0x50
	UplinkTransport            = emm | 0x63
	AttachAccept               = emm | 0x42
	DetachRequest              = emm | 0x45
	ExtendedServiceRequest     = emm | 0x4C
	ControlPlaneServiceRequest = emm | 0x4D

	// TestControl and FiveGTestControl are any message of TS 36.509 or TS 38.509 under that system's security header.
	TestControl      Type = 5
	FiveGTestControl      = fiveGMM | 5

	EMMStatus                = emm | 0x60
	FiveGMMStatus            = fiveGMM | 0x64
	FiveGControlPlaneRequest = fiveGMM | 0x4F
)

// SecurityModeComplete returns the only type that is sent ciphered under a new security context (9.3.1).
func SecurityModeComplete(s System) Type { return [...]Type{EPS: emm, FiveGS: fiveGMM}[s] | 0x5E }

// System returns the core network that uses the type.
func (t Type) System() System {
	if t >= fiveGMM {
		return FiveGS
	}
	return EPS
}

// IsSession reports whether the type belongs to session management.
func (t Type) IsSession() bool { return t&esm != 0 }

// Readable reports whether the type names an actual message.
func (t Type) Readable() bool { return t > Undecodable }

// Direction returns the only way that the type is sent, or EitherWay.
func (t Type) Direction() Direction {
	if l := t.layout(); l != nil {
		return l.direction
	}
	return EitherWay
}

// Role returns what messages of the type do.
func (t Type) Role() Role {
	if l := t.layout(); l != nil {
		return l.role
	}
	return NoRole
}

// Refuses returns the role of the request that a reject answers, where its type tells.
func (t Type) Refuses() Role { return refusals[t] }

var refusals = map[Type]Role{emm | 0x44: RoleAttach, emm | 0x4B: RoleUpdate, emm | 0x4E: RoleService, fiveGMM | 0x4D: RoleService}

// MayBePlain reports whether networks send the type without protection in the ordinary course (4.4.4.2).
func (t Type) MayBePlain() bool {
	r := t.Role()
	return r == RoleReject || r == RoleChallenge || r == RoleChallengeReject
}

// String returns the specification's name in capitals.
func (t Type) String() string {
	switch l := t.layout(); {
	case l != nil:
		return l.name
	case t == Ciphered:
		return "CIPHERED"
	case t == TestControl, t == FiveGTestControl:
		return "TEST CONTROL"
	case t == Undecodable:
		return "UNDECODABLE"
	case t == NoType:
		return "none"
	}
	return fmt.Sprintf("TYPE 0x%02X", uint8(t))
}

// Types lists the message types of a system.
func Types(s System) []Type {
	var all []Type
	for t := range TypeLimit {
		if t.layout() != nil && t.System() == s {
			all = append(all, t)
		}
	}
	return all
}

// Role is what a message does, in terms that hold for every system.
type Role uint8

// The roles.
const (
	NoRole Role = iota
	RoleAttach
	RoleUpdate
	RoleService
	RoleAccept // of an attach or update
	RoleComplete
	RoleReject
	RoleServiceAccept
	RoleDetach
	RoleDetachAccept
	RoleReallocate
	RoleReallocated
	RoleChallenge
	RoleChallengeResponse
	RoleChallengeFailure
	RoleChallengeReject
	RoleIdentify
	RoleIdentified
	RoleSecure
	RoleSecured
	RoleSecureReject
	RoleSessionRequest
	RoleSessionAccept
	RoleSessionReject
)

// IsRequest reports whether the role starts an attach, update or service request.
func (r Role) IsRequest() bool { return r >= RoleAttach && r <= RoleService }
