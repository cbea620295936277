package nas

import "nascheck/decode/internal/octets"

// Clause numbers in this file are those of TS 24.501.

const (
	registrationRequest  = fiveGMM | 0x41
	authenticationResult = fiveGMM | 0x5A
	nonThreeGPPAccess    = 2 // 9.11.3.20
)

var (
	registrationTypes = [8]Variant{2: Mobility, 3: Periodic, 4: Emergency, 6: Disaster, 7: Disaster}             // 9.11.3.7
	fiveGServiceTypes = [8]Variant{2: Terminating, 3: Emergency, 4: Emergency, 5: HighPriority, 6: HighPriority} // 9.11.3.50
	fiveGControlTypes = [8]Variant{1: Terminating, 2: Emergency, 3: Emergency}                                   // 9.11.3.18D
	fiveGIdentities   = [8]IdentityType{1: IdentitySUCI, 2: IdentityGUTI, 3: IdentityIMEI, 4: IdentityTMSI, 5: IdentityIMEISV}

	ieRegistrationType = half("5GS registration type").as(FieldVariant, func(m *Message, v []byte) bool {
		const onboarding, disasterUpdate = 5, 6
		m.Onboarding, m.Active = v[0]&7 == onboarding, v[0]&8 != 0
		if m.Variant = registrationTypes[v[0]&7]; m.Variant == Mobility || m.Variant == Periodic || v[0]&7 == disasterUpdate {
			m.Role = RoleUpdate
		}
		return true
	})
	ieDeregistrationType = half("De-registration type").as(FieldVariant, func(m *Message, v []byte) bool {
		switch m.SwitchOff = m.Direction == Uplink && v[0]&8 != 0; {
		case v[0]&3 == nonThreeGPPAccess:
			m.Variant, m.Role, m.SwitchOff = NonThreeGPP, NoRole, false
		case m.Direction == Downlink && v[0]&4 != 0:
			m.Variant = Reattach
		case m.Direction == Downlink:
			m.Variant = NoReattach
		}
		return true
	})
	ieFiveGIdentity = long("5GS mobile identity").as(FieldIdentity, func(m *Message, v []byte) (ok bool) {
		if m.Identity, ok = readFiveGIdentity(v); ok && m.Identity.Type == IdentitySUCI && m.Identity.Digits == "" {
			m.values.add(FieldIdentity, v)
		}
		return ok
	})
	ieFiveGCause         = ieCause.named("5GMM cause")
	ieFiveGSMCause       = ieSessionCause.named("5GSM cause")
	ieContainer          = raw(long("NAS message container"), FieldReplay, 1).at(0x71)
	ieEAP                = raw(long("EAP message"), FieldEAP, 1).directly()
	ieT3502              = timer(short("T3502 value"), FieldRetry, &timerUnits, retryTimer).at(0x16)
	ieDNN                = ieAPN.named("DNN").at(0x25)
	ieFiveGGUTI          = long("5G-GUTI").as(FieldGUTI, readFiveGGUTI).at(0x77)
	ieABBA               = raw(short("ABBA"), FieldABBA, 2)
	ieMICO               = raw(half("MICO indication"), FieldActiveTime, 1).directly().at(0xB0)
	ieMICOTime           = timer(short("T3324 value"), FieldMICOTime, &timer3Units, func(m *Message) *Timer { return &m.ActiveTime }).directly().at(0x6A)
	ieRegistrationResult = raw(short("5GS registration result"), FieldResult, 1).directly()
	ieT3447              = short("T3447 value").as(FieldDataBackoff, nil).directly().at(0x6C)
)

func (e element) named(name string) element {
	e.name = name
	return e
}

// readFiveGIdentity reads 9.11.3.4. A SUCI has digits only under the null scheme.
func readFiveGIdentity(value []byte) (Identity, bool) {
	r := octets.NewReader(value)
	first := r.U8()
	id := Identity{Type: fiveGIdentities[first&7]}
	switch id.Type {
	case IdentityGUTI:
		id.GUTI = GUTI{PLMN(r.U24()), r.U24(), r.U32()}
	case IdentityTMSI:
		id.GUTI.Node, id.GUTI.TMSI = uint32(r.U16()), r.U32()
	case IdentitySUCI:
		if isIMSI := first>>4&7 == 0; isIMSI {
			plmn, _, scheme, _ := PLMN(r.U24()), r.U16(), r.U8()&15, r.U8()
			id.Home = plmn
			if msin := Digits(r.Rest()); scheme == 0 && msin != "" && len(msin) <= 10 {
				id.Digits = plmn.String() + msin
			}
		}
	case IdentityIMEI, IdentityIMEISV:
		id.Digits = digits(value, 1)
	default:
	}
	return id, r.OK()
}

func readFiveGGUTI(m *Message, v []byte) bool {
	id, ok := readFiveGIdentity(v)
	m.GUTI = id.GUTI
	return ok && id.Type == IdentityGUTI
}
