// Command generate writes the samples from their scripts, into the current folder.
package main

import (
	"log"
	"os"

	"nascheck/internal/scenario"
)

func main() {
	files, err := scenario.Samples(".")
	if err != nil {
		log.Fatal(err)
	}
	for name, contents := range files {
		if err := os.WriteFile(name, contents, 0o644); err != nil {
			log.Fatal(err)
		}
	}
}
