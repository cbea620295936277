package qcat_test

import (
	"fmt"
	"strings"
	"testing"

	"nascheck/decode/event"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/qcat"
	"nascheck/decode/nas"
)

const (
	dump     = "\tLength: 19\n\tHeader: 13 00 EC B0 00 00 20 03 00 00 00 00\n\tPayload: 01 09 05 00\n\t\t07 44 0F\n"
	reject   = "prot_disc = 7 (0x7)\nmsg_type = 68 (0x44) (Attach reject)\nlte_emm_msg\n  emm_attach_reject\n    cause_value = 15 (0xf)\n"
	rejected = "dl ATTACH REJECT #15"
)

func title(code string) string {
	return "2024 Jan  5  07:16:06.069  [64]  " + code + "  Name  --  Message\n"
}

// radio is an RRC record in ASN.1 value notation.
func radio(class, message string) string {
	return title("0xB0C0") + "Interpreted PDU:\n\nvalue " + class + "-Message ::=\n{\n  message c1 : " + message + "\n}\n"
}

func read(text string) (*dt.Trace, error) {
	trace := dt.NewTrace()
	return trace, trace.Read(qcat.NewReader(&diag.Logs{Tracker: trace.Tracker, Modems: trace.Modems}, strings.NewReader(text)))
}

