package lines

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"
)

// Text reads text as people save it and yields UTF-8 with plain line feeds. It takes
// UTF-8, UTF-16 and UTF-32 with or without a byte-order mark. Bytes that are not
// UTF-8 are read as Windows-1252: all that matters in our formats is ASCII.
func Text(in io.Reader) io.Reader {
	buffered := bufio.NewReader(in)
	head, _ := buffered.Peek(256) // a read error comes back with the first Read
	if wide := wideEncoding(head); wide != nil {
		return transform.NewReader(buffered, transform.Chain(wide.NewDecoder(), &cleaner{}))
	}
	return transform.NewReader(buffered, &cleaner{})
}

func wideEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostly := len(head) / 3
	switch {
	case bytes.HasPrefix(head, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(head, []byte("\xFF\xFE")), zeros[1] > mostly && zeros[0] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(head, []byte("\xFE\xFF")), zeros[0] > mostly && zeros[1] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// cleaner makes line ends and odd spaces plain, and drops marks that editors add.
type cleaner struct {
	afterReturn bool
}

func (c *cleaner) Reset() { c.afterReturn = false }

func (c *cleaner) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	const byteOrderMark, zeroWidthSpace, endOfFile, noBreakSpace, narrowSpace = 0xFEFF, 0x200B, 0x1A, 0xA0, 0x202F
	for read < len(src) {
		if written+utf8.UTFMax > len(dst) {
			return written, read, transform.ErrShortDst
		}
		r, size := rune(src[read]), 1
		if r >= utf8.RuneSelf {
			if !atEOF && !utf8.FullRune(src[read:]) {
				return written, read, transform.ErrShortSrc
			}
			if r, size = utf8.DecodeRune(src[read:]); size == 1 {
				r = charmap.Windows1252.DecodeByte(src[read])
			}
		}
		read += size
		skip := r == '\n' && c.afterReturn || r == byteOrderMark || r == zeroWidthSpace || r == endOfFile
		if c.afterReturn = r == '\r'; c.afterReturn {
			r = '\n'
		} else if r == noBreakSpace || r == narrowSpace {
			r = ' '
		}
		if !skip {
			written += utf8.EncodeRune(dst[written:], r)
		}
	}
	return written, read, nil
}
