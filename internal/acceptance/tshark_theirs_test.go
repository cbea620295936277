package acceptance

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// What tshark reads, put in the words of ourValues. Nothing here uses our decoders' types.

const nasPDU = "Non-Access-Stratum"

// theirMessages returns the values of each outermost NAS message in a frame.
func theirMessages(frame *node) []values {
	var all []values
	for _, pdu := range frame.all(nasPDU) {
		v := values{}
		v.readHeader(pdu)
		v.readMessage(pdu)
		all = append(all, v)
	}
	return all
}

func (v values) readHeader(pdu *node) {
	const serviceRequest = 12
	switch header := pdu.first("Security header type").number(); {
	case header >= serviceRequest:
		v[messageType], v[securityHeader] = "SERVICE REQUEST", "protected"
		v[sequenceNumber] = pdu.first("Sequence number").digits()
	case header == 0:
		v[securityHeader] = "plain"
	default:
		v[securityHeader], v[sequenceNumber] = []string{"ciphered", "protected"}[header%2], pdu.first("Sequence number").digits()
	}
}

// elements returns the lines of a message's IEs.
func elements(pdu *node) []*node {
	for _, part := range pdu.lines() {
		if part.is("Plain NAS 5GS Message") {
			return part.children
		}
	}
	return pdu.lines()
}

// canonical spells a name of tshark's as the specification does.
func canonical(name string) string {
	name, _, _ = strings.Cut(strings.ToUpper(name), " (")
	return strings.Replace(name, "DE-REGISTRATION", "DEREGISTRATION", 1)
}

var (
	typeLines = []string{"NAS EPS Mobility Management Message Type:", "NAS EPS session management messages:", "Message type:"}
	timerName = regexp.MustCompile(`^GPRS Timer.* - .*(T3\d\d\d|Lower bound|Back-off)`)
	timers    = map[string]valueKind{
		"T3412": periodicTimer, "T3512": periodicTimer, "T3402": retryTimer, "T3502": retryTimer, "T3346": congestionTimer,
		"T3442": backoffTimer, "T3396": backoffTimer, "Lower bound": backoffTimer, "Back-off": backoffTimer, "T3324": activeTimer,
	}
)

func (v values) readMessage(pdu *node) {
	for _, ie := range elements(pdu) {
		switch timer := timerName.FindStringSubmatch(ie.text); {
		case ie.is(typeLines...):
			v[messageType] = canonical(ie.value())
		case timer != nil && timers[timer[1]] != "":
			v[timers[timer[1]]] = theirTimer(ie.first("GPRS Timer:").value())
		case ie.is("EMM cause"):
			v[emmCause] = ie.first("Cause:").digits()
		case ie.is("5GMM cause"):
			v[fiveGMMCause] = ie.first("5GMM cause:").digits()
		case ie.is("ESM cause", "5GSM cause"):
			v[sessionCause] = ie.first("Cause:", "5GSM cause:").digits()
		case ie.is("ESM message container", "Payload container") && ie.first(typeLines...) != nil:
			v.readSession(ie.first("ESM message container contents", "Plain NAS 5GS Message"))
		case ie.is("NAS message container") && ie.first(nasPDU) != nil:
			v.readWholeRequest(ie.first(nasPDU))
		default:
			v.readSessionPart(ie)
			v.readIdentifier(ie)
		}
	}
}

func (v values) readSession(message *node) {
	session := values{}
	session.readMessage(message)
	v.take(session, sessionCause, backoffTimer, sessionID, linkedBearer, transaction, sessionType)
}

func (v values) readSessionPart(ie *node) {
	switch {
	case ie.is("EPS bearer identity:", "PDU session identity:"):
		v[sessionID] = ie.digits()
	case ie.is("Linked EPS bearer identity:", "EPS bearer identity for packet filter:") && ie.number() != 0:
		v[linkedBearer] = ie.digits()
	case ie.is("Procedure transaction identity:"):
		v[transaction] = ie.digits()
	case ie.is("PDN type:"):
		v[sessionType] = theirSessionType(ie)
	case ie.is("PDN address", "PDU session type"):
		v[sessionType] = theirSessionType(ie.first("PDN type:", "PDU session type:"))
	}
}

func theirSessionType(line *node) string {
	name, _, _ := strings.Cut(strings.ToLower(line.value()), " (")
	if name == "non ip" || name == "unstructured" {
		return "non-ip"
	}
	return name
}

// readWholeRequest lets a 5GS request give way to the one in its container, as TS 24.501 4.4.6 has the AMF do.
func (v values) readWholeRequest(pdu *node) {
	whole := values{}
	if whole.readMessage(pdu); whole[messageType] == v[messageType] {
		v.take(whole, keySet, imsi, suci, guti, temporaryIdentity, otherGUTI)
	}
	v.take(whole, lastTAI)
}

func (v values) readIdentifier(ie *node) {
	switch {
	case ie.is("NAS key set identifier:"):
		v[keySet] = ie.digits()
	case ie.is("NAS key set identifier", "KSI and sequence number") && v[keySet] == "":
		v[keySet] = ie.first("NAS key set identifier:").digits()
	case strings.Contains(ie.text, "Last visited registered TAI"):
		v[lastTAI] = theirTAIs(ie)
	case ie.is("Tracking area identity list", "5GS tracking area identity list") && !strings.Contains(ie.text, "orbidden"):
		v[taiList] = theirTAIs(ie)
	case ie.is("PLMN List"):
		var list []string
		for _, plmn := range ie.all("PLMN[") {
			list = append(list, theirPLMN(plmn))
		}
		v[equivalentPLMNs] = strings.Join(list, " ")
	case ie.is("EPS mobile identity", "5GS mobile identity", "Mobile identity", "Mobile Identity"):
		v.readIdentity(ie)
	}
}

