package amarisoft

import (
	"strings"

	"nascheck/decode/internal/ran"
)

// stepsOf gives the steps of a procedure's three kinds of message, by its name in TS 36.413 9.3.6 or TS 38.413 9.4.7.
func stepsOf(procedure string, l layer) [3]ran.Step {
	type steps = [3]ran.Step
	switch strings.ToLower(strings.TrimPrefix(procedure, "id-")) {
	case "initialuemessage":
		return steps{ran.Initial}
	case "uplinknastransport":
		return steps{ran.Uplink}
	case "downlinknastransport", "e-rabrelease", "pdusessionresourcerelease", "uecontextmodification", "connectionestablishmentindication":
		return steps{ran.Downlink}
	case "e-rabsetup", "e-rabmodify", "pdusessionresourcesetup", "pdusessionresourcemodify":
		return steps{ran.Downlink, ran.BearersAnswered}
	case "initialcontextsetup":
		if l == layerNGAP {
			return steps{ran.Downlink, ran.BearersAnswered, ran.ContextFailed}
		}
		return steps{ran.Downlink, ran.ContextReady, ran.ContextFailed}
	case "nasnondeliveryindication":
		return steps{ran.NotDelivered}
	case "nasdeliveryindication":
		return steps{ran.Delivered}
	case "uecontextreleaserequest":
		return steps{ran.ReleaseRequest}
	case "uecontextrelease":
		return steps{ran.ReleaseCommand, ran.ReleaseComplete}
	case "uecontextsuspend":
		return steps{ran.Ignored, ran.Suspended}
	case "uecontextresume":
		if l == layerNGAP {
			return steps{ran.Resume, ran.ResumeAccepted, ran.ResumeRefused}
		}
		return steps{ran.Resume, ran.Ignored, ran.ResumeRefused}
	case "paging":
		return steps{ran.Page}
	case "handoverpreparation":
		return steps{ran.HandoverRequired, ran.HandoverCommand, ran.HandoverRefused}
	case "handoverresourceallocation":
		return steps{ran.HandoverRequest, ran.HandoverAdmitted, ran.HandoverNotAdmitted}
	case "handovernotification":
		return steps{ran.HandoverDone}
	case "handovercancel":
		return steps{ran.HandoverCancel}
	case "pathswitchrequest":
		return steps{ran.PathSwitch, ran.PathSwitched}
	case "locationreport", "rrcinactivetransitionreport":
		return steps{ran.Located}
	case "enbcprelocationindication", "rancprelocationindication":
		return steps{ran.Relocation}
	case "reroutenasrequest":
		return steps{ran.Reroute}
	case "s1setup", "ngsetup":
		return steps{ran.Setup}
	case "enbconfigurationupdate", "ranconfigurationupdate":
		return steps{ran.Update, ran.Ignored, ran.UpdateRefused}
	case "reset", "ngreset":
		return steps{ran.Reset}
	case "errorindication":
		return steps{ran.Error}
	}
	return steps{}
}
