package nas_test

import (
	"fmt"
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/nas"
)

// The test identities: IMSI 001010123456789, and GUTI 00101-8001-02-c0000003.
const (
	imsi     = "08 09 10 10 10 32 54 76 98 "
	guti     = "0b f6 00f110 8001 02 c0000003 "
	gutiText = "00101-8001-02-c0000003"
	sixteen  = "000102030405060708090a0b0c0d0e0f"
)

// row is a message, and its direction, name and values.
type row struct{ bytes, want string }

func checkRows(t *testing.T, rows []row) {
	t.Helper()
	var m nas.Message // shared, so that a value left over from the last row shows
	for _, r := range rows {
		dt.Fails(t, r.bytes, m.Decode(dt.Hex(r.bytes), nas.EitherWay), "")
		dt.Equal(t, r.bytes, dt.Words(m.Direction.String(), m.Type.String(), values(&m)), r.want)
	}
}

func values(m *nas.Message) string {
	has := func(f nas.Field, word string) string { return dt.If(m.Has(f), word) }
	areas := func(f nas.Field, name string) string { return has(f, fmt.Sprint(name, m.AppendTAIs(nil, f))) }
	raw := func(f nas.Field, name string) string { return has(f, fmt.Sprintf("%s%x", name, m.Value(f))) }
	return dt.Words(
		has(nas.FieldVariant, m.Variant.String()), dt.If(m.SwitchOff, "switch-off"),
		has(nas.FieldKSI, fmt.Sprint("ksi=", m.KSI)), dt.If(m.MappedKey, "mapped-key"),
		has(nas.FieldIdentity, identity(m.Identity)), dt.Set("asks=%v", m.Asked), has(nas.FieldCause, fmt.Sprint("#", int(m.Cause))),
		has(nas.FieldGUTI|nas.FieldAdditionalGUTI, "guti="+m.GUTI.String()), has(nas.FieldLastTAI, "last="+m.LastTAI.String()),
		areas(nas.FieldTAIs, "tais="), areas(nas.FieldForbiddenRoaming, "no-roaming="), areas(nas.FieldForbiddenRegional, "no-service="),
		has(nas.FieldEquivalentPLMNs, fmt.Sprint("equivalent=", m.EquivalentPLMNs())),
		dt.Set("periodic=%v", m.Periodic), dt.Set("retry=%v", m.Retry), dt.Set("t3346=%v", m.Congestion),
		dt.Set("backoff=%v", m.Backoff), dt.Set("t3324=%v", m.ActiveTime),
		has(nas.FieldAlgorithms, fmt.Sprintf("ea%d ia%d", m.Ciphering, m.Integrity)), raw(nas.FieldCapability, "capability="),
		raw(nas.FieldABBA, "abba="), raw(nas.FieldRAND, "rand="), raw(nas.FieldAUTN, "autn="), raw(nas.FieldRES, "res="),
		has(nas.FieldAUTS, "auts"), has(nas.FieldEAP, "eap"), has(nas.FieldLAI, "lai"), has(nas.FieldTMSI, "tmsi"),
		dt.If(m.Mapped, "mapped-guti"), dt.If(m.LowPriority, "low-priority"), dt.If(m.DataCentric, "data-centric"),
		dt.If(m.VoiceOverPS, "ims-voice"), dt.If(m.SMSOnly, "sms-only"), dt.If(m.Acknowledge, "acknowledge"),
		has(nas.FieldSession, "+ "+m.Session.String()), dt.Set("pti=%d", m.Transaction), dt.Set("sm#%d", int(m.SessionCause)),
		dt.Set("apn=%s", m.APN()), dt.If(m.EmergencySession, "emergency-session"), dt.If(m.Odd, "odd"), dt.If(m.Padded, "padded"),
	)
}

func identity(id nas.Identity) string {
	switch id.Type {
	case nas.IdentityGUTI:
		return "GUTI " + id.GUTI.String()
	case nas.IdentityTMSI:
		return fmt.Sprintf("TMSI %08x", id.GUTI.TMSI)
	default:
		return dt.Words(id.Type.String(), id.Digits)
	}
}

func decode(t *testing.T, bytes string) *nas.Message {
	t.Helper()
	m := &nas.Message{}
	dt.Fails(t, bytes, m.Decode(dt.Hex(bytes), nas.EitherWay), "")
	return m
}

// TS 24.301 4.4.4.2 and TS 24.501 4.4.4.2.
func TestMayComePlain(t *testing.T) {
	for bytes, want := range map[string]bool{
		"0744 0f": true, "0744 19": false, "074b 19": false, "074e 4e": false, "0754": true, "0746": true,
		"0755 01": true, "0755 02": false, "0761": false, "0749 00": false,
		"7e0044 0b": true, "7e0044 4c": false, "7e005b 01": true, "7e005b 03": false,
	} {
		dt.Equal(t, bytes, decode(t, bytes).MayComePlain(), want)
	}
}

func TestACopyOutlivesItsOriginal(t *testing.T) {
	var kept nas.Message
	m := decode(t, "0753 04 01020304")
	m.CopyTo(&kept, nil)
	clear(m.Bytes)
	dt.Fails(t, "next message", m.Decode(dt.Hex("0753 04 ffffffff"), nas.Uplink), "")
	dt.Equal(t, "copy", fmt.Sprintf("%x %s", kept.Bytes, values(&kept)), "07530401020304 res=01020304")
}

func TestDescribeMasksPermanentIdentities(t *testing.T) {
	for _, r := range []struct {
		bytes      string
		masked     bool
		value, hex string
	}{
		{"0756" + imsi, false, "IMSI 001010123456789", "07 56 08 09 10 10 10 32 54 76 98"},
		{"0756" + imsi, true, "IMSI 00101******6789", "07 56 08 ** ** ** ** ** ** ** **"},
		{"0756 05 f4c0000003", true, "TMSI c0000003", "07 56 05 f4 c0 00 00 03"},
		{"0761 43 05 84 d4f29c0e", true, "Test", "07 61 43 05 84 d4 f2 9c 0e"},
		{"0761 43 05 90 00480069", true, "Hi", "07 61 43 05 90 00 48 00 69"},
		{"0743 0003 5200c2", true, "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT", "07 43 00 03 52 00 c2"},
	} {
		d := nas.Describe(dt.Hex(r.bytes), nas.EitherWay, r.masked)
		if len(d.Elements) != 1 || d.Elements[0].Value != r.value || d.Hex != r.hex {
			t.Errorf("%s: got %v, want %s and %s", r.bytes, d, r.value, r.hex)
		}
	}
}
