package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"
	"strings"

	"nascheck/checkers/ue"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// Step is one event of a UE's timeline, with the state after it.
type Step struct {
	event.Position
	*Outline
	Bytes []byte
	GUTI  ue.Held[nas.GUTI]
	Bars  []*ue.Bar
}

// Outline is the part of a step that many steps share.
type Outline struct {
	Kind      event.Kind
	Direction nas.Direction
	Type      nas.Type
	Cell      event.Cell
	State     string
	// Note describes an event that is no message.
	Note string
	// Routine is a modem's report of a state that the messages show too.
	Routine bool

	// What names it as evidence does.
	What   string
	KSI    ue.Held[nas.KSI]
	Status ue.Status

	MAC                       nas.Check
	Protection                nas.Protection
	Cause                     nas.Cause
	Session                   nas.Type
	SessionCause              nas.SessionCause
	HasCause, HasSessionCause bool
	// APN, which in 5GS is a DNN, and Slice are those of the session message, where they are known.
	APN, Slice string
}

// outlineOf keeps what a timeline shows of an event. It reports false for one that it leaves out.
func outlineOf(e *event.Event, u *ue.UE) (Outline, bool) {
	s := Outline{Kind: e.Kind, Cell: e.Cell, State: u.State.Name(u.System), What: ue.MarkOf(e).What.String()}
	s.KSI, s.Status = u.KSI, u.Status
	if e.Kind != event.Message {
		s.Note = noteOf(e)
		s.Routine = e.Kind == event.Reported && slices.Contains([]string{"busy", "served"}, stateClass(e.Modem.State))
		return s, s.Note != ""
	}
	m := e.Message
	s.Direction, s.Type, s.Protection, s.Session = m.Direction, m.Type, m.Protection, m.Session
	s.MAC = m.MAC
	s.Cause, s.HasCause = m.Cause, m.Has(nas.FieldCause)
	s.SessionCause, s.HasSessionCause = m.SessionCause, m.Has(nas.FieldSessionCause)
	s.APN, s.Slice = u.TargetOf(m)
	return s, true
}

func noteOf(e *event.Event) string {
	switch e.Kind {
	case event.Reported:
		if e.Modem.GUTI.PLMN != 0 {
			return "modem reports " + e.Modem.State + ", GUTI " + e.Modem.GUTI.String()
		}
		return "modem reports " + e.Modem.State
	case event.CardRead:
		return "modem reads its USIM"
	case event.RadioOff:
		return "modem switches its radio off"
	case event.RadioOn:
		return "modem switches its radio on"
	case event.Resumed:
		return "connection resumed"
	case event.Released:
		if e.Release == event.ReleaseSuspended {
			return "connection suspended"
		}
		return "connection released" + [...]string{"", ": radio link lost", " for load balancing", " towards another RAT", " before it was set up"}[e.Release]
	case event.Handover:
		return "connection changes cell"
	case event.Paged:
		return map[bool]string{false: "paged", true: "paged with IMSI"}[e.Paging.ByIMSI]
	case event.OtherRAT:
		return "signalling on another RAT"
	case event.Undelivered, event.Gap, event.ClockStep:
		return e.Reason
	default:
		return ""
	}
}

// Title is the message's name with its cause and its session message, or the note.
func (s *Step) Title() string {
	if s.Kind != event.Message {
		return s.Note
	}
	title, system := s.Type.String(), s.Type.System()
	if s.HasCause {
		title += " " + s.Cause.Describe(system)
	}
	if s.Session != nas.NoType && s.Session != s.Type {
		title += " + " + s.Session.String()
	}
	if s.HasSessionCause {
		title += " " + s.SessionCause.Describe(system)
	}
	if s.APN != "" {
		title += [...]string{nas.EPS: ", APN ", nas.FiveGS: ", DNN "}[s.Session.System()] + strconv.Quote(s.APN)
	}
	if s.Slice != "" {
		title += ", slice " + s.Slice
	}
	return title
}

