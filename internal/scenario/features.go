package scenario

var featureEncoders = [2]encoders{}

// featureOptions adds the IEs that the arguments ask for.
func (e *encoder) featureOptions() {}
