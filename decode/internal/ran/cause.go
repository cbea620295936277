package ran

import (
	"slices"
	"strings"

	"nascheck/decode/internal/per"
)

// Cause is an S1AP or NGAP cause, as an index into causeNames. Zero is none.
type Cause uint8

// Causes is the Cause IE of one protocol.
type Causes struct {
	groupBits int
	groups    [5]causeGroup
}

// causeGroup is one of the IE's enumerations, of which root values come before the extension marker.
type causeGroup struct {
	bits, root int
	values     []Cause
}

var causeNames = []string{""}

func group(bits, root int, names string) causeGroup {
	g := causeGroup{bits: bits, root: root}
	for name := range strings.FieldsSeq(names) {
		if !slices.Contains(causeNames, name) {
			causeNames = append(causeNames, name)
		}
		g.values = append(g.values, CauseNamed(name))
	}
	return g
}

const (
	transportCauses = "transport-resource-unavailable unspecified"
	protocolCauses  = `transfer-syntax-error abstract-syntax-error-reject abstract-syntax-error-ignore-and-notify
		message-not-compatible-with-receiver-state semantic-error abstract-syntax-error-falsely-constructed-message unspecified`
	miscCauses = "control-processing-overload not-enough-user-plane-processing-resources hardware-failure om-intervention "
)

// S1Causes is TS 36.413 9.2.1.3.
var S1Causes = Causes{4, [...]causeGroup{
	group(6, 36, `unspecified tx2relocoverall-expiry successful-handover release-due-to-eutran-generated-reason handover-cancelled
		partial-handover ho-failure-in-target-EPC-eNB-or-target-system ho-target-not-allowed tS1relocoverall-expiry
		tS1relocprep-expiry cell-not-available unknown-targetID no-radio-resources-available-in-target-cell unknown-mme-ue-s1ap-id
		unknown-enb-ue-s1ap-id unknown-pair-ue-s1ap-id handover-desirable-for-radio-reason time-critical-handover
		resource-optimisation-handover reduce-load-in-serving-cell user-inactivity radio-connection-with-ue-lost
		load-balancing-tau-required cs-fallback-triggered ue-not-available-for-ps-service radio-resources-not-available
		failure-in-radio-interface-procedure invalid-qos-combination interrat-redirection interaction-with-other-procedure
		unknown-E-RAB-ID multiple-E-RAB-ID-instances encryption-and-or-integrity-protection-algorithms-not-supported
		s1-intra-system-handover-triggered s1-inter-system-handover-triggered x2-handover-triggered redirection-towards-1xRTT
		not-supported-QCI-value invalid-CSG-Id release-due-to-pre-emption n26-interface-not-available insufficient-ue-capabilities
		maximum-bearer-pre-emption-rate-exceeded up-integrity-protection-not-possible release-due-to-discontinuous-coverage`),
	group(1, 2, transportCauses),
	group(2, 4, "normal-release authentication-failure detach unspecified csg-subscription-expiry uE-not-in-PLMN-serving-area"),
	group(3, 7, protocolCauses),
	group(3, 6, miscCauses+"unspecified unknown-PLMN"),
}}

// NGCauses is TS 38.413 9.3.1.2.
var NGCauses = Causes{3, [...]causeGroup{
	group(6, 45, `unspecified txnrelocoverall-expiry successful-handover release-due-to-ngran-generated-reason
		release-due-to-5gc-generated-reason handover-cancelled partial-handover ho-failure-in-target-5GC-ngran-node-or-target-system
		ho-target-not-allowed tngrelocoverall-expiry tngrelocprep-expiry cell-not-available unknown-targetID
		no-radio-resources-available-in-target-cell unknown-local-UE-NGAP-ID inconsistent-remote-UE-NGAP-ID
		handover-desirable-for-radio-reason time-critical-handover resource-optimisation-handover reduce-load-in-serving-cell
		user-inactivity radio-connection-with-ue-lost radio-resources-not-available invalid-qos-combination
		failure-in-radio-interface-procedure interaction-with-other-procedure unknown-PDU-session-ID unkown-qos-flow-ID
		multiple-PDU-session-ID-instances multiple-qos-flow-ID-instances
		encryption-and-or-integrity-protection-algorithms-not-supported ng-intra-system-handover-triggered
		ng-inter-system-handover-triggered xn-handover-triggered not-supported-5QI-value ue-context-transfer
		ims-voice-eps-fallback-or-rat-fallback-triggered up-integrity-protection-not-possible
		up-confidentiality-protection-not-possible slice-not-supported ue-in-rrc-inactive-state-not-reachable redirection
		resources-not-available-for-the-slice ue-max-integrity-protected-data-rate-reason release-due-to-cn-detected-mobility
		n26-interface-not-available release-due-to-pre-emption multiple-location-reporting-reference-ID-instances
		rsn-not-available-for-the-up npn-access-denied cag-only-access-denied insufficient-ue-capabilities redcap-ue-not-supported
		unknown-MBS-Session-ID indicated-MBS-session-area-information-not-served-by-the-gNB inconsistent-slice-info-for-the-session
		misaligned-association-for-multicast-unicast eredcap-ue-not-supported two-rx-xr-ue-not-supported`),
	group(1, 2, transportCauses),
	group(2, 4, "normal-release authentication-failure deregister unspecified uE-not-in-PLMN-serving-area"),
	group(3, 7, protocolCauses),
	group(3, 6, miscCauses+"unknown-PLMN-or-SNPN unspecified"),
}}

// Read returns the cause that a reader is at, or none if it is of a later release. The caller's reader stays where it is.
func (c *Causes) Read(r per.Reader) Cause {
	i := r.Int(c.groupBits)
	if i >= len(c.groups) {
		return 0
	}
	g := &c.groups[i]
	if value := r.Enum(g.bits, g.root); r.OK() && value < len(g.values) {
		return g.values[value]
	}
	return 0
}

// CauseNamed returns the cause that the ASN.1 names so, or none.
func CauseNamed(name string) Cause { return Cause(max(slices.Index(causeNames, name), 0)) }

func (c Cause) String() string { return causeNames[c] }

// ordinary are the causes with which a connection ends in the usual course, or for a reason that NAS gives.
var ordinary = func() (set [256]bool) {
	set[0] = true
	for _, c := range group(0, 0, `unspecified normal-release detach deregister authentication-failure user-inactivity
		release-due-to-eutran-generated-reason release-due-to-ngran-generated-reason release-due-to-5gc-generated-reason
		release-due-to-cn-detected-mobility load-balancing-tau-required cs-fallback-triggered ue-not-available-for-ps-service
		interrat-redirection redirection redirection-towards-1xRTT ims-voice-eps-fallback-or-rat-fallback-triggered
		successful-handover handover-cancelled partial-handover handover-desirable-for-radio-reason time-critical-handover
		resource-optimisation-handover reduce-load-in-serving-cell interaction-with-other-procedure ue-context-transfer
		s1-intra-system-handover-triggered s1-inter-system-handover-triggered x2-handover-triggered
		ng-intra-system-handover-triggered ng-inter-system-handover-triggered xn-handover-triggered`).values {
		set[c] = true
	}
	return set
}()
