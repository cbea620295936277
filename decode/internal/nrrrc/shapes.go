package nrrrc

import (
	"sync"

	"nascheck/decode/internal/per"
)

// shapes are those of the 6.3.2 types that stand before a field that we need.
type shapes struct {
	radioBearerConfig, measConfig                                           per.Shape
	rlcBearers, logicalChannels, macCellGroup, physicalCellGroup            per.Shape
	servingCellConfigCommon                                                 per.Shape
	cellSelectionInfo, registeredAMF, slices                                per.Shape
	carrierInfoNR, carrierInfoEUTRA, reselectionPriorities, suspendAreaInfo per.Shape
}

var shape = sync.OnceValue(func() *shapes {
	return &shapes{
		radioBearerConfig: radioBearerConfig(),
		measConfig:        measConfig(),
		rlcBearers:        per.List(1, 32, rlcBearerConfig()),
		logicalChannels:   per.List(1, 32, per.Fixed(5)),
		macCellGroup:      macCellGroupConfig(),
		physicalCellGroup: per.OpenSequence(flag(), flag(), per.OptFixed(6), per.Fixed(1), per.OptFixed(16), per.OptFixed(16),
			per.OptFixed(16), per.OptFixed(16), setupRelease(per.Fixed(16))),
		cellSelectionInfo: per.Sequence(per.Fixed(6), per.OptFixed(3), per.OptFixed(6), per.OptFixed(5), per.OptFixed(3)),
		registeredAMF:     per.Sequence(per.Opt(plmnIdentity()), per.Fixed(24)),
		slices:            per.List(1, 8, per.FixedChoice(8, 32)),
		carrierInfoNR:     per.OpenSequence(per.Fixed(22+3), per.Opt(ssbMTC())),
		carrierInfoEUTRA:  per.Sequence(per.Fixed(18), per.OptFixed(1)),
		reselectionPriorities: per.OpenSequence(optList(8, per.Sequence(per.Fixed(18+3), per.OptFixed(2))),
			optList(8, per.Sequence(per.Fixed(22+3), per.OptFixed(2))), per.OptFixed(3)),
		suspendAreaInfo:         ranNotificationAreaInfo(),
		servingCellConfigCommon: servingCellConfigCommon(),
	}
})

// flag is an optional enumeration of one value.
func flag() per.Shape { return per.OptFixed(0) }

func optList(most int, of per.Shape) per.Shape { return per.Opt(per.List(1, most, of)) }

// setupRelease is an optional SetupRelease.
func setupRelease(s per.Shape) per.Shape { return per.Opt(per.Choice(per.Fixed(0), s)) }

func plmnIdentity() per.Shape { return per.Sequence(per.OptFixed(12), per.List(2, 3, per.Fixed(4))) }

func ssbMTC() per.Shape { return per.Sequence(per.FixedChoice(3, 4, 5, 6, 7, 8), per.Fixed(3)) }

func ranNotificationAreaInfo() per.Shape {
	cells := per.Sequence(per.Opt(plmnIdentity()), per.List(1, 32, per.Fixed(36)))
	areas := per.Sequence(per.Opt(plmnIdentity()), per.List(1, 16, per.Sequence(per.Fixed(24), optList(32, per.Fixed(8)))))
	return per.OpenChoice(per.List(1, 8, cells), per.List(1, 8, areas))
}

func radioBearerConfig() per.Shape {
	headerCompression := per.OpenChoice(per.Fixed(0), per.Sequence(per.OptFixed(14), per.Fixed(9), flag()),
		per.Sequence(per.OptFixed(14), per.Fixed(1), flag()))
	drb := per.Sequence(per.OptFixed(4), per.OptFixed(1), per.OptFixed(1), headerCompression, flag(), flag(), flag())
	moreThanOneRLC := per.Sequence(per.Sequence(per.OptFixed(2), per.OptFixed(5)), per.OptFixed(5), per.OptFixed(1))
	pdcpConfig := per.OpenSequence(per.Opt(drb), per.Opt(moreThanOneRLC), per.OptFixed(6))
	sdapConfig := per.OpenSequence(per.Fixed(8+1+1+1), optList(64, per.Fixed(6)), optList(64, per.Fixed(6)))
	srbToAddMod := per.OpenSequence(per.Fixed(2), flag(), flag(), per.Opt(pdcpConfig))
	drbToAddMod := per.OpenSequence(per.Opt(per.Choice(per.Fixed(4), sdapConfig)), per.Fixed(5), flag(), flag(), per.Opt(pdcpConfig))
	securityConfig := per.OpenSequence(per.Opt(per.OpenSequence(per.OpenEnum(3), per.Opt(per.OpenEnum(3)))), per.OptFixed(1))
	return per.OpenSequence(optList(2, srbToAddMod), flag(), optList(29, drbToAddMod), optList(29, per.Fixed(5)), per.Opt(securityConfig))
}

