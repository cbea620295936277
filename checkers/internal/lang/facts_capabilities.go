package lang

import (
	"fmt"
	"strings"

	"nascheck/decode/nas"
)

// capabilityBit is a bit of an IE, numbered as in its figure.
type capabilityBit struct {
	ie         string
	octet, bit int
}

const (
	epsCapability   = "UE network capability"
	fiveGCapability = "5GMM capability"
	fiveGAlgorithms = "UE security capability"
)

// capabilities are from 9.9.3.34, TS 24.008 10.5.1.15 and TS 24.501 9.11.3.1.
var capabilities = []struct {
	name, what string
	eps, fiveG capabilityBit
}{
	{"extended_periodic", "the extended periodic timer", capabilityBit{"MS network feature support", 1, 1}, capabilityBit{}},
	{"cp_ciot", "control plane CIoT optimization", capabilityBit{epsCapability, 8, 3}, capabilityBit{fiveGCapability, 3, 5}},
	{"up_ciot", "user plane CIoT optimization", capabilityBit{epsCapability, 8, 4}, capabilityBit{fiveGCapability, 4, 2}},
	{"s1u_data", "S1-U data transfer", capabilityBit{epsCapability, 8, 5}, capabilityBit{}},
	{"attach_without_pdn", "attach without PDN connectivity", capabilityBit{epsCapability, 8, 6}, capabilityBit{}},
	{"header_compression", "header compression for control plane CIoT", capabilityBit{epsCapability, 8, 7}, capabilityBit{fiveGCapability, 3, 7}},
	{"epco", "extended protocol configuration options", capabilityBit{epsCapability, 8, 8}, capabilityBit{}},
	{"multiple_drb", "multiple user plane radio bearers on NB-IoT", capabilityBit{epsCapability, 9, 1}, capabilityBit{}},
	{"coverage_restriction", "restriction on the use of enhanced coverage", capabilityBit{epsCapability, 9, 3}, capabilityBit{fiveGCapability, 3, 4}},
	{"cp_backoff", "the control plane data back-off timer", capabilityBit{epsCapability, 9, 4}, capabilityBit{}},
	{"dcnr", "dual connectivity with NR", capabilityBit{epsCapability, 9, 5}, capabilityBit{}},
	{"n1_mode", "N1 mode", capabilityBit{epsCapability, 9, 6}, capabilityBit{}},
	{"s1_mode", "S1 mode", capabilityBit{}, capabilityBit{fiveGCapability, 3, 1}},
	{"service_gap", "service gap control", capabilityBit{epsCapability, 9, 7}, capabilityBit{fiveGCapability, 3, 8}},
	{"racs", "radio capability signalling optimization", capabilityBit{epsCapability, 10, 1}, capabilityBit{fiveGCapability, 4, 8}},
	{"lpp", "the LTE positioning protocol", capabilityBit{epsCapability, 7, 4}, capabilityBit{fiveGCapability, 3, 3}},
	{"nssaa", "slice-specific authentication", capabilityBit{}, capabilityBit{fiveGCapability, 4, 7}},
}

func isCapability(fact string) bool { return strings.HasPrefix(fact, "supports.") }

func capabilityRow(name, what string, bits [2]capabilityBit) requestedRow {
	help := "The request announces "
	if bits[nas.EPS].ie == "" {
		help = "5GS: the request announces "
	} else if bits[nas.FiveGS].ie == "" {
		help = "EPS: the request announces "
	}
	return requestedRow{"supports." + name, boolKind, what, help + what, carrier{bits[nas.EPS].ie, bits[nas.FiveGS].ie}, func(s *Scope, e nas.IE) value {
		at := bits[s.Message.Type.System()]
		return boolean(e.Octet(at.octet)>>(at.bit-1)&1 != 0)
	}, boolean(false)}
}

func capabilityRows() (rows []requestedRow) {
	const algorithms = 4
	for _, c := range capabilities {
		rows = append(rows, capabilityRow(c.name, c.what, [2]capabilityBit{c.eps, c.fiveG}))
	}
	for i, family := range []string{"eea", "eia", "nea", "nia"} {
		for n := range algorithms {
			var bits [2]capabilityBit
			bits[i/2] = capabilityBit{[...]string{epsCapability, fiveGAlgorithms}[i/2], 3 + i%2, 8 - n}
			name := fmt.Sprint(family, n)
			rows = append(rows, capabilityRow(name, "the algorithm "+strings.ToUpper(name), bits))
		}
	}
	return rows
}
