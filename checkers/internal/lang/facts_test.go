package lang

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/facts.md")

const factsIntro = `# Facts

<!-- Generated: go test ./checkers/internal/lang -update -->

These are the names that the conditions of a [rule](rules.md) can use. Any of them can be unknown.

| Fact | Type | Meaning |
|---|---|---|
`

func TestFactsPageIsCurrent(t *testing.T) {
	const path = "../../../docs/facts.md"
	page, words := factsIntro, "\n## Values\n\nWrite them in quotes. A message is its name in the specification, in capitals.\n\n| Type | Values |\n|---|---|\n"
	listed := map[*kind]bool{nameKind: true}
	for _, f := range facts {
		page += fmt.Sprintf("| `%s` | %s | %s |\n", f.name, f.kind.name, f.help)
		if len(f.kind.words) == 0 || listed[f.kind] {
			continue
		}
		listed[f.kind] = true
		var values []string
		for _, word := range f.kind.words {
			if word = "`" + word + "`"; word != "``" && !strings.Contains(strings.Join(values, ""), word) {
				values = append(values, word)
			}
		}
		words += fmt.Sprintf("| %s | %s |\n", f.kind.name, strings.Join(values, ", "))
	}
	if *update {
		if err := os.WriteFile(path, []byte(page+words), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if got, _ := os.ReadFile(path); string(got) != page+words {
		t.Errorf("%s is out of date: run go test ./checkers/internal/lang -update", path)
	}
}
