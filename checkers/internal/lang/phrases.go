package lang

import (
	"cmp"
	"fmt"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/nas"
)

// truths say in plain words that a fact is false, and that it is true. "It" is the message.
var truths = map[string][2]string{
	"msg.cause_applies":        {"its cause has no effect of its own here", "its cause takes effect"},
	"msg.switch_off":           {"it is not for switching off", "it is for switching off"},
	"msg.emergency":            {"it is not for an emergency", "it is for an emergency"},
	"msg.low_priority":         {"it does not signal low priority", "it signals low priority"},
	"msg.ciphered":             {"it is not ciphered", "it is ciphered"},
	"msg.mac_valid":            {"its MAC is wrong", "its MAC is right"},
	"msg.authentic":            {"the SIM's keys do not verify it", "the SIM's keys verify it"},
	"msg.discarded":            {"the UE must act on it", "the UE must ignore it"},
	"msg.own_tmsi":             {"its TMSI is not that of the UE's GUTI", "its TMSI is that of the UE's GUTI"},
	"msg.whole_request":        {"it does not hold the complete request", "it holds the complete request"},
	"msg.replays_request":      {"it has no NAS message container", "it has a NAS message container"},
	"msg.has_eap":              {"it has no EAP message", "it has an EAP message"},
	"msg.asks_acknowledgement": {"it asks for no acknowledgement", "it asks for an acknowledgement"},
	"msg.has_lai":              {"it gives no location area", "it gives a location area"},
	"msg.has_tmsi_status":      {"it has no TMSI status", "it has a TMSI status"},
	"msg.has_auts":             {"it has no AUTS", "it has an AUTS"},
	"msg.assigns_guti":         {"it assigns no GUTI", "it assigns a GUTI"},
	"msg.has_equivalents":      {"it lists no equivalent PLMNs", "it lists equivalent PLMNs"},
	"msg.sms_only":             {"it is not for SMS only", "it is for SMS only"},
	"msg.replays_capabilities": {"it changes the UE's algorithms", "it replays the UE's algorithms"},
	"msg.keeps_capabilities":   {"it changes the UE's algorithms", "it replays the UE's algorithms"},
	"msg.separation_bit":       {"its AUTN is not marked for this system", "its AUTN is marked for this system"},
	"msg.names_held_keys":      {"it names a key set that the UE lacks", "it names a key set that the UE holds"},
	"msg.ksi_in_use":           {"it names a new key set", "it names the key set in use"},
	"msg.third_refusal":        {"it is not the third refused challenge in a row", "it is the third refused challenge in a row"},
	"msg.names_other_network":  {"it is made for the cell's network", "it is made for another network than the cell's"},
	"msg.asks_registration":    {"it calls for no new registration", "it calls for a new registration"},
	"msg.service_barred":       {"no timer forbids a service request", "five unanswered service requests have started a wait"},
	"msg.location_barred":      {"no timer of a #78 runs", "the timer of a #78 still runs"},
	"msg.for_data":             {"it is not for data", "it is for data"},
	"msg.has_other_reason":     {"nothing else calls for an update", "something else calls for an update"},
	"msg.counts_all_sends":     {"the trace may lack earlier transmissions", "the trace has all its transmissions"},
	"msg.after_silence":        {"the last request for that APN had an answer", "the last request for that APN had no answer"},
	"msg.with_attach":          {"it is not part of an attach", "it is part of an attach"},
	"msg.backed_off":           {"no session timer forbids it", "a session timer forbids it"},
	"msg.needs_other_apn":      {"it may be for any APN", "it comes so soon after #19 that it must be for another APN"},
	"msg.unsolicited":          {"its PTI is not that of a finished request", "its PTI is that of a request that was refused or given up"},
	"msg.collides":             {"it crosses no request of the UE", "it crosses a request of the UE"},
	"msg.may_be_ignored":       {"it needs an answer", "it needs no answer"},

	"session.exists":        {"the UE has no such bearer or session", "the UE has that bearer or session"},
	"session.linked_exists": {"the bearer that it names has ended, or never existed", "the UE has the bearer that it names"},
	"session.default":       {"it is about a dedicated bearer", "it is about a default bearer or a PDU session"},
	"session.emergency":     {"the session is not for an emergency", "the session is for an emergency"},

	"paging.by_imsi":           {"the paging is with the temporary identity", "the paging is with the IMSI"},
	"paging.for_cs":            {"the paging is for packet services", "the paging is for a call"},
	"release.load_balancing":   {"the release is not for load balancing", "the release is for load balancing"},
	"release.refused":          {"the radio had admitted the UE", "the radio refused the connection"},
	"release.radio_lost":       {"the device saw no radio link failure", "the device lost its radio link"},
	"release.link_lost":        {"the radio link held", "the radio link failed"},
	"trigger.rejects_combined": {"the rejected request was for EPS only", "the rejected request was combined"},
	"trigger.interrupts":       {"no attach or update was under way", "an attach or update was under way"},
	"trigger.at_home":          {"the UE was roaming", "the UE was in its home PLMN"},

	"ue.lte":                  {"the UE is not on LTE", "the UE is on LTE"},
	"ue.nb_iot":               {"the UE is not on NB-IoT", "the UE is on NB-IoT"},
	"ue.lte_combined":         {"the UE has not asked for CS services on LTE", "the UE has asked for CS services too"},
	"ue.lte_normal":           {"the UE is not on LTE for EPS only", "the UE has asked for EPS only"},
	"ue.bench":                {"there is no actions file", "there is an actions file"},
	"ue.registered":           {"the UE is not registered", "the UE is registered"},
	"ue.connected":            {"the UE is idle", "the UE is connected"},
	"ue.surely_connected":     {"the UE may be idle", "the UE is connected"},
	"ue.secure":               {"the connection is not secured", "the connection is secured"},
	"ue.emergency":            {"the UE has no emergency service", "the UE has emergency service"},
	"ue.asked_with_imsi":      {"its last request had a temporary identity", "its last request had the permanent identity"},
	"ue.asked_without_key":    {"the UE has a key set", "the UE had no key set"},
	"ue.combined":             {"the UE is attached for EPS only", "the UE is attached for CS services too"},
	"ue.sms_only":             {"the UE is not limited to SMS", "the UE is attached for SMS only"},
	"ue.has_guti":             {"the UE holds no GUTI", "the UE holds a GUTI"},
	"ue.has_last_tai":         {"the UE holds no last visited TAI", "the UE holds a last visited TAI"},
	"ue.power_saving":         {"power saving was not granted", "power saving was granted"},
	"ue.asleep":               {"the UE is awake", "the UE sleeps in power saving mode"},
	"ue.extended_periodic":    {"the periodic timer has its ordinary value", "the periodic timer has its extended value"},
	"ue.off":                  {"the UE is on", "the UE is off, or switching off"},
	"ue.restarted":            {"the UE has not just restarted", "the UE has just restarted"},
	"ue.same_usim":            {"the USIM may have been changed", "the USIM is the same"},
	"ue.detach_interrupted":   {"no detach was cut short", "an update cut the UE's detach short"},
	"ue.paged":                {"the UE was not paged", "the UE was paged"},
	"ue.rebalancing":          {"the last release was not for load balancing", "the last release was for load balancing"},
	"ue.needs_integrity":      {"the UE may take null integrity", "the UE must refuse null integrity"},
	"ue.sent_container":       {"its request had no NAS message container", "its request had a NAS message container"},
	"ue.deems_network_false":  {"the network has not failed the authentication", "the network has failed the authentication"},
	"ue.has_slices":           {"the UE's slices are not known", "the UE's slices are known"},
	"ue.owes_acknowledgement": {"no configuration update awaits an answer", "a configuration update awaits its answer"},
	"ue.offers_capability_id": {"the UE offered no radio capability ID", "the UE offered a radio capability ID"},
	"ue.data_backoff":         {"the UE has not announced T3448", "the UE has announced T3448"},
	"ue.crosses_registered":   {"the UE does not come from service in the other system", "the UE comes from service in the other system"},
	"ue.crosses":              {"the UE does not come from the other system", "the UE comes from the other system"},
	"ue.crosses_deleted":      {"the other system has left the UE its identities", "a reject in the other system has deleted the UE's identities"},
	"ue.crosses_with_session": {"the UE brings no IP session along", "the UE brings an IP session along"},
	"ue.n26":                  {"the network interworks without N26", "the network has N26"},
	"ue.crosses_unknown":      {"the other system knew the UE", "the other system did not know the UE"},
	"ue.partial_context":      {"the UE holds no unused keys", "the UE holds keys that are not in use yet"},
	"ue.lost_coverage":        {"the UE kept its coverage", "the UE had lost its coverage"},

	"cell.csg":                 {"the cell is open to all", "the cell is a CSG cell"},
	"cell.forbidden_ta":        {"the tracking area is not forbidden", "the tracking area is forbidden"},
	"cell.forbidden":           {"nothing forbids the cell", "the cell is forbidden"},
	"cell.equivalent":          {"the PLMN is neither the registered one nor equivalent to it", "the PLMN is the registered one, or equivalent to it"},
	"cell.request_ta":          {"the tracking area has changed since the request", "the tracking area is that of the request"},
	"cell.request_cell":        {"the cell has changed since the request", "the cell is that of the request"},
	"cell.best":                {"a better cell is on the air", "the cell is the best on the air"},
	"cell.same":                {"it is on another cell", "it is on the same cell"},
	"cell.same_ta":             {"it is in another tracking area", "it is in the same tracking area"},
	"cell.same_plmn":           {"it is in another PLMN", "it is in the same PLMN"},
	"cell.same_csg":            {"it is outside that CSG", "it is in the same CSG"},
	"cell.selected":            {"the user has not selected that network", "the user has selected that network"},
	"cell.barred":              {"the cell admits the UE", "the cell bars all signalling"},
	"cell.home":                {"the UE is roaming", "the UE is in its home PLMN"},
	"cell.retagged":            {"the cell has kept its tracking area", "the cell has changed its tracking area"},
	"cell.shuns_refusing_plmn": {"it is in the PLMN that sent #78", "it avoids the PLMN that sent #78"},
	"air.same_plmn":            {"no usable cell of the same PLMN is on the air", "a usable cell of the same PLMN is on the air"},
	"air.other_plmn":           {"no other PLMN is on the air", "another PLMN is on the air"},
	"air.same_ta":              {"no cell of that tracking area is on the air", "a cell of that tracking area is on the air"},
	"air.best_same_ta":         {"the best cell is in another tracking area", "the best cell is in the same tracking area"},
	"air.left_equivalents":     {"an equivalent PLMN may be on the air", "no equivalent PLMN is on the air"},
}

