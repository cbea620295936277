package amarisoft_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/internal/amarisoft"
	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/lines"
	"nascheck/decode/internal/track"
)

func read(text string) (*dt.Trace, error) {
	trace := dt.NewTrace()
	return trace, trace.Read(amarisoft.NewLogs(trace.Tracker).Open(lines.Text(strings.NewReader(text)), text))
}

const (
	request, rejected = "ul ATTACH REQUEST", "dl ATTACH REJECT #15"
	here              = " in 310410-7 cell 257"
)

var bothLayers = log(enb, connect("0001 01", attach1), initial(toMME, "5", attach1), record("[NAS] UL 0001 EMM: Attach request", "Message type = 0x41"),
	transport(fromMME, "5", reject), down("0001 01", reject),
	core(fromMME, "UEContextRelease", "UE-S1AP-IDs", "uE-S1AP-ID-pair: { mME-UE-S1AP-ID 105, eNB-UE-S1AP-ID 5 }", "Cause", "radioNetwork: load-balancing-tau-required"),
	release("0001 01", "loadBalancingTAUrequired"))

type story struct{ text, want, err string }

func stories() map[string]story {
	const toAMF, fromAMF, nrCell = "[NGAP] TO [::1]:38412 message", "[NGAP] FROM [::1]:38412 message", " in 00101-100 cell 19088641"
	return map[string]story{
		"RRC": {log(enb, connect("0001", attach1), down("0001", reject), release("0001", "other")), request + "; " + rejected + "; released", ""},
		"two UEs at once": {log(enb, connect("0001", attach1), connect("0002", attach2), down("0002", reject), down("0001", identify)),
			request + "; UE 2 " + request + "; UE 2 " + rejected + "; dl IDENTITY REQUEST", ""},
		"an id used again": {log(enb, connect("0001", attach1), connect("0001", attach2), connect("0003", attach1)), request + "; UE 2 " + request + "; " + request, ""},
		"cells":            {log(enb, sib1("01", "0007"), sib1("02", "0008"), connect("0001 01", attach1), down("0001 02", reject)), request + here + "; handover in 310410-8 cell 257; " + rejected + " in 310410-8 cell 257", ""},
		"a list, over several lines": {log(enb, rrc("DL 0001 DCCH", "rrcConnectionReconfiguration", "dedicatedInfoNASList {\n'0755\n  01'H,\n'"+reject+"'H\n}")),
			"dl IDENTITY REQUEST; " + rejected, ""},
		"ciphered": {log(enb, down("0001", "27112233440199AABB")), "dl CIPHERED protected", ""},
		"re-establishment": {log(enb, connect("0001 01", attach1), rrc("UL 0002 01 CCCH", "rrcConnectionReestablishmentRequest", "physCellId 1"),
			"@ [RRC] -  0002 01 Changing UE_ID to 0x1\n", down("0001 01", reject)), request + "; " + rejected, ""},
		"a lost link": {log(enb, connect("0001", attach1), down("0001", reject), "@ [MAC] -  0001 Freeing UE\n"), request + "; " + rejected + "; undelivered", ""},
		"a wait":      {log(enb, connect("0001", attach1), release("0001", "other, extendedWaitTime-r10 300")), request + "; released wait=5m0s", ""},
		"paging": {log(enb, connect("0001", attach1), rrc("DL    - 01 PCCH", "paging", "pagingRecordList { { ue-Identity imsi: { 0,0,1,0,1,0,1,2,3,4,5,0,0,0,1 }, cn-Domain ps } }")),
			request + "; paged by IMSI", ""},
		"NR": {log(enb, rrc("DL    - 01 BCCH-NR", "systemInformationBlockType1", "plmn-IdentityInfoList { { plmn-IdentityList { { mcc { 0, 0, 1 }, mnc { 0, 1 } }, { mnc { 0, 2 } } },\n"+
			"trackingAreaCode '000064'H, cellIdentity '000000001'H } }"),
			rrc("UL 0001 01 DCCH-NR", "rrcSetupComplete", "selectedPLMN-Identity 2, dedicatedNAS-Message '"+register+"'H")), "ul REGISTRATION REQUEST in 00102-100 cell 1", ""},

		"RRC and S1AP":       {bothLayers, request + here + "; " + rejected + here + "; released load-balancing", ""},
		"only RRC shows one": {log(enb, connect("0001", attach1), initial(toMME, "5", attach1), down("0001", reject)), request + here + "; " + rejected + here, ""},
		"S1AP logged later":  {log(enb, connect("0001", attach1), transport(fromMME, "5", identify), down("0001", identify)), request + "; dl IDENTITY REQUEST", ""},
		"alike to two UEs": {log(enb, connect("0001", attach1), initial(toMME, "5", attach1), connect("0002", attach2), initial(toMME, "6", attach2),
			transport(fromMME, "5", reject), transport(fromMME, "6", reject), down("0002", reject), down("0001", reject)),
			request + here + "; UE 2 " + request + here + "; " + rejected + here + "; UE 2 " + rejected + here, ""},
		"one id at two base stations": {log(mme, initial("[S1AP] FROM 10.0.0.1:5000 message", "1", attach1), initial("[S1AP] FROM 10.0.0.2:5000 message", "1", attach2),
			transport("[S1AP] TO 10.0.0.1:5000 message", "1", reject)), request + here + "; UE 2 " + request + here + "; " + rejected + here, ""},
		"NAS in a bearer": {log(mme, core(fromMME, "InitialContextSetup", "MME-UE-S1AP-ID", "1", "eNB-UE-S1AP-ID", "1", "E-RABToBeSetupListCtxtSUReq",
			"{ { id id-E-RABToBeSetupItemCtxtSUReq, criticality reject, value { e-RAB-ID 5, nAS-PDU '"+reject+"'H } } }")), rejected, ""},
		"NGAP": {log(enb, core(toAMF, "InitialUEMessage", "RAN-UE-NGAP-ID", "1", "NAS-PDU", "'"+register+"'H", "UserLocationInformation",
			"userLocationInformationNR: { nR-CGI { pLMNIdentity '00F110'H, nRCellIdentity '001234501'H }, tAI { pLMNIdentity '00F110'H, tAC '000064'H } }"),
			core(fromAMF, "DownlinkNASTransport", "AMF-UE-NGAP-ID", "100", "RAN-UE-NGAP-ID", "1", "NAS-PDU", "'"+reject5GS+"'H")),
			"ul REGISTRATION REQUEST" + nrCell + "; dl REGISTRATION REJECT #11" + nrCell, ""},

		"the simulator's UEs": {log(ue, connect("0001 00", attach1), release("0001 00", "other"), connect("0002 00", attach2), connect("0001 00", "C725ABCD")),
			request + "; released; UE 2 " + request + "; ul SERVICE REQUEST protected", ""},

		"a request that never went out": {log(ue, connect("0001 00", attach1), "10:01:00.000 [NAS] UL 0001 EMM: Attach request\n"), request + "; gap", ""},

		"dump of S1AP":          {log(mme, hexDump(toMME, "000b4017 000003 00000002 0001 00080002 0001 001a0004 03"+reject)), rejected, ""},
		"dump of RRC":           {log(enb, hexDump("[RRC] DL 0001 01 DCCH: DL information transfer", "0800183a2078")), rejected, ""},
		"dumps of NAS":          {log(mme, hexDump("[NAS] UL 0064 EMM: Attach request", attach1), hexDump("[NAS] DL 0064 EMM: Attach reject", reject)), request + "; " + rejected, ""},
		"a dump and a carrier":  {log(enb, hexDump("[NAS] DL 0001 EMM: Attach reject", reject), down("0001", reject)), rejected, ""},
		"a dump at max_size":    {log(mme, hexDump("[NAS] UL 0064 EMM: Attach request", attach1+strings.Repeat("00", 11))), "", "max_size too small"},
		"bytes left out":        {log(enb, down("0001", "0744...0F"), down("0001", reject)), rejected, "not whole bytes"},
		"a lost first line":     {log(enb, down("0001", reject), down("0001", identify), down("0001", identify)[2:]), rejected, "a line before it is lost"},
		"the same, after MAC":   {log(enb, down("0001", reject), "@ [MAC] DL 0001 LCID:1\n", down("0001", identify)[2:]), rejected, "first line of its own is lost"},
		"lost last lines":       {log(enb, down("0001", identify)[:90]+"\n", down("0001", reject)), rejected, "stops before its end"},
		"bytes no longer shown": {log(enb, down("0001", reject), "@ [RRC] UL 0001 DCCH: UL information transfer\n", release("0001", "other")), rejected + "; released", "does not show its bytes"},
		"only titles":           {log(enb, "@ [RRC] UL 0001 DCCH: UL information transfer\n"), "", "rrc.max_size=1"},
		"only NAS text":         {log(mme, record("[NAS] UL 0064 EMM: Attach request", "Message type = 0x41")), "", "s1ap.max_size=1"},
		"nothing but SIB1":      {log(enb, sib1("01", "0007")), "", ""},
	}
}

