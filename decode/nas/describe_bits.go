package nas

import (
	"fmt"
	"strings"
)

// Each string names the bits of one octet, from bit 8 to bit 1.
const (
	epsCiphers    = "EEA0,EEA1,EEA2,EEA3,EEA4,EEA5,EEA6,EEA7"
	epsIntegrity  = "EIA0,EIA1,EIA2,EIA3,EIA4,EIA5,EIA6,EPS-UPIP"
	umtsCiphers   = "UEA0,UEA1,UEA2,UEA3,UEA4,UEA5,UEA6,UEA7"
	umtsIntegrity = ",UIA1,UIA2,UIA3,UIA4,UIA5,UIA6,UIA7"
	nrCiphers     = "5G-EA0,5G-EA1,5G-EA2,5G-EA3,5G-EA4,5G-EA5,5G-EA6,5G-EA7"
	nrIntegrity   = "5G-IA0,5G-IA1,5G-IA2,5G-IA3,5G-IA4,5G-IA5,5G-IA6,5G-IA7"
)

var (
	// 9.9.3.34, 9.9.3.36, 9.9.3.53 and 9.9.3.12A.
	networkCapability = []string{
		epsCiphers, epsIntegrity, umtsCiphers, "UCS2" + umtsIntegrity,
		"ProSe-dd,ProSe,H.245-ASH,ACC-CSFB,LPP,LCS,1xSRVCC,NF",
		"ePCO,HC-CP CIoT,ERw/oPDN,S1-U data,UP CIoT,CP CIoT,ProSe-relay,ProSe-dc",
		"15 bearers,SGC,N1 mode,DCNR,CP backoff,RestrictEC,V2X PC5,multipleDRB",
		"RPR,PIV,NCR,V2X NR-PC5,UP-MT-EDT,CP-MT-EDT,WUSA,RACS",
	}
	securityCapability = []string{epsCiphers, epsIntegrity, umtsCiphers, umtsIntegrity, ",GEA1,GEA2,GEA3,GEA4,GEA5,GEA6,GEA7"}
	additionalSecurity = []string{nrCiphers, "", nrIntegrity}
	epsFeatures        = []string{
		"CP CIoT,ERw/oPDN,ESR PS,CS-LCS unsupported,CS-LCS,EPC-LCS,emergency bearers,IMS voice",
		"15 bearers,interworking without N26,RestrictDCNR,RestrictEC,ePCO,HC-CP CIoT,S1-U data,UP CIoT",
	}

	// TS 24.501 9.11.3.54, 9.11.3.1 and 9.11.3.5.
	fiveGSecurity     = []string{nrCiphers, nrIntegrity, epsCiphers, epsIntegrity}
	fiveGMMCapability = []string{
		"SGC,5G-IPHC-CP CIoT,no N3 data,5G-CP CIoT,RestrictEC,LPP,HO attach,S1 mode",
		"RACS,NSSAA,5G-LCS,V2XCNPC5,V2XCEPC5,V2X,5G-UP CIoT,5GSRVCC",
		",,,ER-NSSAI,5G-EHC-CP CIoT,multipleUP,WUSA,CAG",
	}
	fiveGFeatures = []string{
		"MPSI,interworking without N26,emergency fallback in E-UTRA,emergency fallback in NR,emergency in E-UTRA,emergency in NR,IMS voice over non-3GPP,IMS voice",
		"5G-UP CIoT,5G-IPHC-CP CIoT,no N3 data,5G-CP CIoT,,,MCSI,emergency over non-3GPP",
	}
)

// namedBits lists the bits that are set. One without a name is given by its place, as in the IE's figure.
func namedBits(octets ...string) wording {
	return func(c *contents) string {
		const firstOctet = 3
		var set []string
		for i, octet := range c.Rest() {
			var names [8]string
			if i < len(octets) {
				copy(names[:], strings.Split(octets[i], ","))
			}
			for j, name := range names {
				switch {
				case octet<<j&0x80 == 0:
				case name == "":
					set = append(set, fmt.Sprintf("octet %d bit %d", firstOctet+i, 8-j))
				default:
					set = append(set, name)
				}
			}
		}
		if set == nil {
			return "none"
		}
		return strings.Join(set, ", ")
	}
}
