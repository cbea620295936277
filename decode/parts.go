package decode

import (
	"net/netip"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/ran"
	"nascheck/internal/memory"
)

// partKind is what a frame, or a chunk in it, turned out to be.
type partKind uint8

const (
	partS1AP partKind = iota
	partNGAP
	partMAC
	partNAS
	partGSMTAP
	partExported // says only that its frame is an exported PDU
	partNamed
	partSkipped
	partDamaged
	partLost
	partNothing
)

// part is one thing in a frame.
type part struct {
	time  event.Time
	route ran.Route
	kind  partKind
	// bare says that the capture shows no transport, so that the route's link is one only within its file.
	bare bool
	// last says that it ends its frame.
	last bool
	// message is set for S1AP and NGAP that could be read, and detail for all else.
	message *ran.Message
	*detail
}

type detail struct {
	data []byte
	// name is what was skipped, or Wireshark's name for the data.
	name        string
	err         error
	since       event.Time
	destination netip.Addr
}

// parts is what some frames hold.
type parts struct {
	list     []part
	messages []ran.Message
	details  []detail
	// bytes holds copies of the parts' data, if it is not nil.
	bytes []byte
	// end is why no frame follows.
	end error
}

func (b *parts) reset() {
	b.list, b.messages, b.details, b.bytes = b.list[:0], b.messages[:0], b.details[:0], b.bytes[:0]
}

// keep returns data that lasts as long as the parts do.
func (b *parts) keep(data []byte) []byte {
	if b.bytes == nil {
		return data
	}
	b.bytes = append(b.bytes, data...)
	return b.bytes[len(b.bytes)-len(data):]
}

// extend makes a list one longer, and returns that item as its last use left it.
func extend[T any](list *[]T) *T {
	n := len(*list)
	if n == cap(*list) {
		*list = slices.Grow(*list, 1)
	}
	*list = (*list)[:n+1]
	memory.PrefetchAhead((*list)[:cap(*list)], n)
	return &(*list)[n]
}