// statements put the value of any other fact into words, at the %s. After a bar stands what is said of zero.
var statements = map[string]string{
	"msg.name":            "it is %s",
	"msg.type":            `its type is "%s"`,
	"msg.sequence":        "its sequence number is %s",
	"msg.identity":        "it gives the %s|it gives no identity",
	"msg.guti":            "it gives GUTI %s|it gives no GUTI",
	"msg.ksi":             "it has KSI %s",
	"msg.asks":            "it asks for the %s|it asks for no identity",
	"msg.t3346":           "its T3346 is %s|it sets no T3346",
	"msg.t3448":           "its T3448 is %s|it sets no T3448",
	"msg.t3526":           "its T3526 is %s|it sets no T3526",
	"msg.starts_timer":    "it starts %s|it starts no timer",
	"msg.backoff":         "its back-off timer is %s|it sets no back-off timer",
	"msg.integrity":       "its integrity algorithm is number %s|it has null integrity",
	"msg.ciphering":       "its ciphering algorithm is number %s|it has null ciphering",
	"msg.session":         "it holds %s|it holds no session message",
	"msg.establishment":   `its establishment cause is "%s"`,
	"msg.slice_cause":     "it rejects a slice with cause %s",
	"msg.service_attempt": "it is service request attempt %s|it does not count as an attempt",
	"msg.pdn_type":        `its address type is "%s"`,
	"msg.request_type":    `its request type is "%s"|it has no request type`,
	"msg.answers":         "it answers %s|it answers no request",
	"session.pending":     "%s awaits its answer|no request about that session awaits an answer",

	"release.wait":        "the release has an extended wait time of %s|the release has no extended wait time",
	"release.retry_after": "the radio set a wait time of %s|the radio set no wait time",
	"trigger.asks":        "the network asked for the %s|the network asked for no identity",
	"trigger.elapsed":     "it comes after %s",

	"ue.rat":                     "the RAT is %s",
	"ue.release":                 "the UE is of Release %s or later",
	"ue.state":                   "the UE is in %s",
	"ue.status":                  `its update status is "%s"`,
	"ue.procedure_type":          `the pending request has the type "%s"`,
	"ue.cs_refusal":              "#%s keeps the UE from CS services|nothing keeps the UE from CS services",
	"ue.guti":                    "the UE holds GUTI %s|the UE holds no GUTI",
	"ue.ksi":                     "the UE holds KSI %s",
	"ue.attempts":                "%s attempts in a row have failed|no attempt has failed",
	"ue.failure":                 `the last attempt ended as "%s"|the last attempt did not fail`,
	"ue.failure_cause":           "the last attempt failed with #%s|the last attempt had no cause",
	"ue.forbidden_tas":           "%s tracking areas are forbidden|no tracking area is forbidden",
	"ue.detach_sends":            "the UE has sent it %s times without an answer|no detach awaits an answer",
	"ue.detach_guard":            "the UE waits up to %s for an answer to its detach",
	"ue.authentication_failures": "the UE has refused %s challenges in a row|the UE has refused no challenge",
	"ue.capability_id":           `its radio capability ID stands as "%s"`,
	"ue.left_after":              `its last service request in the other system had the type "%s"`,
	"ue.deleted_by":              "#%s has deleted its identities|no cause has deleted its identities",
	"ue.t3402":                   "its long retry timer is at least %s",

	"cell.tai":  "it is in TA %s",
	"cell.plmn": "it is in PLMN %s",
}

