package scenario

var sliceEncoders = [2]encoders{}

// sliceOptions adds the IEs that the arguments ask for.
func (e *encoder) sliceOptions() {}
