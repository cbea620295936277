package nrrrc

import "nascheck/decode/internal/per"

// servingCellConfigCommon stands before the new C-RNTI of a handover.
func servingCellConfigCommon() per.Shape {
	bands := per.List(1, 8, per.Fixed(10))
	carriers := per.List(1, 5, per.OpenSequence(per.Fixed(12+3+9)))
	bwp := per.Sequence(per.Fixed(16+3), flag())
	allocations := optList(16, per.Sequence(per.OptFixed(6), per.Fixed(1+7)))

	frequencyDL := per.OpenSequence(per.OptFixed(22), bands, per.Fixed(22), carriers)
	bwpDL := per.OpenSequence(bwp, setupRelease(pdcchConfigCommon()), setupRelease(per.OpenSequence(allocations)))
	downlink := per.OpenSequence(per.Opt(frequencyDL), per.Opt(bwpDL))

	frequencyUL := per.OpenSequence(per.Opt(bands), per.OptFixed(22), carriers, per.OptFixed(3), per.OptFixed(6), flag())
	pusch := per.OpenSequence(flag(), allocations, per.OptFixed(3), per.OptFixed(8))
	pucch := per.OpenSequence(per.OptFixed(4), per.Fixed(2), per.OptFixed(10), per.OptFixed(8))
	bwpUL := per.OpenSequence(bwp, setupRelease(rachConfigCommon()), setupRelease(pusch), setupRelease(pucch))
	uplink := per.Sequence(per.Opt(frequencyUL), per.Opt(bwpUL), per.Fixed(3))

	mbsfn := per.OpenSequence(per.Fixed(3+3), per.FixedChoice(6, 24), per.Opt(per.FixedChoice(2, 8)))
	lteCRS := per.Sequence(per.Fixed(14+3), optList(8, mbsfn), per.Fixed(2+3))
	bitmaps := per.OpenSequence(per.Fixed(275), per.FixedChoice(14, 28), per.Opt(per.FixedChoice(2, 4, 5, 8, 10, 20, 40)))
	rateMatch := per.OpenSequence(per.Fixed(2), per.Choice(bitmaps, per.Fixed(4)), per.OptFixed(3), per.Fixed(1))
	pattern := per.OpenSequence(per.Fixed(3 + 9 + 4 + 9 + 4))
	tdd := per.OpenSequence(per.Fixed(3), pattern, per.Opt(pattern))

	return per.OpenSequence(per.OptFixed(10), per.Opt(downlink), per.Opt(uplink), per.Opt(uplink), per.OptFixed(2),
		per.Opt(per.FixedChoice(4, 8, 64)), per.OptFixed(3), per.Fixed(1), setupRelease(lteCRS),
		optList(4, rateMatch), optList(4, per.Fixed(2)), per.OptFixed(3), per.Opt(tdd), per.Fixed(7))
}

func pdcchConfigCommon() per.Shape {
	states := optList(64, per.Fixed(7))
	mapping := per.Choice(per.Sequence(per.Fixed(2+2), per.OptFixed(9)), per.Fixed(0))
	resourceSet := per.OpenSequence(per.Fixed(4+45+2), mapping, per.Fixed(1), states, states, flag(), per.OptFixed(16))
	empty, level := per.Opt(per.OpenSequence()), per.OptFixed(1)
	common := per.Sequence(empty, per.Opt(per.OpenSequence(per.Sequence(level, level, level, level, level))), empty, empty,
		per.Opt(per.OpenSequence(per.OptFixed(3), per.Fixed(1))))
	searchSpace := per.Sequence(per.Fixed(6), per.OptFixed(4), per.Opt(per.FixedChoice(0, 1, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9, 10, 11, 12)),
		per.OptFixed(12), per.OptFixed(14), per.OptFixed(5*3), per.Opt(per.Choice(common, per.OpenSequence(per.Fixed(1)))))
	id := per.OptFixed(6)
	return per.OpenSequence(per.OptFixed(4), per.Opt(resourceSet), per.OptFixed(4), optList(4, searchSpace), id, id, id, id)
}

func rachConfigCommon() per.Shape {
	generic := per.OpenSequence(per.Fixed(8 + 2 + 9 + 4 + 8 + 4 + 2 + 3))
	return per.OpenSequence(generic, per.OptFixed(6), per.Opt(per.FixedChoice(4, 4, 4, 4, 3, 4, 3, 2)), per.OptFixed(4+3+6), per.Fixed(3),
		per.OptFixed(7), per.OptFixed(7), per.FixedChoice(10, 8), per.OptFixed(3), per.Fixed(2), flag())
}
