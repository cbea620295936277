package decode

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"

	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/dispatch"
	"nascheck/decode/internal/files"
	"nascheck/decode/internal/hexlines"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/octets"
	"nascheck/decode/internal/qcat"
	"nascheck/decode/internal/track"
)

// The formats that are known but not read, with the way to a trace that is.
var (
	errISF = errors.New("byte 0: this is a QXDM item store (.isf), whose layout is not public; " +
		"open it in QXDM or QCAT and save it as DLF, or as text with hex dumps")
	errSDM = errors.New("byte 0: this is a Samsung SDM log, which is not read; " +
		"convert it to a GSMTAP pcap with SCAT: scat -t sec -d FILE.sdm -F trace.pcap")
	errSrsUE = errors.New("line 1: this is an srsUE text log, which lacks the uplink NAS messages; " +
		"set enable = nas or mac under [pcap] in ue.conf, and judge that capture")
)

// readers is what the files of one trace share.
type readers struct {
	*track.Tracker
	modems   *modem.Modems
	captures *dispatch.Carriers
}

func newReaders(t *track.Tracker) *readers {
	modems := modem.New(t)
	return &readers{t, modems, dispatch.New(t, modems)}
}

// close passes on what each layer holds back, from the bottom up.
func (t *readers) close() {
	t.captures.Close()
	t.modems.Close()
	t.Close()
}

// recognise picks the reader for a file by its first bytes.
func (t *readers) recognise(in *bufio.Reader, head []byte) (files.Source, error) {
	if format := capture.Format(head); format != "" {
		t.Found(format)
		return t.captures.Open(in, format)
	}
	switch {
	case bytes.HasPrefix(head, []byte("\x08\x31\x60\xAB")):
		return nil, errISF
	case isSDM(head):
		return nil, errSDM
	case diag.IsDLF(head):
		return diag.NewDLF(t.diagLogs("DIAG DLF", "record"), in), nil
	case diag.IsStream(head):
		return diag.NewStream(t.diagLogs("DIAG stream", "record"), in, head), nil
	case diag.HoldsPackets(head):
		return diag.NewScanner(t.diagLogs("DIAG HDF", "record"), in), nil
	}
	decoded, _ := io.ReadAll(Text(bytes.NewReader(head))) // memory does not fail
	switch text := string(decoded); {
	case hexlines.Recognise(text):
		t.Found("hex lines")
		t.Unit = "line"
		return hexlines.NewReader(t.Tracker, t.modems.Slot(1).Conn(), Text(in), text), nil
	case regexp.MustCompile(`(?m)^\S*\d\d:\d\d:\d\d\.\d{6} \[[A-Z][\w-]* *\] \[[IDWE]\]`).MatchString(text):
		return nil, errSrsUE
	case qcat.Recognise(text):
		return qcat.NewReader(t.diagLogs("QCAT text", "line"), Text(in)), nil
	}
	return nil, fmt.Errorf("byte 0: %w: it starts with the bytes % x", ErrUnknownFormat, head[:min(len(head), 4)])
}

func (t *readers) diagLogs(format, unit string) *diag.Logs {
	t.Found(format)
	t.Unit = unit
	return &diag.Logs{Tracker: t.Tracker, Modems: t.modems}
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
