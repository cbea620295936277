package report

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// JSON writes the report for programs. It encodes one UE at a time, since the whole can be hundreds of megabytes.
func JSON(w io.Writer, r *Report) error {
	s := &jsonStream{w: w}
	hollow := *r
	hollow.Traces = []*Trace{}
	fill(s, &hollow, "traces", 0, r.Traces, func(t *Trace) {
		hollow := *t
		hollow.UEs = []*UE{}
		fill(s, &hollow, "ues", 2, t.UEs, func(u *UE) { s.write(encode(s, u, 4)) })
	})
	s.write([]byte("\n"))
	return s.err
}

// jsonStream keeps the first error.
type jsonStream struct {
	w      io.Writer
	buffer bytes.Buffer
	err    error
}

func (s *jsonStream) write(text []byte) {
	if s.err == nil {
		_, s.err = s.w.Write(text)
	}
}

func indentation(depth int) string { return strings.Repeat("  ", depth) }

// encode returns a value's text, which is valid until the next call.
func encode[T Report | Trace | UE](s *jsonStream, value *T, depth int) []byte {
	s.buffer.Reset()
	e := newEncoder(&s.buffer, "")
	e.SetIndent(indentation(depth), "  ")
	s.err = cmp.Or(s.err, e.Encode(value))
	return bytes.TrimSpace(s.buffer.Bytes())
}

// fill writes a value whose list under key is empty, with items in that list.
func fill[T Report | Trace, Item *Trace | *UE](s *jsonStream, hollow *T, key string, depth int, items []Item, write func(Item)) {
	opening := "\n" + indentation(depth+1) + `"` + key + `": [`
	before, after, _ := strings.Cut(string(encode(s, hollow, depth)), opening)
	s.write([]byte(before + opening))
	separator := "\n"
	for _, item := range items {
		s.write([]byte(separator + indentation(depth+2)))
		write(item)
		separator = ",\n"
	}
	if len(items) > 0 {
		after = "\n" + indentation(depth+1) + after
	}
	s.write([]byte(after))
}

func newEncoder(w io.Writer, indent string) *json.Encoder {
	e := json.NewEncoder(escaper{w})
	e.SetIndent("", indent)
	return e
}

// escaper escapes what JSON allows raw but a terminal would act on. The encoder writes whole values.
type escaper struct{ io.Writer }

func (e escaper) Write(p []byte) (int, error) {
	if !slices.ContainsFunc(p, func(b byte) bool { return b > '~' }) {
		return e.Writer.Write(p)
	}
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
