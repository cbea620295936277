package nas

// Variant is the attach, update, detach or service type of a request, or the result of an accept.
type Variant uint8

// The variants. Normal is the EPS-only form of each procedure.
const (
	Normal Variant = iota
	Combined
	CombinedIMSIAttach
	Periodic
	Emergency
	RLOS
	Disaster
	IMSIDetach
	Reattach
	NoReattach
	OriginatingCSFB
	TerminatingCSFB
	Terminating
	Mobility
	HighPriority
	NonThreeGPP

	// VariantLimit is above every Variant.
	VariantLimit
)

// IsCombined reports whether a request asks for non-EPS services too.
func (v Variant) IsCombined() bool { return v == Combined || v == CombinedIMSIAttach }

func (v Variant) String() string {
	return [...]string{
		"normal", "combined", "combined-imsi-attach", "periodic", "emergency", "rlos", "disaster", "imsi-detach",
		"re-attach", "no-re-attach", "mo-csfb", "mt-csfb", "terminating", "mobility", "high-priority", "non-3gpp",
	}[v]
}

// The codes of each type IE, with unused values read as the clause says.
var (
	attachTypes   = [8]Variant{2: Combined, 3: RLOS, 6: Emergency, 7: Disaster}                               // 9.9.3.11
	attachResults = [8]Variant{2: Combined}                                                                   // 9.9.3.10
	updateTypes   = [8]Variant{1: Combined, 2: CombinedIMSIAttach, 3: Periodic, 6: Disaster}                  // 9.9.3.14
	updateResults = [8]Variant{1: Combined, 5: Combined}                                                      // 9.9.3.13
	controlTypes  = [8]Variant{1: Terminating}                                                                // 9.9.3.47
	serviceTypes  = [8]Variant{OriginatingCSFB, TerminatingCSFB, Emergency, OriginatingCSFB, OriginatingCSFB} // 9.9.3.27

	// 9.9.3.7
	ueDetachTypes      = [8]Variant{Combined, Normal, IMSIDetach, Combined, Combined, Combined, Combined, Combined}
	networkDetachTypes = [8]Variant{NoReattach, Reattach, NoReattach, IMSIDetach, NoReattach, NoReattach, NoReattach, NoReattach}
)
