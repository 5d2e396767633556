REFUSAL(linkWithoutScheme, OutOfRange, "A link must start with https:// or http://.", "")
REFUSAL(openingInCatalog, OverSpecified, "A catalog gives no opening.", "Give the rated Cv as ratedCv.")
REFUSAL(noRatedCvInCatalog, Missing,
    "The valve has no capacity.",
    "Give its rated flow coefficient or its travel table.")
REFUSAL(noFamilies, Missing, "The catalog is empty.", "Give at least one family of valves.")
REFUSAL(familyIdTwice, OverSpecified, "Two families have the id “{id}”.", "Rename one.", id)
REFUSAL(noValves, Missing, "The family is empty.", "Give at least one valve for it.")
REFUSAL(notClasses, OutOfRange,
    "“{text}” is not a list of classes.",
    "Write a class as 150, 300 or 600, or as PN16 or PN40.", text)
NOTE(inletScheduleAssumed, "schedule-assumed",
    "The inlet pipe has no schedule, so it is taken as standard weight: {bore} bore.", "", bore)
NOTE(outletScheduleAssumed, "schedule-assumed",
    "The outlet pipe has no schedule, so it is taken as standard weight: {bore} bore.", "", bore)
WARNING(inletBelowValve, "valve-larger-than-pipe",
    "The inlet bore, {bore}, is well below the valve size. The equations have no term for that, so the valve may "
    "pass less.",
    "Check both sizes.", bore)
WARNING(outletBelowValve, "valve-larger-than-pipe",
    "The outlet bore, {bore}, is well below the valve size. The equations have no term for that, so the valve may "
    "pass less.",
    "Check both sizes.", bore)
WARNING(expanderAlone, "inlet-not-given",
    "The outlet expander is credited, but with no inlet pipe no reducer is counted. If there is one, the valve needs "
    "a larger flow coefficient.",
    "Give the inlet pipe.")
NOTE(fittingsNotChecked, "fittings-not-checked",
    "With no valve size, no allowance is made for reducers, and a valve that is smaller than its line needs a larger "
    "flow coefficient.",
    "Give the valve size.")
REFUSAL(noFrictionFactor, Missing, "This is not a standard pipe size.", "Give the pipe's friction factor.")
REFUSAL(testPipeTooSmall, OutOfRange,
    "The test pipe alone passes less than this flow coefficient.",
    "Check it and the size.")
WARNING(netValuesNotNeeded, "outside-scope",
    "Cv/d² is not above 30 per in², so the standard's own coefficients serve.", "")
REFUSAL(unknownSchedule, OutOfRange,
    "NPS {nps} pipe has no schedule “{schedule}”.",
    "Use {made}, or type the bore.", nps, schedule, made)
REFUSAL(notOutsideAndWall, OutOfRange,
    "“{text}” is not an outside diameter and a wall.",
    "Give this one pipe's size.", text)
REFUSAL(nominalOrOutside, AmbiguousUnit,
    "“{text}” may be a nominal size or an outside diameter.",
    "Give the schedule, or the bore.", text)
REFUSAL(twoSizesNamed, OverSpecified, "“{text}” names two different sizes.", "Keep one.", text)
REFUSAL(notStandardSize, OutOfRange,
    "“{text}” is not a standard size from NPS 1/2 (DN15) to NPS 36 (DN900).",
    "Type the bore.", text)
WARNING(tableValueUsed, "value-not-used", "The travel table's {symbol} is used, not the single value.", "", symbol)
WARNING(factorsDisagree, "factors-disagree",
    "{symbol} is {typed}, but {standIn} means {implied}. Each method uses its own.",
    "Check both.", symbol, typed, standIn, implied)
WARNING(ratedCvAgainstTable, "factors-disagree",
    "The valve is rated at {rated}, but the travel table ends at {last}.",
    "Correct one, or leave the rated flow coefficient out.", rated, last)
WARNING(kindAgainstStyle, "factors-disagree",
    "The valve's kind and its style are of different valves, one rotary and one not.",
    "Correct one.")
REFUSAL(sigmaPressureScalePartial, Missing,
    "Scaling σ for pressure takes both the test's P1 - Pv and the exponent a.",
    "Give both, or neither.")
REFUSAL(sigmaSizeScalePartial, Missing,
    "Scaling σ for size takes both the size tested and the exponent b.",
    "Give both, or neither.")
