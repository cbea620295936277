// Package capture reads pcap, pcapng and ERF files down to the transport layer, through any tunnels.
package capture

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/gopacket/gopacket/layers"

	"nascheck/decode/event"
)

// MaxFrame is twice libpcap's largest snapshot length. The reader's buffer must be larger.
const MaxFrame = 512 << 10

// Frame is one captured frame. Data is valid until the next one is read.
type Frame struct {
	Time event.Time
	Link layers.LinkType
	// Short says that the frame was longer than what was captured.
	Short bool
	Data  []byte
}

// Reader yields the frames of a capture, then io.EOF.
type Reader interface {
	Next(*Frame) error
}

// Format names the capture format that a file starts with, or is empty.
func Format(head []byte) string {
	if magic, _ := pcapMagic(head); magic != 0 {
		return "pcap"
	}
	if bytes.HasPrefix(head, []byte("\x0A\x0D\x0D\x0A")) {
		return "pcapng"
	}
	if isERF(head) {
		return "ERF"
	}
	return ""
}

// NewReader reads the header of a file whose Format is known.
func NewReader(in *bufio.Reader, format string) (r Reader, err error) {
	switch format {
	case "pcap":
		r, err = newPcapReader(in)
	case "ERF":
		r = &erfReader{in: in}
	default:
		r, err = newNgReader(in)
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return nil, fmt.Errorf("byte 0: the file is cut off inside its %s header", format)
	} else if err != nil {
		return nil, fmt.Errorf("byte 0: damaged %s header: %w", format, err)
	}
	return r, nil
}
