// Command freeze records what a release accepts and gives. .ci/freeze runs it from the top of the repository.
package main

import (
	"log"
	"os"
	"path/filepath"
	"strings"

	"nascheck/internal/released"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 5 {
		log.Fatal("usage: freeze BINARY CHECKOUT SCRATCH RECORD")
	}
	p, checkout, record := released.Program{Binary: os.Args[1], Folder: os.Args[3]}, os.Args[2], os.Args[4]
	check(released.Furnish(p.Folder, "."))
	var ids []string
	for _, r := range must(p.Rules()) {
		ids = append(ids, r.ID)
	}
	outputs := p.JSON()
	for name, text := range map[string]string{
		"flags.txt":    lines(flagRuns(p)),
		"ids.txt":      lines(ids),
		"fields.txt":   lines(must(released.Fields(outputs))),
		"reports.json": string(outputs["report"]),
		"builtin.yaml": builtinRules(checkout),
		"words.yaml":   factRules(p, checkout) + wordRules(p, checkout),
	} {
		check(os.WriteFile(filepath.Join(record, name), []byte(text), 0o644))
	}
}

func lines(list []string) string { return strings.Join(list, "\n") + "\n" }

func read(elements ...string) string { return string(must(os.ReadFile(filepath.Join(elements...)))) }

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](v T, err error) T {
	check(err)
	return v
}
