package checkers

import (
	"slices"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// ofState reads something that is known whenever the UE's state is.
func ofState(get func(*ue.UE) value) getter {
	return func(s *scope) value { return when(s.ue.State != ue.StateUnknown, get(s.ue)) }
}

func onRAT(s *scope, wanted event.RAT) bool {
	rat, _ := s.ue.RAT()
	return rat == wanted
}

func asksCombined(s *scope) bool {
	v := s.ue.Last.Variant
	if s.msg != nil && (s.msg.Role == nas.RoleAttach || s.msg.Role == nas.RoleUpdate) {
		v = s.msg.Variant
	}
	return v.IsCombined()
}

var ueFacts = []fact{
	{"ue.rat", ratKind, "The RAT; lte unless the trace or `--rat` says otherwise", func(s *scope) value {
		rat, _ := s.ue.RAT()
		return number(rat)
	}},
	{"ue.lte", boolKind, "The RAT is lte", func(s *scope) value { return boolean(onRAT(s, event.LTE)) }},
	{"ue.nb_iot", boolKind, "The RAT is nb-iot", func(s *scope) value { return boolean(onRAT(s, event.NBIoT)) }},
	{"ue.lte_combined", boolKind, "It is lte, and the last attach or update request, this one included, is combined",
		func(s *scope) value { return boolean(onRAT(s, event.LTE) && asksCombined(s)) }},
	{"ue.lte_normal", boolKind, "It is lte, and that request is not known to be combined",
		func(s *scope) value { return boolean(onRAT(s, event.LTE) && !asksCombined(s)) }},
	{"ue.bench", boolKind, "There is an actions file", func(s *scope) value { return boolean(s.ue.Bench) }},
	{"ue.release", numberKind, "The lowest release that the trace shows the UE to be of, or `--release`",
		func(s *scope) value { return when(s.ue.ShownRelease() != 0, number(s.ue.ShownRelease())) }},
	{"ue.state", stateKind, "The EMM or 5GMM state", ofState(func(u *ue.UE) value { return number(ue.State(u.System)*ue.StateLimit + u.State) })},
	{"ue.status", statusKind, "The update status", func(s *scope) value { return when(s.ue.Status != ue.StatusUnknown, number(s.ue.Status)) }},
	{"ue.registered", boolKind, "The UE is registered", func(s *scope) value { return truthValue(s.ue.State.IsRegistered()) }},
	{"ue.connected", boolKind, "It has a signalling connection", func(s *scope) value { return truthValue(s.ue.Connected) }},
	{"ue.secure", boolKind, "Secure exchange is set up on that connection", func(s *scope) value { return truthValue(s.ue.Secure) }},
	{"ue.emergency", boolKind, "It has, or is asking for, emergency service",
		func(s *scope) value { return boolean(s.ue.Emergency || s.ue.Pending.Emergency) }},
	{"ue.procedure", procedureKind, "The procedure that awaits the network's answer", ofState(func(u *ue.UE) value { return number(u.Pending.Procedure) })},
	{"ue.procedure_type", variantKind, "msg.type of the request that started it", ofState(func(u *ue.UE) value { return number(u.Pending.Variant) })},
	{"ue.last_procedure", procedureKind, "The last attach or update that the UE asked for", func(s *scope) value { return number(s.ue.Last.Procedure) }},

	{"ue.asked_with_imsi", boolKind, "That request had the IMSI or SUCI",
		func(s *scope) value { return when(s.ue.Last.Procedure != ue.NoProcedure, boolean(s.ue.Last.WithIMSI)) }},
	{"ue.asked_without_key", boolKind, "The pending request had KSI 7, and no security mode has completed since",
		func(s *scope) value { return boolean(s.ue.Pending.WithoutKey) }},
	{"ue.combined", boolKind, "The UE is attached for non-EPS services too", func(s *scope) value { return truthValue(s.ue.Combined) }},
	{"ue.sms_only", boolKind, "It is so for SMS only", func(s *scope) value { return boolean(s.ue.SMSOnly) }},
	{"ue.cs_refusal", numberKind, "2 or 18 while that cause keeps the UE from the CS domain; else 0", func(s *scope) value { return number(s.ue.CSRefusal) }},

	{"ue.has_guti", boolKind, "It holds a GUTI", func(s *scope) value { return truthValue(s.ue.GUTI.Has) }},
	{"ue.guti", gutiKind, "That GUTI", func(s *scope) value { return when(s.ue.GUTI.Has != ue.Unknown, gutiValue(s.ue.GUTI.Value)) }},
	{"ue.ksi", numberKind, "The KSI of its current security context", func(s *scope) value { return when(s.ue.KSI.Has == ue.Yes, number(s.ue.KSI.Value)) }},
	{"ue.has_last_tai", boolKind, "It holds a last visited registered TAI", func(s *scope) value { return truthValue(s.ue.LastTAI.Has) }},
	{"ue.power_saving", boolKind, "The network granted power saving mode", func(s *scope) value { return truthValue(s.ue.PowerSave) }},
	{"ue.extended_periodic", boolKind, "T3412 has its extended value", func(s *scope) value { return boolean(s.ue.Extended) }},
	{"ue.attempts", numberKind, "The failed attempts in a row that the trace shows for certain", func(s *scope) value { return number(s.ue.Attempts) }},
	{"ue.failure", failureKind, "How the last attach or update failed, if abnormally", func(s *scope) value { return number(s.ue.Failure) }},
	{"ue.failure_cause", numberKind, "The cause that came with that failure", func(s *scope) value { return number(s.ue.FailureCause) }},
	{"ue.forbidden_tas", numberKind, "How many tracking areas it is known to have forbidden",
		func(s *scope) value { return number(s.ue.CountBars(ue.ForbiddenArea)) }},
	{"ue.detach_sends", numberKind, "How often it has sent a DETACH REQUEST without answer", func(s *scope) value { return number(s.ue.DetachSends) }},
	{"ue.detach_interrupted", boolKind, "An update cut its detach short", func(s *scope) value { return boolean(s.ue.DetachInterrupted) }},
	{"ue.authentication_failures", numberKind, "How many challenges it has refused in a row", func(s *scope) value { return number(s.ue.ChallengeFailures) }},
}

// likeTrigger compares the cell with the trigger's.
func likeTrigger(same func(a, b event.Cell) value) getter {
	return func(s *scope) value {
		if s.onTriggerCell {
			return boolean(true)
		}
		return when(s.cell.Known() && s.trigger.cell.Known(), same(*s.cell, s.trigger.cell))
	}
}

var cellFacts = []fact{
	{"cell.tai", taiKind, "The cell's tracking area, as in \"00101-7\"", func(s *scope) value { return when(s.cell.Known(), taiValue(s.cell.TAI)) }},
	{"cell.plmn", plmnKind, "Its PLMN, as in \"00101\"", func(s *scope) value { return value{plmn: s.cell.TAI.PLMN, known: s.cell.Known()} }},
	{"cell.csg", boolKind, "It is a CSG cell", func(s *scope) value {
		return when(s.cell.Access != event.AccessUnknown, boolean(s.cell.Access == event.Closed))
	}},
	{"cell.listed", boolKind, "It is in the UE's TAI list", func(s *scope) value { return truthValue(s.ue.Listed(*s.cell)) }},
	{"cell.forbidden", boolKind, "A forbidden list, or a removed CSG, keeps the UE from it", func(s *scope) value {
		if s.onTriggerCell && !s.cell.Known() && slices.ContainsFunc(s.ue.Bars(), func(b *ue.Bar) bool { return b.Since.Order == s.trigger.mark.Order && !b.Kind.IsTimer() }) {
			return boolean(true)
		}
		return truthValue(s.ue.Forbidden(*s.cell))
	}},
	{"cell.equivalent", boolKind, "It is of the registered PLMN or an equivalent one",
		func(s *scope) value { return truthValue(s.ue.IsEquivalent(s.cell.TAI.PLMN)) }},
	{"cell.request_ta", boolKind, "It is in the tracking area of the request that awaits an answer", func(s *scope) value {
		return when(s.cell.Known() && s.ue.Pending.Cell.Known(), boolean(s.cell.TAI == s.ue.Pending.Cell.TAI))
	}},
	{"cell.best", boolKind, "It is first among the actions file's cells, or the UE used or read it", func(s *scope) value { return boolean(s.best) }},
	{"cell.same", boolKind, "It is the cell of the event in `when`", likeTrigger(func(a, b event.Cell) value {
		return when(a.TAI != b.TAI || a.HasID && b.HasID || a.ID == anotherCell, boolean(a.TAI == b.TAI && a.ID == b.ID))
	})},
	{"cell.same_ta", boolKind, "It is in that cell's tracking area", likeTrigger(func(a, b event.Cell) value { return boolean(a.TAI == b.TAI) })},
	{"cell.same_plmn", boolKind, "It is of that cell's PLMN", likeTrigger(func(a, b event.Cell) value { return boolean(a.TAI.PLMN == b.TAI.PLMN) })},
	{"cell.same_csg", boolKind, "It is of that cell's CSG", likeTrigger(func(a, b event.Cell) value {
		return when(a.Access != event.AccessUnknown, boolean(a.Access == event.Closed && a.CSG == b.CSG && a.TAI.PLMN == b.TAI.PLMN))
	})},

	{"air.same_plmn", boolKind, "The actions file has a cell of that PLMN that the UE should use", func(s *scope) value {
		return s.bench.offers(func(c event.Cell) bool { return c.TAI.PLMN == s.trigger.cell.TAI.PLMN && s.ue.ShouldUse(c) })
	}},
	{"air.other_plmn", boolKind, "The actions file has, or the UE has read, a cell of another PLMN", func(s *scope) value {
		if s.trigger.sawOtherPLMN {
			return boolean(true)
		}
		return s.bench.offers(func(c event.Cell) bool { return c.TAI.PLMN != s.trigger.cell.TAI.PLMN && s.ue.ShouldUse(c) })
	}},
	{"air.best_same_ta", boolKind, "The actions file's best cell is in the tracking area of the event in `when`", func(s *scope) value {
		return s.bench.offers(func(c event.Cell) bool { return c == s.bench.cells[0] && c.TAI == s.trigger.cell.TAI })
	}},
}
