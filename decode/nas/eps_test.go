package nas_test

import (
	"testing"
)

const (
	pdnRequest    = "0004 0201d011 "
	defaultBearer = "0011 5201c1 0109 05 0474657374 05 01c0000201 "
)

// TS 24.301 8.2.1 to 8.2.4.
func TestAttach(t *testing.T) {
	checkRows(t, []row{
		{"0741 71" + imsi + "02e060" + pdnRequest,
			"ul ATTACH REQUEST normal ksi=7 IMSI 001010123456789 capability=e060 + PDN CONNECTIVITY REQUEST pti=1"},
		{"0741 a2" + guti + "02e060" + pdnRequest + "52 00f110 0007 5c 0a00 13 00f110 0001 f1 5d0104 d1 e1 6a0121",
			"ul ATTACH REQUEST combined ksi=2 mapped-key GUTI " + gutiText + " last=00101-7 t3324=1m0s capability=e060 lai " +
				"mapped-guti low-priority data-centric sms-only + PDN CONNECTIVITY REQUEST pti=1"},
		{"0741 76 08 0b10325476981002 02e060 0004 0201d014",
			"ul ATTACH REQUEST emergency ksi=7 IMEI 001234567890120 capability=e060 + PDN CONNECTIVITY REQUEST pti=1 emergency-session"},
		{"0742 01 49 06 00 00f110 0007" + defaultBearer + "50" + guti + "53 12 17 2c 4a 06 00f120 004132 64 01 01",
			"dl ATTACH ACCEPT normal #18 guti=" + gutiText + " tais=[00101-7] equivalent=[00102 001234] periodic=54m0s retry=12m0s " +
				"ims-voice + ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST pti=1 apn=test"},
		{"0742 02 e0 06 00 00f110 0007" + defaultBearer + "13 00f110 0001 23 05 f400000001 f2",
			"dl ATTACH ACCEPT combined tais=[00101-7] periodic=deactivated lai tmsi sms-only " +
				"+ ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST pti=1 apn=test"},
		{"0743 0003 5200c2", "ul ATTACH COMPLETE + ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT"},
		{"0744 16 5f0125 16012c", "dl ATTACH REJECT #22 retry=12m0s t3346=5m0s"},
		{"0744 13 78 0004 0201d11b", "dl ATTACH REJECT #19 + PDN CONNECTIVITY REJECT pti=1 sm#27"},
		{"0744 0f 1d 06 0000f1100007 1e 06 0000f1100008", "dl ATTACH REJECT #15 no-roaming=[00101-7] no-service=[00101-8]"},
	})
}