func rlcBearerConfig() per.Shape {
	am := per.Sequence(per.Sequence(per.OptFixed(1), per.Fixed(6+5+6+3)), per.Sequence(per.OptFixed(1), per.Fixed(5+6)))
	uplinkUM, downlinkUM := per.Sequence(per.OptFixed(1)), per.Sequence(per.OptFixed(1), per.Fixed(5))
	rlcConfig := per.OpenChoice(am, per.Sequence(uplinkUM, downlinkUM), uplinkUM, downlinkUM)
	uplinkParameters := per.OpenSequence(per.Fixed(4+4+4), optList(31, per.Fixed(5)), optList(5, per.Fixed(3)), per.OptFixed(3),
		flag(), per.OptFixed(3), per.OptFixed(3), per.Fixed(1+1))
	return per.OpenSequence(per.Fixed(5), per.Opt(per.FixedChoice(2, 5)), flag(), per.Opt(rlcConfig),
		per.Opt(per.OpenSequence(per.Opt(uplinkParameters))))
}

func macCellGroupConfig() per.Shape {
	longCycle := per.FixedChoice(4, 5, 5, 6, 6, 6, 7, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 13, 14)
	drx := per.Sequence(per.FixedChoice(5, 5), per.Fixed(5+6+6+5+5), longCycle, per.OptFixed(5+4), per.Fixed(5))
	schedulingRequests := per.Sequence(optList(8, per.Sequence(per.Fixed(3), per.OptFixed(3), per.Fixed(3))), optList(8, per.Fixed(3)))
	bsr := per.OpenSequence(per.Fixed(4+4), per.OptFixed(3))
	tags := per.Sequence(optList(4, per.Fixed(2)), optList(4, per.OpenSequence(per.Fixed(2+3))))
	phr := per.OpenSequence(per.Fixed(3 + 3 + 2 + 4))
	return per.OpenSequence(setupRelease(drx), per.Opt(schedulingRequests), per.Opt(bsr), per.Opt(tags), setupRelease(phr), per.Fixed(1))
}

// measConfig needs nothing of other RATs: their objects and reports are extensions, which have a length.
func measConfig() per.Shape {
	ids := optList(64, per.Fixed(6))
	coefficient := per.Opt(per.OpenEnum(4))
	filter := per.Sequence(coefficient, coefficient, coefficient)
	quantityRS := per.Sequence(filter, filter)
	return per.OpenSequence(
		ids, optList(64, per.Sequence(per.Fixed(6), per.OpenChoice(measObjectNR()))),
		ids, optList(64, per.Sequence(per.Fixed(6), per.OpenChoice(reportConfigNR()))),
		ids, optList(64, per.Fixed(6+6+6)),
		per.Opt(per.FixedChoice(7, 7)),
		per.Opt(per.OpenSequence(optList(2, per.Sequence(quantityRS, per.Opt(quantityRS))))),
		per.Opt(per.OpenSequence(setupRelease(per.OpenSequence(per.Fixed(8+3+2+2))))),
		per.Opt(per.OpenSequence(setupRelease(per.Fixed(2)))),
	)
}

func measObjectNR() per.Shape {
	smtc2 := per.Sequence(optList(64, per.Fixed(10)), per.Fixed(3))
	threshold := per.Opt(per.Sequence(per.OptFixed(7), per.OptFixed(7), per.OptFixed(7)))
	offset := per.OptFixed(5)
	offsets := per.Sequence(offset, offset, offset, offset, offset, offset)
	rangeIndexes := optList(8, per.Fixed(3))
	ranges := optList(8, per.Sequence(per.Fixed(3), per.Sequence(per.Fixed(10), per.OptFixed(4))))
	return per.OpenSequence(per.OptFixed(22), per.OptFixed(3), per.Opt(ssbMTC()), per.Opt(smtc2), per.OptFixed(22),
		referenceSignalConfig(), threshold, threshold, per.OptFixed(4), per.OptFixed(4), per.Fixed(1), offsets,
		optList(32, per.Fixed(10)), optList(32, per.Sequence(per.Fixed(10), offsets)), rangeIndexes, ranges, rangeIndexes, ranges)
}

func referenceSignalConfig() per.Shape {
	rssi := per.Sequence(per.List(1, 80, per.Fixed(1)), per.Fixed(2))
	ssb := per.OpenSequence(setupRelease(per.FixedChoice(4, 8, 64)), per.Fixed(1), per.Opt(rssi))
	resource := per.OpenSequence(per.Fixed(7), per.FixedChoice(5, 6, 7, 8, 9), per.OptFixed(6+1), per.FixedChoice(4, 12), per.Fixed(4+10))
	cell := per.Sequence(per.Fixed(10+3+12), per.OptFixed(1), per.List(1, 96, resource))
	return per.Sequence(per.Opt(ssb), setupRelease(per.OpenSequence(per.Fixed(3), per.List(1, 96, cell))))
}

func reportConfigNR() per.Shape {
	const trigger, common = 1 + 5 + 4, 1 + 4 + 3 + 3 + 3
	threshold := per.FixedChoice(7, 7, 7)
	a1 := per.Sequence(threshold, per.Fixed(trigger))
	a3 := per.Sequence(per.FixedChoice(6, 6, 6), per.Fixed(trigger+1))
	a4 := per.Sequence(threshold, per.Fixed(trigger+1))
	eventID := per.OpenChoice(a1, a1, a3, a4, per.Sequence(threshold, a4), a3)
	periodical := per.OpenSequence(per.Fixed(common), per.OptFixed(3), per.OptFixed(5), per.Fixed(1+1))
	eventTriggered := per.OpenSequence(eventID, per.Fixed(common), per.OptFixed(3), per.OptFixed(5), per.Fixed(1), flag())
	return per.OpenChoice(periodical, eventTriggered)
}