// Clock returns the date and the time of day.
func (s *Step) Clock() (date, clock string) {
	date, clock, _ = strings.Cut(strings.TrimSuffix(s.Time.String(), "Z"), "T")
	return date, clock
}

// Describe lists the message's IEs and bytes.
func (s *Step) Describe(masked bool) nas.Description {
	if !s.Type.Readable() {
		return nas.DescribeUnreadable(s.Bytes, masked)
	}
	return nas.Describe(s.Bytes, s.Direction, masked)
}

// ProtectionText says whether the message was protected, and what the keys made of its MAC.
func (s *Step) ProtectionText() string {
	return s.Protection.String() + [...]string{nas.Valid: ", right MAC", nas.Invalid: ", wrong MAC"}[s.MAC]
}

// Holdings says what the UE holds after the step.
func (s *Step) Holdings() string {
	parts := []string{s.State, "update status " + s.Status.String(), "GUTI " + held(s.GUTI), "KSI " + held(s.KSI)}
	for _, b := range s.Bars {
		parts = append(parts, barText(b))
	}
	return strings.Join(parts, "; ")
}

func held[T nas.GUTI | nas.KSI](h ue.Held[T]) string {
	return [...]string{ue.Unknown: "unknown", ue.No: "none", ue.Yes: fmt.Sprint(h.Value)}[h.Has]
}

// steps yields all UEs' steps in the order of the trace. A step is valid until the next.
func (t *Trace) steps() iter.Seq2[*UE, *Step] {
	type entry struct{ order, ue, step uint32 }
	var all []entry
	for i, u := range t.UEs {
		for _, n := range u.Timeline.entries() {
			all = append(all, entry{u.Timeline.Log.at(n).Order, uint32(i), n})
		}
	}
	slices.SortFunc(all, func(a, b entry) int {
		return cmp.Or(cmp.Compare(a.order, b.order), cmp.Compare(a.ue, b.ue), cmp.Compare(a.step, b.step))
	})
	return func(yield func(*UE, *Step) bool) {
		var s Step
		for _, e := range all {
			u := t.UEs[e.ue]
			if s = u.Timeline.Log.step(e.step); !yield(u, &s) {
				return
			}
		}
	}
}

type messageLine struct {
	Frame        uint32            `json:"frame"`
	Time         event.Time        `json:"time"`
	UE           string            `json:"ue"`
	Direction    string            `json:"direction"`
	Message      string            `json:"message"`
	Cause        *uint8            `json:"cause,omitempty"`
	State        string            `json:"state"`
	Protection   string            `json:"protection"`
	Cell         string            `json:"cell,omitempty"`
	Session      string            `json:"session,omitempty"`
	SessionCause *nas.SessionCause `json:"session_cause,omitempty"`
	Piece        uint16            `json:"piece,omitempty"`
	APN          string            `json:"apn,omitempty"`
	Slice        string            `json:"slice,omitempty"`
}

// TimelineJSONL writes an object for each NAS message.
func TimelineJSONL(w io.Writer, t *Trace) error {
	buffered := bufio.NewWriterSize(w, 1<<16)
	encoder := newEncoder(buffered, "")
	for u, s := range t.steps() {
		if s.Kind != event.Message {
			continue
		}
		line := messageLine{
			Frame: s.Frame, Time: s.Time, UE: u.ID, Direction: s.Direction.String(), Message: s.Type.String(),
			State: s.State, Protection: s.Protection.String(), Cell: s.Cell.String(), Piece: s.Piece, APN: s.APN, Slice: s.Slice,
		}
		switch {
		case s.HasCause:
			line.Cause = new(uint8(s.Cause))
		case s.HasSessionCause && s.Session == s.Type:
			line.Cause = new(uint8(s.SessionCause))
		}
		if s.Session != nas.NoType && s.Session != s.Type {
			line.Session = s.Session.String()
		}
		if s.HasSessionCause {
			line.SessionCause = &s.SessionCause
		}
		if err := encoder.Encode(line); err != nil {
			return err
		}
	}
	return buffered.Flush()
}
