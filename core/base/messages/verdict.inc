// The figures of the checks.
PHRASE(cvOfRated, "{needed} of {rated}", "", needed, rated)
PHRASE(inPercent, "{value} %", "", value)
PHRASE(offItsCurve, "Off its curve", "")
PHRASE(sizeInLine, "{valve}, line {line}", "", valve, line)
PHRASE(percentVapor, "{percent} % vapor", "", percent)
PHRASE(effortOfAvailable, "{needed} of {available}", "", needed, available)

// Why a check came out as it did.
PHRASE(noResult, "The case has no result.", "")
PHRASE(noRatedCv, "The valve's rated flow coefficient is not given.", "Give it, or choose a valve.")
PHRASE(needsMoreCv, "It needs {needed}, and has {rated}.", "", needed, rated)
PHRASE(noCurve,
    "The valve's curve is not given.",
    "Give its travel table, or its rated flow coefficient and characteristic.")
PHRASE(belowCurve, "It is below the start of its curve.", "")
PHRASE(pastCurve, "It is past the end of its curve.", "")
PHRASE(travelTooHigh, "It is {percent} % open, above the limit of {limit} %.", "", percent, limit)
PHRASE(travelTooLow, "It is {percent} % open, under the limit of {limit} %.", "", percent, limit)
PHRASE(dropAboveMakers, "The drop of {dp} is above the maker's limit of {limit}.", "", dp, limit)
PHRASE(noValveSize, "The valve's size is not given.", "Give it, or choose a valve.")
PHRASE(noLineSize, "The line size is not given.", "Give the pipe.")
PHRASE(tooSmallForLine, "It is too small for the line.", "")
PHRASE(tooLargeForLine, "It is too large for the line.", "")
PHRASE(noPnTable, "No table of its PN is built in for {material}.", "Ask the maker.", material)
PHRASE(classTooLow, "It is made in {made}, and this service takes {needed}.", "", made, needed)
PHRASE(classOfUnknownKind,
    "Whether the valve is made in this class is not known.",
    "Give its kind, or the classes that it is made in.")
PHRASE(classUnusual,
    "This service takes Class {needed}, and such a valve is usually made up to Class {most}.", "", needed, most)
PHRASE(noDesignTemperature, "The design temperature is not known.", "Give it.")
PHRASE(hotterThanMakers, "It meets {t}, above the maker's limit of {limit}.", "", t, limit)
PHRASE(colderThanMakers, "It meets {t}, below the maker's limit of {limit}.", "", t, limit)
PHRASE(boilingWithoutPressure,
    "Whether the liquid boils is not known without the inlet pressure.",
    "Give the inlet pressure.")
PHRASE(boilingWithoutVaporPressure,
    "Whether the liquid boils is not known without its vapor pressure.",
    "Give it, or name the liquid.")
PHRASE(pastMakersDamageLimit, "It cavitates past the maker's limit for damage.", "")
PHRASE(damagesPlainTrim, "Cavitation will damage a plain trim: xF is {xF} at a drop of {dp}.", "", xF, dp)
PHRASE(damagesStagedTrim,
    "Cavitation will damage a trim of {stages} stages: xF is {xF} at a drop of {dp}.", "", stages, xF, dp)
PHRASE(damagesRotaryOnly,
    "This would damage a rotary valve, though not a globe.",
    "Give the valve's kind, or the maker's Kc or σ.")
PHRASE(mildCavitation, "Some cavitation is likely; at this drop, hard trim helps.", "")
PHRASE(cavitationOfTwoPhases, "No method covers cavitation in two phases.", "")
PHRASE(chokesAndDamages, "It cavitates to the point of choking, and far enough to do damage before that.", "")
PHRASE(cavitatesToChoking, "It cavitates to the point of choking.", "")
PHRASE(chokingWithoutFL, "Whether it chokes is not known without the valve's FL.", "Give FL.")
PHRASE(chokingAllowed, "It cavitates to the point of choking, which the rules allow.", "")
PHRASE(cavitatesShortOfDamage, "It cavitates, short of damage.", "")
PHRASE(flashesInUnknownKind,
    "The liquid flashes, which a butterfly does not stand, and the valve's kind is not given.",
    "Give its kind.")
