package nas

import (
	"testing"
	"time"
)

func TestExtendedDRX(t *testing.T) {
	for _, c := range []struct {
		radio         Radio
		value         []byte
		cycle, window time.Duration // in milliseconds
	}{
		{Wideband, []byte{0x00}, 5120, 1280},
		{Wideband, []byte{0xF4}, 61440, 20480},
		{Wideband, []byte{0x0F}, 2621440, 1280},
		{SomeEUTRA, []byte{0x0F}, 10485760, 1280},
		{Narrowband, []byte{0x31}, 0, 0},
		{Narrowband, []byte{0x34}, 20480, 10240},
		{Narrowband, []byte{0xF5}, 81920, 40960},
		{NewRadio, []byte{0x0C, 0x1F}, 10485760, 40960},
	} {
		if cycle, window := (IE{Value: c.value, first: 3}).AsEDRX(c.radio); cycle != c.cycle*time.Millisecond || window != c.window*time.Millisecond {
			t.Errorf("%x on radio %d is %v with a window of %v", c.value, c.radio, cycle, window)
		}
	}
}