func TestRecords(t *testing.T) {
	for name, r := range map[string]struct{ text, want, err string }{
		"fields":          {title("0xB0EC") + reject, rejected, ""},
		"dump over text":  {title("0xB0EC") + strings.Replace(reject, "15", "3", 1) + dump, rejected, ""},
		"dump alone":      {dump, rejected, ""},
		"text after cut":  {title("0xB0EC") + reject + strings.TrimSuffix(dump, "0F\n"), rejected, ""},
		"second SIM":      {title("0xB0EC") + reject + title("0xB0EC") + "Subscription ID = 2\n" + reject, rejected + "; UE 2 " + rejected, ""},
		"protected twin":  {title("0xB0EA") + "seq_num = 1\n" + title("0xB0EC") + reject, rejected + " protected", ""},
		"decimal bytes":   {title("0xB80A") + "Raw Data = {\n  126, 0,\n  68, 11\n}\n", "dl REGISTRATION REJECT #11", ""},
		"5GMM fields":     {title("0xB80B") + "ext_protocol_disc = 126 (0x7e)\nsecurity_header = 0 (0x0)\nmsg_type = 67 (0x43)\n", "ul REGISTRATION COMPLETE", ""},
		"ESM fields":      {title("0xB0E2") + "prot_disc = 2 (0x2)\ntrans_id = 1 (0x1)\nmsg_type = 217 (0xd9)\n", "dl ESM INFORMATION REQUEST", ""},
		"state":           {title("0xB0EE") + "EMM state = EMM_DEREGISTERED\nEMM sub-state = EMM_DEREGISTERED_NO_IMSI\n", "reported EMM-DEREGISTERED.NO-IMSI", ""},
		"serving cell":    {title("0xB0C2") + "Cell Identity = 257\nTracking area code = 7\nMCC = 1\nNumber of MNC digits = 2\nMNC = 1\n", "seen in 00101-7 cell 257", ""},
		"another code":    {title("0xB193") + reject, "", ""},
		"no message type": {title("0xB0EC") + "prot_disc = 7\n", "", "neither a hex dump nor a msg_type"},
		"cut dump alone":  {strings.TrimSuffix(dump, "0F\n"), "", "disagrees with the length"},

		"carried NAS": {radio("DL-DCCH", "dlInformationTransfer : { dedicatedInfoType dedicatedInfoNAS : '07440F'H }"), rejected, ""},
		"release":     {radio("DL-DCCH", "rrcConnectionRelease : { releaseCause loadBalancingTAUrequired, extendedWaitTime-r10 60 }"), "released load-balancing wait=1m0s", ""},
		"redirection": {radio("DL-DCCH", "rrcConnectionRelease : { releaseCause other, redirectedCarrierInfo utra-FDD : 10564 }"), "released other-rat", ""},
		"suspension":  {radio("DL-DCCH", "rrcConnectionRelease : { releaseCause rrc-Suspend-v1320 }"), "released suspended", ""},
		"resumption":  {strings.Replace(radio("UL-DCCH", "rrcConnectionResumeComplete-r13 : { }"), "c1", "messageClassExtension : c2", 1), "resumed", ""},
		"early data": {strings.Replace(radio("UL-CCCH", "rrcEarlyDataRequest-r15 : { dedicatedInfoNAS-r15 '074D00'H }"),
			"c1", "messageClassExtension : messageClassExtensionFuture-r13 : c3", 1), "ul CONTROL PLANE SERVICE REQUEST", ""},
		"inner 5GSM": {title("0xB801") + "ext_protocol_disc = 46 (0x2e)\nmsg_type = 193 (0xc1)\n" +
			title("0xB80B") + "ext_protocol_disc = 126 (0x7e)\nmsg_type = 103 (0x67)\n", "ul UL NAS TRANSPORT", ""},
		"SIB1": {radio("BCCH-DL-SCH", `systemInformationBlockType1 : {
			{ plmn-Identity { mcc { 0, 0, 1 }, mnc { 0, 1 } } }, { plmn-Identity { mnc { 2, 3, 4 } } },
			trackingAreaCode '00000000 00000111'B, cellIdentity '00000000 00000000 00010000 0001'B,
			csg-Indication TRUE, csg-Identity '00000000 00000000 00000001 001'B }`),
			"seen in 00101-7/csg9 cell 257; seen in 001234-7/csg9 cell 257", ""},
	} {
		trace, err := read(r.text)
		dt.Fails(t, name, err, r.err)
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func only(t *testing.T, text string) *event.Event {
	t.Helper()
	trace, err := read(text)
	if story := trace.Story(); err != nil || len(trace.Events) != 1 {
		t.Fatalf("got %q, %v", story, err)
	}
	return &trace.Events[0]
}

func TestTimes(t *testing.T) {
	dt.Equal(t, "title", only(t, title("0xB0EC")+reject).Time.String(), "2024-01-05T07:16:06.069Z")
	dt.Equal(t, "dump", only(t, title("0xB0EC")+dump).Time.String(), "1980-01-06T00:00:01.000Z")
}

func TestFieldsOfAnAttachRequest(t *testing.T) {
	const plmn = "    mcc_1 = 0\n    mcc_2 = 0\n    mcc_3 = 1\n    mnc_3 = 15 (0xf)\n    mnc_1 = 0\n    mnc_2 = 1\n"
	m := only(t, title("0xB0ED")+"prot_disc = 7\nmsg_type = 65 (0x41)\nlte_emm_msg\n  tsc = 0\n  nas_key_set_id = 3\n  att_type = 2\n"+
		"  eps_mob_id\n    id_type = 6\n"+plmn+"    MME_group_id = 32769\n    MME_code = 2\n    m_tmsi = 3221225475 (0xc0000003)\n"+
		"  reg_tai_incl = 1\n  tracking_area_id\n"+plmn+"    tracking_area_id = 7\n  old_loc_area_id_incl = 0\n  tmsi_stat_incl = 1\n").Message
	dt.Equal(t, "values", fmt.Sprint(m.Variant, m.KSI, m.Identity.GUTI, m.LastTAI), "combined 3 00101-8001-02-c0000003 00101-7")
	dt.Equal(t, "flagged present", m.Has(nas.FieldTMSIStatus), true)
	dt.Equal(t, "flagged absent", m.Knows(nas.FieldLAI) && !m.Has(nas.FieldLAI), true)
	dt.Equal(t, "left out", m.Knows(nas.FieldPriority), false)
}

func TestAContainersCauseIsNotItsCarriers(t *testing.T) {
	m := only(t, title("0xB0EC")+"prot_disc = 7\nmsg_type = 68\nlte_emm_msg\n"+
		"  esm_msg_container\n    msg_type = 209\n    cause_value = 27\n  cause_value = 19\n  t3402\n    unit = 1\n    timer_value = 12\n").Message
	dt.Equal(t, "values", fmt.Sprintf("#%d %v #%d %v", m.Cause, m.Session, m.SessionCause, m.Retry), "#19 PDN CONNECTIVITY REJECT #27 12m0s")
}

func TestRecognise(t *testing.T) {
	for text, want := range map[string]bool{title("0xB0EC"): true, dump: true, "%QCAT VERSION": true, "code = 0xB0EC x": false, "dl 07440f": false} {
		dt.Equal(t, text, qcat.Recognise(text), want)
	}
}
