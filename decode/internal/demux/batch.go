package demux

import (
	"net/netip"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/internal/ran"
)

// Kind is what a frame, or a chunk in it, turned out to be.
type Kind uint8

// The kinds.
const (
	S1AP Kind = iota
	NGAP
	MAC
	NAS
	GSMTAP
	Exported // says only that its frame is an exported PDU
	Named
	Skipped
	Damaged
	Lost
	Nothing
)

// Payload is one thing in a frame.
type Payload struct {
	Time  event.Time
	Route ran.Route
	Kind  Kind
	// Bare says that the capture shows no transport, so that the route's link is one only within its file.
	Bare bool
	// Last says that it ends its frame.
	Last bool
	// Message is set for S1AP and NGAP that could be read, and Detail for all else.
	Message *ran.Message
	*Detail
}

// Detail is what only the rarer payloads have.
type Detail struct {
	Data []byte
	// Name is what was skipped, or Wireshark's name for the data.
	Name        string
	Err         error
	Since       event.Time
	Destination netip.Addr
}

// Batch is what some frames hold. In the zero value, payloads last only as long as their frame.
type Batch struct {
	List     []Payload
	messages []ran.Message
	details  []Detail
	// bytes holds copies of the payloads' data, if it is not nil.
	bytes []byte
	// End is why no frame follows.
	End error
}

const batchPayloads, batchBytes = 1024, 96 << 10

// NewBatch returns a batch that copies the data of its frames.
func NewBatch() *Batch {
	return &Batch{List: make([]Payload, 0, batchPayloads), messages: make([]ran.Message, 0, batchPayloads), bytes: make([]byte, 0, batchBytes)}
}

// Full reports whether another frame is likely to make the batch grow.
func (b *Batch) Full() bool {
	const usualFrame = 1500
	return len(b.List) >= batchPayloads || len(b.bytes) >= batchBytes-usualFrame
}

// Reset empties the batch.
func (b *Batch) Reset() {
	b.List, b.messages, b.details, b.bytes = b.List[:0], b.messages[:0], b.details[:0], b.bytes[:0]
}

// keep returns data that lasts as long as the batch does.
func (b *Batch) keep(data []byte) []byte {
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
	return &(*list)[n]
}
