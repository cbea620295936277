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
	var raw bytes.Buffer
	text, err := io.ReadAll(io.LimitReader(decode.Text(io.TeeReader(f, &raw)), limit+1))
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
	rows      []row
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
func parseTable(path string, text []byte, required, optional []string) (*table, error) {
	const linesToSearch = 50
	lines := bytes.SplitAfterN(text, []byte("\n"), linesToSearch+1)
	offset := 0
	for n, line := range lines[:min(len(lines), linesToSearch)] {
		for _, separator := range ",;\t|" {
			t := &table{path: path, separator: separator}
			if t.read(line, 0) != nil || len(t.rows) == 0 {
				continue
			}
			for _, name := range t.rows[0].cells {
				t.columns = append(t.columns, word(name))
			}
			if slices.ContainsFunc(required, func(c string) bool { return !slices.Contains(t.columns, c) }) {
				continue
			}
			t.rows = nil
			if err := t.checkColumns(n+1, slices.Concat(required, optional)); err != nil {
				return nil, err
			}
			return t, t.read(text[offset+len(line):], n+1)
		}
		offset += len(line)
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
	}
	return nil
}

func (t *table) read(text []byte, linesBefore int) error {
	r := csv.NewReader(bytes.NewReader(text))
	r.Comma, r.Comment, r.FieldsPerRecord, r.TrimLeadingSpace = t.separator, '#', -1, t.separator != '\t'
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if syntax := (*csv.ParseError)(nil); errors.As(err, &syntax) {
			return fmt.Errorf("%s:%d: %w", t.path, linesBefore+syntax.StartLine, syntax.Err)
		}
		for i, cell := range cells {
			cells[i] = unwrap(strings.TrimSpace(cell))
		}
		header := slices.EqualFunc(cells, t.columns, func(cell, column string) bool { return word(cell) == column })
		if line, _ := r.FieldPos(0); !header && strings.Join(cells, "") != "" {
			t.rows = append(t.rows, row{t, linesBefore + line, cells})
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
	if len(r.cells) > len(r.table.columns) && strings.Join(r.cells[len(r.table.columns):], "") != "" {
		return r.errorf("the row has more cells than the header; put a value that holds %q in quotes", r.table.separator)
	}
	return nil
}
