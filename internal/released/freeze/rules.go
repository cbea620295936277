package main

import (
	"fmt"
	"log"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"nascheck/internal/released"
)

// builtinRules joins the built-in files into a user's, whose ids start with "released/".
func builtinRules(checkout string) string {
	var files []string
	for _, path := range must(filepath.Glob(filepath.Join(checkout, "rules/*/*.yaml"))) {
		files = append(files, read(path))
	}
	return regexp.MustCompile(`(?m)^ *- id: "?`).ReplaceAllString(strings.Join(files, "---\n"), "${0}released/")
}

// matches returns the first group of each match, sorted and once each.
func matches(pattern, text string) []string {
	var found []string
	for _, m := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, m[1])
	}
	slices.Sort(found)
	return slices.Compact(found)
}

// document is one rule with a row for each word. Its body has ${word} where they go.
func document(name, body string, words []string) string {
	if len(words) == 0 {
		log.Fatalf("no words for %s", name)
	}
	text := "---\nversion: 1\neach:\n"
	for i, word := range words {
		text += fmt.Sprintf("  - {n: %d, word: '%s'}\n", i+1, word)
	}
	return text + fmt.Sprintf("rules:\n  - {id: 'words/%s/${n}', title: '${word}', %s}\n", name, body)
}

// comparisons hold a fact of each type that is no enumeration to that type.
var comparisons = map[string]string{
	"truth value": "== true", "number": "> 0", "duration": `> "1s"`, "message": `== "ATTACH REQUEST"`,
	"GUTI": "== ue.guti", "TAI": `== "00101-7"`, "PLMN": `== "00101"`,
}

// factRules uses each fact and each value in docs/facts.md, which is generated from the code.
func factRules(p released.Program, checkout string) string {
	page := read(checkout, "docs/facts.md")
	var conditions []string
	for _, m := range regexp.MustCompile("(?m)^\\| `(\\S+)` \\| (.+?) \\|").FindAllStringSubmatch(page, -1) {
		fact, kind := m[1], m[2]
		comparison := comparisons[kind]
		if row := matches(`(?m)^\| `+kind+` \| (.*)`, page); row != nil {
			comparison = `in ["` + strings.Join(matches("`(.+?)`", row[0]), `", "`) + `"]`
		}
		conditions = append(conditions, fact+" "+comparison)
	}
	text := document("fact", "when: ATTACH REQUEST, then: {having: '${word}'}", conditions)
	if !accepts(p, text) {
		log.Fatal("the release refuses its own facts; does a new type need a comparison?")
	}
	return text
}

// wordRules uses each name of a message, bar or timer. No list of them is
// printed, so the release is asked about each likely word in its sources.
func wordRules(p released.Program, checkout string) string {
	guide := read(checkout, "docs/rules.md")
	sources := guide
	for _, path := range must(filepath.Glob(filepath.Join(checkout, "decode/nas/*.go"))) {
		sources += read(path)
	}
	messages := matches("[\"`]([A-Z5][A-Z0-9 -]{5,})[\"`]", sources)
	for _, name := range messages {
		if rest, long := strings.CutPrefix(name, "TRACKING AREA UPDATE "); long {
			messages = append(messages, "TAU "+rest)
		}
	}
	waits := matches("`(T\\d+|\\w+(?:-\\w+)+)`", guide)
	var text string
	try := func(name, body string, candidates []string) {
		text += document(name, body, slices.DeleteFunc(slices.Clone(candidates), func(word string) bool {
			return !accepts(p, document(name, body, []string{word}))
		}))
	}
	try("name", `when: ANY REQUEST, then: {having: 'msg.name == "${word}"'}`, messages)
	for _, system := range []string{"eps", "5gs"} {
		try(system+"/message", "system: "+system+", when: '${word}', then: {never: ANY REQUEST}", messages)
		try(system+"/bar", "system: "+system+", when: RELEASE, then: {never: ANY REQUEST, while: '${word}'}", waits)
		try(system+"/timer", "system: "+system+", when: ANY REQUEST, then: {not_before: '${word}'}", waits)
	}
	return text
}

func accepts(p released.Program, rules string) bool {
	check(os.WriteFile(filepath.Join(p.Folder, "trial.yaml"), []byte(rules), 0o644))
	return p.Run("rules", "--rules", "trial.yaml", "words").Status == 0
}
