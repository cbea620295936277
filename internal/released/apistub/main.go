// Command apistub prints the exported Go of the module in a folder as one source file, for apidiff.
//
// apidiff compares a type of another package by its name alone, so it neither accepts nor looks behind
// an alias of an internal type. In the stub all types are in one package, where it does both.
package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"os"
	"os/exec"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: apistub FOLDER")
	}
	module, public, err := load(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	source, err := stubOf(module, public)
	if err == nil {
		_, err = os.Stdout.Write(source)
	}
	if err != nil {
		log.Fatal(err)
	}
}

// load returns a module's path, and the packages that another module can import.
func load(folder string) (module string, public []*types.Package, err error) {
	list := exec.Command("go", "list", "-export", "-pgo=off", "-json=ImportPath,Name,Export,Module", "./...")
	list.Dir, list.Stderr = folder, os.Stderr
	out, err := list.Output()
	if err != nil {
		return "", nil, fmt.Errorf("go list: %w", err)
	}
	var exportData string
	imports := importer.ForCompiler(token.NewFileSet(), "gc", func(string) (io.ReadCloser, error) { return os.Open(exportData) })
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var listed struct {
			ImportPath, Name, Export string
			Module                   struct{ Path string }
		}
		if err := decoder.Decode(&listed); err != nil {
			return "", nil, err
		}
		if listed.Name == "main" || listed.Export == "" || isInternal(listed.ImportPath) {
			continue
		}
		module, exportData = listed.Module.Path, listed.Export
		p, err := imports.Import(listed.ImportPath)
		if err != nil {
			return "", nil, err
		}
		public = append(public, p)
	}
	return module, public, nil
}

func isInternal(path string) bool { return strings.Contains(path+"/", "/internal/") }
