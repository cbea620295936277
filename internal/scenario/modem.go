package scenario

import (
	"slices"

	"nascheck/decode/nas"
)

// rejectConnection turns down the radio connection of the latest unsent request.
func (p *player) rejectConnection(a *arguments) {
	for _, request := range slices.Backward(p.acts) {
		if request.kind != actMessage {
			continue
		}
		if !request.unsent {
			break
		}
		p.connection++
		r := p.add(actRRCReject)
		r.establishment, r.stmsi, r.wait = request.establishment, request.stmsi, a.duration(a.value("wait", "1"))
		return
	}
	a.fail("no unsent request comes before%s", "")
}

func (p *player) report(a *arguments) {
	r := p.add(actReport)
	if r.registered = a.flag("registered"); !r.registered && !a.flag("deregistered") {
		a.fail("a state is missing%s", "")
	}
	switch n := a.value("guti", ""); n {
	case "":
		r.guti = p.guti
	case "none":
		r.guti = nas.GUTI{}
	default:
		r.guti = p.numberedGUTI(a.number(n))
	}
}

// switchRadio takes no time, so that it is at the time of its row in the actions file.
func (p *player) switchRadio(on bool) {
	kind, now := actRadioOn, p.now
	if !on {
		kind, p.connected = actRadioOff, false
	}
	p.add(kind).time = now.Add(pace / 2)
	p.now = now
}

// changeCard puts in a USIM, which holds what it held when it was taken out.
func (p *player) changeCard(n int) {
	const apart = 100_000 // more than the UEs of a crowd
	if p.cards == nil {
		p.cards = map[int]subscriber{}
	}
	p.cards[p.usim] = p.subscriber
	card, known := p.cards[n]
	if !known {
		card = newSubscriber(p.ue + (n-1)*apart)
	}
	p.usim, p.subscriber, p.connected = n, card, false
	p.add(actCard).imsi = p.imsi
}
