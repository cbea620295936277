package lang

var featureFacts = []factRow{}

var featureWords = map[string]wording{}