PHRASE(flashesInButterfly, "The liquid flashes, which erodes a butterfly's disk and the pipe.", "")
PHRASE(flashesInHardTrim, "The liquid flashes, which takes hard trim and a body that resists erosion.", "")
PHRASE(outletTooFast, "The outlet velocity is {velocity}, above the limit of {limit}.", "", velocity, limit)
PHRASE(inletTooFast, "The liquid enters at {velocity}, above the limit of {limit}.", "", velocity, limit)
PHRASE(flashUnknown, "How much of the liquid flashes is not known.", "Name the liquid, or ask the maker.")
PHRASE(machWithoutGamma,
    "The speed of sound is not known without the ratio of specific heats.",
    "Give it, or name the gas.")
PHRASE(outletMachTooHigh, "The outlet Mach number is {mach}, above the limit of {limit}.", "", mach, limit)
PHRASE(inletMachTooHigh, "The inlet Mach number is {mach}, above the limit of {limit}.", "", mach, limit)
PHRASE(tooLoud, "The noise is {level} dB(A), above the limit of {limit}.", "", level, limit)
PHRASE(authorityUnknown, "Wide open, the fluid leaves its phase or the method its range.", "")

// Offers.
PHRASE(offerGivesNoCv, "The offer gives no flow coefficient.", "")
PHRASE(offerGivesNoNoise, "The offer gives no noise level.", "")
PHRASE(claimedCvDiffers,
    "It claims {claimed}, against {ours} here.",
    "Ask which data it was sized on.", claimed, ours)
PHRASE(claimedNoiseOverLimit, "It claims {claimed} dB(A), against {limit} allowed.", "", claimed, limit)
PHRASE(claimedNoiseTooLow, "It claims {claimed} dB(A), against {ours} here.", "Ask for its test data.", claimed, ours)
PHRASE(offerStatesNoClass, "The offer states no class.", "")
PHRASE(offerStatesNoMaterial, "The offer does not state its body material.", "Ask the maker.")
PHRASE(offerDeviates, "The offer departs from the order in its {terms}.", "", terms)
PHRASE(offerIsSilent, "The offer does not state its {terms}.", "Ask the maker.", terms)
PHRASE(offerChanges,
    "The maker has changed these lines of the order: {lines}.",
    "Accept each change, or ask the maker to withdraw it.", lines)
PHRASE(offerIsUnread,
    "What the offer states for {terms} is not understood.",
    "Correct the entry, or ask the maker.", terms)
PHRASE(termClass, "pressure class", "")
PHRASE(termMaterial, "body material", "")
PHRASE(termCharacteristic, "characteristic", "")
PHRASE(termFlowDirection, "flow direction", "")
PHRASE(termPlug, "plug balance", "")
PHRASE(termPacking, "packing", "")
PHRASE(termLeakageClass, "leakage class", "")
PHRASE(termActuatorType, "actuator type", "")
PHRASE(termFailAction, "fail action", "")
PHRASE(termSour, "NACE materials", "")
PHRASE(termCleaning, "cleaning", "")
PHRASE(termBonnet, "bonnet", "")
PHRASE(termHardTrim, "hard trim", "")
PHRASE(termStages, "stages", "")
PHRASE(termOutlet, "outlet area", "")

// The design conditions.
REFUSAL(noDesignPressure, Missing, "The design pressure is not known.", "Give it, or the inlet pressure.")
WARNING(designPressureBelowCases, "design-below-cases",
    "The design pressure is below the cases' maximum of {most}, so the class is for that maximum.",
    "Correct the design pressure.", most)
WARNING(designTemperatureBelowCases, "design-below-cases",
    "The design temperature is below the cases' maximum of {most}, so the class is for that maximum.",
    "Correct the design temperature.", most)
NOTE(designAssumed, "design-assumed",
    "The class is for the cases' maximum, {conditions}. Design conditions are usually higher.",
    "Give them.", conditions)
