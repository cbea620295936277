package decode

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"nascheck/decode/internal/octets"
)

// The formats that are known but not read, with the way to a trace that is.
var (
	errISF = errors.New("byte 0: this is a QXDM item store (.isf), whose layout is not public; " +
		"open it in QXDM or QCAT and save it as DLF, or as text with hex dumps")
	errSDM = errors.New("byte 0: this is a Samsung SDM log, which is not read; " +
		"convert it to a GSMTAP pcap with SCAT: scat -t sec -d FILE.sdm -F trace.pcap")
	errSrsUE = errors.New("line 1: this is an srsUE text log, which lacks the uplink NAS messages; " +
		"set enable = nas or mac under [pcap] in ue.conf, and judge that capture")
	errNordic = errors.New("byte 0: this is a raw Nordic modem trace, which only Nordic's trace databases can read; " +
		"open it in Nordic's Cellular Monitor and save it as pcapng")
	errSrsRAN = errors.New("line 1: this is an srsRAN Project text log, which is not read; " +
		"set ngap_enable: true under pcap: in the gNB's configuration, and judge that capture")
	errSrsEPC = errors.New("line 1: this is an srsEPC text log, which is not read; " +
		"set enable = true under [pcap] in epc.conf, and judge that S1AP capture")
	errSrsENB = errors.New("line 1: this is an srsENB or srsEPC text log, which is not read; " +
		"set s1ap_enable = true under [pcap] in enb.conf, or enable = true in epc.conf, and judge that capture")
	errOpen5GS = errors.New("line 1: this is an Open5GS log, which lacks most NAS messages; " +
		"capture S1AP or NGAP on the core's host: tcpdump -i any -w trace.pcap sctp")
	errPDML = errors.New("line 1: this is Wireshark's PDML export, which is not read; " +
		"judge the capture that it was made from")
)

const captureSCTP = "capture S1AP or NGAP on the core's host: tcpdump -i any -w trace.pcap sctp"

var errOtherText = fmt.Errorf("line 1: %w: this text shows no NAS bytes and no reject cause; "+
	"give a pcap of S1AP, NGAP or GSMTAP, a modem log (.qmdl, .dlf, QCAT text), an Amarisoft log, "+
	"messages in hex such as \"dl 074403\", or an AT transcript with +CEREG or +CEER", ErrUnknownFormat)

// namedTexts hold no trace. Their errors are an ErrUnknownFormat, so that a folder's stray logs are passed over.
var namedTexts = []struct{ pattern, name, way string }{
	{`UERANSIM v\d|\d\.\d{3}\] \[(nas|rrc|ngap|rls|sctp|app)\] \[\S*(debug|info|warning|error)`, "a UERANSIM log", captureSCTP},
	{`\[(INFO|WARN|ERRO|DEBU|TRAC)\]\S* ?\[(AMF|SMF|AUSF|UDM|UDR|NRF|UPF|NSSF|PCF|N3IWF)\]|NF="?[AS]MF`, "a free5GC log", captureSCTP},
	{
		`\[(amf_\w+|smf_\w+|nas_mm) *\] \[\w+ *\]|(?m)^[\s>]*(\x1b\[[\d;]*m)*(\d+\.\d+ )?\[(NAS|NR_RRC|RRC|NGAP|S1AP|NR_MAC|NR_PHY|GNB_APP|ENB_APP)\] +\S|\d{5}:\d{6} [0-9A-F]{8,} \w+ +(NAS|MME|S1AP)`,
		"an OpenAirInterface log", captureSCTP,
	},
	{
		`(?m)^[\s>]*(Frame \d+: \d+ bytes|Non-Access-Stratum|NG Application Protocol|S1 Application Protocol)`,
		"Wireshark's detail text", "save the capture itself as pcapng, or copy a frame with Copy > As Hex Dump",
	},
	{
		`\d\.\d{3,}.*\s(S1AP|NGAP|NAS-EPS|NAS-5GS|GSMTAP|(LTE|NR) RRC)(/[\w/-]+)?\s+\d+\s|"(S1AP|NGAP)(/NAS[\w/-]+)?","\d+"|(S1AP/NAS-EPS|NGAP/NAS-5GS)`,
		"Wireshark's packet list", "save the capture itself as pcapng, and judge that",
	},
	{`NAS \w+ Plain OTA (Incoming|Outgoing)`, "QXDM's list view without a cause", "save the log as DLF, or as text with hex dumps"},
	{
		`\b[VDIWE][ /](RILJ|RILC|RILQ|SST|ServiceStateTracker|DcTracker|DNC-\d)\b`,
		"Android's radio log", "capture the modem's own log as a pcap, with SCAT or QCSuper: qcsuper --adb --pcap-dump trace.pcap --decrypt-nas",
	},
	{
		`ModemManager\[\d+\]|/org/freedesktop/ModemManager1|\bmmcli -`,
		"ModemManager's output", "capture the modem's DIAG port: qcsuper --usb-modem /dev/ttyUSB0 --pcap-dump trace.pcap --decrypt-nas",
	},
	{
		`(?im)\bAT[+#%^][A-Z]{2}|\+C(E|G|5G)?REG: *\d`,
		"an AT transcript without a reject cause", "send AT+CEREG=3 (AT+C5GREG=3 on 5G) before the modem registers and AT+CEER after it fails, or capture the modem's log",
	},
	{`Software Radio Systems EPC|HSS Initialized|SP-GW Initialized`, "srsEPC's console output", "set enable = true under [pcap] in epc.conf, and judge that S1AP capture"},
	{`Software Radio Systems LTE eNodeB|==== eNodeB started`, "srsENB's console output", "set s1ap_enable = true under [pcap] in enb.conf, and judge that capture"},
	{`srsRAN gNB|==== gNo?d?e?B started`, "srsRAN Project's console output", "set ngap_enable: true under pcap: in the gNB's configuration, and judge that capture"},
	{`Attaching UE\.\.\.|Random Access Transmission:`, "srsUE's console output", "set enable = nas or mac under [pcap] in ue.conf, and judge that capture"},
}