// background are the facts that only limit a condition, and so explain nothing beside others.
var background = []string{"ue.bench", "ue.lte", "ue.nb_iot", "ue.lte_normal", "ue.lte_combined", "ue.rat", "ue.has_slices", "ue.release", "ue.capability_id", "msg.name", "trigger.elapsed"}

var detailedWords = map[string]wording{
	"msg.protected": func(s *Scope, v value) string {
		if m := s.Message; v.n == 0 && m.Role.IsRequest() && m.Has(nas.FieldKSI) && m.KSI != nas.NoKey {
			return fmt.Sprintf("it names a key set (KSI %d), but is not integrity protected", m.KSI)
		}
		return [...]string{"it is not integrity protected", "it is integrity protected"}[v.n]
	},
	"ue.procedure":      procedureWords("its %s awaits an answer", "no request awaits an answer"),
	"ue.last_procedure": procedureWords("its last request was the %s", "it has made no request"),
	"cell.owed":         procedureWords("the UE must start its %s there", "the UE owes nothing there"),
	"msg.has_last_tai":  func(s *Scope, _ value) string { return "it has " + lastTAIOf(s.Message) },
	"msg.cause": func(s *Scope, v value) string {
		if s.Signal.IsSession() {
			return causeWords(v, nas.SessionCause(v.n).Describe(s.UE.System))
		}
		return causeWords(v, nas.Cause(v.n).Describe(s.UE.System))
	},
	"msg.session_cause": func(s *Scope, v value) string { return causeWords(v, nas.SessionCause(v.n).Describe(s.UE.System)) },
	"cell.listed": func(s *Scope, v value) string {
		const shown = 4
		var areas []string
		for _, t := range s.UE.TAIs.Value[:min(len(s.UE.TAIs.Value), shown)] {
			areas = append(areas, t.String())
		}
		if more := len(s.UE.TAIs.Value) - shown; more > 0 {
			areas = append(areas, fmt.Sprintf("and %d more", more))
		}
		return fmt.Sprintf("TA %v is %s its TAI list (%s)", s.Cell.TAI, [...]string{"not in", "in"}[v.n], cmp.Or(strings.Join(areas, ", "), "empty"))
	},
}

// procedureWords name a procedure as its system does.
func procedureWords(text, none string) wording {
	return func(s *Scope, v value) string {
		names := [...]string{ue.Attach: "attach", ue.Update: "tracking area update", ue.Service: "service request", ue.Detach: "detach"}
		if s.UE.System == nas.FiveGS {
			names[ue.Attach], names[ue.Update], names[ue.Detach] = "initial registration", "registration update", "deregistration"
		}
		if names[v.n] == "" {
			return none
		}
		return fmt.Sprintf(text, names[v.n])
	}
}

func causeWords(v value, cause string) string {
	if v.n == 0 {
		return "it has no cause"
	}
	return "its cause is " + cause
}

// describe words a fact's value for a finding.
func (f *fact) describe(s *Scope, v value) string {
	if f.words != nil {
		return f.words(s, v)
	}
	if pair, ok := truths[f.name]; ok {
		return pair[v.n]
	}
	text, zero, _ := strings.Cut(statements[f.name], "|")
	if v == number(0) && zero != "" {
		return zero
	}
	return fmt.Sprintf(text, f.kind.show(v))
}
