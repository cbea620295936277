package nas_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

const (
	suci      = "000d 01 00f110 f0ff 00 00 1032547698 "
	fiveGGUTI = "000b f2 00f110 800102 c0000003 "
	fiveGTMSI = "0007 f4 0102 c0000003 "
)

// TS 24.501 8.2.
func Test5GMM(t *testing.T) {
	checkRows(t, []row{
		{"7e0041 79" + suci + "2e02e060", "ul REGISTRATION REQUEST normal ksi=7 SUCI 001010123456789 capability=e060"},
		{"7e0041 12" + fiveGGUTI + "52 00f110 010007", "ul REGISTRATION REQUEST mobility ksi=1 GUTI " + gutiText + " last=00101-65543"},
		{"7e0041 93" + fiveGGUTI, "ul REGISTRATION REQUEST periodic ksi=1 mapped-key GUTI " + gutiText},
		{"7e0041 74" + suci, "ul REGISTRATION REQUEST emergency ksi=7 SUCI 001010123456789"},
		{"7e0042 0101 77" + fiveGGUTI + "4a03 00f120 5407 0000f110000007 5e0121 16012c",
			"dl REGISTRATION ACCEPT guti=" + gutiText + " tais=[00101-7] equivalent=[00102] periodic=1h0m0s retry=12m0s"},
		{"7e0043", "ul REGISTRATION COMPLETE"},
		{"7e0044 16 5f0125 16012c", "dl REGISTRATION REJECT #22 retry=12m0s t3346=5m0s"},
		{"7e0045 19" + fiveGGUTI, "ul DEREGISTRATION REQUEST normal switch-off ksi=1 GUTI " + gutiText},
		{"7e0045 12" + fiveGGUTI, "ul DEREGISTRATION REQUEST non-3gpp ksi=1 GUTI " + gutiText},
		{"7e0046", "dl DEREGISTRATION ACCEPT"},
		{"7e0047 05", "dl DEREGISTRATION REQUEST re-attach"},
		{"7e0047 01 5816 5f0125", "dl DEREGISTRATION REQUEST no-re-attach #22 t3346=5m0s"},
		{"7e0048", "ul DEREGISTRATION ACCEPT"},
		{"7e004c 13" + fiveGTMSI, "ul SERVICE REQUEST normal ksi=3 TMSI c0000003"},
		{"7e004c 21" + fiveGTMSI, "ul SERVICE REQUEST terminating ksi=1 TMSI c0000003"},
		{"7e004c 31" + fiveGTMSI, "ul SERVICE REQUEST emergency ksi=1 TMSI c0000003"},
		{"7e004d 16 5f0125", "dl SERVICE REJECT #22 t3346=5m0s"},
		{"7e004e 50022000", "dl SERVICE ACCEPT"},
		{"7e004f 21", "ul CONTROL PLANE SERVICE REQUEST terminating ksi=2"},
		{"7e0054 d1 77" + fiveGGUTI, "dl CONFIGURATION UPDATE COMMAND guti=" + gutiText + " acknowledge"},
		{"7e0055", "ul CONFIGURATION UPDATE COMPLETE"},
		{"7e0056 02 020000 21" + sixteen + "2010 ff" + sixteen[2:], "dl AUTHENTICATION REQUEST ksi=2 abba=0000 rand=" + sixteen + " autn=ff" + sixteen[2:]},
		{"7e0057 2d10" + sixteen, "ul AUTHENTICATION RESPONSE res=" + sixteen},
		{"7e0058 78 0004 04010004", "dl AUTHENTICATION REJECT eap"},
		{"7e0059 15 300e" + sixteen[4:], "ul AUTHENTICATION FAILURE #21 auts"},
		{"7e005b 01", "dl IDENTITY REQUEST asks=SUCI"},
		{"7e005b 05", "dl IDENTITY REQUEST asks=IMEISV"},
		{"7e005d 12 03 02e060 e1", "dl SECURITY MODE COMMAND ksi=3 asks=IMEISV ea1 ia2 capability=e060"},
		{"7e005e 77 0009 0510325476981002f5", "ul SECURITY MODE COMPLETE IMEISV 0012345678901205"},
		{"7e005f 18", "ul SECURITY MODE REJECT #24"},
		{"7e0064 6f", "unknown 5GMM STATUS #111"},
		{"7e0044 4e 3a01a5 1d07 0000f110000007 1e07 0000f110000008",
			"dl REGISTRATION REJECT #78 no-roaming=[00101-7] no-service=[00101-8] backoff=5m0s"},
		{"7e004d 0f 1d07 0000f110000007 6b0121", "dl SERVICE REJECT #15 no-roaming=[00101-7]"},
		{"7e0042 0101 1102 1001 b0 6a01a5", "dl REGISTRATION ACCEPT t3324=5m0s"},
		{"7e005a 01 0004 03010004 38020001", "dl AUTHENTICATION RESULT ksi=1 abba=0001 eap"},
		{"7e006b 01", "dl RELAY KEY REJECT"},
	})
}

