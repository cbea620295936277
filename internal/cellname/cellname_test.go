package cellname

import "testing"

func TestParse(t *testing.T) {
	for text, want := range map[string]string{
		"00101-7": "00101-7", "310410-9/csg2": "310410-9/csg2", "00101–7/CSG2": "00101-7/csg2", "00101-7/2": "00101-7/csg2",
		"00101": "", "00101-7/": "", "00101-7/csg134217728": "", "0741": "",
	} {
		got, err := Parse(text)
		if (err != nil) != (want == "") || err == nil && got.String() != want {
			t.Errorf("%q gives %v and %v, want %q", text, got, err, want)
		}
	}
}
