package nas

import (
	"time"

	"nascheck/decode/internal/octets"
)

// The IEs of clause 9.9 whose values Message keeps.
var (
	spare = half("Spare half octet")

	ieKSI = half("NAS key set identifier").as(FieldKSI, func(m *Message, v []byte) bool {
		m.KSI, m.MappedKey = KSI(v[0]&7), v[0]&8 != 0
		return true
	})
	ieShortKSI = fixed("KSI and sequence number", 1).as(FieldKSI, func(m *Message, v []byte) bool {
		m.KSI = KSI(v[0] >> 5)
		return true
	})
	ieCause = fixed("EMM cause", 1).as(FieldCause, func(m *Message, v []byte) bool {
		m.Cause = Cause(v[0])
		return true
	})
	ieSessionCause = fixed("ESM cause", 1).as(FieldSessionCause, func(m *Message, v []byte) bool {
		m.SessionCause = SessionCause(v[0])
		return true
	})
	ieDetachType = half("Detach type").as(FieldVariant, func(m *Message, v []byte) bool {
		m.Variant, m.SwitchOff = ueDetachTypes[v[0]&7], v[0]&8 != 0
		return true
	})
	ieEPSUpdateType = half("EPS update type").as(FieldVariant, func(m *Message, v []byte) bool {
		m.Variant, m.Active = updateTypes[v[0]&7], v[0]&8 != 0
		return true
	})
	ieServiceType = half("Service type").as(FieldVariant, func(m *Message, v []byte) bool {
		if v[0] < 8 {
			m.Variant = serviceTypes[v[0]]
		}
		return true
	})

	ieEPSIdentity = short("EPS mobile identity").as(FieldIdentity, func(m *Message, v []byte) bool {
		return m.Identity.read(v, &epsIdentityTypes)
	})
	ieMobileIdentity = short("Mobile identity").as(FieldIdentity, func(m *Message, v []byte) bool {
		return m.Identity.read(v, &mobileIdentityTypes)
	})
	ieIdentityType = half("Identity type").as(FieldAsked, func(m *Message, v []byte) bool {
		// Other values ask for the IMSI (TS 24.008 10.5.5.9).
		m.Asked = max(mobileIdentityTypes[v[0]&7], IdentityIMSI)
		return true
	})
	ieGUTI           = short("GUTI").as(FieldGUTI, readGUTI)
	ieAdditionalGUTI = short("Additional GUTI").as(FieldAdditionalGUTI, readGUTI)
	ieGUTIType       = flag(half("Old GUTI type"), FieldGUTIType, 1, func(m *Message) *bool { return &m.Mapped })
	ieTMSI           = short("MS identity").as(FieldTMSI, func(_ *Message, v []byte) bool {
		return mobileIdentityTypes[v[0]&7] == IdentityTMSI
	})
	ieLAI = raw(fixed("Location area identification", 5), FieldLAI, 5)

	ieLastTAI = fixed("Last visited registered TAI", 5).as(FieldLastTAI, func(m *Message, v []byte) bool {
		r := octets.NewReader(v)
		m.LastTAI = readTAI(&r, m.Type.System())
		return true
	})
	ieTAIs              = taiList("TAI list", FieldTAIs)
	ieForbiddenRoaming  = taiList("Forbidden TAIs for roaming", FieldForbiddenRoaming)
	ieForbiddenRegional = taiList("Forbidden TAIs for regional service", FieldForbiddenRegional)
	ieServiceArea       = kept(short("Service area list"), FieldServiceArea, func(_ *Message, v []byte) bool { return len(v) > 0 }).directly()
	ieEquivalentPLMNs   = kept(short("Equivalent PLMNs"), FieldEquivalentPLMNs, func(_ *Message, v []byte) bool { return len(v)%3 == 0 })

	ieT3412 = fixed("T3412 value", 1).as(FieldPeriodic, func(m *Message, v []byte) bool {
		if !m.Has(FieldPeriodicExtended) {
			m.Periodic = readTimer(v[0], &timerUnits)
		}
		return true
	})
	ieT3412Extended = timer(short("T3412 extended value"), FieldPeriodicExtended, &periodicUnits, func(m *Message) *Timer { return &m.Periodic })
	ieT3346         = timer(short("T3346 value"), FieldCongestion, &timerUnits, func(m *Message) *Timer { return &m.Congestion })
	ieT3324         = timer(short("T3324 value"), FieldActiveTime, &timerUnits, func(m *Message) *Timer { return &m.ActiveTime })
	ieT3442         = timer(fixed("T3442 value", 1), FieldBackoff, &timerUnits, backoffTimer)
	ieBackoff       = timer(short("Back-off timer value"), FieldBackoff, &timer3Units, backoffTimer)
	ieLowerBound    = timer(short("Lower bound timer value"), FieldBackoff, &timer3Units, backoffTimer)

	ieAlgorithms = fixed("Selected NAS security algorithms", 1).as(FieldAlgorithms, func(m *Message, v []byte) bool {
		m.Ciphering, m.Integrity = Algorithm(v[0]>>4&7), Algorithm(v[0]&7)
		return true
	})
	ieIMEISVRequest = half("IMEISV request").as(FieldIMEISVRequest, func(m *Message, v []byte) bool {
		if v[0]&7 == 1 {
			m.Asked = IdentityIMEISV
		}
		return true
	})
	ieCapability = raw(short("UE network capability"), FieldCapability, 2)
	ieReplayed   = raw(short("Replayed UE security capabilities"), FieldCapability, 2)
	ieRAND       = raw(fixed("RAND", 16), FieldRAND, 16)
	ieAUTN       = raw(short("AUTN"), FieldAUTN, 16)
	ieRES        = raw(short("RES"), FieldRES, 4)
	ieAUTS       = short("Authentication failure parameter").as(FieldAUTS, nil)

	iePriority     = flag(half("Device properties"), FieldPriority, 1, func(m *Message) *bool { return &m.LowPriority })
	ieUsage        = flag(short("Voice domain preference and UE's usage setting"), FieldUsage, 4, func(m *Message) *bool { return &m.DataCentric })
	ieUpdateResult = flag(half("Additional update result"), FieldUpdateResult, 2, func(m *Message) *bool { return &m.SMSOnly })
	ieUpdateType   = half("Additional update type").as(FieldUpdateResult, func(m *Message, v []byte) bool {
		m.SMSOnly, m.Active = v[0]&1 != 0, m.Active || v[0]&2 != 0
		return true
	})
	ieRequestToLeave = short("UE request type").as(FieldMultiSIM, nil).directly()
	ieUnavailability = short("Unavailability information").as(FieldUnavailability, nil)
	ieFeatures       = short("EPS network feature support").as(FieldFeatures, func(m *Message, v []byte) bool {
		m.VoiceOverPS, m.CoverageRestricted = v[0]&1 != 0, len(v) > 1 && v[1]&0x10 != 0
		return true
	})

	ieSession     = long("ESM message container").as(FieldSession, nil)
	ieRequestType = half("Request type").as(FieldRequestType, func(m *Message, v []byte) bool {
		// Emergency, and its handover (TS 24.008 10.5.6.17).
		m.EmergencySession = v[0]&7 == 4 || v[0]&7 == 6
		return true
	})
	ieAPN = raw(short("Access point name"), FieldAPN, 1)
)

