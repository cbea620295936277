package decode

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"nascheck/decode/internal/amarisoft"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/dispatch"
	"nascheck/decode/internal/files"
	"nascheck/decode/internal/hexlines"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/qcat"
	"nascheck/decode/internal/track"
)

// readers is what the files of one trace share.
type readers struct {
	*track.Tracker
	modems   *modem.Modems
	captures *dispatch.Carriers
	// amarisoft is nil until a file needs it.
	amarisoft *amarisoft.Logs
}

func newReaders(t *track.Tracker) *readers {
	modems := modem.New(t)
	return &readers{Tracker: t, modems: modems, captures: dispatch.New(t, modems)}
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
	case isNordicRaw(head):
		return nil, errNordic
	case diag.IsDLF(head):
		return diag.NewDLF(t.diagLogs("DIAG DLF", "record"), in), nil
	case diag.IsStream(head):
		return diag.NewStream(t.diagLogs("DIAG stream", "record"), in, head), nil
	case diag.HoldsPackets(head):
		return diag.NewScanner(t.diagLogs("DIAG HDF", "record"), in), nil
	}
	decoded, _ := io.ReadAll(Text(bytes.NewReader(head))) // memory does not fail
	text := string(decoded)
	switch {
	case amarisoft.Recognise(text):
		t.Found("Amarisoft log")
		t.Unit = "line"
		if t.amarisoft == nil {
			t.amarisoft = amarisoft.NewLogs(t.Tracker)
		}
		return t.amarisoft.Open(Text(in), text), nil
	case hexlines.Recognise(text):
		t.Found("hex lines")
		t.Unit = "line"
		return hexlines.NewReader(t.Tracker, t.modems.Slot(1).Conn(), Text(in), text), nil
	case qcat.Recognise(text):
		return qcat.NewReader(t.diagLogs("QCAT text", "line"), Text(in)), nil
	}
	if err := refuseText(text); err != nil {
		return nil, err
	}
	return nil, fmt.Errorf("byte 0: %w: it starts with the bytes % x", ErrUnknownFormat, head[:min(len(head), 4)])
}

func (t *readers) diagLogs(format, unit string) *diag.Logs {
	t.Found(format)
	t.Unit = unit
	return &diag.Logs{Tracker: t.Tracker, Modems: t.modems}
}