func TestStories(t *testing.T) {
	for name, r := range stories() {
		trace, err := read(r.text)
		dt.Fails(t, name, err, r.err)
		dt.Equal(t, name, trace.Story(), r.want)
	}
}

func TestTimes(t *testing.T) {
	at := func(stamp string) string { return strings.Replace(down("0001", reject), "@", stamp, 1) }
	const started = "# Started on 2024-01-05 23:59:00\n"
	for text, want := range map[string]string{
		at("07:16:06.069"):               "1970-01-01T07:16:06.069Z",
		at("2024-01-05 07:16:06.069123"): "2024-01-05T07:16:06.069Z",
		at("12.345"):                     "1970-01-01T00:00:12.345Z",
		started + at("23:59:30.000"):     "2024-01-05T23:59:30.000Z",
		started + at("00:00:01.000"):     "2024-01-06T00:00:01.000Z",
		started + at("00:00:00.001") + at("23:59:59.999") + at("00:00:00.002"): "2024-01-06T00:00:00.002Z",
	} {
		trace, err := read(text)
		dt.Fails(t, text, err, "")
		trace.Story()
		dt.Equal(t, text, trace.Events[len(trace.Events)-1].Time.String(), want)
	}
}

func TestWhatALogShows(t *testing.T) {
	const rrcShows = event.ShowsConnections | event.ShowsHeaders | event.ShowsSending
	for name, r := range map[string]struct {
		text    string
		shows   event.View
		vantage event.Vantage
	}{
		"RRC":           {log(enb, connect("0001 01", attach1)), rrcShows, event.AtNetwork},
		"RRC with SIB1": {log(enb, sib1("01", "0007"), connect("0001 01", attach1)), rrcShows | event.ShowsCell, event.AtNetwork},
		"S1AP":          {bothLayers, event.ShowsRadio | event.ShowsLinkFailure, event.AtNetwork},
		"simulator":     {log(ue, connect("0001 00", attach1)), rrcShows | event.ShowsArrival, event.AtDevice},
		"NAS dumps":     {log(mme, hexDump("[NAS] UL 0064 EMM: Attach request", attach1)), 0, event.AtNetwork},
	} {
		trace, _ := read(r.text)
		trace.Story()
		dt.Equal(t, name, ^trace.Events[0].Lacks, r.shows)
		dt.Equal(t, name, trace.Events[0].Vantage, r.vantage)
	}
}

