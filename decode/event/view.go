package event

// View is a set of things that a source can show. What it cannot show may have happened.
type View uint16

// What a source can show beside the messages.
const (
	// ShowsConnections is the start and the release of each signalling connection.
	ShowsConnections View = 1 << iota
	ShowsPaging
	ShowsCell
	ShowsHeaders
	// ShowsSending is whether an uplink really went on the air.
	ShowsSending
	// ShowsArrival is whether a downlink reached the UE.
	ShowsArrival
	// ShowsOtherRATs is signalling on 2G, 3G and the other of LTE and NR.
	ShowsOtherRATs
	// ShowsModemState is the modem's own account of its state.
	ShowsModemState
	// ShowsLinkFailure is that a connection was lost, and not released.
	ShowsLinkFailure

	// ShowsRadio is what comes with RRC, S1AP or NGAP around the messages.
	ShowsRadio = ShowsConnections | ShowsPaging | ShowsCell | ShowsHeaders | ShowsSending
)

// Shows reports whether the event's source can show all of some things.
func (e *Event) Shows(v View) bool { return e.Lacks&v == 0 }
