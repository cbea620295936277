package rules

import (
	"encoding/json"
	"strings"
)

// Words are those that a rule's values are made of, which this package does not know.
type Words struct {
	Systems, Senders, Per, Messages, Timers, Bars []string
	// MostCounted is the highest "at_most".
	MostCounted int
}

// schema is the part of JSON Schema that the format needs.
type schema struct {
	Schema       string              `json:"$schema,omitempty"`
	Ref          string              `json:"$ref,omitempty"`
	Title        string              `json:"title,omitempty"`
	Description  string              `json:"description,omitempty"`
	Type         string              `json:"type,omitempty"`
	Enum         []string            `json:"enum,omitempty"`
	Pattern      string              `json:"pattern,omitempty"`
	Minimum      *int                `json:"minimum,omitempty"`
	Maximum      int                 `json:"maximum,omitempty"`
	Items        *schema             `json:"items,omitempty"`
	MinItems     int                 `json:"minItems,omitempty"`
	MaxItems     int                 `json:"maxItems,omitempty"`
	AnyOf        []schema            `json:"anyOf,omitempty"`
	OneOf        []schema            `json:"oneOf,omitempty"`
	Not          *schema             `json:"not,omitempty"`
	Required     []string            `json:"required,omitempty"`
	Dependencies map[string][]string `json:"dependencies,omitempty"`
	Properties   map[string]schema   `json:"properties,omitempty"`
	Additional   *bool               `json:"additionalProperties,omitempty"`
	Definitions  map[string]schema   `json:"definitions,omitempty"`
}

func ref(name string) schema { return schema{Ref: "#/definitions/" + name} }

func either(forms ...schema) schema { return schema{AnyOf: forms} }

func matching(pattern string) schema { return schema{Type: "string", Pattern: pattern} }

func between(least, most int) schema { return schema{Type: "integer", Minimum: &least, Maximum: most} }

// filled is a value, or a text with a variable of "each" in it.
func filled(forms ...schema) schema { return either(append(forms, matching(`\$\{`))...) }

// oneOrMore is a value or a list of them.
func oneOrMore(item schema, most int) schema {
	return either(item, schema{Type: "array", Items: &item, MinItems: 1, MaxItems: most})
}

func (s schema) means(description string) schema {
	if s.Ref != "" {
		s = either(s) // nothing beside a reference is read
	}
	s.Description = description
	return s
}

// keySchemas describes each key, which means the same wherever it can stand.
func keySchemas(w *Words) map[string]schema {
	text, word := ref("text"), func(list []string) schema { return filled(schema{Enum: list}) }
	messages, duration := oneOrMore(ref("message"), maxList), matching(`^[0-9][0-9.,]* *[A-Za-zµ]`)
	return map[string]schema{
		"version": either(between(Version, Version), schema{Enum: []string{"1"}}).means("The version of the rule format"),
		"each":    oneOrMore(schema{Type: "object"}, maxRules).means("Rows of variables; the rules are repeated for each, with ${name} replaced"),
		"rules":   oneOrMore(ref("rule"), maxRules).means("The rules"),

		"id":       either(matching(`^[!-+\-.0-~]+(/[!-+\-.0-~]+)*$`), schema{Type: "number"}).means("Segments joined by slashes, the first a name of your own"),
		"title":    text.means("What the UE must do"),
		"clause":   text.means("The source of the requirement"),
		"limits":   text.means("What the rule cannot tell"),
		"system":   word(w.Systems).means("The system whose messages it names"),
		"with":     text.means("A condition for the UEs that it applies to"),
		"when":     either(messages, ref("trigger")).means("The trigger"),
		"then":     oneOrMore(ref("check"), maxChecks).means("What the UE must do"),
		"per":      oneOrMore(word(w.Per), maxList).means("What the rule runs once for, beside the UE"),
		"examples": oneOrMore(ref("example"), maxList).means("Traces for nascheck rules --test"),

		"message": messages.means("The messages or events"),
		"cause":   oneOrMore(filled(between(0, 255), matching(`^#?[0-9]{1,3}$`)), maxList).means("The EMM or 5GMM cause; of a session message, the ESM or 5GSM cause"),
		"from":    word(w.Senders).means("The sender"),
		"if":      text.means("A condition for the messages to take"),

		"never":      messages.means("The UE must not send it"),
		"next":       messages.means("The next such message must have certain contents"),
		"follow":     messages.means("The UE must send it"),
		"not_before": filled(ref("timer"), duration).means("The timer or the time that the UE must wait for"),
		"at_most":    filled(between(0, w.MostCounted), matching(`^[0-9]+$`)).means("How many the UE may send in any window"),
		"having":     oneOrMore(text, maxList).means("Conditions that the message must meet"),
		"instead":    messages.means("Messages that fail in place of the one awaited"),
		"until":      messages.means("What ends the check"),
		"after":      oneOrMore(either(ref("message"), ref("timer")), maxList).means("What starts the check"),
		"while":      word(w.Bars).means("The bar whose lawful ends and exceptions apply"),
		"where":      text.means("A condition for the situation, usually the cell"),
		"due":        text.means("A condition without which silence is no failure"),
		"within":     filled(duration, schema{Enum: []string{"window"}}).means("The time to watch, or the window of a count"),
		"exact":      filled(schema{Type: "boolean"}, schema{Enum: []string{"true", "false"}}).means("The wait has no tolerance"),

		"name":   text.means("What the example shows"),
		"expect": word(Expectations()).means("The gravest verdict that the rule must give"),
		"hex":    oneOrMore(either(text, ref("passage")), maxList).means("The trace, as hex lines"),
		"lines":  text.means("Hex lines that start with a time in seconds"),
		"repeat": filled(between(1, maxRepeat)).means("How often they are played"),
		"every":  filled(schema{Type: "number"}).means("The seconds from one time to the next"),
	}
}

// Schema returns a JSON Schema of a rule file, for editors. It holds values to their usual spelling, and does not read conditions.
func Schema(w *Words) ([]byte, error) {
	described := keySchemas(w)
	object := func(keys []string, required ...string) schema {
		s := schema{Type: "object", Required: required, Properties: map[string]schema{}, Additional: new(false)}
		for _, key := range keys {
			s.Properties[key] = described[key]
		}
		return s
	}
	var shapes []schema
	for key := range strings.FieldsSeq("never next follow not_before at_most") {
		shapes = append(shapes, schema{Required: []string{key}})
	}
	check := object(checkKeys)
	check.OneOf = append(shapes, schema{Required: []string{"having"}, Not: &schema{AnyOf: shapes}})
	check.Dependencies = map[string][]string{"at_most": {"within"}, "next": {"having"}, "while": {"never"}, "instead": {"follow"}, "due": {"follow"}}

	file := object(documentKeys, "version", "rules")
	file.Schema, file.Title = "http://json-schema.org/draft-07/schema#", "nascheck rules"
	file.Definitions = map[string]schema{
		"rule": object(ruleKeys, "id", "title", "when", "then"), "trigger": object(triggerKeys, "message"), "check": check,
		"example": object(exampleKeys, "expect", "hex"), "passage": object(passageKeys, passageKeys...),
		"message": filled(schema{Enum: w.Messages}), "timer": {Enum: w.Timers},
		"text": either(schema{Type: "string"}, schema{Type: "number"}, schema{Type: "boolean"}),
	}
	text, err := json.MarshalIndent(file, "", "  ")
	return append(text, '\n'), err
}
