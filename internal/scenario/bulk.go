package scenario

import (
	"cmp"
	"io"
	"math/rand/v2"
	"slices"
	"time"

	"nascheck/decode/event"
)

// crowdScript is 25 frames of an ordinary day.
const crowdScript = `scenario crowd
  ul attach-request; identify; secure; dl attach-accept guti=new; ul attach-complete; release
  wait 20; ul service-request; bearers; release
  wait 20; on B; ul tau-request; accept-update
  wait 20; ul detach-request switch-off; release
`

// WriteCrowd writes an S1AP capture in which up to 20,000 UEs at a time take each step together.
func WriteCrowd(w io.Writer, ues int) error {
	const wave, spacing, pause = 20_000, time.Microsecond, 2 * time.Minute
	scripts, err := Parse("crowd", crowdScript)
	if err != nil {
		return err
	}
	n := newNetwork(w)
	for first := 0; first < ues; first += wave {
		stories := make([]*Story, min(wave, ues-first))
		for i := range stories {
			if stories[i], err = scripts[0].play(first + i); err != nil {
				return err
			}
		}
		for step := range stories[0].acts {
			for i, s := range stories {
				a := &s.acts[step]
				a.time = a.time.Add(time.Duration(first/wave)*pause + time.Duration(i)*spacing)
				n.write(a)
			}
		}
	}
	return n.err
}

// troubleScripts are a UE that is turned away from one area, and one that defies a reject.
const troubleScripts = `scenario turned away
  ul attach-request; identify; dl attach-reject cause=15; release
  wait 20; on B; ul attach-request fresh; secure; dl attach-accept guti=new; ul attach-complete; release
  wait 20; ul service-request; bearers; release
  wait 20; ul detach-request switch-off; release
scenario defiant
  ul attach-request; identify; secure; dl attach-accept guti=new; ul attach-complete; release
  wait 20; on B; ul tau-request; dl tau-reject cause=3; release
  wait 10; ul attach-request fresh; dl attach-reject cause=3; release
  wait 5; ul attach-request fresh; dl attach-reject cause=3; release
`

// WriteTroubledCrowd writes an S1AP capture of UEs that start at random within 20 s. Half are rejected, and half of those fail.
func WriteTroubledCrowd(w io.Writer, ues int) error {
	const spread = 20 * time.Second
	scripts, err := Parse("crowd", crowdScript+troubleScripts)
	if err != nil {
		return err
	}
	random := rand.New(rand.NewPCG(1, 2))
	var acts []*act
	for i := range ues {
		s, err := scripts[[...]int{0, 1, 0, 2}[i%4]].play(i)
		if err != nil {
			return err
		}
		delay := time.Duration(random.Int64N(int64(spread)))
		for step := range s.acts {
			s.acts[step].time = s.acts[step].time.Add(delay)
			acts = append(acts, &s.acts[step])
		}
	}
	slices.SortStableFunc(acts, func(a, b *act) int { return cmp.Compare(a.time, b.time) })
	n := newNetwork(w)
	for _, a := range acts {
		n.write(a)
	}
	return n.err
}

// busyDay is one device's signalling, played over and over among other data.
const busyDay = `define round
  ul attach-request; secure; dl attach-accept guti=new; ul attach-complete; release
  wait 20; ul service-request; bearers; release
  wait 20; ul detach-request switch-off; release; wait 20
define rounds
  round; round; round; round; round; round; round; round; round; round
scenario busy day
  rounds; rounds; rounds; rounds; rounds
`

func playBusyDay() (*Story, error) {
	scripts, err := Parse("busy day", busyDay)
	if err != nil {
		return nil, err
	}
	return scripts[0].play(0)
}

// noise returns payloads of the given sizes, the same in every run.
func noise(sizes ...int) [][]byte {
	random := rand.NewChaCha8([32]byte{})
	payloads := make([][]byte, len(sizes))
	for i, size := range sizes {
		payloads[i] = make([]byte, size)
		_, _ = random.Read(payloads[i]) // it cannot fail
	}
	return payloads
}

// WriteBusyLog writes a DIAG stream of about size bytes, nearly all of it physical-layer records.
func WriteBusyLog(w io.Writer, size int) error {
	s, err := playBusyDay()
	if err != nil {
		return err
	}
	var records int
	logDevice(diagLog{record: func(*act, event.Time, uint16, []byte) { records++ }}, s)
	bodies := noise(24, 60, 100, 140, 220, 400, 900)
	logDevice(diagLog{record: func(_ *act, at event.Time, code uint16, body []byte) {
		var filler []byte
		for i, other := range bodies {
			filler = append(filler, hdlc(logPacket(logRecord(at, 0xB130+uint16(i), other)))...)
		}
		for left := size / records; left > 0 && err == nil; left -= len(filler) {
			_, err = w.Write(filler)
		}
		if err == nil {
			_, err = w.Write(hdlc(logPacket(logRecord(at, code, body))))
		}
	}}, s)
	return err
}

// WriteBusyCapture writes an S1 capture of about size bytes, nearly all of it user traffic.
func WriteBusyCapture(w io.Writer, size int) error {
	const gtpUser, overhead = 2152, 16 + 14 + 20 + 8
	s, err := playBusyDay()
	if err != nil {
		return err
	}
	n, payloads := newNetwork(w), noise(1400, 1400, 60, 500)
	for i := range s.acts {
		for left, k := size/len(s.acts), 0; left > 0; k = (k + 1) % len(payloads) {
			n.udp(s.acts[i].time, gtpUser, payloads[k])
			left -= overhead + len(payloads[k])
		}
		n.write(&s.acts[i])
	}
	return n.err
}
