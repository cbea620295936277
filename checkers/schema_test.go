package checkers_test

import (
	"bytes"
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"nascheck/checkers"
	"nascheck/rules"
)

var update = flag.Bool("update", false, "rewrite docs/rules.schema.json")

const schemaFile = "../docs/rules.schema.json"

func TestPublishedSchemaIsCurrent(t *testing.T) {
	want, err := checkers.Schema()
	if err == nil && *update {
		err = os.WriteFile(schemaFile, want, 0o600)
	}
	if got, _ := os.ReadFile(schemaFile); err != nil || !bytes.Equal(got, want) {
		t.Errorf("%s is out of date (%v): run go test ./checkers -update", schemaFile, err)
	}
	if undescribed := regexp.MustCompile(`"\w+": \{\}`).Find(want); undescribed != nil {
		t.Errorf("the schema does not describe the key %s", undescribed)
	}
}

// validator returns what the schema says of the documents of a file, but for those of test cases.
func validator(t *testing.T) func([]byte) error {
	t.Helper()
	text, err1 := checkers.Schema()
	document, err2 := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	compiler := jsonschema.NewCompiler()
	err3 := compiler.AddResource("rules.json", document)
	schema, err4 := compiler.Compile("rules.json")
	if err := errors.Join(err1, err2, err3, err4); err != nil {
		t.Fatal(err)
	}
	return func(file []byte) (err error) {
		for decoder := yaml.NewDecoder(bytes.NewReader(file)); err == nil; {
			var keys map[string]any
			if err = decoder.Decode(&keys); errors.Is(err, io.EOF) {
				return nil
			} else if keys != nil && keys["cases"] == nil {
				err = schema.Validate(keys)
			}
		}
		return err
	}
}

func TestSchemaAcceptsOurRules(t *testing.T) {
	validate := validator(t)
	builtin, _ := filepath.Glob("../rules/*/*.yaml")
	profiles, _ := filepath.Glob("../rules/profiles/*/*.yaml")
	manual, _ := os.ReadFile("../docs/rules.md")
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllSubmatch(manual, -1)
	if len(builtin)*len(profiles)*len(examples) == 0 {
		t.Fatal("there are no rules to try")
	}
	for _, name := range append(builtin, profiles...) {
		text, err := os.ReadFile(name)
		if err := errors.Join(err, validate(text)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	for _, example := range examples {
		if err := validate(example[1]); err != nil {
			t.Errorf("%s: %v", example[1], err)
		}
	}
}

func TestSchemaRefusesWhatTheLoaderDoes(t *testing.T) {
	const (
		head  = "version: 1\nrules: {id: own, title: Own, "
		never = "then: {never: ATTACH REQUEST}}"
		check = head + "when: ATTACH REJECT, then: "
		rule  = head + "when: ATTACH REJECT, "
	)
	validate := validator(t)
	for i, file := range []string{
		rule + never, // the one that is right
		"version: 1", "version: 2\nrules: []", "version: 1\nrules: {id: own, when: ATTACH REJECT, " + never,
		"version: 1\nrules: {id: a b, title: Own, when: ATTACH REJECT, " + never,
		head + never, head + "when: ATACH REJECT, " + never, head + "when: {cause: 3}, " + never,
		head + "when: {message: ATTACH REJECT, cause: 256}, " + never, head + "when: {message: ATTACH REJECT, from: mme}, " + never,
		rule + "system: umts, " + never, rule + "per: cell, " + never, rule + "titel: Own, " + never,
		rule + "examples: {expect: red, hex: '074403'}, " + never, rule + "examples: {expect: pass}, " + never,
		rule + "examples: {expect: pass, hex: {lines: 0 dl 074403, repeat: 0, every: 1}}, " + never,
		check + "{until: RELEASE}}", check + "{never: ATTACH REQUEST, follow: TAU REQUEST}}", check + "{next: ATTACH REQUEST}}",
		check + "{at_most: 3}}", check + "{at_most: -1, within: 1h}}", check + "{at_most: 3, within: 60}}",
		check + "{not_before: T9999}}", check + "{never: ATTACH REQUEST, while: raining}}", check + "{follow: ATTACH REQUEST, while: forbidden-ta}}",
		check + "{not_before: 60s, message: ATTACH REQUEST, exact: maybe}}",
	} {
		list, err := rules.Parse("own.yaml", []byte(file))
		if err == nil {
			_, err = checkers.Compile(list)
		}
		if invalid := validate([]byte(file)); (err == nil) != (i == 0) || (invalid == nil) != (i == 0) {
			t.Errorf("%s\nthe loader says %v, and the schema %v", file, err, invalid)
		}
	}
}
