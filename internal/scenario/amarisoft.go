package scenario

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"strings"
	"time"

	"nascheck/decode/event"
	"nascheck/decode/nas"
)

// amarisoftLog is the text of an Amarisoft eNB or gNB, with RRC in ASN.1 value notation. Like a real one, it has no SIB1.
type amarisoftLog struct{ bytes.Buffer }

func writeAmarisoft(w io.Writer, s *Story) error {
	var l amarisoftLog
	l.WriteString("# lteenb version 2016-06-16\n# Log file format:\n# time layer dir ue_id {cell_id rnti sfn channel:} message\n")
	fmt.Fprintf(&l, "# Cell 0x01: earfcn=1575 pci=1 mode=FDD\n# Started on %s\n", time.Unix(0, int64(Epoch)).UTC().Format(time.DateTime))
	for i := range s.acts {
		switch a := &s.acts[i]; {
		case a.kind == actMessage:
			l.message(a)
		case a.kind == actRelease && a.system == nas.EPS:
			l.rrc(a, "DL", "DCCH", "RRC Connection Release", "rrcConnectionRelease", "releaseCause other")
		case a.kind == actRelease:
			l.rrc(a, "DL", "DCCH", "RRC release", "rrcRelease")
		}
	}
	l.title(s.end, "[MAC] DL    - RAR: rapid=36")
	_, err := l.WriteTo(w)
	return err
}

func (l *amarisoftLog) title(at event.Time, text string) {
	fmt.Fprintf(l, "%s %s\n", time.Unix(0, int64(at)).UTC().Format("15:04:05.000"), text)
}

func (l *amarisoftLog) rrc(a *act, direction, logicalChannel, title, name string, fields ...string) {
	origin, extension := logicalChannel, "criticalExtensions c1: "+name+"-r8"
	if a.system == nas.FiveGS {
		origin, extension = "01 "+logicalChannel+"-NR", "criticalExtensions "+name
	}
	l.title(a.time, fmt.Sprintf("[RRC] %s %04x %s: %s", direction, a.connection, origin, title))
	lines := []string{"{", "  message c1: " + name + ": {", "    " + extension + ": {"}
	for i, field := range fields {
		lines = append(lines, "      "+field+","[bit(i == len(fields)-1):])
	}
	for _, line := range append(lines, "    }", "  }", "}") {
		l.WriteString("        " + line + "\n")
	}
	l.WriteString("\n")
}

// message logs an uplink's RRC before its NAS, and a downlink's after. Only RRC has the bytes.
func (l *amarisoftLog) message(a *act) {
	field := fmt.Sprintf([]string{nas.EPS: "dedicatedInfoNAS '%X'H", nas.FiveGS: "dedicatedNAS-Message '%X'H"}[a.system], a.wire)
	transferred := strings.Replace(field, "dedicatedInfoNAS", "dedicatedInfoType dedicatedInfoNAS:", 1)
	switch {
	case a.direction == nas.Downlink:
		l.prose(a, "DL")
		l.rrc(a, "DL", "DCCH", "DL Information Transfer", "dlInformationTransfer", transferred)
		return
	case !a.opens:
		l.rrc(a, "UL", "DCCH", "UL Information Transfer", "ulInformationTransfer", transferred)
	case a.system == nas.EPS:
		l.rrc(a, "UL", "CCCH", "RRC Connection Request", "rrcConnectionRequest", "ue-Identity randomValue: '0000000001'H", amarisoftCause(a))
		l.rrc(a, "UL", "DCCH", "RRC Connection Setup Complete", "rrcConnectionSetupComplete", "selectedPLMN-Identity 1", field)
	default:
		l.rrc(a, "UL", "CCCH", "RRC setup request", "rrcSetupRequest", fmt.Sprintf("ue-Identity randomValue: '%039b'B", 1), amarisoftCause(a))
		l.rrc(a, "UL", "DCCH", "RRC setup complete", "rrcSetupComplete", "selectedPLMN-Identity 1", field)
	}
	l.prose(a, "UL")
}

func amarisoftCause(a *act) string {
	names := map[event.Establishment]string{
		event.ForEmergency: "emergency", event.ForData: "mo-Data", event.ForTerminating: "mt-Access", event.ForDelayTolerant: "delayTolerantAccess",
		event.ForHighPriority: "highPriorityAccess", event.ForVoice: "mo-VoiceCall", event.ForExceptionData: "mo-ExceptionData",
	}
	return "establishmentCause " + cmp.Or(names[a.establishment], "mo-Signalling")
}

func (l *amarisoftLog) prose(a *act, direction string) {
	kind := nas.TypeOf(a.plain)
	protocol, name := []string{nas.EPS: "EMM", nas.FiveGS: "5GMM"}[a.system], kind.String()
	if kind.IsSession() {
		protocol = "ESM"
	}
	l.title(a.time, fmt.Sprintf("[NAS] %s %04x %s: %s", direction, a.connection, protocol, name[:1]+strings.ToLower(name[1:])))
	fmt.Fprintf(l, "        Protocol discriminator = %#x\n\n", a.plain[0])
}