REFUSAL(travelNotRising, OutOfRange, "Travel must rise from row to row.", "Put the rows in order, each once.")
REFUSAL(cvFallsWithTravel, OutOfRange,
    "The flow coefficient falls as the valve opens here, so no one travel gives it.",
    "Correct the row, or end the table at the maximum flow coefficient.")
REFUSAL(tooManyTravelRows, TooLarge, "A travel table holds up to {most} rows.", "Leave some out.", most)
REFUSAL(tooFewTravelRows, Missing, "A travel table needs two rows or more, the last with a coefficient above zero.", "")
REFUSAL(stagesAndTurns, OverSpecified, "A trim has stages or turns, not both.", "Keep one.")
REFUSAL(unknownMaterial, OutOfRange,
    "No ratings are built in for “{name}”.",
    "Use {known}, or the forged or EN name of one.", name, known)
REFUSAL(beyondHighestClass, OutOfRange,
    "Class {highest} in {material} holds only {most} at {t}. This takes a stronger material or a special class.",
    "Ask the maker.", highest, material, most, t)
REFUSAL(beyondRatingTable, OutOfRange,
    "{material} is rated only to {most}.",
    "Choose another material.", material, most)
WARNING(materialTooHot, "material-too-hot",
    "{material} is not for lasting service above {most}.",
    "Choose another material.", material, most)
WARNING(materialTooCold, "material-too-cold",
    "{material} may be brittle below {least}.",
    "Choose another material.", material, least)
NOTE(flangeThicknessAssumed, "thickness-assumed",
    "PN {pn} holds for flanges up to 50 mm thick. A thicker one needs the next PN.", "", pn)
REFUSAL(nothingToConvert, Missing, "There is nothing to convert.", "Give a coefficient, or one of C1, xT, Km and FL.")
REFUSAL(leakageWithoutRatedCv, Missing,
    "This class allows a share of the rated flow coefficient, which is not given.",
    "Give the rated flow coefficient.")
NOTE(leakageFlowNotChecked, "flow-not-checked", "Without xT, the leakage is not known as a flow of air.", "Give xT.")
REFUSAL(portBeyondClassVI, OutOfRange, "Class VI is tabulated up to a 16 in port.", "Agree a figure with the maker.")
NOTE(portBelowTable, "port-assumed", "The table starts at a 1 in port, whose figure this is.", "")
NOTE(portBetweenSizes, "port-assumed",
    "The port lies between the table's sizes, so the figure is interpolated by its area.", "")
REFUSAL(leakageWithoutPort, Missing,
    "This class goes by the port diameter, which is not given.",
    "Give the port diameter.")
REFUSAL(leakageWithoutDrop, Missing,
    "Class V is tested at the service drop across the shut valve, which is not given.",
    "Give that drop.")
REFUSAL(noTypicalQuickOpening, OutOfRange,
    "No typical curve is known for a quick-opening trim.",
    "Use the ideal curve, or give the travel table.")
REFUSAL(materialWithoutTable, Missing,
    "No pressure rating is built in for the body material ({material}).",
    "Give the pressure that its maker allows at the design temperature.", material)
NOTE(weldingEndsOnly, "welding-ends-assumed", "Class 4500 is made with welding ends only.", "")
WARNING(weldedClassInCreep, "rating-extrapolated",
    "Class 4500 is taken as 1.8 times Class 2500, which is not confirmed in the creep range.",
    "Check it in ASME B16.34.")
REFUSAL(beyondFlangedClasses, OutOfRange,
    "No flanged class in {material} holds this pressure at {t}. Class 4500 does, and has welding ends.",
    "Allow welding ends, or take a stronger material.", material, t)
WARNING(cvTooLargeForSize, "cv-for-size",
    "A valve of {size} cannot have {cv}: no such body passes more than about {most}.",
    "Check the unit of the size, and the flow coefficient.", size, cv, most)
WARNING(cvTooSmallForSize, "cv-for-size",
    "{cv} is far too little for a valve of {size}.",
    "Check the unit of the size, and the flow coefficient.", size, cv)
WARNING(inCatalogFamily, "cv-for-size", "{family}, size {size}, Cv {cv}: {doubt}", "{doubt.action}", family, size, cv, doubt)
