package per

import "math/bits"

// Shape is the outline of an ASN.1 type in unaligned PER. That has no lengths,
// so what stands before a field must be walked to reach it.
type Shape struct {
	skip     func(*Reader)
	optional bool
}

// Skip passes over one value.
func (s Shape) Skip(r *Reader) { s.skip(r) }

// SkipIf passes over an optional value.
func (s Shape) SkipIf(present bool, r *Reader) {
	if present {
		s.skip(r)
	}
}

// Index reads which of some values or alternatives this is.
func (r *Reader) Index(values int) int { return r.Below(bits.Len(uint(values-1)), values) }

// Count reads the size of a list.
func (r *Reader) Count(least, most int) int { return least + r.Index(most-least+1) }

// Fixed is one or more neighbouring fields that always take n bits together.
func Fixed(n int) Shape { return Shape{skip: func(r *Reader) { r.Skip(n) }} }

// Opt marks a field of a sequence as OPTIONAL or DEFAULT.
func Opt(s Shape) Shape { return Shape{s.skip, true} }

// OptFixed is an optional field of n bits.
func OptFixed(n int) Shape { return Opt(Fixed(n)) }

// List is a SEQUENCE OF.
func List(least, most int, of Shape) Shape {
	return Shape{skip: func(r *Reader) {
		for range r.Count(least, most) {
			of.skip(r)
		}
	}}
}

// Sequence is a SEQUENCE without an extension marker.
func Sequence(fields ...Shape) Shape {
	optionals := 0
	for _, f := range fields {
		if f.optional {
			optionals++
		}
	}
	return Shape{skip: func(r *Reader) {
		present, left := r.Bits(optionals), optionals
		for _, f := range fields {
			if f.optional {
				if left--; present>>left&1 == 0 {
					continue
				}
			}
			f.skip(r)
		}
	}}
}

// Choice is a CHOICE without an extension marker.
func Choice(alternatives ...Shape) Shape {
	return Shape{skip: func(r *Reader) { alternatives[r.Index(len(alternatives))].skip(r) }}
}

// FixedChoice is a Choice among fields of these widths.
func FixedChoice(widths ...int) Shape {
	return Shape{skip: func(r *Reader) { r.Skip(widths[r.Index(len(widths))]) }}
}

// OpenEnum is an ENUMERATED with an extension marker, whose root takes n bits.
func OpenEnum(n int) Shape { return Shape{skip: func(r *Reader) { r.Enum(n, 0) }} }

// OpenSequence is a SEQUENCE with an extension marker after these fields.
func OpenSequence(fields ...Shape) Shape {
	root := Sequence(fields...)
	return Shape{skip: func(r *Reader) {
		extended := r.Bool()
		if root.skip(r); extended {
			r.SkipAdditions()
		}
	}}
}

// OpenChoice is a CHOICE with an extension marker after these alternatives.
func OpenChoice(alternatives ...Shape) Shape {
	root := Choice(alternatives...)
	return Shape{skip: func(r *Reader) {
		if r.Bool() {
			r.SkipAlternative()
		} else {
			root.skip(r)
		}
	}}
}

// SkipAlternative passes over an alternative that stands after a choice's extension marker (X.691 23.8).
func (r *Reader) SkipAlternative() {
	r.Skip(7)
	_ = r.String()
}

// Addition passes over the extension additions of a sequence, and returns the one at a place, from 0, or nil.
func (r *Reader) Addition(place int) (value []byte) {
	count := r.Int(7) + 1
	bitmap := *r
	r.Skip(count)
	for i := range count {
		if !bitmap.Bool() {
			continue
		}
		if addition := r.String(); i == place {
			value = addition
		}
	}
	return value
}
