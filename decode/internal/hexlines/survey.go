package hexlines

import (
	"strings"

	"nascheck/decode/internal/lines"
	"nascheck/decode/nas"
)

// survey is what a text's first lines show.
type survey struct {
	// good lines hold NAS, and bad ones cannot be parsed.
	good, bad int
	// headers says that the file shows security headers, so that a message without one was plain.
	headers bool
	// faulted has the 5GS requests without keys that the network refused at once as malformed. Other
	// requests without a header may be a modem's copy of the container (TS 24.501 4.4.6).
	faulted map[string]bool
}

func surveyOf(head string) survey {
	s := survey{faulted: map[string]bool{}}
	var before, last []byte
	for text := range strings.Lines(head) {
		w := words(strings.TrimSpace(text))
		if len(w) == 0 {
			continue
		}
		l, err := parse(w, &lines.Clock{})
		if err != nil {
			s.bad++
		} else if isNAS(l.pdu) {
			s.good++
			s.headers = s.headers || nas.Unwrap(l.pdu).Wrapped
			if faultsRequest(l.pdu, last) && !mayBringCopy(before) {
				s.faulted[string(last)] = true
			}
			before, last = last, l.pdu
		}
	}
	return s
}

func faultsRequest(answer, request []byte) bool {
	const semanticallyIncorrect nas.Cause = 95
	var a, r nas.Message
	return nas.TypeOf(answer).System() == nas.FiveGS && a.Decode(answer, nas.Downlink) == nil && a.Cause == semanticallyIncorrect &&
		r.Decode(request, nas.Uplink) == nil && r.Role.IsRequest() && r.KSI == nas.NoKey
}

// mayBringCopy reports whether a request that follows the message can be the contents of a container.
func mayBringCopy(pdu []byte) bool {
	role := nas.TypeOf(pdu).Role()
	return role.IsRequest() || role == nas.RoleSecure || role == nas.RoleSecured
}

// Count returns how many of a text's lines hold NAS, and how many are no hex lines.
func Count(head string) (good, bad int) {
	s := surveyOf(head)
	return s.good, s.bad
}