// adviceOf turns the refusal of a log into advice for one that does hold some messages.
func adviceOf(refusal error) string {
	if refusal == nil {
		return ""
	}
	if _, way, _ := strings.Cut(refusal.Error(), "; "); !strings.HasPrefix(way, "send AT") && !strings.HasPrefix(way, "save the log") {
		return "for a whole trace, " + way
	}
	return ""
}

// refuseText names a text that is known but not read, or returns nil.
func refuseText(head string) error {
	const srs = `(?m)^\S*\d\d:\d\d:\d\d\.\d{6} \[`
	for _, known := range []struct {
		pattern string
		err     error
	}{
		{`(?s)\A\s*(<\?xml.{0,1000})?<pdml[ >]`, errPDML},
		{srs + `(GNB|CU|DU|CU-[A-Z0-9-]+|DU-[A-Z0-9-]+|SCTP-GW) *\] \[[IDWE]\]`, errSrsRAN},
		{srs + `(EPC|HSS|SPGW|MME GTPC) *\] \[[IDWE]\]|` + srs + `NAS *\] \[[IDWE]\] (Attach request --|Downlink NAS:|UL NAS:)`, errSrsEPC},
		{srs + `(ENB|S1AP) *\] \[[IDWE]\]`, errSrsENB},
		{srs + `(NGAP|SCHED) *\] \[[IDWE]\].* (ue=\d|[TR]x PDU)`, errSrsRAN},
		{srs + `[A-Z][\w-]* *\] \[[IDWE]\]`, errSrsUE},
		{`(?m)Open5GS daemon v\d|\d\d/\d\d \d\d:\d\d:\d\d\.\d{3}\S*: \[\S+\] \S*(FATAL|ERROR|WARNING|INFO|DEBUG|TRACE)\S*: `, errOpen5GS},
	} {
		if regexp.MustCompile(known.pattern).MatchString(head) {
			return known.err
		}
	}
	// A program shows itself early, and a folder may hold many long texts.
	const enough = 16 << 10
	head = head[:min(len(head), enough)]
	for _, known := range namedTexts {
		if regexp.MustCompile(known.pattern).MatchString(head) {
			return fmt.Errorf("line 1: %w: this is %s, which holds no NAS bytes; %s", ErrUnknownFormat, known.name, known.way)
		}
	}
	return nil
}

// isNordicRaw reports whether chunks with Nordic's mark chain by their lengths. A recording may begin within one.
func isNordicRaw(head []byte) bool {
	const mark, channel, enough, longestLead = "\xEF\xBE", 1, 4, 4096
	for start := 0; ; start += len(mark) {
		lead := head[min(start, len(head)):min(longestLead, len(head))]
		at := bytes.Index(lead, []byte(mark))
		if at < 0 {
			return false
		}
		start += at
		r, chunks := octets.NewReader(head[start:]), 0
		for ; chunks < enough && string(r.Bytes(len(mark))) == mark; chunks++ {
			if r.Skip(int(r.LE16()) + channel); start == 0 && r.Len() == 0 && (r.OK() || chunks > 0) {
				return true
			}
		}
		if chunks == enough {
			return true
		}
	}
}

// isSDM reports whether records that chain by their lengths carry Samsung's mark. A header may come first.
func isSDM(head []byte) bool {
	const mark, markAndTime, recordsToTry = 0x397F, 17, 4
	r := octets.NewReader(head)
	for range recordsToTry {
		record := octets.NewReader(r.Bytes(int(r.LE16())))
		if record.Len() > markAndTime && record.U16() == mark {
			return true
		}
	}
	// A raw frame has its length twice, and ends in 0x7E.
	r = octets.NewReader(head)
	start, outer, zero, inner := r.U8(), int(r.LE16()), r.U8(), int(r.LE16())
	r.Skip(outer - 5)
	return start == 0x7F && zero == 0 && inner == outer-3 && r.U8() == 0x7E
}
