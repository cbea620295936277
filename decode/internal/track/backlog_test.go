package track

import (
	"reflect"
	"testing"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

func TestBacklogLosesNothing(t *testing.T) {
	c := &Conn{ID: 7}
	usual := event.Event{
		Kind: event.Message, Position: event.Position{Time: 5, Frame: 6, Order: 7, Piece: 1}, Connection: c.ID,
		Cell: event.Cell{ID: 3, HasID: true}, STMSI: 9, Establishment: event.ForData, CEModeB: true, RadioRelease: 13,
	}
	want := []Item{
		{usual, PDU{Wire: []byte{1, 2, 3}, Direction: nas.Uplink}},
		{event.Event{Kind: event.Undelivered, Connection: c.ID, Lost: 7, Reason: "why"}, PDU{}},
		{usual, PDU{Wire: []byte{}}},
		{usual, PDU{Wire: []byte{4}, Plain: []byte{5}, Altered: true}},
		{usual, PDU{Wire: make([]byte, 70000)}},
		{usual, PDU{Wire: make([]byte, 300), Direction: nas.Downlink}},
		{event.Event{Kind: event.Released, Connection: c.ID, Release: event.ReleaseRadioLost}, PDU{}},
	}
	var pool backlogs
	// The second round reuses the first one's backlog.
	for range 2 {
		for i := range want {
			pool.hold(c, &want[i])
		}
		var got []Item
		c.held.each(&Item{}, func(item *Item) { got = append(got, item.clone()) })
		if !reflect.DeepEqual(got, want) || len(pool.all) != 1 {
			t.Fatalf("%d items come back otherwise than they went in, from %d backlogs", len(got), len(pool.all))
		}
		pool.recycle(c.held)
		c.held = nil
	}
}
