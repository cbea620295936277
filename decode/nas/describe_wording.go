package nas

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"nascheck/decode/internal/octets"
)

// contents is the value of an IE, or a part of it, that is being put into words.
type contents struct {
	octets.Reader
	describer *describer
	// from is where it starts in the whole message.
	from      int
	system    System
	direction Direction
}

// wording reads a value for a person. Empty text means that the bytes say as much.
type wording func(*contents) string

// at is the place of the next octet in the whole message.
func (c *contents) at() int { return c.from + c.Offset() }

// within words the next size octets.
func (c *contents) within(size int, word wording) string {
	inner := *c
	inner.from = c.at()
	inner.Reader = octets.NewReader(c.Bytes(size))
	text := word(&inner)
	if !inner.OK() {
		return "malformed"
	}
	return text
}

// each words entries up to the end.
func (c *contents) each(entry func() string) string {
	var list []string
	for c.OK() && c.Len() > 0 {
		list = append(list, entry())
	}
	return strings.Join(list, ", ")
}

// parts lists entries up to the end, each on a line below the IE, and counts them.
func (c *contents) parts(noun string, entry func() (name, text string)) string {
	s, n := c.describer, 0
	for ; c.OK() && c.Len() > 0; n++ {
		// An entry may have parts of its own, which follow it.
		at := len(s.elements)
		s.depth++
		name, text := entry()
		if c.OK() {
			s.elements = slices.Insert(s.elements, at, Element{name, text, s.depth})
		}
		s.depth--
	}
	return counted(n, noun)
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func listed[T TAI | PLMN | int](list []T) string {
	words := make([]string, len(list))
	for i, entry := range list {
		words[i] = fmt.Sprint(entry)
	}
	return strings.Join(words, ", ")
}

// codes are the names of values from 0.
type codes []string

func named(names ...string) codes { return names }

func (names codes) of(code byte) string {
	if int(code) < len(names) && names[code] != "" {
		return names[code]
	}
	return "value " + strconv.Itoa(int(code))
}

// under words the bits of the first octet that are in mask.
func (names codes) under(mask byte) wording {
	return func(c *contents) string { return names.of(c.U8() & mask) }
}

// bySystem chooses between the EPS and the 5GS form of IEs that share a name.
func bySystem(eps, fiveGS wording) wording {
	return func(c *contents) string { return [...]wording{EPS: eps, FiveGS: fiveGS}[c.system](c) }
}

func decimal(c *contents) string { return strconv.Itoa(int(c.U8())) }

func eapPacket(c *contents) string {
	kind := named("", "request", "response", "success", "failure").of(c.U8())
	if c.Skip(3); c.Len() == 0 {
		return kind
	}
	methods := codes{1: "identity", 2: "notification", 3: "Nak", 4: "MD5", 6: "token card", 13: "TLS", 18: "SIM", 21: "TTLS", 23: "AKA", 25: "PEAP", 26: "MS-CHAPv2", 50: "AKA'"}
	method := c.U8()
	if kind += ", " + methods.of(method); method == 1 && c.Len() > 0 {
		kind += " " + c.userName(c.Len())
	}
	return kind
}

// wordings are by the name of the IE.
var wordings = map[string]wording{
	"PDN address":                             address,
	"PDU address":                             address,
	"PDN type":                                codes{1: "IPv4", 2: "IPv6", 3: "IPv4v6", 5: "non-IP", 6: "Ethernet"}.under(7),
	"PDU session type":                        codes{1: "IPv4", 2: "IPv6", 3: "IPv4v6", 4: "unstructured", 5: "Ethernet"}.under(7),
	"PDU session ID":                          decimal,
	"Old PDU session ID":                      decimal,
	"Request type":                            func(c *contents) string { return requestTypes[c.system][c.U8()&7].String() },
	"EPS QoS":                                 epsQoS,
	"Extended EPS QoS":                        extendedEPSQoS,
	"APN-AMBR":                                apnAMBR,
	"Extended APN-AMBR":                       extendedAMBR,
	"Session AMBR":                            sessionAMBR,
	"Authorized QoS rules":                    qosRules,
	"Requested QoS rules":                     qosRules,
	"Authorized QoS flow descriptions":        qosFlows,
	"Requested QoS flow descriptions":         qosFlows,
	"Traffic flow template":                   flowTemplate,
	"Serving PLMN rate control":               servingRate,
	"Protocol configuration options":          options(false),
	"Extended protocol configuration options": options(true),
	"EAP message":                             eapPacket,
	"Payload container type":                  named("", "N1 SM information", "SMS", "LPP", "SOR", "UE policy", "UE parameters update", "location services", "CIoT user data").under(15),

	"T3324 value":                          bySystem(timerIn(&timerUnits), timerIn(&timer3Units)),
	"T3346 value":                          timerIn(&timerUnits),
	"T3402 value":                          timerIn(&timerUnits),
	"T3423 value":                          timerIn(&timerUnits),
	"T3442 value":                          timerIn(&timerUnits),
	"T3448 value":                          timerIn(&timerUnits),
	"RQ timer value":                       timerIn(&timerUnits),
	"Non-3GPP de-registration timer value": timerIn(&timerUnits),
	"T3447 value":                          timerIn(&timer3Units),
	"Back-off timer value":                 timerIn(&timer3Units),
	"Lower bound timer value":              timerIn(&timer3Units),
	"T3412 extended value":                 timerIn(&periodicUnits),
	"T3512 value":                          timerIn(&periodicUnits),
	"Requested T3512 value":                timerIn(&periodicUnits),
	"Extended DRX parameters":              extendedDRX,

	"S-NSSAI":                  slice,
	"Alternative S-NSSAI":      slice,
	"Requested NSSAI":          sliceList,
	"Requested mapped NSSAI":   sliceList,
	"Allowed NSSAI":            sliceList,
	"Configured NSSAI":         sliceList,
	"Pending NSSAI":            sliceList,
	"Rejected NSSAI":           rejectedSlices,
	"Extended rejected NSSAI":  extendedRejectedSlices,
	"Partially allowed NSSAI":  partialSlices,
	"Partially rejected NSSAI": partialSlices,

	"Service area list":                              serviceAreas,
	"Location area identification":                   locationArea,
	"Emergency number list":                          emergencyNumbers,
	"PLMN with disaster condition":                   plmnList,
	"List of PLMNs to be used in disaster condition": plmnList,

	"Full name for network":              networkName,
	"Short name for network":             networkName,
	"Local time zone":                    timeZone,
	"Universal time and local time zone": universalTime,
	"Network daylight saving time":       named("none", "+1 hour", "+2 hours").under(3),

	"EPS bearer context status":       identities("active"),
	"PDU session status":              identities("active"),
	"Uplink data status":              identities("data pending"),
	"Allowed PDU session status":      identities("allowed"),
	"PDU session reactivation result": identities("not reactivated"),

	"UE network capability":                      namedBits(networkCapability...),
	"S1 UE network capability":                   namedBits(networkCapability...),
	"Replayed UE security capabilities":          bySystem(namedBits(securityCapability...), namedBits(fiveGSecurity...)),
	"Replayed S1 UE security capabilities":       namedBits(securityCapability...),
	"UE security capability":                     namedBits(fiveGSecurity...),
	"UE additional security capability":          namedBits(additionalSecurity...),
	"Replayed UE additional security capability": namedBits(additionalSecurity...),
	"5GMM capability":                            namedBits(fiveGMMCapability...),
	"5GSM capability":                            namedBits("TPMIC,,,,,EPT-S1,MH6-PDU,RqoS"),
	"EPS network feature support":                namedBits(epsFeatures...),
	"5GS network feature support":                namedBits(fiveGFeatures...),
	"5GS registration result":                    namedBits(",disaster roaming,emergency,slice authentication pending,SMS allowed,,non-3GPP access,3GPP access"),
	"Additional 5G security information":         namedBits(",,,,,,initial message requested again,horizontal key derivation"),
	"Integrity protection maximum data rate":     integrityRates,
	"MS identity":                                assignedTMSI,
	"UE's usage setting":                         named("voice-centric", "data-centric").under(1),

	"Service type":                     bySystem(decimal, named("signalling", "data", "mobile terminated services", "emergency services", "emergency services fallback", "high priority access", "elevated signalling").under(15)),
	"Control plane service type":       named("mobile originating", "mobile terminating", "emergency services", "emergency services fallback").under(7),
	"Old GUTI type":                    named("native", "mapped").under(1),
	"TMSI status":                      named("no valid TMSI", "valid TMSI").under(1),
	"IMEISV request":                   named("not requested", "requested").under(7),
	"ESM information transfer flag":    named("not required", "the APN or options follow under protection").under(1),
	"Device properties":                named("normal priority", "low priority").under(1),
	"Linked EPS bearer identity":       decimal,
	"Always-on PDU session requested":  named("no", "yes").under(1),
	"Always-on PDU session indication": named("not allowed", "required").under(1),
	"UE status":                        namedBits(",,,,,,registered in 5GS,registered in EPS"),
	"Configuration update indication":  namedBits(",,,,,,registration requested,acknowledgement requested"),
	"Network slicing indication":       namedBits(",,,,,,default configured NSSAI,slicing subscription changed"),
}