func TestIEsThatMatterByTheirPresence(t *testing.T) {
	for bytes, f := range map[string]nas.Field{
		"7e0041 12" + fiveGGUTI + "290101": nas.FieldMultiSIM, "7e004f 21 290101": nas.FieldMultiSIM,
		"7e0041 12" + fiveGGUTI + "3c0100": nas.FieldUnavailability, "7e0045 11" + fiveGGUTI + "3c0100": nas.FieldUnavailability,
		"7e0044 0f 620101": nas.FieldExtendedCause, "7e004d 0f 63020001": nas.FieldAccessControl, "7e004e 6b0121": nas.FieldDataBackoff,
	} {
		m := decode(t, bytes)
		dt.Equal(t, bytes, m.Has(f) && !m.Odd, true)
	}
}

// TS 24.501 8.2.10, 8.2.11 and 8.3.
func Test5GSM(t *testing.T) {
	checkRows(t, []row{
		{"7e0067 01 0007 2e0501c1ffff91 1205 81 2505 0474657374", "ul UL NAS TRANSPORT + PDU SESSION ESTABLISHMENT REQUEST pti=1 apn=test"},
		{"7e0067 01 0006 2e0501c1ffff 1205 83", "ul UL NAS TRANSPORT + PDU SESSION ESTABLISHMENT REQUEST pti=1 emergency-session"},
		{"7e0068 01 0008 2e0501c31a3701a5 1205", "dl DL NAS TRANSPORT backoff=5m0s + PDU SESSION ESTABLISHMENT REJECT pti=1 sm#26"},
		{"7e0068 01 0006 2e0501c1ffff 1205 5816 3701a5", "dl DL NAS TRANSPORT #22 backoff=5m0s + PDU SESSION ESTABLISHMENT REQUEST pti=1"},
		{"2e0501c2 11 0009 010006313101 01ff01 06 060001060001 5932 2505 0474657374", "dl PDU SESSION ESTABLISHMENT ACCEPT pti=1 sm#50 apn=test"},
		{"2e0502d1 5924", "ul PDU SESSION RELEASE REQUEST pti=2 sm#36"},
		{"2e0500cb 2a06 060001060001 7a 0004 02000140", "dl PDU SESSION MODIFICATION COMMAND"},
		{"7e0067 02 0002 0904", "ul UL NAS TRANSPORT"},
		{"2e0500d3 27", "dl PDU SESSION RELEASE COMMAND sm#39"},
	})
}

// TS 24.501 4.4.6.
func TestNASMessageContainer(t *testing.T) {
	const cleartext, whole = "7e0041 12" + fiveGGUTI, "7e0041 12" + fiveGGUTI + "52 00f110 000007"
	for _, r := range []row{
		{cleartext + "71 0018" + whole, "mobility ksi=1 GUTI " + gutiText + " last=00101-7"},
		{"7e005e 71 0018" + whole, "last=00101-7"},
		{"7e004c 11" + fiveGTMSI + "71 0018" + whole, ""}, // a request of another kind
		{cleartext + "71 0004 9b41f0aa", ""},              // still ciphered
	} {
		m := decode(t, r.bytes)
		opened := m.OpenContainer(m.Value(nas.FieldReplay))
		dt.Equal(t, r.bytes, dt.If(opened, values(m)), r.want)
	}
}
