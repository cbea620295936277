package lang

var securityFacts = []factRow{}

var securityWords = map[string]wording{}
