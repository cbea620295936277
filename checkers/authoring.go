package checkers

import (
	"nascheck/checkers/internal/lang"
	"nascheck/rules"
)

// Vet returns what keeps rules, or parts of them, from ever firing. It passes over a rule that does not compile.
func Vet(list []rules.Rule) []rules.Error { return lang.Vet(list) }

// Schema returns a JSON Schema of a rule file, for editors.
func Schema() ([]byte, error) { return rules.Schema(lang.Words()) }