// TS 24.301 8.2.
func TestOtherEMM(t *testing.T) {
	checkRows(t, []row{
		{"0745 19" + guti, "ul DETACH REQUEST normal switch-off ksi=1 GUTI " + gutiText},
		{"0745 02" + imsi, "ul DETACH REQUEST imsi-detach ksi=0 IMSI 001010123456789"},
		{"0745 03" + guti, "ul DETACH REQUEST combined ksi=0 GUTI " + gutiText},
		{"0745 01", "dl DETACH REQUEST re-attach"},
		{"0745 02 5307", "dl DETACH REQUEST no-re-attach #7"},
		{"0745 03", "dl DETACH REQUEST imsi-detach"},
		{"0746", "unknown DETACH ACCEPT"},
		{"0748 13" + guti + "5802e060 52 00f110 0007", "ul TRACKING AREA UPDATE REQUEST periodic ksi=1 GUTI " + gutiText + " last=00101-7 capability=e060"},
		{"0748 1a" + guti, "ul TRACKING AREA UPDATE REQUEST combined-imsi-attach ksi=1 GUTI " + gutiText},
		{"0749 05 5a21 50" + guti + "57022000", "dl TRACKING AREA UPDATE ACCEPT combined guti=" + gutiText + " periodic=1m0s"},
		{"074a", "ul TRACKING AREA UPDATE COMPLETE"},
		{"074b 09", "dl TRACKING AREA UPDATE REJECT #9"},
		{"c7 65 abcd", "ul SERVICE REQUEST ksi=3"},
		{"074c 10 05f4c0000003", "ul EXTENDED SERVICE REQUEST mo-csfb ksi=1 TMSI c0000003"},
		{"074c 11 05f4c0000003 b1", "ul EXTENDED SERVICE REQUEST mt-csfb ksi=1 TMSI c0000003"},
		{"074c 18 05f4c0000003 d1", "ul EXTENDED SERVICE REQUEST normal ksi=1 TMSI c0000003 low-priority"},
		{"074d 21 78 0006 5200eb0001aa", "ul CONTROL PLANE SERVICE REQUEST terminating ksi=2 + ESM DATA TRANSPORT"},
		{"074e 27 5b22", "dl SERVICE REJECT #39 backoff=2m0s"},
		{"074f", "dl SERVICE ACCEPT"},
		{"0750" + guti + "54 06 0000f1100007", "dl GUTI REALLOCATION COMMAND guti=" + gutiText + " tais=[00101-7]"},
		{"0751", "ul GUTI REALLOCATION COMPLETE"},
		{"0752 02" + sixteen + "10 ff" + sixteen[2:], "dl AUTHENTICATION REQUEST ksi=2 rand=" + sixteen + " autn=ff" + sixteen[2:]},
		{"0753 08 0102030405060708", "ul AUTHENTICATION RESPONSE res=0102030405060708"},
		{"0754", "dl AUTHENTICATION REJECT"},
		{"075c 15 30 0e" + sixteen[4:], "ul AUTHENTICATION FAILURE #21 auts"},
		{"0755 01", "dl IDENTITY REQUEST asks=IMSI"},
		{"0755 03", "dl IDENTITY REQUEST asks=IMEISV"},
		{"075d 12 03 02e060 c1", "dl SECURITY MODE COMMAND ksi=3 asks=IMEISV ea1 ia2 capability=e060"},
		{"075e 23 09 0310325476981002f5", "ul SECURITY MODE COMPLETE IMEISV 0012345678901205"},
		{"075f 17", "ul SECURITY MODE REJECT #23"},
		{"0760 61", "unknown EMM STATUS #97"},
		{"0761 4640 47 62101021000040", "dl EMM INFORMATION"},
		{"0762 02 0904", "dl DOWNLINK NAS TRANSPORT"},
		{"0763 02 8904", "ul UPLINK NAS TRANSPORT"},
	})
}

// TS 24.301 8.3.
func TestESM(t *testing.T) {
	checkRows(t, []row{
		{"0202d0 31 d1 28 09 0474657374 036e6574 c1", "ul PDN CONNECTIVITY REQUEST low-priority pti=2 apn=test.net"},
		{"0202d1 1a 3701a5", "dl PDN CONNECTIVITY REJECT backoff=5m0s pti=2 sm#26"},
		{defaultBearer[4:] + "3203 5832", "dl ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST pti=1 sm#50 apn=test"},
		{"5200c3 1f", "ul ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT sm#31"},
		{"6200c5 05 0101 06 2131000230 11", "dl ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST"},
		{"6200c6", "ul ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT"},
		{"5200c9 5b0108", "dl MODIFY EPS BEARER CONTEXT REQUEST"},
		{"5200cb 2b", "ul MODIFY EPS BEARER CONTEXT REJECT sm#43"},
		{"5200cd 24", "dl DEACTIVATE EPS BEARER CONTEXT REQUEST sm#36"},
		{"5200ce", "ul DEACTIVATE EPS BEARER CONTEXT ACCEPT"},
		{"0203d2 05", "ul PDN DISCONNECT REQUEST pti=3"},
		{"0203d3 31", "dl PDN DISCONNECT REJECT pti=3 sm#49"},
		{"0201d9", "dl ESM INFORMATION REQUEST pti=1"},
		{"0201da 28 05 0474657374", "ul ESM INFORMATION RESPONSE pti=1 apn=test"},
		{"0201e8 51", "unknown ESM STATUS pti=1 sm#81"},
		{"5200eb 0002 aabb f1", "unknown ESM DATA TRANSPORT"},
	})
}
