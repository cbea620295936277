package acceptance

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"nascheck/decode"
	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// describedLines pairs a line of tshark's with what the description of that message must then hold.
var describedLines = map[string]string{
	`^(?:PDN IPv4|PDU address information): (\d+\.\d+\.\d+\.\d+)$`: "IPv4 $1",
	`^Quality of Service Class Identifier.*\((\d+)\)$`:             "QCI $1",
	`^IPv[46]: (\S+)$`:                                "address: $1",
	`^(?:Primary|Secondary) DNS Address: (\S+)$`:      "DNS $1",
	`^IPv4 link MTU size: (\d+)`:                      "MTU: $1 octets",
	`^Slice/service type \(SST\): .*?(\d+)\)?$`:       "SST $1",
	`^QoS rule precedence: (\d+)`:                     "precedence $1,",
	`^5QI: (\d+)`:                                     "5QI $1",
	`^Text String: (.+)`:                              "name for network: $1",
	`128-(5G-[EI]A\d): Supported`:                     "$1",
	`128-(E[EI]A\d): Supported`:                       "$1",
	`EBI\((\d+)\): BEARER CONTEXT-ACTIVE`:             " $1",
	`IMS voice over PS session in S1 mode: Supported`: "IMS voice",
	`^Timezone: GMT ([+-]) (\d) hours 0 minutes`:      "UTC${1}0$2:00",
}

var tsharkRate = regexp.MustCompile(`^(?:Total APN-AMBR|Session-AMBR) for (down|up)link ?: ([\d.]+) ([kKMG])bps`)

// wantedText is what a description must hold for a line of tshark's, and of which kind that is.
func wantedText(line string, patterns map[*regexp.Regexp]string) (kind, text string) {
	if found := tsharkRate.FindStringSubmatch(line); found != nil {
		rate, unit := must(strconv.ParseFloat(found[2], 64)), strings.Index("KMG", strings.ToUpper(found[3]))
		for ; rate >= 1000; unit++ {
			rate /= 1000
		}
		return "AMBR", fmt.Sprintf("%.9g %cbit/s %s", rate, "kMGT"[unit], found[1])
	}
	for pattern, template := range patterns {
		if found := pattern.FindStringSubmatchIndex(line); found != nil {
			return pattern.String(), string(pattern.ExpandString(nil, template, line, found))
		}
	}
	return "", ""
}

// descriptions returns the IEs of each frame's messages, and how many messages those are.
func descriptions(t *testing.T, path string) (texts map[uint32]string, messages map[uint32]int) {
	t.Helper()
	texts, messages = map[uint32]string{}, map[uint32]int{}
	pieces := []decode.Piece{{Name: path, Reader: bytes.NewReader(must(os.ReadFile(path)))}}
	must(decode.Join(t.Context(), pieces, decode.Options{}, func(e *event.Event) {
		if e.Kind != event.Message || !e.Message.Type.Readable() {
			return
		}
		messages[e.Frame]++
		for _, ie := range nas.Describe(e.Message.Bytes, e.Message.Direction, false).Elements {
			texts[e.Frame] += ie.Name + ": " + ie.Value + "\n"
		}
	}))
	return texts, messages
}

func TestDescribedValuesAreThoseOfTshark(t *testing.T) {
	paths := realTraces(t, "s1ap/*.pcap*", "5gs/*.pcap*", "gsmtap/*.pcap*")
	patterns, compared := map[*regexp.Regexp]string{}, map[string]int{}
	for pattern, template := range describedLines {
		patterns[regexp.MustCompile(pattern)] = template
	}
	for i, frames := range dissect(t, "nas-eps or nas-5gs", paths...) {
		texts, messages := descriptions(t, paths[i])
		for number, text := range texts {
			var compare func(n *node)
			compare = func(n *node) {
				if kind, want := wantedText(n.text, patterns); kind != "" {
					if compared[kind]++; !strings.Contains(text, want) {
						t.Errorf("%s frame %d: tshark has %q, but there is no %q in\n%s", paths[i], number, n.text, want, text)
					}
				}
				for _, child := range n.lines() {
					if !child.is("Packet filter") { // these are only counted
						compare(child)
					}
				}
			}
			// A frame may also hold a copy of an earlier message, which is described there.
			if pdus := frames[number].all("Non-Access-Stratum"); len(pdus) == messages[number] {
				for _, pdu := range pdus {
					compare(pdu)
				}
			}
		}
	}
	if t.Log(compared); len(compared) <= len(describedLines) {
		t.Errorf("only these kinds of value were compared: %v", compared)
	}
}
