package ue

import (
	"slices"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

const (
	insufficientResources nas.SessionCause = 26
	unknownAPN            nas.SessionCause = 27
	authorizationFailed   nas.SessionCause = 29
	apnNotSupported       nas.SessionCause = 66
	sliceAndDNNCongested  nas.SessionCause = 67
	sliceCongested        nas.SessionCause = 69
)

const defaultBackoff = 12 * time.Minute

// The releases from which a UE knows T3396, and the back-off timer with its default.
const t3396Release, backoffRelease = 10, 12

// rejection is how the causes of one reject start the back-off timer.
type rejection struct {
	request nas.Type
	// With ignoring the UE takes no value, and with defaulting it takes the default in place of none.
	ignoring, defaulting []nas.SessionCause
}

// rejections are 6.5.1.4.3, 6.5.3.4.3 and 6.5.4.4.3, and TS 24.501 6.4.1.4.3 and 6.4.2.4.3.
var rejections = map[nas.Type]rejection{
	nas.PDNReject:                {nas.PDNRequest, []nas.SessionCause{28, 54, 65}, []nas.SessionCause{8, 27, 32, 33}},
	nas.AllocationReject:         {nas.AllocationRequest, []nas.SessionCause{65}, []nas.SessionCause{32, 33}},
	nas.BearerModificationReject: {nas.BearerModificationRequest, nil, []nas.SessionCause{32, 33}},
	nas.EstablishmentReject:      {nas.EstablishmentRequest, []nas.SessionCause{28, 39, 46, 54, 68, 86}, []nas.SessionCause{8, 27, 32, 33, 70}},
	nas.ModificationReject:       {nas.ModificationRequest, []nas.SessionCause{37, 44, 45, 46, 59, 83, 84}, []nas.SessionCause{32, 33}},
}

var typesAllowed = map[nas.SessionCause]nas.SessionType{50: nas.IPv4, 51: nas.IPv6, 57: nas.IPv4v6, 58: nas.NonIP, 61: nas.Ethernet}

// congestionTimers go by the session cause, and returnedTimers by the 5GMM cause of a request that was not forwarded (TS 24.501 5.4.5.3.3).
var (
	congestionTimers = [2]map[nas.SessionCause]BarKind{
		nas.EPS:    {insufficientResources: SessionBackoff},
		nas.FiveGS: {insufficientResources: SessionBackoff, sliceAndDNNCongested: SliceAndDNNBackoff, sliceCongested: SliceSessionBackoff},
	}
	returnedTimers = map[nas.Cause]BarKind{causeCongestion: SessionBackoff, 67: SliceAndDNNBackoff, 69: SliceSessionBackoff}
)

// orderedBackoff returns the timer that a downlink starts, or with a length of zero stops. Its kind is NoBar if there is none.
func (u *UE) orderedBackoff(e *event.Event, about *About) backoff {
	m := e.Message
	k := u.backoffByCause(m, about)
	k.apn, k.slice = about.APN, about.Slice
	anySlice := k.kind == SessionBackoff || u.System == nas.EPS || k.request == nas.EstablishmentRequest && m.SessionCause == unknownAPN
	anyAPN := k.kind == SliceSessionBackoff
	tooOld := u.System == nas.EPS && u.Release != 0 && (u.Release < t3396Release || u.Release < backoffRelease && k.kind == SessionRetry)
	if about.Emergency || tooOld || u.answersTooLate(e) || !anyAPN && k.apn.Has == Unknown || !anySlice && k.slice.Has == Unknown {
		return backoff{}
	}
	if anyAPN {
		k.apn = Held[string]{}
	}
	if anySlice {
		k.slice = backoffScope{}.slice
	}
	return k
}

// answersTooLate reports whether the UE may have given up the request that a reject is for, and so ignores it (6.5.1.5, 7.3.1).
func (u *UE) answersTooLate(e *event.Event) bool {
	t := u.session.transaction(e.Message.Transaction)
	if t == nil || t.withAttach {
		return false
	}
	length, _ := u.sessionTimer(requestTimers[t.asked])
	waited, _ := e.Time.Since(t.sent)
	return waited > length+u.Tolerance(length) || t.sends >= maxSends && waited > length-u.Tolerance(length)
}

func (u *UE) backoffByCause(m *nas.Message, about *About) (k backoff) {
	given := m.Has(nas.FieldBackoff)
	if k.length = time.Duration(m.Backoff); m.Backoff == nas.Deactivated {
		k.length = Forever
	}
	r, rejects := rejections[m.Session]
	congestion := congestionTimers[u.System][m.SessionCause]
	switch {
	case m.Session == nas.EstablishmentRequest || m.Session == nas.ModificationRequest:
		if given && about.Answers == m.Session {
			k.kind = returnedTimers[m.Cause]
		}
	case !rejects && m.Session != nas.DeactivateBearer && m.Session != nas.ReleaseCommand:
	case rejects && about.Answers != r.request, !rejects && about.Exists == No:
	case congestion != NoBar:
		if given {
			k.kind = congestion
		}
	case rejects:
		k.takeRejection(m, about, &r)
	case given && m.Session == nas.ReleaseCommand && m.SessionCause == authorizationFailed: // TS 24.501 6.3.3.3
		k.kind, k.request = SessionRetry, nas.EstablishmentRequest
	}
	return k
}

// takeRejection starts the back-off timer for a cause other than congestion.
func (k *backoff) takeRejection(m *nas.Message, about *About, r *rejection) {
	cause := m.SessionCause
	unsupported := m.Session == nas.PDNReject && cause == apnNotSupported
	switch {
	case opens(r.request) && typesAllowed[cause] != nas.NoSessionType:
		k.length, k.allowed, k.refused = Forever, typesAllowed[cause], about.Target.Type
	case slices.Contains(r.ignoring, cause), unsupported && about.APN.Has != Yes:
		return
	case m.Has(nas.FieldBackoff):
	case !m.Knows(nas.FieldBackoff):
		return
	case unsupported:
		k.length = Forever
	case slices.Contains(r.defaulting, cause) && !about.WithAttach:
		k.length, k.byDefault = defaultBackoff, true
	default:
		return
	}
	k.kind, k.request = SessionRetry, r.request
}

// StartsBackoff returns the session timer that a downlink, not yet applied, starts or deactivates, or NoBar.
func (u *UE) StartsBackoff(e *event.Event) BarKind {
	if e.Message.Session == nas.NoType || e.Message.Direction != nas.Downlink {
		return NoBar
	}
	about := u.About(e.Message)
	if k := u.orderedBackoff(e, &about); k.length != 0 && k.allowed == nas.NoSessionType {
		return k.kind
	}
	return NoBar
}
