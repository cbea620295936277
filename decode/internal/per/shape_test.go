package per_test

import (
	"testing"

	dt "nascheck/decode/internal/decodetest"
	"nascheck/decode/internal/per"
)

// Each value is followed by a mark, which must be what is read next.
func TestShapes(t *testing.T) {
	for name, r := range map[string]struct {
		shape     per.Shape
		bits, err string
	}{
		"optional fields":   {per.Sequence(per.OptFixed(3), per.Fixed(2), per.OptFixed(4)), "01 00 0000", ""},
		"list":              {per.List(1, 3, per.Fixed(2)), "01 00 00", ""},
		"list too long":     {per.List(1, 3, per.Fixed(2)), "11", "out of range"},
		"choice":            {per.FixedChoice(1, 2, 3), "10 000", ""},
		"no such choice":    {per.Choice(per.Fixed(1), per.Fixed(2), per.Fixed(3)), "11", "out of range"},
		"only alternative":  {per.OpenChoice(per.Fixed(3)), "0 000", ""},
		"later alternative": {per.OpenChoice(per.Fixed(3)), "1 0000001 x02 x0000", ""},
		"later value":       {per.OpenEnum(3), "1 0000001", ""},
		"additions":         {per.OpenSequence(per.Fixed(1)), "1 0 0000010 101 x01 x00 x02 x0000", ""},
	} {
		reader := per.Unaligned(dt.Bits(r.bits + " xa5"))
		r.shape.Skip(&reader)
		if dt.Fails(t, name, reader.Err(name), r.err); r.err == "" {
			dt.Equal(t, name, reader.Bits(8), 0xA5)
		}
	}
}

func TestAddition(t *testing.T) {
	for place, want := range []string{"a", "", "bc", ""} {
		r := per.Unaligned(dt.Bits("0000010 101 x01 x61 x02 x6263 xa5"))
		dt.Equal(t, "value", string(r.Addition(place)), want)
		dt.Equal(t, "what follows", r.Bits(8), 0xA5)
	}
}
