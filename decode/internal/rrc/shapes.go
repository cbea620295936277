package rrc

import "nascheck/decode/internal/per"

// The shapes of the TS 36.331 6.3 types that stand before a field that we need.
// Neighbouring fields of fixed width are joined.
var (
	measObjectEUTRA = per.OpenSequence(per.Fixed(22), per.OptFixed(5), per.Opt(per.List(1, 32, per.Fixed(5))),
		per.Opt(per.List(1, 32, per.Fixed(19))), per.Opt(per.List(1, 32, per.Fixed(5))),
		per.Opt(per.List(1, 32, per.Sequence(per.Fixed(5), per.Sequence(per.Fixed(9), per.OptFixed(4))))), per.OptFixed(9))
	measObjectUTRA = per.OpenSequence(per.Fixed(14), per.OptFixed(5), per.Opt(per.List(1, 32, per.Fixed(5))),
		per.Opt(per.Choice(per.List(1, 32, per.Fixed(14)), per.List(1, 32, per.Fixed(12)))), per.Opt(per.FixedChoice(9, 7)))
	carrierFreqsGERAN = per.Sequence(per.Fixed(11), per.Choice(per.List(0, 31, per.Fixed(10)), per.Fixed(8),
		per.List(1, 16, per.Fixed(8))))
	measObjectCDMA2000 = per.OpenSequence(per.Fixed(1), per.Sequence(per.OpenEnum(5), per.Fixed(11)), per.OptFixed(4),
		per.OptFixed(5), per.Opt(per.List(1, 32, per.Fixed(5))), per.Opt(per.List(1, 32, per.Fixed(14))), per.OptFixed(9))
	measObjectToAddMod = per.Sequence(per.Fixed(5), per.OpenChoice(measObjectEUTRA, measObjectUTRA,
		per.OpenSequence(carrierFreqsGERAN, per.OptFixed(5), per.OptFixed(8), per.OptFixed(6)), measObjectCDMA2000))
	reportConfigEUTRA = per.OpenSequence(per.Choice(per.Sequence(per.OpenChoice(per.Sequence(per.FixedChoice(7, 6)),
		per.Sequence(per.FixedChoice(7, 6)), per.Fixed(7), per.Sequence(per.FixedChoice(7, 6)),
		per.Sequence(per.FixedChoice(7, 6), per.FixedChoice(7, 6))), per.Fixed(9)), per.Fixed(1)), per.Fixed(12))
	thresholdInterRAT    = per.Choice(per.FixedChoice(7, 6), per.Fixed(6), per.Fixed(6))
	reportConfigInterRAT = per.OpenSequence(per.Choice(per.Sequence(per.OpenChoice(per.Sequence(thresholdInterRAT),
		per.Sequence(per.FixedChoice(7, 6), thresholdInterRAT)), per.Fixed(9)), per.Fixed(2)), per.Fixed(10))
	reportConfigToAddModList = per.List(1, 32, per.Sequence(per.Fixed(5), per.Choice(reportConfigEUTRA, reportConfigInterRAT)))
	quantityConfig           = per.OpenSequence(per.Opt(per.Sequence(per.Opt(per.OpenEnum(4)), per.Opt(per.OpenEnum(4)))),
		per.Opt(per.Sequence(per.Fixed(1), per.Opt(per.OpenEnum(4)))),
		per.Opt(per.Sequence(per.Fixed(0), per.Opt(per.OpenEnum(4)))), per.OptFixed(1))
	measConfig = per.OpenSequence(per.Opt(per.List(1, 32, per.Fixed(5))), per.Opt(per.List(1, 32, measObjectToAddMod)),
		per.Opt(per.List(1, 32, per.Fixed(5))), per.Opt(reportConfigToAddModList), per.Opt(per.List(1, 32, per.Fixed(5))),
		per.Opt(per.List(1, 32, per.Fixed(15))), per.Opt(quantityConfig),
		per.Opt(per.Choice(per.Fixed(0), per.Sequence(per.OpenChoice(per.Fixed(6), per.Fixed(7))))), per.OptFixed(7),
		per.Opt(per.Sequence(per.Fixed(1), per.OptFixed(8), per.Opt(per.List(1, 2, per.Fixed(8))))),
		per.Opt(per.FixedChoice(0, 18)))
	redirectedCarrierInfo = per.OpenChoice(per.Fixed(16), carrierFreqsGERAN, per.Fixed(14), per.Fixed(14),
		per.Sequence(per.OpenEnum(5), per.Fixed(11)), per.Sequence(per.OpenEnum(5), per.Fixed(11)))
	idleModeMobilityControlInfo = per.OpenSequence(per.Opt(per.List(1, 8, per.Fixed(19))),
		per.Opt(per.List(1, 16, per.Sequence(carrierFreqsGERAN, per.Fixed(3)))), per.Opt(per.List(1, 16, per.Fixed(17))),
		per.Opt(per.List(1, 16, per.Fixed(17))), per.Opt(per.List(1, 32, per.Sequence(per.OpenEnum(5), per.Fixed(3)))),
		per.Opt(per.List(1, 32, per.Sequence(per.OpenEnum(5), per.Fixed(3)))), per.OptFixed(3))
)
