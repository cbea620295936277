package decode

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"sync"

	"nascheck/decode/internal/amarisoft"
	"nascheck/decode/internal/capture"
	"nascheck/decode/internal/diag"
	"nascheck/decode/internal/dispatch"
	"nascheck/decode/internal/files"
	"nascheck/decode/internal/hexlines"
	"nascheck/decode/internal/modem"
	"nascheck/decode/internal/paste"
	"nascheck/decode/internal/qcat"
	"nascheck/decode/internal/track"
)

// readers is what the files of one trace share.
type readers struct {
	*track.Tracker
	pieces   []Piece
	modems   *modem.Modems
	captures *dispatch.Carriers
	// amarisoft is nil until a file needs it.
	amarisoft *amarisoft.Logs
}

func newReaders(t *track.Tracker, pieces []Piece) *readers {
	modems := modem.New(t)
	return &readers{Tracker: t, pieces: pieces, modems: modems, captures: dispatch.New(t, modems)}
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
	if err := refuseArchive(head); err != nil {
		return nil, err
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
	return t.recogniseText(in, head)
}

func (t *readers) recogniseText(in *bufio.Reader, head []byte) (files.Source, error) {
	decoded, _ := io.ReadAll(Text(bytes.NewReader(head))) // memory does not fail
	text := string(decoded)
	isText := !strings.ContainsFunc(text[:min(len(text), 512)], func(r rune) bool { return r < '\a' })
	// A README or a stray log in a folder may quote a message without being a trace.
	stray := t.pieces[t.At.Piece].Optional
	pasted := sync.OnceValue(func() paste.Survey {
		if stray || !isText {
			return paste.Survey{}
		}
		return paste.Look(text)
	})
	switch {
	case amarisoft.Recognise(text) && (!isTrimmedASN1(text) || pasted().Messages == 0):
		t.Found("Amarisoft log")
		t.Unit = "line"
		if t.amarisoft == nil {
			t.amarisoft = amarisoft.NewLogs(t.Tracker)
		}
		return t.amarisoft.Open(Text(in), text), nil
	case isHexLines(text, pasted):
		t.Found("hex lines")
		t.Unit = "line"
		return hexlines.NewReader(t.Tracker, t.modems.Slot(1).Conn(), Text(in), text), nil
	case qcat.Recognise(text):
		return qcat.NewReader(t.diagLogs("QCAT text", "line"), Text(in)), nil
	}
	refusal := refuseText(text)
	switch {
	case !errors.Is(refusal, errPDML) && pasted().Messages+pasted().Causes > 0:
		t.Found("pasted text")
		t.Unit = "line"
		return paste.NewReader(t.Tracker, t.modems.Slot(1).Conn(), Text(in), adviceOf(refusal)), nil
	case refusal != nil:
		return nil, refusal
	case isText && len(head) > 0:
		return nil, errOtherText
	}
	return nil, fmt.Errorf("byte 0: %w: it starts with the bytes % x", ErrUnknownFormat, head[:min(len(head), 4)])
}

// isTrimmedASN1 reports whether a log has NAS in S1AP or NGAP records that were cut down to their IEs.
func isTrimmedASN1(text string) bool {
	return strings.Contains(text, "NAS-PDU") && !strings.Contains(text, "procedureCode") && !strings.Contains(text, "0000:")
}

// isHexLines reports whether a text is mostly hex lines, and neither a dump nor one with messages in its other lines.
func isHexLines(text string, pasted func() paste.Survey) bool {
	good, bad := hexlines.Count(text)
	if good == 0 || good < bad {
		return false
	}
	return bad == 0 && !paste.HasFirstRow(text) || !pasted().Dumped && pasted().Messages <= good
}

func (t *readers) diagLogs(format, unit string) *diag.Logs {
	t.Found(format)
	t.Unit = unit
	return &diag.Logs{Tracker: t.Tracker, Modems: t.modems}
}
