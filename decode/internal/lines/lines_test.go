package lines_test

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/lines"
)

func TestText(t *testing.T) {
	for name, r := range map[string]struct{ bytes, want string }{
		"UTF-8 with mark":   {"efbbbf 61 c3a9", "aé"},
		"UTF-16LE":          {"fffe 6100 e900", "aé"},
		"UTF-16BE":          {"feff 0061 00e9", "aé"},
		"UTF-16LE, no mark": {"6100 6200", "ab"},
		"UTF-16BE, no mark": {"0061 0062", "ab"},
		"UTF-32LE":          {"fffe0000 61000000", "a"},
		"UTF-32BE":          {"0000feff 00000061", "a"},
		"Windows-1252":      {"61 e9 20 80", "aé €"},
		"line ends":         {"61 0d0a 62 0d 63 0a0a", "a\nb\nc\n\n"},
		"odd spaces":        {"61 c2a0 62 e280af 63 e2808b 1a", "a b c"},
		"long":              {strings.Repeat("e282ac 0d0a", 3000), strings.Repeat("€\n", 3000)},
	} {
		got, err := io.ReadAll(lines.Text(iotest.OneByteReader(bytes.NewReader(dt.Hex(r.bytes)))))
		dt.Fails(t, name, err, "")
		dt.Equal(t, name, string(got), r.want)
	}
}

func TestReader(t *testing.T) {
	for _, r := range []struct {
		in        io.Reader
		want, err string
	}{
		{strings.NewReader("a\n\nb"), "1:a 2: 3:b ", "EOF"},
		{strings.NewReader("\x1b[1;31mred\x1b[0m\x1b[K\n"), "1:red ", "EOF"},
		{strings.NewReader("a\n" + strings.Repeat("b", lines.MaxLine+1)), "1:a ", "longer than the limit"},
		{iotest.ErrReader(io.ErrClosedPipe), "", "closed pipe"},
	} {
		in, got := lines.NewReader(r.in), ""
		line, err := in.Next()
		for ; err == nil; line, err = in.Next() {
			got += fmt.Sprintf("%d:%s ", in.Number, line)
		}
		dt.Equal(t, "lines", got, r.want)
		dt.Fails(t, r.want, err, r.err)
	}
}

func TestTimeOfDay(t *testing.T) {
	for text, want := range map[string]string{
		"07:16:06.069": "7h16m6.069s", "7:16:06,5": "7h16m6.5s", "00:00:00": "0s", "23:59:60": "24h0m0s",
		"24:00:00": "", "07:60:00": "", "07:16:61": "", "07:16:-1": "", "07:16": "", "07:1:06": "", "07:44:0f": "",
	} {
		got, ok := lines.TimeOfDay(text)
		dt.Equal(t, text, dt.If(ok, got.String()), want)
	}
}

func TestClock(t *testing.T) {
	var c lines.Clock
	day := time.Date(2024, 2, 28, 0, 0, 0, 0, time.UTC)
	c.SetDate(day)
	dt.Equal(t, "dated", c.At(23*time.Hour).String(), "2024-02-28T23:00:00.000Z")
	dt.Equal(t, "a short step back", c.At(22*time.Hour).String(), "2024-02-28T22:00:00.000Z")
	dt.Equal(t, "past midnight", c.At(time.Hour).String(), "2024-02-29T01:00:00.000Z")
	c.At(23 * time.Hour)
	c.SetDate(day)
	dt.Equal(t, "a date prevails", c.At(time.Hour).String(), "2024-02-28T01:00:00.000Z")
}
