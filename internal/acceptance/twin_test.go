package acceptance

import (
	"bytes"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// One run of a base station was captured on both of its sides, so each capture is the other's oracle.
func TestMACNRGivesTheMessagesOfItsNGAPTwin(t *testing.T) {
	type sent struct {
		ue            event.UE
		establishment event.Establishment
		message       nas.Message
	}
	read := func(name string) (all []sent) {
		file := must(os.ReadFile(filepath.Join(realFolder(t, "corpus"), "nr", name)))
		must(decode.Read(t.Context(), bytes.NewReader(file), decode.Options{}, func(e *event.Event) {
			if e.Kind == event.Message {
				all = append(all, sent{ue: e.UE, establishment: e.Establishment})
				e.Message.CopyTo(&all[len(all)-1].message, nil)
			}
		}))
		return all
	}
	radio, network := read("mac_nr_srsran.pcap"), read("mac_nr_srsran_ngap_twin.pcap")
	if len(radio) != len(network) || len(radio) == 0 {
		t.Fatalf("%d messages in MAC-NR, %d in NGAP", len(radio), len(network))
	}
	for i := range radio {
		if !reflect.DeepEqual(radio[i], network[i]) {
			t.Errorf("message %d:\nMAC-NR %+v\n  NGAP %+v", i+1, radio[i], network[i])
		}
	}
}
