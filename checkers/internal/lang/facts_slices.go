package lang

import (
	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

var sliceFacts = []factRow{
	{"msg.asks_registration", boolKind, "The configuration update obliges the UE to update its registration",
		field(0, func(m *nas.Message) value { return truthValue(ue.AsksRegistration(m)) })},
	{"msg.slice_cause", numberKind, "The cause of the first slice that the downlink rejects; unknown if it rejects none", field(0, func(m *nas.Message) value {
		cause, _ := ue.FirstRejectedSlice(m)
		return when(cause.Has == ue.Yes, number(cause.Value))
	})},
	{"msg.t3526", durationKind, "That slice's T3526 value; 0s if it is absent or deactivated", field(0, func(m *nas.Message) value {
		_, backoff := ue.FirstRejectedSlice(m)
		return when(backoff.Has != ue.Unknown, number(max(backoff.Value, 0)))
	})},
	{"msg.slices_not_rejected", boolKind, "The registration or session request names no slice that the UE holds as rejected; unknown if it holds none",
		fitsSlices(ue.SlicesNotRejected)},
	{"msg.slices_not_pending", boolKind, "The requested NSSAI has no pending slice; unknown if none is pending", fitsSlices(ue.SlicesNotPending)},
	{"msg.slices_provided", boolKind, "It has only allowed or configured slices, with their mapping", fitsSlices(ue.SlicesProvided)},
	{"msg.slices_share_group", boolKind, "Its slices share an NSSRG value", fitsSlices(ue.SlicesOfOneGroup)},
	{"msg.slices_named", boolKind, "The request has a requested NSSAI; unknown unless the UE has a configured slice to ask for", fitsSlices(ue.SlicesNamed)},
	{"msg.slice_challenged", boolKind, "Its S-NSSAI is one whose authentication the network has begun", fitsSlices(ue.SliceChallenged)},
	{"ue.has_slices", boolKind, "The trace has shown which slices the UE may or may not use", func(s *Scope) value { return boolean(s.UE.HasSlices()) }},
	{"ue.owes_acknowledgement", boolKind, "The trace shows a configuration update that awaits its answer",
		func(s *Scope) value { return boolean(s.UE.OwesAcknowledgement()) }},
	{"ue.nssaa", boolKind, "Its 5GMM capability has slice-specific authentication", announces(ue.SliceAuthentication)},
	{"ue.er_nssai", boolKind, "It has the extended rejected NSSAI", announces(ue.ExtendedRejectedNSSAI)},
	{"ue.nssrg", boolKind, "It has the groups of slices that may be registered together", announces(ue.SliceGroups)},
}

var sliceWords = map[string]wording{
	"msg.slices_not_rejected": sliceMismatch(ue.SlicesNotRejected),
	"msg.slices_not_pending":  sliceMismatch(ue.SlicesNotPending),
	"msg.slices_provided":     sliceMismatch(ue.SlicesProvided),
	"msg.slices_share_group":  sliceMismatch(ue.SlicesOfOneGroup),
	"msg.slices_named":        sliceMismatch(ue.SlicesNamed),
	"msg.slice_challenged":    sliceMismatch(ue.SliceChallenged),
	"ue.nssaa":                capabilityWords("NSSAA"),
	"ue.er_nssai":             capabilityWords("ER-NSSAI"),
	"ue.nssrg":                capabilityWords("NSSRG"),
}

func fitsSlices(c ue.SliceCheck) getter {
	return withMessage(func(s *Scope) value {
		fits, _ := s.UE.FitsSlices(c, s.Event)
		return truthValue(fits)
	})
}

func sliceMismatch(c ue.SliceCheck) wording {
	return func(s *Scope, _ value) string {
		if fits, why := s.UE.FitsSlices(c, s.Event); fits == ue.No {
			return why
		}
		return "its slices fit what the UE holds"
	}
}

func announces(f ue.SliceFeature) getter {
	return func(s *Scope) value { return truthValue(s.UE.Announces(f)) }
}

func capabilityWords(bit string) wording {
	return func(_ *Scope, v value) string {
		return "the UE's 5GMM capability " + [...]string{"lacks", "has"}[v.n] + " the " + bit + " bit"
	}
}
