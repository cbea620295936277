package paste

import (
	"bytes"
	"regexp"
	"strings"
	"sync"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/internal/lines"
	"nascheck/decode/nas"
)

var patterns = sync.OnceValue(func() (p struct {
	decoration, clock, date, nas, secret, up, down, in, out, result, layerCause, listed, listedCause *regexp.Regexp
},
) {
	word := func(s string) *regexp.Regexp { return regexp.MustCompile(`(?i)(?:^|[^a-z])(?:` + s + `)(?:[^a-z]|$)`) }
	p.decoration = regexp.MustCompile(`\x1b\[[0-9;]*[mK]|</?(?:code|pre|br ?/?|p)>|\[/?(?:code|quote)\]|^(?:\s*(?:>|&gt;))+|^\s*\d{1,3}(?:\t| ?\| |\. )`)
	p.clock = regexp.MustCompile(`(?:^|[\s\[(T])(\d{1,2}:\d\d:\d\d(?:[.,]\d+)?)(?:[\s\])Z+-]|: |$)`)
	p.date = regexp.MustCompile(`\d{4}-\d\d-\d\d`)
	p.nas = word(`nas|nas-?pdu|nas5g|dedicatedinfonas|dedicatednas|emm|esm|5gmm|5gsm|gmm`)
	p.secret = word(`k|ki|k_?(?:asme|amf|seaf|ausf|enb|gnb|nas\w*)|\w*keys?|opc?|ck|ik|x?res|rand|aut[ns]|sqn|imsi|imei(?:sv)?|iccid|msisdn|` +
		`su[cp]i|guti|tmsi|teid|pin|puk|password|secret|token`)
	p.up, p.down = word(`ul|uplink\w*`), word(`dl|downlink\w*`)
	p.in, p.out = word(`incoming|received?|receiving|recv|rx|from`), word(`outgoing|sent|send|sending|tx`)
	p.result = regexp.MustCompile(`[+#%^](CEREG|C5GREG|CEER|CNEC_E[MS]M|QNETRC|CEERNET(?:EXT)?): *(.*)`)
	p.layerCause = regexp.MustCompile(`(?i)(?:^|[^a-z])(emm|esm|5gmm|5gsm)[a-z_ ]*"?[ ,:=#]*(\d{1,3})\b`)
	p.listed = regexp.MustCompile(`(LTE|NR5G) NAS \w+ Plain OTA (Incoming|Outgoing)(.*)`)
	p.listedCause = regexp.MustCompile(`^(cause_value|_?(?:emm|esm|5gmm|5gsm)_cause|cause) *= *(\d{1,3})\b`)
	return p
})

// found is one message: its bytes, or what the text reports of it.
type found struct {
	line      uint32
	time      event.Time
	direction nas.Direction
	cell      event.Cell
	pdu       []byte
	dumped    bool
	carrier   string
	report    *nas.Message
	hasCause  bool
	// caveat says how far a report can be trusted.
	caveat string
}

// scanner finds the messages in lines of text.
type scanner struct {
	found []found
	skip  func(what string)
	clock lines.Clock
	line  uint32
	// title is the last line that was not only bytes, and stamped the last with a time.
	title, stamped string
	// element is the line that named the last ASN.1 protocol IE.
	element string
	block   block
	// inward is the direction that the text calls incoming, once a message has shown it.
	inward nas.Direction
	last   found
	modem  modemState
	// listed is a row of QXDM's list whose cause may follow.
	listed *found
}

func newScanner(skip func(what string)) *scanner { return &scanner{skip: skip} }

func (s *scanner) take(number uint32, text string) {
	s.line = number
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\u00a0", " "), "&nbsp;", " ")
	if text = strings.Trim(patterns().decoration.ReplaceAllString(text, ""), " \t\r\n`"); text == "" || s.continues(text) {
		return
	}
	s.endBlock()
	if _, ok := timeOfDay(text); ok {
		s.stamped = text
	}
	if s.takeListed(text) || s.takeResult(text) || s.beginBlock(text) {
		return
	}
	if s.title = text; strings.HasPrefix(text, "id ") {
		s.element = text
	}
	s.skip("other line")
}

func (s *scanner) flush() {
	s.endBlock()
	s.endListed()
}

func timeOfDay(text string) (time.Duration, bool) {
	if strings.Count(text, ":") < 2 {
		return 0, false
	}
	m := patterns().clock.FindStringSubmatch(text)
	if m == nil {
		return 0, false
	}
	return lines.TimeOfDay(m[1])
}

// here starts a message at the current line, with the last time that the text gave.
func (s *scanner) here() found {
	f := found{line: s.line, time: event.NoTime}
	if ofDay, ok := timeOfDay(s.stamped); ok {
		if date, err := time.Parse(time.DateOnly, patterns().date.FindString(s.stamped)); err == nil {
			s.clock.SetDate(date)
		}
		f.time = s.clock.At(ofDay)
	}
	return f
}

// add passes on a message with bytes, unless another layer has just logged the same.
func (s *scanner) add(f found) {
	const sameMoment = 100 * time.Millisecond
	since, known := f.time.Since(s.last.time)
	same := bytes.Equal(f.pdu, s.last.pdu) || bytes.Equal(f.pdu, nas.Unwrap(s.last.pdu).Body)
	if same && known && since < sameMoment {
		s.skip("copy of a message")
		return
	}
	s.endListed()
	s.last, s.found = f, append(s.found, f)
}

// direction is that of a message's type, or else what the words before it say.
// Whose log it is, and so what "incoming" means, shows in the messages that go only one way.
func (s *scanner) direction(pdu []byte, words string) nas.Direction {
	p := patterns()
	d := nas.EitherWay
	if e := nas.Unwrap(pdu); !e.Ciphered {
		d = nas.TypeOf(e.Body).Direction()
	}
	in, out := p.in.MatchString(words), p.out.MatchString(words)
	up, down := p.up.MatchString(words), p.down.MatchString(words)
	switch {
	case d != nas.EitherWay:
		if in != out {
			s.inward = turned(d, out)
		}
		return d
	case up != down:
		return turned(nas.Uplink, down)
	case in != out:
		return turned(s.inward, out)
	}
	return d
}

func turned(d nas.Direction, turn bool) nas.Direction {
	switch {
	case turn && d == nas.Uplink:
		return nas.Downlink
	case turn && d == nas.Downlink:
		return nas.Uplink
	}
	return d
}
