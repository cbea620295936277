package rrc

import (
	mathbits "math/bits"

	"nascheck/decode/internal/per"
)

// shape passes over one value of an ASN.1 type. PER has no lengths, so what
// stands before a field must be walked to reach it.
type shape struct {
	skip     func(*per.Reader)
	optional bool
}

func bits(n int) shape { return shape{skip: func(r *per.Reader) { r.Skip(n) }} }

func opt(s shape) shape { return shape{s.skip, true} }

func width(values int) int { return mathbits.Len(uint(values - 1)) }

func list(least, most int, of shape) shape {
	return shape{skip: func(r *per.Reader) {
		for range least + r.Int(width(most-least+1)) {
			of.skip(r)
		}
	}}
}

func sequence(fields ...shape) shape {
	optionals := 0
	for _, f := range fields {
		if f.optional {
			optionals++
		}
	}
	return shape{skip: func(r *per.Reader) {
		present := r.Bits(optionals) << (63 - optionals)
		for _, f := range fields {
			if f.optional {
				if present <<= 1; present>>63 == 0 {
					continue
				}
			}
			f.skip(r)
		}
	}}
}

func choice(alternatives ...shape) shape {
	return shape{skip: func(r *per.Reader) {
		if i := r.Int(width(len(alternatives))); i < len(alternatives) {
			alternatives[i].skip(r)
		}
	}}
}

// The open forms have an extension marker.

func openEnum(n int) shape { return shape{skip: func(r *per.Reader) { r.Enum(n, 0) }} }

func openSequence(fields ...shape) shape {
	root := sequence(fields...)
	return shape{skip: func(r *per.Reader) {
		extended := r.Bool()
		if root.skip(r); extended {
			r.SkipAdditions()
		}
	}}
}

func openChoice(alternatives ...shape) shape {
	root := choice(alternatives...)
	return shape{skip: func(r *per.Reader) {
		if !r.Bool() {
			root.skip(r)
			return
		}
		r.Skip(7)
		_ = r.String()
	}}
}
