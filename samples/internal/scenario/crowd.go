package scenario

import (
	"io"
	"time"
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
