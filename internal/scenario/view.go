package scenario

import (
	"slices"

	"nascheck/decode/nas"
)

// Network reports whether the carrier is recorded on the network's side.
func (c *Carrier) Network() bool {
	return slices.Contains(c.traits, "network") || c.Name == "amarisoft"
}

func (c *Carrier) atCore() bool { return c.Name == "s1ap" }

func (c *Carrier) diag() bool {
	return slices.Contains([]string{"qmdl", "qmdl2", "dlf", "hdf", "qcat"}, c.Name)
}

// sees reports whether an act happens where the carrier is recorded.
func (c *Carrier) sees(a *act) bool {
	switch {
	case a.unseen:
		return false
	case a.kind == actReport, a.kind == actCard:
		return c.diag()
	case a.kind == actRadioOff, a.kind == actRadioOn:
		return c.Name == "nordic"
	case a.kind == actRRCReject:
		return !c.atCore() && !slices.Equal(c.traits, partial)
	case a.lost && a.direction == nas.Downlink:
		return c.atCore()
	}
	return !a.lost && !a.unsent || !c.Network()
}

// View returns the part of a story that happens where the carrier is recorded.
func (c *Carrier) View(s *Story) *Story {
	view := *s
	view.acts = make([]act, 0, len(s.acts))
	unopened := -1 // the connection whose first message the network has yet to get
	for _, a := range s.acts {
		if a.opens && a.lost && c.Network() {
			unopened = a.connection
		}
		if !c.sees(&a) {
			continue
		}
		if a.connection == unopened && a.onConnection() {
			if a.direction != nas.Uplink {
				continue
			}
			a.opens, unopened = true, -1
		}
		view.acts = append(view.acts, a)
	}
	return &view
}

func (a *act) onConnection() bool {
	return slices.Contains([]actKind{actMessage, actRelease, actHandover, actBearers, actUndelivered}, a.kind)
}

// Lossy returns what the carrier can show of any story, even of one that Shows refuses.
func (c *Carrier) Lossy(s *Story) *Story {
	view := c.View(s)
	lteOnly := slices.Contains([]string{"mac", "gsmtap", "qcat-fields", "nordic"}, c.Name)
	left := -1 // the connection that was handed out of a radio capture
	view.acts = slices.DeleteFunc(view.acts, func(a act) bool {
		if a.kind == actHandover && (c.Name == "mac" || c.Name == "mac-nr") {
			left = a.connection
		}
		// A UE gets no release over a radio link that is lost.
		onlyAtCore := a.kind == actUndelivered || a.kind == actRelease && onlyAtNetwork(&a)
		onlyAtCore = onlyAtCore || a.reestablishing && !slices.Equal(c.traits, device)
		otherRadio := lteOnly && a.system == nas.FiveGS || c.Name == "mac-nr" && a.system == nas.EPS || c.Name == "nordic" && a.kind == actOtherRAT
		return onlyAtCore && !c.atCore() || otherRadio || a.connection == left && a.onConnection()
	})
	return view
}
