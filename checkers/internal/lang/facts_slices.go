package lang

var sliceFacts = []factRow{}

var sliceWords = map[string]wording{}
