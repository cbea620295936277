package released

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// jsonRuns between them fill every field, the optional ones too. Most use the rules
// of inputs.txtar, so that no change to a built-in rule empties a field.
var jsonRuns = map[string][]string{
	"report": {
		"--format json --rules own.yaml --only own --waivers own-waivers.csv --require own/passes --actions actions.csv samples/9.2.1.1.9-deviating.pcap",
		"--format json --rules own.yaml --only own --join samples/9.2.1.1.9-deviating.pcap samples/9.2.1.1.10-deviating.pcap",
		"--format json --only 36.523-1/9.2.1.1.17 --fail-on inconclusive --show-identities --keys keys/wrong.csv samples/9.2.1.1.17-deviating.pcap samples/ciphered.pcap",
		"--format json --rules own.yaml --only own samples/unknown-apn.pcap samples/modem.qmdl no-nas.pcap missing.pcap folder",
		"--format json --rules own.yaml --only own --join first.hex second.hex",
		"merge --format json interrupted.json",
	},
	"timeline": {"timeline --format jsonl --join samples/9.2.1.1.9-deviating.pcap samples/unknown-apn.pcap"},
	"rules":    {"rules --format json"},
}

// JSON returns the output of the runs of each kind: report, timeline and rules.
func (p Program) JSON() map[string][]byte {
	outputs := map[string][]byte{}
	for kind, runs := range jsonRuns {
		for _, run := range runs {
			outputs[kind] = append(outputs[kind], p.Run(strings.Fields(run)...).Stdout...)
		}
	}
	return outputs
}

// Fields lists each field that outputs have with its type, as in "report.traces[].path string".
func Fields(outputs map[string][]byte) ([]string, error) {
	var fields []string
	for kind, output := range outputs {
		values, err := Values(kind, output)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", kind, err)
		}
		fields = slices.AppendSeq(fields, maps.Keys(values))
	}
	slices.Sort(fields)
	return fields, nil
}

// Values returns the scalars in a stream of JSON documents, in order, by field and type. Objects and lists have none.
func Values(root string, stream []byte) (map[string][]string, error) {
	values := map[string][]string{}
	for decoder := json.NewDecoder(bytes.NewReader(stream)); decoder.More(); {
		var document json.RawMessage
		if err := decoder.Decode(&document); err != nil {
			return nil, err
		}
		collect(values, root, document)
	}
	return values, nil
}

var jsonTypes = map[byte]string{'{': "object", '[': "list", '"': "string", 't': "boolean", 'f': "boolean", 'n': "null"}

func collect(values map[string][]string, path string, value json.RawMessage) {
	field := path + " " + cmp.Or(jsonTypes[value[0]], "number")
	var members map[string]json.RawMessage
	var items []json.RawMessage
	if json.Unmarshal(value, &members) != nil && json.Unmarshal(value, &items) != nil {
		values[field] = append(values[field], string(value))
		return
	}
	values[field] = nil
	for _, key := range slices.Sorted(maps.Keys(members)) {
		name := key
		// The keys of "skipped" are prose, not fields.
		if strings.HasSuffix(path, ".skipped") {
			name = "*"
		}
		collect(values, path+"."+name, members[key])
	}
	for _, item := range items {
		collect(values, path+"[]", item)
	}
}
