// Package input reads the files that users write, as people and spreadsheets save them.
package input

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"nascheck/decode"
	"nascheck/rules"
)

// maxSize is the limit for each of these files.
const maxSize = 16 << 20

// readText returns a text file as UTF-8. A file whose free text reaches a report has warn, for a guessed code page.
func readText(path string, limit int64, warn func(string)) ([]byte, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Describe(path, err)
	}
	defer f.Close()
	return decodeText(path, f, limit, warn)
}

func decodeText(path string, in io.Reader, limit int64, warn func(string)) ([]byte, error) {
	var raw bytes.Buffer
	if warn != nil {
		in = io.TeeReader(in, &raw)
	}
	text, err := io.ReadAll(io.LimitReader(decode.Text(in), limit+1))
	switch {
	case err != nil:
		return nil, Describe(path, err)
	case int64(len(text)) > limit:
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MiB", path, limit>>20)
	case bytes.IndexByte(text, 0) >= 0 || bytes.HasPrefix(text, []byte("PK\x03\x04")):
		return nil, fmt.Errorf("%s:1: this is not a text file; save a spreadsheet as CSV", path)
	case warn != nil && !utf8.Valid(raw.Bytes()) && bytes.IndexByte(raw.Bytes(), 0) < 0:
		warn(path + ": this is not UTF-8, so it is read as Windows-1252; save it as UTF-8 if its text comes out wrong")
	}
	return text, nil
}

// Describe words a file system error with the path once.
func Describe(path string, err error) error {
	if pathErr := (*os.PathError)(nil); errors.As(err, &pathErr) {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", path, err)
}

// table is a CSV file with a header.
type table struct {
	path      string
	separator rune
	columns   []string
	// headings are the columns as written, and ignored those among them that mean nothing here.
	headings, ignored []string
	// body is the text below the header, which has a line.
	body   []byte
	header int
}

// layout is the columns of a kind of file. Each is its name, followed by the others that people give it.
type layout struct{ required, optional [][]string }

// rename gives a column its own name, if the header has it under another.
func (l layout) rename(headings []string) []string {
	columns := slices.Clone(headings)
	for _, names := range slices.Concat(l.required, l.optional) {
		for _, name := range names {
			if i := slices.Index(columns, name); i >= 0 {
				columns[i] = names[0]
				break
			}
		}
	}
	return columns
}

func ownNames(columns [][]string) (names []string) {
	for _, c := range columns {
		names = append(names, c[0])
	}
	return names
}

// isRenamed reports whether the header has a column under another name than its own.
func (t *table) isRenamed(column string) bool {
	i := slices.Index(t.columns, column)
	return i >= 0 && t.headings[i] != column
}

// warnOfIgnored names the columns that have no effect, since one may have been meant to have some.
func (t *table) warnOfIgnored(warn func(string)) {
	if len(t.ignored) > 0 && warn != nil {
		warn(fmt.Sprintf("%s:%d: these columns are ignored: %s", t.path, t.header, strings.Join(t.ignored, ", ")))
	}
}

type row struct {
	table *table
	line  int
	cells []string
}

// get returns a cell, or nothing if its column is missing.
func (r row) get(column string) string {
	if i := slices.Index(r.table.columns, column); i >= 0 && i < len(r.cells) {
		return r.cells[i]
	}
	return ""
}

func (r row) errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %s", r.table.path, r.line, fmt.Sprintf(format, args...))
}

// word makes "Power Off" and "power_off" read as "power-off".
func word(s string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(s), func(r rune) bool { return strings.ContainsRune(" _-–", r) }), "-")
}

// parseTable finds the header, which is the first line with the required
// columns, and the separator that it uses. Titles may stand above it.
func parseTable(path string, text []byte, l layout) (*table, error) {
	const linesToSearch = 50
	lines, required := bytes.SplitAfterN(text, []byte("\n"), linesToSearch+1), ownNames(l.required)
	offset := 0
	for n, line := range lines[:min(len(lines), linesToSearch)] {
		offset += len(line)
		for _, separator := range ",;\t|" {
			t := &table{path: path, separator: separator, body: line}
			var headings []string
			for r, err := range t.rows {
				for i := 0; err == nil && i < len(r.cells); i++ {
					headings = append(headings, word(r.cells[i]))
				}
			}
			t.headings, t.columns, t.body, t.header = headings, l.rename(headings), text[offset:], n+1
			if !slices.ContainsFunc(required, func(c string) bool { return !slices.Contains(t.columns, c) }) {
				return t, t.checkColumns(t.header, slices.Concat(required, ownNames(l.optional)))
			}
		}
	}
	return nil, fmt.Errorf("%s:1: no header line names the columns %s", path, strings.Join(required, ", "))
}

// checkColumns refuses a near miss, since ignoring it would change the file's meaning. Other columns are notes.
func (t *table) checkColumns(line int, known []string) error {
	for i, name := range t.columns {
		if slices.Contains(known, name) {
			if slices.Index(t.columns, name) < i {
				return fmt.Errorf("%s:%d: the column %q is there twice", t.path, line, name)
			}
			continue
		}
		for _, k := range known {
			if len(k) > 3 && len(name) > 3 && name[:4] == k[:4] && !slices.Contains(t.columns, k) {
				return fmt.Errorf("%s:%d: %s", t.path, line, rules.Unknown("column", name, known))
			}
		}
		if name != "" {
			t.ignored = append(t.ignored, strconv.Quote(name))
		}
	}
	return nil
}

// rows yields those of the body, each valid until the next, and ends after an error.
func (t *table) rows(yield func(row, error) bool) {
	r := csv.NewReader(bytes.NewReader(t.body))
	r.Comma, r.Comment, r.FieldsPerRecord, r.TrimLeadingSpace, r.ReuseRecord = t.separator, '#', -1, t.separator != '\t', true
	for {
		cells, err := r.Read()
		if syntax := (*csv.ParseError)(nil); errors.As(err, &syntax) {
			yield(row{}, fmt.Errorf("%s:%d: %w", t.path, t.header+syntax.StartLine, syntax.Err))
		}
		if err != nil {
			return
		}
		for i, cell := range cells {
			cells[i] = unwrap(strings.TrimSpace(cell))
		}
		header := slices.EqualFunc(cells, t.headings, func(cell, heading string) bool { return word(cell) == heading })
		if line, _ := r.FieldPos(0); !header && strings.Join(cells, "") != "" && !yield(row{t, t.header + line, cells}, nil) {
			return
		}
	}
}

// unwrap removes what spreadsheets put around digits to keep them text.
func unwrap(cell string) string {
	if inner, ok := strings.CutPrefix(cell, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	if len(cell) > 1 && cell[0] == '\'' && cell[1] >= '0' && cell[1] <= '9' {
		return cell[1:]
	}
	return cell
}

// overflow refuses a row with more cells than columns, as an unquoted decimal comma makes.
func (r row) overflow() error {
	if r.table != nil && len(r.cells) > len(r.table.columns) && strings.Join(r.cells[len(r.table.columns):], "") != "" {
		return r.errorf("the row has more cells than the header; put a value that holds %q in quotes", r.table.separator)
	}
	return nil
}
