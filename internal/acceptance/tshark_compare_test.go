package acceptance

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// near is how many frames apart a log may have the copies of one message.
const near = 16

// tally counts the values that were compared, and the differences that were tolerated.
type tally struct {
	compared  map[valueKind]int
	tolerated map[string]int
}

func newTally() *tally { return &tally{map[valueKind]int{}, map[string]int{}} }

// demand fails for a kind of value that was never compared.
func (c *tally) demand(t *testing.T, kinds ...valueKind) {
	t.Helper()
	for _, kind := range kinds {
		if c.compared[kind] == 0 {
			t.Errorf("no %s was compared", kind)
		}
	}
	t.Logf("compared: %v", c.compared)
	for _, reason := range slices.Sorted(maps.Keys(c.tolerated)) {
		t.Logf("tolerated %d times: %s", c.tolerated[reason], reason)
	}
}

// comparison holds our reading of one file against tshark's.
type comparison struct {
	*tally
	t      *testing.T
	name   string
	frames dissection
	ours   []*reading
	theirs map[uint32][]values
	cells  []values
}

func (c *tally) compare(t *testing.T, name string, ours []*reading, frames dissection) {
	t.Helper()
	x := &comparison{tally: c, t: t, name: name, frames: frames, ours: ours, theirs: map[uint32][]values{}}
	for number, frame := range frames {
		x.theirs[number] = theirMessages(frame)
		x.cells = append(x.cells, theirBroadcast(frame)...)
	}
	for _, r := range ours {
		frame := frames[r.event.Frame]
		if r.event.Kind == event.CellSeen {
			x.closest(r, theirBroadcast(frame), sibKinds...)
		} else {
			x.message(r)
			x.place(r, frame)
		}
		if frame != nil {
			x.closest(r, []values{{frameTime: theirTime(frame)}}, frameTime)
		}
	}
	for number, messages := range x.theirs {
		for _, theirs := range messages {
			x.accountFor(number, theirs)
		}
	}
}

// closest compares a reading with the candidate that differs least from it.
func (x *comparison) closest(r *reading, candidates []values, kinds ...valueKind) {
	distance := func(theirs values) (n int) {
		for _, kind := range kinds {
			if r.values[kind] != theirs[kind] {
				n++
			}
		}
		return n
	}
	var theirs values
	if len(candidates) > 0 {
		theirs = slices.MinFunc(candidates, func(a, b values) int { return distance(a) - distance(b) })
	}
	for _, kind := range kinds {
		if r.values[kind] != theirs[kind] {
			x.differ(&difference{comparison: x, kind: kind, frame: r.event.Frame, our: r, their: theirs})
		} else if theirs[kind] != "" {
			x.compared[kind]++
		}
	}
}

func (x *comparison) differ(d *difference) {
	for _, tolerance := range tolerances {
		if tolerance.covers(d) {
			x.tolerated[tolerance.reason]++
			return
		}
	}
	x.t.Errorf("%s, frame %d: %s of %s: we read %q, tshark %q", x.name, d.frame, d.kind, d.our.values[messageType], d.our.values[d.kind], d.their[d.kind])
}

// around returns tshark's messages in and near a frame.
func (x *comparison) around(frame uint32) []values {
	var all []values
	for number := frame - min(frame, near); number <= frame+near; number++ {
		all = append(all, x.theirs[number]...)
	}
	return all
}

func (x *comparison) message(r *reading) {
	candidates := x.theirs[r.event.Frame]
	if t := r.message.Type; t == nas.TestControl || t == nas.FiveGTestControl {
		return // tshark gives these to another dissector
	}
	if r.event.Vantage == event.AtNetwork {
		x.closest(r, candidates, slices.Concat(headerKinds, bodyKinds)...)
		return
	}
	if candidates == nil && r.message.Type.System() == nas.EPS && strings.HasPrefix(r.values[messageType], "IDENTITY") {
		candidates = x.around(r.event.Frame) // Nordic's converter labels it as IP, so tshark reads only the copy in RRC
	}
	// A modem logs the plain message apart from its protected copy, which may be ciphered.
	x.closest(r, candidates, bodyKinds...)
	if r.values[securityHeader] != "" {
		x.closest(r, slices.DeleteFunc(x.around(r.event.Frame), func(v values) bool {
			return v[messageType] != r.values[messageType] && v[securityHeader] != "ciphered"
		}), headerKinds...)
	}
}

// place compares the cell and the S-TMSI that came around a message.
func (x *comparison) place(r *reading, frame *node) {
	if places := theirPlaces(frame); len(places) > 0 {
		if r.message.Direction == nas.Uplink {
			x.closest(r, places, ranKinds...)
		}
		return
	}
	if r.event.Cell.Known() {
		x.closest(r, x.cells, sibKinds...)
	}
	if r.values[rrcSTMSI] != "" {
		var requests []values
		for number := r.event.Frame - min(r.event.Frame, near); number <= r.event.Frame+near; number++ {
			if request := x.frames[number].first("UL-CCCH-Message"); request != nil {
				requests = append(requests, values{rrcSTMSI: theirSTMSI(request)})
			}
		}
		x.closest(r, requests, rrcSTMSI)
	}
}

