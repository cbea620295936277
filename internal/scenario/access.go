package scenario

import (
	"slices"
	"strings"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// see reads the system information of a cell that need not be the UE's own.
func (p *player) see(c event.Cell) {
	seen := p.add(actSee)
	c.RAT = seen.cell.RAT
	seen.cell, seen.barring = c, p.barrings[c.ID]
}

// bar changes how far a cell keeps UEs out, and the UE reads that.
func (p *player) bar(a *arguments) {
	c, word := a.cell(a.next()), a.next()
	level := slices.Index([]string{event.BarsNone: "none", event.BarsSome: "some", event.BarsAll: "all"}, word)
	if level < 0 {
		a.fail("%q is not all, some or none", word)
	}
	if p.barrings == nil {
		p.barrings = map[event.CellID]event.Barring{}
	}
	p.barrings[c.ID] = event.Barring(level)
	p.see(c)
}

// retag has the UE's cell broadcast the tracking area that it was last defined with.
func (p *player) retag(a *arguments) {
	name := a.next()
	c := a.cell(name)
	if c.ID != p.cell.ID {
		a.fail("the UE is not on %s", name)
	}
	p.cell = c
	p.add(actSee).retags = true
}

// withholdsSTMSI reports whether an attach or update with the GUTI opens its connection without the S-TMSI, unless the script says otherwise.
func (p *player) withholdsSTMSI(words []string) bool {
	scripted := slices.ContainsFunc(words, func(w string) bool {
		return w == "fresh" || w == "imsi" || w == "imei" || strings.HasPrefix(w, "guti=") || strings.HasPrefix(w, "stmsi=")
	})
	registers := slices.Contains(words, "attach-request") || slices.Contains(words, "tau-request")
	return registers && !scripted && (p.rebalancing || p.listed != nil && !slices.Contains(p.listed, p.cell.TAI))
}

// sendUplink adds the registered MME, which a UE names if it has a GUTI and gives no S-TMSI,
// unless it was released for load balancing (TS 24.301 5.3.1.1).
func (p *player) sendUplink(a *arguments) error {
	if p.system != nas.EPS || p.connected {
		return p.send(nas.Uplink, a)
	}
	if p.withholdsSTMSI(a.words) {
		a.words = append(a.words, "stmsi=none")
	}
	usual := "none"
	if slices.Contains(a.words, "stmsi=none") && !p.rebalancing {
		usual = "native"
	}
	mme := event.MME{Group: uint16(p.guti.Node >> 8), Code: uint8(p.guti.Node), Kind: event.MMENative}
	if slices.Contains(a.words, "guti=p-tmsi") {
		mme.Group, mme.Code = mappedNode>>8, mappedNode&0xFF
	}
	switch word := a.value("mme", usual); word {
	case "native":
	case "none":
		mme = event.MME{}
	case "wrong":
		mme.Code++
	case "foreign":
		mme.PLMN = p.guti.PLMN ^ 1
	case "mapped":
		mme.Kind = event.MMEMapped
	default:
		a.fail("%q is not a valid value", "mme="+word)
	}
	err := p.send(nas.Uplink, a)
	if err == nil {
		p.acts[len(p.acts)-1].mme = mme
	}
	return err
}
