package main

import (
	"go/token"
	"go/types"
	"regexp"
	"strings"
)

var (
	notInName = regexp.MustCompile(`\W`)
	qualified = regexp.MustCompile(`«([^»]+)»\.([\pL\pN_]+)`)
)

// name is what the stub calls an object: Decode_nas_Message for nas.Message. Only what a program can name is exported.
func (s *stub) name(o types.Object) string {
	if alias := s.aliases[o]; alias != nil {
		o = alias
	}
	name := notInName.ReplaceAllString(strings.TrimPrefix(o.Pkg().Path(), s.module+"/"), "_") + "_" + o.Name()
	if token.IsExported(o.Name()) && !isInternal(o.Pkg().Path()) {
		return strings.ToUpper(name[:1]) + name[1:]
	}
	return name
}

// adopt lets an internal type go by the name of its first public alias, which is how users know it.
func (s *stub) adopt(o types.Object) {
	if alias, ok := o.(*types.TypeName); !ok || !alias.IsAlias() {
		return
	}
	named, ok := types.Unalias(o.Type()).(*types.Named)
	if ok && named.TypeParams() == nil && named.Obj().Pkg() != nil && isInternal(named.Obj().Pkg().Path()) && s.aliases[named.Obj()] == nil {
		s.aliases[named.Obj()] = o
	}
}

// text writes a type with the stub's names, and queues the types that it mentions.
func (s *stub) text(t types.Type) string {
	packages := map[string]*types.Package{}
	marked := types.TypeString(t, func(p *types.Package) string {
		packages[p.Path()] = p
		return "«" + p.Path() + "»"
	})
	return qualified.ReplaceAllStringFunc(marked, func(mention string) string {
		m := qualified.FindStringSubmatch(mention)
		path, name := m[1], m[2]
		if !strings.HasPrefix(path+"/", s.module+"/") {
			s.imports[path] = notInName.ReplaceAllString(path, "_")
			return s.imports[path] + "." + name
		}
		o := packages[path].Scope().Lookup(name)
		s.queue = append(s.queue, o)
		return s.name(o)
	})
}

// parameters writes a list of type parameters as it is declared, and as a receiver repeats it.
func (s *stub) parameters(list *types.TypeParamList) (declared, repeated string) {
	if list.Len() == 0 {
		return "", ""
	}
	for p := range list.TypeParams() {
		declared += p.Obj().Name() + " " + s.text(p.Constraint()) + ","
		repeated += p.Obj().Name() + ","
	}
	return "[" + declared + "]", "[" + repeated + "]"
}