// accountFor demands that we too have read a message of tshark's.
func (x *comparison) accountFor(frame uint32, theirs values) {
	if !slices.ContainsFunc(x.ours, func(r *reading) bool {
		return r.event.Frame == frame && (r.values[messageType] == theirs[messageType] || !r.message.Type.Readable())
	}) {
		x.differ(&difference{comparison: x, kind: messageType, frame: frame, our: &reading{}, their: theirs})
	}
}

// difference is a value that the decoders read differently. Of a message that we lack, our values are nil.
type difference struct {
	*comparison
	kind  valueKind
	frame uint32
	our   *reading
	their values
}

func (d *difference) missed() bool { return d.our.values == nil }

// nearby reports whether we have read a certain message near the frame.
func (d *difference) nearby(wanted func(*reading) bool) bool {
	reach := uint32(near)
	if d.frames[d.frame].first("MAC-LTE", "MAC-NR") != nil {
		reach *= 8 // RLC retransmits among the user's data
	}
	return slices.ContainsFunc(d.ours, func(r *reading) bool {
		return max(r.event.Frame, d.frame)-min(r.event.Frame, d.frame) <= reach && wanted(r)
	})
}

func (d *difference) inBody() bool { return slices.Contains(bodyKinds, d.kind) }

const (
	unprotectedESM = "[Expert Info (Error/Protocol): All ESM / Test Procedures messages should be integrity protected]"
	bearerAsHeader = "[Expert Info (Error/Protocol): A security header should use EMM protocol discriminator]"
	ciphered5GS    = "[Expert Info (Error/Protocol): Not a NAS 5GS PD"
)

var tolerances = []struct {
	reason string
	covers func(*difference) bool
}{
	{"tshark shows each copy and retransmission of a message, and we show one", func(d *difference) bool {
		return d.missed() && d.nearby(func(r *reading) bool {
			return !slices.ContainsFunc(bodyKinds, func(k valueKind) bool { return d.their[k] != "" && d.their[k] != r.values[k] }) &&
				(d.their[messageType] != "" || d.frames[d.frame].first(unprotectedESM) != nil) ||
				d.their[securityHeader] == "ciphered" && r.values[sequenceNumber] == d.their[sequenceNumber]
		})
	}},
	{"a modem logs the message in a container once more, alone", func(d *difference) bool {
		return d.missed() && d.nearby(func(r *reading) bool {
			return r.event.Vantage == event.AtDevice && r.message.Session != 0 && r.message.Session.String() == d.their[messageType]
		})
	}},
	{"a modem logs the EPS request that it builds for a REGISTRATION REQUEST's container", func(d *difference) bool {
		return d.missed() && slices.Contains([]string{"ATTACH REQUEST", "TRACKING AREA UPDATE REQUEST"}, d.their[messageType]) &&
			d.nearby(func(r *reading) bool {
				return r.event.Vantage == event.AtDevice && r.values[messageType] == "REGISTRATION REQUEST"
			})
	}},
	{"tshark refuses an ESM message that a modem logs without its security header", func(d *difference) bool {
		return d.inBody() && d.frames[d.frame].first(unprotectedESM) != nil
	}},
	{"tshark takes the bearer identity of such a message for a security header type", func(d *difference) bool {
		return d.inBody() && d.frames[d.frame].first(bearerAsHeader) != nil
	}},
	{"tshark 4.0 does not know GSMTAP version 3", func(d *difference) bool {
		return d.frames[d.frame].first("GSM TAP Header").first("Version:").number() == 3
	}},
	{"tshark 4.0 does not know the lower bound timer of Release 17", func(d *difference) bool {
		return d.kind == backoffTimer && d.their[backoffTimer] == "" && d.our.message.Cause == 78
	}},
	{"we take an S-TMSI of zeros for none", func(d *difference) bool {
		return d.kind == ranSTMSI && d.our.values[ranSTMSI] == "" && d.their[ranSTMSI] == "0000000000"
	}},
	{"tshark gives up an NGAP message at 5GS ciphertext", func(d *difference) bool {
		return slices.Contains(ranKinds, d.kind) && d.their[d.kind] == "" && d.frames[d.frame].first(ciphered5GS) != nil
	}},
	{"tshark takes ciphertext for plaintext, and guesses", func(d *difference) bool {
		return d.inBody() && d.our.message.Type == nas.Ciphered && d.their[securityHeader] == "ciphered"
	}},
	{"only we name a ciphered SECURITY MODE COMPLETE by its header type", func(d *difference) bool {
		return d.inBody() && strings.HasSuffix(d.our.values[messageType], "SECURITY MODE COMPLETE") && d.our.message.WasCiphered && !d.our.message.Knows(nas.FieldIdentity)
	}},
}
