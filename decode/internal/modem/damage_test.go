package modem_test

import (
	"strings"
	"testing"

	dt "nascheck/decode/internal/decodetest"
)

func TestCopiesThatDisagree(t *testing.T) {
	const null, signed, other = "27 11223344 01 07440f", "17 11223344 01 07440f", "dl ATTACH REJECT #3"
	const register = "7e0041 09 000b f200f110 010002 c0000003"
	const whole, initial = register + "100100", "7e01 11223344 01" + register + "710014"
	const registered = "ul REGISTRATION REQUEST protected"
	for name, s := range map[string]story{
		"null ciphering":     {[]record{dl(null), dl("074403")}, other + " protected; gap"},
		"outvoted":           {[]record{transfer(1, null), dl(null), dl("074403")}, rejected + " protected; gap"},
		"in the type":        {[]record{transfer(1, null), dl(null), dl("07550f")}, rejected + " protected; gap"},
		"integrity only":     {[]record{dl(signed), dl("074403")}, other + " protected; gap"},
		"unprotected":        {[]record{transfer(1, "07440f"), dl("074403")}, other + "; gap"},
		"the copies as sent": {[]record{transfer(1, ciphered), dl("27 11223344 01 9b41f1"), dl("07440f")}, rejected + " protected; gap"},
		"padded":             {[]record{ul("076062 000000000000"), ul("27 11223344 01 076061")}, "ul EMM STATUS #98 protected; gap"},
		"before a container": {[]record{ul("7e005e 060009 1532547698103254f6 710014" + whole), ul("7e04 11223344 00 7e005e 770009 1532547698103254f6 710014" + whole)},
			"ul SECURITY MODE COMPLETE protected; gap"},
		"in a container": {[]record{ul(register + "100101"), ul(initial + whole)}, registered + "; gap"},

		"a ciphered container": {[]record{ul(whole), ul(initial + strings.Repeat("9b", 20))}, registered},
		"logged before that":   {[]record{ul(register + "710014" + whole), ul(initial + strings.Repeat("9b", 20))}, registered},
		"only padding":         {[]record{ul("076062 000000000000"), ul("27 11223344 01 076062")}, "ul EMM STATUS #98 protected"},
		"ciphertext":           {[]record{dl("27 11223344 01 9b44f0"), dl("07440f")}, rejected + " protected"},
		"SERVICE REQUEST":      {[]record{ul("c7c30000"), setupComplete("c7c3001b")}, "ul SERVICE REQUEST protected"},
		"another's copy":       {[]record{dl("074403"), transfer(1, "07440f"), dl("07440f")}, other + "; " + rejected},
	} {
		trace := play(s.records...)
		dt.Equal(t, name, trace.Story(), s.want)
		dt.Equal(t, name+": warned", strings.Contains(strings.Join(trace.Warnings, ";"), "differ"), strings.HasSuffix(s.want, "gap"))
	}
}
