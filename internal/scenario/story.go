package scenario

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"nascheck/checkers"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Epoch is when every scenario starts.
const Epoch = event.Time(1_700_000_000 * time.Second)

// pace is the time between two things that a script does not set apart.
const pace = 50 * time.Millisecond

// Story is a script played out: what happens when, in no carrier's terms.
type Story struct {
	Name string
	// Case and Deviation are those of its script.
	Case            string
	Deviation       *Deviation
	RAT             event.RAT
	Release         uint8
	SingleUE, Keyed bool
	// Uncut says that the story conforms only as a whole.
	Uncut bool
	// Diagnoses, unless nil, are all that the story must have.
	Diagnoses    []Diagnosis
	Actions      *checkers.Actions
	Expectations []Expectation
	only         []string
	acts         []act
	end          event.Time
}

// Expectation is a verdict that a rule must have. An empty one says that it has none.
type Expectation struct {
	Rule    string
	Verdict checkers.Verdict
	// Carriers, if any, are the only ones that it holds for.
	Carriers []string
}

// Diagnosis is one that a story must have, with words that its text must hold.
type Diagnosis struct {
	Kind, Side string
	Count      int
	Words      []string
}

type actKind uint8

const (
	actMessage actKind = iota
	actSee
	actRelease
	actPage
	actHandover
	actBearers
	actLoss
	actUndelivered
	actOtherRAT
	actRRCReject
	actReport
	actCard
	actResume
	actRadioOff
	actRadioOn
)

// act is one thing that happens.
type act struct {
	kind   actKind
	time   event.Time
	cell   event.Cell
	system nas.System
	ue     int
	// connection counts the UE's connections, and opens marks the first message of one.
	connection    int
	opens         bool
	establishment event.Establishment
	stmsi         nas.STMSI
	imsi          nas.IMSI
	direction     nas.Direction
	plain, wire   []byte
	// inner is the message in its container, which a modem logs as well.
	inner []byte
	// setsUpContext says that the message comes with the radio bearers.
	setsUpContext bool
	release       event.Release
	wait          time.Duration
	quick, forCS  bool
	ceModeB       bool
	// unsent and lost say how far a message got, and unseen that no carrier shows the act.
	unsent, lost, unseen bool
	mme                  event.MME
	// barring is the cell's, and tellsBarring says that the story has come to speak of barring.
	barring      event.Barring
	tellsBarring bool
	// retags marks a cell's new TAC, and reestablishing a release that is a refused re-establishment.
	retags, reestablishing bool
	// registered and guti are what the modem reports.
	registered bool
	guti       nas.GUTI
}

// player keeps just enough of a UE to fill in what a script leaves out.
type player struct {
	*Story
	subscriber
	now                event.Time
	cell               event.Cell
	system             nas.System
	connection         int
	connected, secured bool
	ceModeB            bool
	unseen, concealed  bool
	// ue numbers the device, usim the card in it, and cards are those taken out.
	ue, usim int
	cards    map[int]subscriber
	// cells are the script's own, and namesCells says that its actions give cell identities.
	cells      map[string]event.Cell
	namesCells bool
	barrings   map[event.CellID]event.Barring
	// rebalancing says that the last release was for load balancing.
	rebalancing bool
}

// Play runs the script for the first UE.
func (s *Script) Play() (*Story, error) { return s.play(0) }

func (s *Script) play(ue int) (*Story, error) {
	p := &player{Story: &Story{Name: s.Name, Case: s.Case, Deviation: s.Deviation, RAT: event.LTE}, subscriber: newSubscriber(ue), ue: ue, usim: 1, now: Epoch, cell: cells["A"]}
	for _, st := range s.statements {
		a := newArguments(st.words[1:])
		a.cells = p.cells
		err := p.do(st.words[0], a)
		if err = errors.Join(err, a.err()); err != nil {
			return nil, fmt.Errorf("%s: in %q: %w", st.place, s.Name, err)
		}
	}
	p.end = p.now.Add(pace)
	return p.Story, nil
}

func (p *player) add(kind actKind) *act {
	p.now = p.now.Add(pace)
	cell := p.cell
	if cell.RAT = p.RAT; p.system == nas.FiveGS {
		cell.RAT = event.NR
	}
	p.acts = append(p.acts, act{
		kind: kind, time: p.now, cell: cell, system: p.system, ue: p.ue, connection: p.connection, unseen: p.unseen,
		barring: p.barrings[cell.ID], tellsBarring: p.barrings != nil,
	})
	return &p.acts[len(p.acts)-1]
}

