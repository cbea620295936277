package track

import (
	"time"

	"nascheck/decode/event"
)

// Doubt warns of a message that was just sent, and follows it with a gap that reaches back over it.
func (t *Tracker) Doubt(c *Conn, message *Item, why string) {
	const reach = time.Second
	t.warn(message.Position, "%s", why)
	t.Send(c, &Item{Event: event.Event{
		Kind: event.Gap, Position: message.Position, Vantage: message.Vantage, Lacks: message.Lacks,
		Wait: reach, Reason: why + " at " + t.Place(message.Position),
	}})
}
