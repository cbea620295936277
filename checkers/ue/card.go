package ue

// KeptUSIM reports whether the actions file rules out that the USIM was changed since the UE's last request.
func (u *UE) KeptUSIM() bool { return !u.mayHaveSwapped() }
