package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// JSON writes the report for programs.
func JSON(w io.Writer, r *Report) error { return newEncoder(w, "  ").Encode(r) }

func newEncoder(w io.Writer, indent string) *json.Encoder {
	e := json.NewEncoder(escaper{w})
	e.SetIndent("", indent)
	return e
}

// escaper escapes what JSON allows raw but a terminal would act on. The encoder writes whole values.
type escaper struct{ io.Writer }

func (e escaper) Write(p []byte) (int, error) {
	total := len(p)
	for {
		i := bytes.IndexFunc(p, func(r rune) bool { return r > '~' && isUnsafe(r) })
		if i < 0 {
			_, err := e.Writer.Write(p)
			return total, err
		}
		r, size := utf8.DecodeRune(p[i:])
		head := p[:i:i]
		for _, unit := range utf16.Encode([]rune{r}) {
			head = fmt.Appendf(head, `\u%04x`, unit)
		}
		if _, err := e.Writer.Write(head); err != nil {
			return 0, err
		}
		p = p[i+size:]
	}
}
