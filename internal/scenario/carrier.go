package scenario

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Carrier is one way to write a story down.
type Carrier struct {
	Name string
	// Extension is that of its files.
	Extension string
	// traits are the other words that "only" and "expect" can name it by.
	traits []string
	write  func(io.Writer, *Story) error
	// lacks says that it cannot show an act.
	lacks func(*act) bool
}

func onlyAtNetwork(a *act) bool {
	return a.kind == actUndelivered || a.quick || a.ceModeB || a.kind == actRelease && a.release == event.ReleaseRadioLost && !a.reestablishing
}

func onlyAtDevice(a *act) bool {
	return a.kind == actOtherRAT || a.kind == actRelease && a.wait > 0 || a.tellsBarring
}
func notOnLTERadio(a *act) bool { return onlyAtNetwork(a) || a.system == nas.FiveGS }

func beyondOneCell(a *act) bool {
	return onlyAtNetwork(a) || a.kind == actLoss || a.kind == actOtherRAT || a.kind == actHandover || a.tellsBarring || a.reestablishing
}

var device, partial = []string{"device"}, []string{"partial"}

// Carriers are all the carriers. The partial ones lack cells, connections or fields, so
// they tell only the stories that name them. In any other, they must not accuse.
var Carriers = []*Carrier{
	{"s1ap", ".pcap", []string{"network"}, writeS1AP, onlyAtDevice},
	{"mac", ".pcap", []string{"network"}, writeMAC, func(a *act) bool { return beyondOneCell(a) || a.system == nas.FiveGS }},
	{"gsmtap", ".pcap", device, writeGSMTAP, notOnLTERadio},
	{"gsmtap3", ".pcap", device, writeGSMTAP3, onlyAtNetwork},
	{"qmdl", ".qmdl", device, writeQMDL, onlyAtNetwork},
	{"qmdl2", ".qmdl2", device, writeQMDL2, onlyAtNetwork},
	{"dlf", ".dlf", device, writeDLF, onlyAtNetwork},
	{"hdf", ".hdf", device, writeHDF, func(a *act) bool { return onlyAtNetwork(a) || a.kind == actLoss }},
	{"qcat", ".txt", device, writeQCAT, onlyAtNetwork},
	{"qcat-fields", ".txt", partial, writeQCATFields, func(a *act) bool { return beyondNAS(a) || a.system == nas.FiveGS }},
	{"hex", ".hex", partial, writeHex, func(a *act) bool { return beyondNAS(a) && a.kind != actLoss }},
	{"bare", ".pcap", partial, writeBareNAS, beyondNAS},
	{"exported", ".pcap", partial, writeExported, beyondNAS},
	{"nordic", ".pcapng", device, writeNordic, func(a *act) bool { return notOnLTERadio(a) || a.kind == actOtherRAT }},
	{"mac-nr", ".pcap", []string{"network"}, writeMACNR, func(a *act) bool { return beyondOneCell(a) || a.system == nas.EPS }},
	{"amarisoft", ".log", partial, writeAmarisoft, beyondNAS},
}

// beyondNAS reports whether an act gives the UE a reason that NAS messages alone do not show.
func beyondNAS(a *act) bool {
	return onlyAtNetwork(a) || onlyAtDevice(a) || a.kind == actLoss || a.kind == actPage || a.kind == actResume || a.cell.RAT == event.NBIoT ||
		a.retags || a.reestablishing ||
		a.kind == actMessage && a.establishment != event.ForSignalling && a.establishment != event.ForEmergency &&
			(a.establishment != event.ForData || nas.TypeOf(a.plain).Role() != nas.RoleService)
}

// Partial reports whether the carrier may miss what a story expects.
func (c *Carrier) Partial(s *Story) bool {
	return slices.Equal(c.traits, partial) && !strings.HasSuffix(s.Name, " "+c.Name)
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
		if a := &s.acts[i]; c.sees(a) && c.lacks(a) {
			return false
		}
	}
	return c.Among(s.only)
}

// Write returns a story as a file.
func (c *Carrier) Write(s *Story) ([]byte, error) {
	var file bytes.Buffer
	err := c.write(&file, c.View(s))
	return file.Bytes(), err
}

// Damaged reports whether a story has a record that is unreadable on purpose.
func (s *Story) Damaged() bool {
	return slices.ContainsFunc(s.acts, func(a act) bool { return a.kind == actLoss })
}

// ChangesSystem reports whether a story has both EPS and 5GS.
func (s *Story) ChangesSystem() bool {
	return slices.ContainsFunc(s.acts, func(a act) bool { return a.system != s.acts[0].system })
}

// Messages returns a story's NAS messages, unprotected.
func (s *Story) Messages() [][]byte {
	var all [][]byte
	for i := range s.acts {
		if s.acts[i].kind == actMessage {
			all = append(all, s.acts[i].plain)
		}
	}
	return all
}

// Patched returns the story with bytes written into one of its messages.
func (s *Story) Patched(act, offset int, patch []byte) *Story {
	const longest = 60
	patched := *s
	patched.acts, patch = slices.Clone(s.acts), patch[:min(len(patch), longest)]
	if a := &patched.acts[act%len(s.acts)]; a.kind == actMessage {
		header, at := a.wire[:len(a.wire)-len(a.plain)], offset%(len(a.plain)+1)
		a.plain = slices.Concat(a.plain[:at], patch, a.plain[min(at+len(patch), len(a.plain)):])
		a.wire = slices.Concat(header, a.plain)
	}
	return &patched
}
