package lang

import (
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ofState reads something that is known whenever the UE's state is.
func ofState(get func(*ue.UE) value) getter {
	return func(s *Scope) value { return when(s.UE.State != ue.StateUnknown, get(s.UE)) }
}

func onRAT(s *Scope, wanted event.RAT) bool {
	rat, _ := s.UE.RAT()
	return rat == wanted
}

func asksCombined(s *Scope) bool {
	v := s.UE.Last.Variant
	if s.Message != nil && (s.Message.Role == nas.RoleAttach || s.Message.Role == nas.RoleUpdate) {
		v = s.Message.Variant
	}
	return v.IsCombined()
}

var ueFacts = []factRow{
	{"ue.rat", ratKind, "The RAT; lte unless the trace or `--rat` says otherwise", func(s *Scope) value {
		rat, _ := s.UE.RAT()
		return number(rat)
	}},
	{"ue.lte", boolKind, "The RAT is lte", func(s *Scope) value { return boolean(onRAT(s, event.LTE)) }},
	{"ue.nb_iot", boolKind, "The RAT is nb-iot", func(s *Scope) value { return boolean(onRAT(s, event.NBIoT)) }},
	{"ue.lte_combined", boolKind, "It is lte, and the last attach or update request, this one included, is combined",
		func(s *Scope) value { return boolean(onRAT(s, event.LTE) && asksCombined(s)) }},
	{"ue.lte_normal", boolKind, "It is lte, and that request is not known to be combined",
		func(s *Scope) value { return boolean(onRAT(s, event.LTE) && !asksCombined(s)) }},
	{"ue.bench", boolKind, "There is an actions file", func(s *Scope) value { return boolean(s.UE.Bench) }},
	{"ue.release", numberKind, "The lowest release that the trace shows the UE to be of, or `--release`",
		func(s *Scope) value { return when(s.UE.ShownRelease() != 0, number(s.UE.ShownRelease())) }},
	{"ue.state", stateKind, "The EMM or 5GMM state", ofState(func(u *ue.UE) value { return number(ue.State(u.System)*ue.StateLimit + u.State) })},
	{"ue.status", statusKind, "The update status", func(s *Scope) value { return when(s.UE.Status != ue.StatusUnknown, number(s.UE.Status)) }},
	{"ue.registered", boolKind, "The UE is registered", func(s *Scope) value { return truthValue(s.UE.State.IsRegistered()) }},
	{"ue.connected", boolKind, "It has a signalling connection", func(s *Scope) value { return truthValue(s.UE.Connected) }},
	{"ue.secure", boolKind, "Secure exchange is set up on that connection", func(s *Scope) value { return truthValue(s.UE.Secure) }},
	{"ue.emergency", boolKind, "It has, or is asking for, emergency service",
		func(s *Scope) value { return boolean(s.UE.Emergency || s.UE.Pending.Emergency) }},
	{"ue.procedure", procedureKind, "The procedure that awaits the network's answer", ofState(func(u *ue.UE) value { return number(u.Pending.Procedure) })},
	{"ue.procedure_type", variantKind, "msg.type of the request that started it", ofState(func(u *ue.UE) value { return number(u.Pending.Variant) })},
	{"ue.last_procedure", procedureKind, "The last attach or update that the UE asked for", func(s *Scope) value { return number(s.UE.Last.Procedure) }},

	{"ue.asked_with_imsi", boolKind, "That request had the IMSI or SUCI",
		func(s *Scope) value { return when(s.UE.Last.Procedure != ue.NoProcedure, boolean(s.UE.Last.WithIMSI)) }},
	{"ue.asked_without_key", boolKind, "The pending request had KSI 7, and no security mode has completed since",
		func(s *Scope) value { return boolean(s.UE.Pending.WithoutKey) }},
	{"ue.combined", boolKind, "The UE is attached for non-EPS services too", func(s *Scope) value { return truthValue(s.UE.Combined) }},
	{"ue.sms_only", boolKind, "It is so for SMS only", func(s *Scope) value { return boolean(s.UE.SMSOnly) }},
	{"ue.cs_refusal", numberKind, "2 or 18 while that cause keeps the UE from the CS domain; else 0", func(s *Scope) value { return number(s.UE.CSRefusal) }},

	{"ue.has_guti", boolKind, "It holds a GUTI", func(s *Scope) value { return truthValue(s.UE.GUTI.Has) }},
	{"ue.guti", gutiKind, "That GUTI", func(s *Scope) value { return when(s.UE.GUTI.Has != ue.Unknown, gutiValue(s.UE.GUTI.Value)) }},
	{"ue.ksi", numberKind, "The KSI of its current security context", func(s *Scope) value { return when(s.UE.KSI.Has == ue.Yes, number(s.UE.KSI.Value)) }},
	{"ue.has_last_tai", boolKind, "It holds a last visited registered TAI", func(s *Scope) value { return truthValue(s.UE.LastTAI.Has) }},
	{"ue.power_saving", boolKind, "The network granted power saving mode", func(s *Scope) value { return truthValue(s.UE.PowerSave) }},
	{"ue.extended_periodic", boolKind, "T3412 has its extended value", func(s *Scope) value { return boolean(s.UE.Extended) }},
	{"ue.attempts", numberKind, "The failed attempts in a row that the trace shows for certain", func(s *Scope) value { return number(s.UE.Attempts) }},
	{"ue.failure", failureKind, "How the last attach or update failed, if abnormally", func(s *Scope) value { return number(s.UE.Failure) }},
	{"ue.failure_cause", numberKind, "The cause that came with that failure", func(s *Scope) value { return number(s.UE.FailureCause) }},
	{"ue.forbidden_tas", numberKind, "How many tracking areas it is known to have forbidden",
		func(s *Scope) value { return number(s.UE.CountBars(ue.ForbiddenArea)) }},
	{"ue.detach_sends", numberKind, "How often it has sent a DETACH REQUEST without answer", func(s *Scope) value { return when(!s.UE.MayHaveSentAllDetaches(), number(s.UE.DetachSends)) }},
	{"ue.detach_guard", durationKind, "The longest that T3421 or T3521 runs", func(s *Scope) value {
		guard := s.UE.Guard(ue.Detach)
		return number(guard + s.UE.Tolerance(guard))
	}},
	{"ue.off", boolKind, "It is switched off, or switching off", func(s *Scope) value { return boolean(s.UE.Off) }},
	{"ue.detach_interrupted", boolKind, "An update cut its detach short", func(s *Scope) value { return boolean(s.UE.DetachInterrupted) }},
	{"ue.authentication_failures", numberKind, "How many challenges it has refused in a row", func(s *Scope) value { return number(s.UE.ChallengeFailures) }},
}

// likeTrigger compares the cell with the trigger's.
func likeTrigger(same func(a, b event.Cell) value) getter {
	return func(s *Scope) value {
		if s.OnTriggerCell {
			return boolean(true)
		}
		return when(s.Cell.Known() && s.Trigger.Cell.Known(), same(*s.Cell, s.Trigger.Cell))
	}
}

var cellFacts = []factRow{
	{"cell.tai", taiKind, "The cell's tracking area, as in \"00101-7\"", func(s *Scope) value { return when(s.Cell.Known(), taiValue(s.Cell.TAI)) }},
	{"cell.plmn", plmnKind, "Its PLMN, as in \"00101\"", func(s *Scope) value { return value{plmn: s.Cell.TAI.PLMN, known: s.Cell.Known()} }},
	{"cell.csg", boolKind, "It is a CSG cell", func(s *Scope) value {
		return when(s.Cell.Access != event.AccessUnknown, boolean(s.Cell.Access == event.Closed))
	}},
	{"cell.listed", boolKind, "It is in the UE's TAI list", func(s *Scope) value { return truthValue(s.UE.Listed(*s.Cell)) }},
	{"cell.forbidden_ta", boolKind, "Its TA is in a list of forbidden tracking areas", func(s *Scope) value {
		if !s.Cell.Known() {
			return when(s.OnTriggerCell, boolean(s.UE.CountBars(ue.ForbiddenArea) > 0))
		}
		return boolean(s.UE.Bar(ue.ForbiddenArea, *s.Cell) != nil)
	}},
	{"cell.forbidden", boolKind, "A forbidden list, or a removed CSG, keeps the UE from it", func(s *Scope) value {
		if s.OnTriggerCell && !s.Cell.Known() && slices.ContainsFunc(s.UE.Bars(), func(b *ue.Bar) bool { return b.Since.Order == s.Trigger.Mark.Order && !b.Kind.IsTimer() }) {
			return boolean(true)
		}
		return truthValue(s.UE.Forbidden(*s.Cell))
	}},
	{"cell.equivalent", boolKind, "It is of the registered PLMN or an equivalent one",
		func(s *Scope) value { return truthValue(s.UE.IsEquivalent(s.Cell.TAI.PLMN)) }},
	{"cell.request_ta", boolKind, "It is in the tracking area of the request that awaits an answer", func(s *Scope) value {
		return when(s.Cell.Known() && s.UE.Pending.Cell.Known(), boolean(s.Cell.TAI == s.UE.Pending.Cell.TAI))
	}},
	{"cell.best", boolKind, "It is first among the actions file's cells, or the UE used or read it", func(s *Scope) value { return boolean(s.Best) }},
	{"cell.same", boolKind, "It is the cell of the event in `when`", likeTrigger(func(a, b event.Cell) value {
		return when(a.TAI != b.TAI || a.HasID && b.HasID || a.ID == AnotherCell, boolean(a.TAI == b.TAI && a.ID == b.ID))
	})},
	{"cell.same_ta", boolKind, "It is in that cell's tracking area", likeTrigger(func(a, b event.Cell) value { return boolean(a.TAI == b.TAI) })},
	{"cell.same_plmn", boolKind, "It is of that cell's PLMN", likeTrigger(func(a, b event.Cell) value { return boolean(a.TAI.PLMN == b.TAI.PLMN) })},
	{"cell.same_csg", boolKind, "It is of that cell's CSG", likeTrigger(func(a, b event.Cell) value {
		return when(a.Access != event.AccessUnknown, boolean(a.Access == event.Closed && a.CSG == b.CSG && a.TAI.PLMN == b.TAI.PLMN))
	})},

	{"air.same_plmn", boolKind, "The actions file has a cell of that PLMN that the UE should use", func(s *Scope) value {
		return when(!s.UE.MayLeave() && !s.UE.EquivalentsHidden, s.Air.offers(func(c event.Cell) bool { return c.TAI.PLMN == s.Trigger.Cell.TAI.PLMN && s.UE.ShouldUse(c) }))
	}},
	{"air.other_plmn", boolKind, "The actions file has, or the UE has read, a cell of another PLMN", func(s *Scope) value {
		if s.Trigger.SawOtherPLMN {
			return boolean(true)
		}
		return s.Air.offers(func(c event.Cell) bool { return c.TAI.PLMN != s.Trigger.Cell.TAI.PLMN && s.UE.ShouldUse(c) })
	}},
	{"air.best_same_ta", boolKind, "The actions file's best cell is in the tracking area of the event in `when`", func(s *Scope) value {
		return s.Air.offers(func(c event.Cell) bool { return c == s.Air[0] && c.TAI == s.Trigger.Cell.TAI })
	}},
}
