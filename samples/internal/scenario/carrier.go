package scenario

import (
	"bytes"
	"io"
	"slices"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Carrier is one way to write a story down.
type Carrier struct {
	Name string
	// Extension is that of its files.
	Extension string
	// Traits are the other words that "only" and "expect" can name it by.
	traits []string
	write  func(io.Writer, *Story) error
	// lacks says that it cannot show an act.
	lacks func(*act) bool
}

func onlyAtNetwork(a *act) bool {
	return a.kind == actUndelivered || a.quick || a.ceModeB || a.kind == actRelease && a.release == event.ReleaseRadioLost
}

func onlyAtDevice(a *act) bool { return a.kind == actOtherRAT || a.wait > 0 }

// Carriers are all the carriers.
var Carriers = []*Carrier{
	{"s1ap", ".pcap", []string{"network"}, writeS1AP, onlyAtDevice},
	{"gsmtap", ".pcap", []string{"device"}, writeGSMTAP, func(a *act) bool { return onlyAtNetwork(a) || a.system == nas.FiveGS }},
}

// Find returns the carrier with a name, or nil.
func Find(name string) *Carrier {
	if i := slices.IndexFunc(Carriers, func(c *Carrier) bool { return c.Name == name }); i >= 0 {
		return Carriers[i]
	}
	return nil
}

// Among reports whether a list of names and traits includes the carrier. An empty one does.
func (c *Carrier) Among(words []string) bool {
	return len(words) == 0 || slices.ContainsFunc(words, func(w string) bool { return w == c.Name || slices.Contains(c.traits, w) })
}

// Shows reports whether the carrier can show all of a story.
func (c *Carrier) Shows(s *Story) bool {
	for i := range s.acts {
		if c.lacks(&s.acts[i]) {
			return false
		}
	}
	return c.Among(s.only)
}

// Write returns a story as a file.
func (c *Carrier) Write(s *Story) ([]byte, error) {
	var file bytes.Buffer
	err := c.write(&file, s)
	return file.Bytes(), err
}

// Legible reports whether a story has neither damage nor ciphertext, so that any decoder can read all of it.
func (s *Story) Legible() bool {
	return !slices.ContainsFunc(s.acts, func(a act) bool { return a.kind == actLoss || !bytes.HasSuffix(a.wire, a.plain) })
}