func (p *player) do(verb string, a *arguments) error {
	switch verb {
	case "ul":
		return p.sendUplink(a)
	case "dl":
		return p.send(nas.Downlink, a)
	case "wait":
		p.now = p.now.Add(a.duration(a.next()) - pace)
	case "on":
		p.cell, p.connected = a.cell(a.next()), false
		p.add(actSee)
	case "see":
		p.see(a.cell(a.next()))
	case "barring":
		p.bar(a)
	case "retag":
		p.retag(a)
	case "handover":
		p.cell = a.cell(a.next())
		p.add(actHandover)
	case "release":
		p.releaseConnection(a)
	case "suspend", "resume":
		p.suspendOrResume(verb, a)
	case "radio-off", "radio-on":
		p.switchRadio(verb == "radio-on")
	case "drop":
		p.connected = false
	case "page":
		paging := p.add(actPage)
		if paging.stmsi, paging.forCS = p.guti.Short(), a.flag("cs"); a.flag("imsi") {
			paging.imsi = p.imsi
		}
	case "bearers":
		p.add(actBearers)
		p.secured = true
	case "lose", "undelivered", "other-rat":
		p.add(map[string]actKind{"lose": actLoss, "undelivered": actUndelivered, "other-rat": actOtherRAT}[verb])
	case "rrc-reject":
		p.rejectConnection(a)
	case "report":
		p.report(a)
	case "usim":
		p.changeCard(a.number(a.next()))
	default:
		return p.setUp(verb, a)
	}
	return nil
}

func (p *player) releaseConnection(a *arguments) {
	r := p.add(actRelease)
	r.quick, r.wait, p.connected = a.flag("quick"), a.duration(a.value("wait", "0")), false
	if r.quick {
		r.time = r.time.Add(100*time.Microsecond - pace)
	}
	if r.reestablishing = a.flag("reestablishment-rejected"); r.reestablishing && p.system == nas.FiveGS {
		a.fail("only LTE rejects a re-establishment%s", "")
	}
	if a.flag("radio-lost") || r.reestablishing {
		r.release = event.ReleaseRadioLost
	} else if a.flag("load-balancing") {
		r.release = event.ReleaseLoadBalancing
	}
	p.rebalancing = r.release == event.ReleaseLoadBalancing
}

// suspendOrResume is the user plane CIoT optimisation (TS 24.301 5.3.1.3).
func (p *player) suspendOrResume(verb string, a *arguments) {
	if p.system == nas.FiveGS {
		a.fail("only EPS can %s", verb)
	}
	if p.connected = verb == "resume"; !p.connected {
		r := p.add(actRelease)
		r.release, r.wait = event.ReleaseSuspended, a.duration(a.value("wait", "0"))
		return
	}
	p.connection++
	p.secured = true
	p.add(actResume).establishment = a.establishment("data")
}

func (p *player) setUp(verb string, a *arguments) error {
	switch verb {
	case "lte", "nb-iot", "nr":
		p.system, p.connected = map[string]nas.System{"nr": nas.FiveGS}[verb], false
		if verb != "nr" {
			p.RAT = map[string]event.RAT{"lte": event.LTE, "nb-iot": event.NBIoT}[verb]
		}
	case "ue-release":
		p.Release = uint8(a.number(a.next()))
	case "keys":
		p.Keyed, p.xor = true, a.flag("xor")
	case "unseen", "seen":
		p.unseen = verb == "unseen"
	case "concealed":
		p.concealed = true
	case "cell":
		p.defineCell(a)
	case "name-cells":
		p.namesCells = true
	case "uncut":
		p.Uncut = true
	case "diagnose":
		p.diagnose(a)
	case "single-ue":
		p.SingleUE = true
	case "ce-mode-b":
		p.ceModeB = true
	case "only":
		p.only = a.rest()
	case "expect":
		p.expect(a)
	default:
		return p.operate(verb, a)
	}
	return nil
}

func (p *player) expect(a *arguments) {
	verdict, carriers, _ := strings.Cut(a.next(), "@")
	for _, id := range a.rest() {
		e := Expectation{Rule: id, Verdict: checkers.Verdict(strings.TrimPrefix(verdict, "none")), Carriers: strings.Fields(strings.ReplaceAll(carriers, "+", " "))}
		if first, _, _ := strings.Cut(id, "/"); strings.Count(first, ".") > 1 {
			e.Rule = map[nas.System]string{nas.EPS: "36.523-1/", nas.FiveGS: "38.523-1/"}[p.system] + id
		}
		p.Expectations = append(p.Expectations, e)
	}
}

func (p *player) diagnose(a *arguments) {
	if p.Diagnoses = append([]Diagnosis{}, p.Diagnoses...); !a.flag("nothing") {
		p.Diagnoses = append(p.Diagnoses, Diagnosis{a.next(), a.next(), a.number(a.next()), a.rest()})
	}
}
