package decode

import (
	"bytes"
	"errors"
	"regexp"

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
	errSrsENB = errors.New("line 1: this is an srsENB or srsEPC text log, which is not read; " +
		"set s1ap_enable = true under [pcap] in enb.conf, or enable = true in epc.conf, and judge that capture")
	errOpen5GS = errors.New("line 1: this is an Open5GS log, which lacks most NAS messages; " +
		"capture S1AP or NGAP on the core's host: tcpdump -i any -w trace.pcap sctp")
	errPDML = errors.New("line 1: this is Wireshark's PDML export, which is not read; " +
		"judge the capture that it was made from")
)

// refuseText names a text that is known but not read, or returns nil.
func refuseText(head string) error {
	const srs = `(?m)^\S*\d\d:\d\d:\d\d\.\d{6} \[`
	for _, known := range []struct {
		pattern string
		err     error
	}{
		{`(?s)\A\s*(<\?xml.{0,1000})?<pdml[ >]`, errPDML},
		{srs + `(GNB|CU|DU|CU-[A-Z0-9-]+|DU-[A-Z0-9-]+|SCTP-GW) *\] \[[IDWE]\]`, errSrsRAN},
		{srs + `(ENB|EPC|S1AP|HSS|SPGW) *\] \[[IDWE]\]`, errSrsENB},
		{srs + `(NGAP|SCHED) *\] \[[IDWE]\].* (ue=\d|[TR]x PDU)`, errSrsRAN},
		{srs + `[A-Z][\w-]* *\] \[[IDWE]\]`, errSrsUE},
		{`(?m)Open5GS daemon v\d|\d\d/\d\d \d\d:\d\d:\d\d\.\d{3}\S*: \[\S+\] \S*(FATAL|ERROR|WARNING|INFO|DEBUG|TRACE)\S*: `, errOpen5GS},
	} {
		if regexp.MustCompile(known.pattern).MatchString(head) {
			return known.err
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
