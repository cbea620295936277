package amarisoft_test

import (
	"fmt"
	"strings"

	dt "nascheck/decode/internal/decodetest"
)

// These write records as the programs do. Each begins with @, which log replaces by a time.

const (
	enb, mme, ue = "# lteenb version 2023-09-08\n", "# ltemme version 2023-09-08\n", "# lteue version 2023-09-08\n"

	attach1   = "07417108091010103254001002F07000040201D011"
	attach2   = "07417108091010103254002002F07000040201D011"
	identify  = "075501"
	reject    = "07440F"
	register  = "7E004179000D0100F110F0FF00000000000010"
	reject5GS = "7E00440B"
)

func log(records ...string) string {
	text := strings.Join(records, "")
	for i := 0; strings.Contains(text, "@"); i++ {
		text = strings.Replace(text, "@", fmt.Sprintf("10:00:00.%03d", 10*i), 1)
	}
	return text
}

func record(title, body string) string {
	return "@ " + title + "\n        " + strings.ReplaceAll(body, "\n", "\n        ") + "\n\n"
}

func rrc(ids, name, fields string) string {
	return record("[RRC] "+ids+": "+name, "{\n  message c1: "+name+": {\n    "+fields+"\n  }\n}")
}

func connect(id, pdu string) string {
	return rrc("UL "+id+" CCCH", "rrcConnectionRequest", "ue-Identity randomValue: '0123456789'H,\nestablishmentCause mo-Signalling") +
		rrc("UL "+id+" DCCH", "rrcConnectionSetupComplete", "criticalExtensions c1: rrcConnectionSetupComplete-r8: {\nselectedPLMN-Identity 1,\ndedicatedInfoNAS '"+pdu+"'H\n}")
}

func down(id, pdu string) string {
	return rrc("DL "+id+" DCCH", "dlInformationTransfer", "dedicatedInfoType dedicatedInfoNAS: '"+pdu+"'H")
}

func release(id, cause string) string {
	return rrc("DL "+id+" DCCH", "rrcConnectionRelease", "releaseCause "+cause)
}

func sib1(cell, tac string) string {
	return rrc("DL    - "+cell+" BCCH", "systemInformationBlockType1", "cellAccessRelatedInfo { plmn-IdentityList { { plmn-Identity { mcc { 3, 1, 0 }, mnc { 4, 1, 0 } } } },\n"+
		"trackingAreaCode '"+tac+"'H, cellIdentity '0000101'H, csg-Indication FALSE }")
}

// core takes the names and the values of IEs in turn.
func core(title, procedure string, ies ...string) string {
	var list []string
	for ; len(ies) > 0; ies = ies[2:] {
		list = append(list, "      {\n        id id-"+ies[0]+",\n        criticality reject,\n        value "+ies[1]+"\n      }")
	}
	return record(title, "initiatingMessage: {\n  procedureCode id-"+procedure+",\n  criticality ignore,\n  value {\n    protocolIEs {\n"+strings.Join(list, ",\n")+"\n    }\n  }\n}")
}

const toMME, fromMME = "[S1AP] TO 127.0.1.100:36412 message", "[S1AP] FROM 0064 0001 127.0.1.100:36412 message"

func initial(title, id, pdu string) string {
	return core(title, "initialUEMessage", "eNB-UE-S1AP-ID", id, "NAS-PDU", "'"+pdu+"'H", "TAI", "{ pLMNidentity '134001'H, tAC '0007'H }",
		"EUTRAN-CGI", "{ pLMNidentity '134001'H, cell-ID '0000101'H }")
}

func transport(title, id, pdu string) string {
	return core(title, "downlinkNASTransport", "MME-UE-S1AP-ID", "10"+id, "eNB-UE-S1AP-ID", id, "NAS-PDU", "'"+pdu+"'H")
}

func hexDump(title, digits string) string {
	var rows []string
	for b, at := dt.Hex(digits), 0; at < len(b); at += 16 {
		row := b[at:min(at+16, len(b))]
		half := min(8, len(row))
		rows = append(rows, fmt.Sprintf("%04x:  %-23s  %-23s  %s", at, fmt.Sprintf("% x", row[:half]), fmt.Sprintf("% x", row[half:]), "ab cd {"))
	}
	return record(title, strings.Join(rows, "\n"))
}
