package rrc

// The shapes of the TS 36.331 6.3 types that stand before a field that we need.
// Neighbouring fields of fixed width are joined.
var (
	measObjectEUTRA = openSequence(bits(22), opt(bits(5)), opt(list(1, 32, bits(5))), opt(list(1, 32, bits(19))),
		opt(list(1, 32, bits(5))), opt(list(1, 32, sequence(bits(5), sequence(bits(9), opt(bits(4)))))),
		opt(bits(9)))
	measObjectUTRA = openSequence(bits(14), opt(bits(5)), opt(list(1, 32, bits(5))), opt(choice(list(1, 32, bits(14)),
		list(1, 32, bits(12)))), opt(choice(bits(9), bits(7))))
	carrierFreqsGERAN  = sequence(bits(11), choice(list(0, 31, bits(10)), bits(8), list(1, 16, bits(8))))
	measObjectCDMA2000 = openSequence(bits(1), sequence(openEnum(5), bits(11)), opt(bits(4)), opt(bits(5)),
		opt(list(1, 32, bits(5))), opt(list(1, 32, bits(14))), opt(bits(9)))
	measObjectToAddMod = sequence(bits(5), openChoice(measObjectEUTRA, measObjectUTRA, openSequence(carrierFreqsGERAN,
		opt(bits(5)), opt(bits(8)), opt(bits(6))), measObjectCDMA2000))
	reportConfigEUTRA = openSequence(choice(sequence(openChoice(sequence(choice(bits(7), bits(6))), sequence(choice(bits(7),
		bits(6))), bits(7), sequence(choice(bits(7), bits(6))), sequence(choice(bits(7), bits(6)),
		choice(bits(7), bits(6)))), bits(9)), bits(1)), bits(12))
	reportConfigInterRAT = openSequence(choice(sequence(openChoice(sequence(choice(choice(bits(7), bits(6)), bits(6),
		bits(6))), sequence(choice(bits(7), bits(6)), choice(choice(bits(7), bits(6)), bits(6), bits(6)))),
		bits(9)), bits(2)), bits(10))
	reportConfigToAddModList = list(1, 32, sequence(bits(5), choice(reportConfigEUTRA, reportConfigInterRAT)))
	quantityConfig           = openSequence(opt(sequence(opt(openEnum(4)), opt(openEnum(4)))), opt(sequence(bits(1),
		opt(openEnum(4)))), opt(sequence(bits(0), opt(openEnum(4)))), opt(bits(1)))
	measConfig = openSequence(opt(list(1, 32, bits(5))), opt(list(1, 32, measObjectToAddMod)),
		opt(list(1, 32, bits(5))), opt(reportConfigToAddModList), opt(list(1, 32, bits(5))),
		opt(list(1, 32, bits(15))), opt(quantityConfig), opt(choice(bits(0), sequence(openChoice(bits(6),
			bits(7))))), opt(bits(7)), opt(sequence(bits(1), opt(bits(8)), opt(list(1, 2, bits(8))))),
		opt(choice(bits(0), bits(18))))
	redirectedCarrierInfo = openChoice(bits(16), carrierFreqsGERAN, bits(14), bits(14), sequence(openEnum(5), bits(11)),
		sequence(openEnum(5), bits(11)))
	idleModeMobilityControlInfo = openSequence(opt(list(1, 8, bits(19))), opt(list(1, 16, sequence(carrierFreqsGERAN, bits(3)))),
		opt(list(1, 16, bits(17))), opt(list(1, 16, bits(17))), opt(list(1, 32, sequence(openEnum(5),
			bits(3)))), opt(list(1, 32, sequence(openEnum(5), bits(3)))), opt(bits(3)))
)