NOTE(designAssumedInCircuit, "design-assumed",
    "The class is for the maximum in the circuit with the valve shut, {conditions}. Design conditions are usually "
    "higher.",
    "Give them.", conditions)
NOTE(ambientAssumed, "temperature-assumed",
    "With no temperature given, the class holds only up to {t}.",
    "Give the design temperature.", t)
REFUSAL(differentValves, OverSpecified, "The cases have different valves.", "Give each the same one.")

// The valve in its system.
REFUSAL(curveNeedsResults, Missing, "The installed curve needs a result for every case.", "")
REFUSAL(curveNeedsTravel, Missing,
    "The installed curve needs a travel for every case: a valve with a travel table or a characteristic, whose range "
    "holds them all.", "")
REFUSAL(noSystemCurve, Missing,
    "One flow does not say how the rest of the circuit behaves.",
    "Give the drop in the rest of the circuit, or a second case at another flow.")
REFUSAL(systemLeavesPhase, OutOfRange,
    "At the pressures that the cases imply, the fluid leaves its phase or the method its range.", "")
REFUSAL(notOneSystem, OutOfRange,
    "{why} So the cases are not of one system of pumps and pipes, and have no installed curve.", "", why)
PHRASE(dropRisesWithFlow, "The drop rises as the flow rises.", "")
PHRASE(inletRisesWithFlow, "The inlet pressure rises as the flow rises.", "")
PHRASE(outletFallsWithFlow, "The outlet pressure falls as the flow rises.", "")
PHRASE(dropOffSquareLaw, "The drop does not go with the square of the flow, to within 5 % of it.", "")
PHRASE(inletOffSquareLaw, "The inlet pressure does not go with the square of the flow, to within 5 % of the drop.", "")
PHRASE(outletOffSquareLaw,
    "The outlet pressure does not go with the square of the flow, to within 5 % of the drop.", "")
PHRASE(outletBelowVacuumAtRest, "The outlet pressure would be below vacuum at no flow.", "")
PHRASE(gainIs, "The gain is {gain}", "", gain)
PHRASE(gainRuns, "Between the cases the gain runs from {least} to {most}", "", least, most)
WARNING(gainOutOfRange, "gain-out-of-range",
    "{gain}, outside {least} to {most}: control will be sluggish where it is low, and coarse where it is high.",
    "", gain, least, most)
WARNING(gainVaries, "gain-varies", "{gain}, more than {ratio} to 1: no one tuning suits all cases.", "", gain, ratio)
WARNING(lowAuthority, "low-authority",
    "The authority is {authority}, under {least}: toward wide open, the circuit sets the flow and the valve does not.",
    "Use a smaller valve, or put more of the drop across it.", authority, least)
NOTE(gainOfIdealCurve, "curve-assumed", "The valve's own curve is an ideal one, so its gain is only a guide.", "")
NOTE(gainOfTypicalCurve, "curve-assumed", "The valve's own curve is a typical one, so its gain is only a guide.", "")

// What depends on the duty, the curve or the outlet.
PHRASE(travelIsTypical, "The travel is on a typical curve.", "")
PHRASE(justShortOfNeed,
    "Wide open, it has {percent} % of the flow coefficient that is needed, which is near enough in HVAC duty.",
    "", percent)
PHRASE(restTakesTheDrop,
    "Wide open, the valve takes little of the stated {dp}. The rest of the circuit must take it, or the flow will be "
    "greater.",
    "For a valve that takes the drop itself, choose the intermittent duty.", dp)
PHRASE(outletIsChoked,
    "The outlet chokes: the mixture leaves at its critical speed of {speed}, at {p}, and expands further in the pipe.",
    "", speed, p)
PHRASE(outletMachHigh,
    "The outlet Mach number is {mach}. Above {caution}, the outlet adds its own noise and vibration.",
    "", mach, caution)
PHRASE(flashesFromHighPressure,
    "The liquid flashes, from {margin} above its vapor pressure. That wears fewer than {stages} stages quickly.",
    "", margin, stages)
PHRASE(belowLevel, "under {level} dB(A)", "", level)