func retryTimer(m *Message) *Timer   { return &m.Retry }
func backoffTimer(m *Message) *Timer { return &m.Backoff }

func readGUTI(m *Message, v []byte) bool {
	var id Identity
	ok := id.read(v, &epsIdentityTypes)
	m.GUTI = id.GUTI
	return ok && id.Type == IdentityGUTI
}

func variant(name string, codes *[8]Variant) element {
	return half(name).as(FieldVariant, func(m *Message, v []byte) bool {
		m.Variant = codes[v[0]&7]
		return true
	})
}

func timer(e element, f Field, units *[7]time.Duration, member func(*Message) *Timer) element {
	return e.as(f, func(m *Message, v []byte) bool {
		*member(m) = readTimer(v[0], units)
		return true
	})
}

func flag(e element, f Field, bit byte, member func(*Message) *bool) element {
	return e.as(f, func(m *Message, v []byte) bool {
		*member(m) = v[0]&bit != 0
		return true
	})
}

// kept makes the IE one of the message's values, if it is valid.
func kept(e element, f Field, valid reader) element {
	return e.as(f, func(m *Message, v []byte) bool {
		ok := valid(m, v)
		if ok {
			m.values.add(f, v)
		}
		return ok
	})
}

func raw(e element, f Field, least int) element {
	return kept(e, f, func(_ *Message, v []byte) bool { return len(v) >= least })
}

func taiList(name string, f Field) element {
	return kept(short(name), f, func(m *Message, v []byte) bool {
		_, ok := appendTAIs(make([]TAI, 0, maxTAIs), v, m.Type.System())
		return ok
	})
}
