package scenario

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// Load reads the scenarios of the files that match a pattern.
func Load(pattern string) ([]*Story, error) { return LoadAs(pattern, 0) }

// LoadAs is Load with the identities of another UE, numbered from 1.
func LoadAs(pattern string, ue int) ([]*Story, error) {
	files, err := filepath.Glob(pattern)
	if err != nil {
		return nil, err
	}
	var stories []*Story
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		scripts, err := Parse(file, string(text))
		if err != nil {
			return nil, err
		}
		for _, script := range scripts {
			story, err := script.play(ue)
			if err != nil {
				return nil, err
			}
			stories = append(stories, story)
		}
	}
	return stories, nil
}

// Samples returns the files that the scripts in a folder generate, by name.
// A sample's scenario is named for its file and its carrier: "9.2.1.1.9-deviating s1ap".
func Samples(folder string) (map[string][]byte, error) {
	stories, err := Load(filepath.Join(folder, "*.scenario"))
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{}
	for _, s := range stories {
		name, carrierName, _ := strings.Cut(s.Name, " ")
		carrier := Find(carrierName)
		if carrier == nil {
			return nil, fmt.Errorf("the sample %q names no carrier", s.Name)
		}
		if files[name+carrier.Extension], err = carrier.Write(s); err != nil {
			return nil, err
		}
		if actions := s.ActionsCSV(); actions != nil {
			files[name+".actions.csv"] = actions
		}
	}
	return files, nil
}
