package scenario

import (
	"bytes"
	"slices"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
)

func TestACarrierShowsWhatHappensWhereItIsRecorded(t *testing.T) {
	const script = `scenario views
  ul attach-request unsent; rrc-reject wait=30; wait 40
  ul attach-request lost; drop; wait 20
  ul attach-request; dl attach-reject cause=3 lost; release; wait 20
  unseen; ul tau-request; release; seen
  report deregistered; usim 2; wait 20; ul detach-request; release; wait 20
`
	scripts, err := Parse("views", script)
	if err != nil {
		t.Fatal(err)
	}
	story, err := scripts[0].Play()
	if err != nil {
		t.Fatal(err)
	}
	request, reject, detach := "ATTACH REQUEST", "ATTACH REJECT", "DETACH REQUEST"
	for name, want := range map[string][]string{
		"s1ap": {request, reject, detach}, "mac": {request, detach},
		"qmdl": {request, request, request, detach}, "hex": {request, request, request, detach},
	} {
		file, err := Find(name).Write(story)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		_, err = decode.Join(t.Context(), []decode.Piece{{Reader: bytes.NewReader(file)}}, decode.Options{}, func(e *event.Event) {
			if e.Message != nil {
				got = append(got, e.Message.Type.String())
			}
		})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %v and %v, want %v", name, got, err, want)
		}
	}
}