func TestACutLogTellsTheStartOfTheStory(t *testing.T) {
	whole := strings.ReplaceAll(stories()["RRC and S1AP"].want, here, "")
	for n := range len(bothLayers) {
		trace, err := read(bothLayers[:n])
		if got := strings.ReplaceAll(trace.Story(), here, ""); !strings.HasPrefix(whole, got) {
			t.Fatalf("cut at %d: %s", n, got)
		}
		if err != nil && !errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, amarisoft.ErrNoBytes) {
			t.Fatalf("cut at %d: %v", n, err)
		}
	}
}

func TestTheSimulatorsSwitchAndSuspension(t *testing.T) {
	state := func(name string) string { return "@ [NAS] -  0001 New state : " + name + "   CM-IDLE\n" }
	for text, want := range map[string][]event.Kind{
		log(ue, connect("0001 00", attach1), state("EMM-NULL"), "@ [PROD] -  - SIM-Event: power_on\n", state("EMM-DEREGISTERED")): {event.RadioOff, event.RadioOn},
		log(enb, connect("0001 01", attach1), release("0001 01", "rrc-Suspend-v1320"), rrc("UL 0002 01 CCCH", "rrcConnectionResumeRequest-r13", "resumeCause-r13 mo-Data"),
			rrc("UL 0002 01 DCCH", "rrcConnectionResumeComplete-r13", "a 1"), "@ [RRC] -  0002 01 Changing UE_ID to 0x1\n"): {event.Released, event.Resumed},
	} {
		var got []event.Kind
		trace := &dt.Trace{Tracker: track.New(func(e *event.Event) {
			if e.Kind != event.Start && e.Kind != event.Identified && e.Kind != event.Message {
				got = append(got, e.Kind)
			}
		}, false)}
		dt.Fails(t, text, trace.Read(amarisoft.NewLogs(trace.Tracker).Open(strings.NewReader(text), text)), "")
		dt.Equal(t, text, slices.Equal(got, want), true)
	}
}

func TestRecognise(t *testing.T) {
	for text, want := range map[string]bool{
		enb: true, "   }\n" + log(down("0001", reject)): true, "15:58:32.276493 [RRC ] [I] UL - x": false, "0.1 dl 07440f": false,
	} {
		dt.Equal(t, text, amarisoft.Recognise(text), want)
	}
}

func FuzzLog(f *testing.F) {
	for _, r := range stories() {
		f.Add(r.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		trace, _ := read(text)
		if trace.Story(); trace.Messages > len(text)/2 {
			t.Fatalf("%d messages in %d bytes", trace.Messages, len(text))
		}
	})
}