func (v values) readIdentity(ie *node) {
	given := strings.HasSuffix(v[messageType], "REQUEST") || v[messageType] == "IDENTITY RESPONSE"
	tmsi := ie.first("M-TMSI:", "5G-TMSI:", "TMSI/P-TMSI")
	switch {
	case tmsi != nil && ie.first("Mobile Country Code") != nil:
		node := ie.first("MME Group ID").number()<<8 | ie.first("MME Code").number() |
			ie.first("AMF Region ID").number()<<16 | ie.first("AMF Set ID").number()<<6 | ie.first("AMF Pointer").number()
		kind := guti
		if !given || strings.Contains(ie.text, "Additional") {
			kind = otherGUTI
		}
		v[kind] = fmt.Sprintf("%s-%04x-%02x-%08x", theirPLMN(ie), node>>8, node&0xFF, tmsi.number())
	case !given:
	case tmsi != nil:
		v[temporaryIdentity] = fmt.Sprintf("%08x", tmsi.number())
	case ie.first("IMSI:") != nil:
		v[imsi] = ie.first("IMSI:").value()
	case ie.first("SUPI format") != nil:
		v[suci] = theirPLMN(ie) + " " + ie.first("MSIN:").value()
	}
}

func theirPLMN(n *node) string {
	return fmt.Sprintf("%03d%s", n.first("Mobile Country Code").number(), n.first("Mobile Network Code").digits())
}

// theirTAIs gives each TAC the PLMN before it.
func theirTAIs(n *node) string {
	var list []string
	var plmn node
	for _, line := range n.all("Mobile Country Code", "Mobile Network Code", "Tracking area code", "[Tracking area code", "TAC:", "[TAC:", "tAC:") {
		switch {
		case line.is("Mobile Country Code"):
			plmn.children = []*node{line}
		case line.is("Mobile Network Code"):
			plmn.children = append(plmn.children, line)
		default:
			list = append(list, fmt.Sprintf("%s-%d", theirPLMN(&plmn), line.number()))
		}
	}
	return strings.Join(list, " ")
}

func theirTimer(text string) string {
	count, unit, _ := strings.Cut(text, " ")
	n, err := strconv.Atoi(count)
	if err != nil {
		return strings.TrimPrefix(text, "timer is ")
	}
	return (time.Duration(n) * map[string]time.Duration{"sec": time.Second, "min": time.Minute, "hr": time.Hour}[unit]).String()
}

// theirPlaces returns, for each S1AP or NGAP message in a frame, where it says the UE is.
func theirPlaces(frame *node) []values {
	var all []values
	for _, pdu := range frame.all("S1AP-PDU", "NGAP-PDU") {
		v := values{}
		for _, ie := range pdu.first("protocolIEs").lines() {
			switch ie.value() {
			case "id-TAI", "id-EUTRAN-CGI", "id-UserLocationInformation":
				if tai := theirTAIs(ie.first("TAI", "tAI")); tai != "" {
					v[ranPLMN], v[ranTAC], _ = strings.Cut(tai, "-")
				}
				if id := ie.first("cell-ID:", "nRCellIdentity:", "eUTRACellIdentity:"); id != nil {
					v[ranCell] = fmt.Sprint(id.number())
				}
			case "id-S-TMSI", "id-FiveG-S-TMSI":
				v[ranSTMSI] = theirSTMSI(ie)
			}
		}
		all = append(all, v)
	}
	return all
}

// theirSTMSI reads one of S1AP, NGAP or RRC, and keeps the 40 bits that EPS and 5GS have in common.
func theirSTMSI(n *node) string {
	if part := n.first("ng-5G-S-TMSI-Part1:"); part != nil {
		return fmt.Sprintf("%010x", part.number())
	}
	code := n.first("mMEC:", "mmec:").number() | n.first("aMFSetID:").number()<<6 | n.first("aMFPointer:").number()
	return fmt.Sprintf("%02x%08x", code&0xFF, n.first("m-TMSI:", "fiveG-TMSI:").number())
}

// theirBroadcast returns the cell of a frame's SIB1, once for each of its PLMNs.
func theirBroadcast(frame *node) []values {
	access := frame.first("cellAccessRelatedInfo")
	var all []values
	var mcc string
	for _, part := range access.all("mcc:", "mnc:") {
		var digits strings.Builder
		for _, digit := range part.all("MCC-MNC-Digit") {
			digits.WriteString(digit.digits())
		}
		if part.is("mcc:") {
			mcc = digits.String()
			continue
		}
		all = append(all, values{
			sibPLMN: mcc + digits.String(), sibTAC: access.first("trackingAreaCode").digits(), sibCell: access.first("cellIdentity").digits(),
		})
	}
	return all
}

func theirTime(frame *node) string {
	seconds, _, _ := strings.Cut(frame.first("Epoch Time:", "Epoch Arrival Time:").value(), " ")
	return seconds
}
