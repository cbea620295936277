package gsmtap

import "slices"

// overheard are the types of the RR messages that a UE reads while it only camps on or measures a GSM cell (TS 44.018 10.4).
var overheard = []byte{
	0x00, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x18, 0x19, 0x1A, 0x1B, 0x1C, 0x1D, 0x1E, 0x1F, 0x3D, 0x3E, 0x40, 0x41, 0x42, 0x46, // system information
	0x20, 0x21, 0x22, 0x24, // notification and paging
	0x39, 0x3A, 0x3F, // immediate assignment, which is for any UE
}

// isOverheard reports whether a GSM layer 3 message was for all UEs of a cell. Some writers keep its L2 pseudo length.
func isOverheard(message []byte) bool {
	const radioResources = 0x06
	if len(message) > 0 && message[0]&3 == 1 {
		message = message[1:]
	}
	return len(message) > 1 && message[0] == radioResources && slices.Contains(overheard, message[1])
}
