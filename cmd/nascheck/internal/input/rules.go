package input

import (
	"fmt"
	"path/filepath"
	"strings"

	"nascheck/rules"
)

const maxRuleFile = 1 << 20

// Rules reads a rule file, or the .yaml and .yml files in a folder.
func Rules(path string, warn func(string)) ([]rules.Rule, error) {
	var all []rules.Rule
	for _, file := range Files([]string{path}) {
		if file.PassedOver {
			continue
		}
		if file.Err != nil {
			return nil, file.Err
		}
		if ext := strings.ToLower(filepath.Ext(file.Path)); file.Folder != "" && ext != ".yaml" && ext != ".yml" {
			continue
		}
		text, err := readText(file.Path, maxRuleFile, warn)
		if err != nil {
			return nil, err
		}
		list, err := rules.Parse(file.Path, text)
		if err != nil {
			return nil, err
		}
		all = append(all, list...)
	}
	if len(all) == 0 {
		return nil, fmt.Errorf("%s: the folder holds no .yaml files", path)
	}
	return all, nil
}
