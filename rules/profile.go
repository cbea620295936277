package rules

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"
)

//go:embed profiles/*/rules.yaml
var profiles embed.FS

// Profiles lists the sets of rules that come with nascheck and are off by default.
func Profiles() []string {
	names, _ := fs.Glob(profiles, "profiles/*") // fails only for a malformed pattern
	for i, name := range names {
		names[i] = path.Base(name)
	}
	return names
}

// Profile returns the rules of one.
func Profile(name string) ([]Rule, error) {
	if !slices.Contains(Profiles(), name) {
		return nil, fmt.Errorf("unknown profile %q; the profiles are: %s", name, strings.Join(Profiles(), ", "))
	}
	file := path.Join("profiles", name, "rules.yaml")
	text, err := profiles.ReadFile(file)
	if err != nil {
		return nil, err
	}
	return Parse("rules/"+file, text)
}
