#include "support.hpp"

// Expected values are those of ANSI/ISA-75.01.01-2012, Annex E, within its rounding of 0.5 %; and, within 0.2 %, those
// of an independent implementation of docs/methods.md.
namespace valvesizer::testing {

TEST_CASE("Example 1: a liquid, not choked") {
  const Result result = solved(isaExample1());
  CHECK_THAT(result.kv(), near(165, 0.005));
  CHECK_THAT(result.capacity.chokedDrop->si, near(497e3, 0.005));
  CHECK_THAT(*result.capacity.factors.FF, near(0.944, 0.005));
  CHECK_THAT(*result.capacity.factors.Rev, near(2.97e6, 0.005));
  CHECK(result.vaporization == Vaporization::None);
  CHECK(result.warnings.empty());
}

TEST_CASE("Example 2: a liquid, choked") {
  const Result result = solved(with(isaExample1(), {{"valve.size", "100 mm"}, {"valve.FL", 0.6}, {"valve.Fd", 0.98}}));
  CHECK_THAT(result.kv(), near(238, 0.005));
  CHECK_THAT(*result.capacity.factors.Rev, near(6.6e6, 0.005));
  CHECK(result.capacity.choked);
  CHECK(result.vaporization == Vaporization::Cavitating);
}

TEST_CASE("Examples 3 and 4: a gas") {
  const Result open = solved(isaExample3());
  CHECK_THAT(open.kv(), near(67.2, 0.005));
  CHECK_THAT(*open.capacity.factors.Y, near(0.798, 0.005));
  CHECK_FALSE(open.capacity.choked);
  const Result choked = solved(with(isaExample3(), {{"p2", "250 kPa(a)"}}));
  CHECK_THAT(choked.kv(), near(62.6, 0.005));
  CHECK(choked.capacity.choked);
}

TEST_CASE("Example 5: a travel table between unequal reducers") {
  const Result result = solved(isaExample5());
  CHECK_THAT(result.cv, near(183.7, 0.005));
  CHECK_THAT(result.capacity.chokedDrop->si, near(1885e3, 0.005));
  CHECK_THAT(*result.capacity.factors.Fp, near(0.959, 0.005));
  CHECK_THAT(*result.capacity.factors.FLP, near(0.699, 0.005));
  CHECK_THAT(result.valve.FL->value, near(0.725, 0.005));
  CHECK(*result.travel > 40);
  CHECK(*result.travel < 50);
}

TEST_CASE("A gas between reducers has xTP in Y") {
  const Value input =
      with(isaExample3(),
           {{"p2", "310 kPa(a)"}, {"valve.size", "50 mm"}, {"pipe.inlet", "80 mm"}, {"pipe.outlet", "100 mm"}});
  const Result result = solved(input);
  CHECK_THAT(result.cv, near(82.2237, 0.002));
  CHECK_THAT(*result.capacity.factors.xTP, near(0.625549, 0.002));
  CHECK_THAT(solved(with(input, {{"p2", "30 kPa(a)"}})).cv, near(82.0626, 0.002));
  CHECK_THAT(solved(with(input, {{"flow", {}}, {"valve.cv", 70}})).flow.mass.si, near(1.82056, 0.002));
}

TEST_CASE("Either pressure can be the unknown") {
  CHECK_THAT(solved(with(isaExample3(), {{"p2", {}}, {"valve.cv", 90}})).dp.si, near(143614, 0.002));
  CHECK_THAT(solved(with(isaExample3(), {{"p1", {}}, {"valve.cv", 90}})).inlet.p1->si, near(622057, 0.002));
  CHECK_THAT(solved(with(isaExample3(), {{"p1", {}}, {"p2", {}}, {"dp", "143614 Pa"}, {"valve.cv", 90}})).inlet.p1->si,
             near(680e3, 0.002));
  CHECK_THAT(solved(with(isaExample1(), {{"p2", {}}, {"valve.kv", 250}})).dp.si, near(200366, 0.002));
  CHECK_THAT(solved(with(isaExample1(), {{"p1", {}}, {"valve.kv", 250}})).inlet.p1->si, near(420366, 0.002));
}

TEST_CASE("Annex A") {
  const Result full = solved(thickOil());
  CHECK_THAT(full.cv, near(13.6883, 0.002));
  CHECK(warns(full, "viscous-uncertain"));
  const Value reduced = with(thickOil(), {{"valve.ratedCv", 25}});
  CHECK_THAT(solved(reduced).cv, near(13.6883, 0.002));
  const Result laminar = solved(with(reduced, {{"flow", "0.5 m3/h"}, {"fluid.viscosity", "9000 cSt"}}));
  CHECK_THAT(laminar.cv, near(8.13898, 0.002));
  CHECK(laminar.capacity.regime == Regime::Laminar);
  CHECK_THAT(solved(with(thickOil(), {{"flow", {}}, {"valve.cv", 20}})).flow.mass.si, near(4.62448, 0.002));
  CHECK_THAT(solved(with(thickOil(), {{"p2", {}}, {"valve.cv", 20}})).dp.si, near(93697.3, 0.002));
}

TEST_CASE("In creeping flow, the answer of the 2012 print is given beside the right one") {
  const Result creeping = solved(with(thickOil(), {{"flow", "1.289 m3/h"}, {"fluid.viscosity", "10000 cSt"}}));
  CHECK_THAT(creeping.cv, near(13.7192, 0.002));
  const auto givesThePrints = [](const Warning& w) { return w.message.find("gives Cv 1;") != std::string::npos; };
  CHECK(std::any_of(creeping.warnings.begin(), creeping.warnings.end(), givesThePrints));
}

TEST_CASE("Annex B is doubted below 4 turns") {
  const auto doubted = [](int turns) {
    return warns(solved(with(isaExample3(), {{"valve.turns", turns}})), "outside-scope");
  };
  CHECK(doubted(3));
  CHECK_FALSE(doubted(4));
}

TEST_CASE("Cavitating and flashing are told apart") {
  const auto stateWith = [](Fields fields) { return solved(with(isaExample1(), fields)).vaporization; };
  CHECK(stateWith({{"p2", "70.1 kPa(a)"}}) == Vaporization::Flashing);
  CHECK(stateWith({{"p2", "71 kPa(a)"}}) == Vaporization::Cavitating);
  CHECK(stateWith({{"valve.Kc", 0.7}}) == Vaporization::Cavitating);
  CHECK(stateWith({{"valve.Kc", 0.8}}) == Vaporization::None);
  CHECK(stateWith({{"valve.xFz", 0.4}}) == Vaporization::Cavitating);
  CHECK(stateWith({{"fluid.vaporPressure", "6.8 bar"}}) == Vaporization::Flashing);
  CHECK_FALSE(stateWith({{"valve.FL", {}}}));
}

TEST_CASE("Without a vapor pressure, the flow still chokes where any liquid's would") {
  const Value ball = with(isaExample1(), {{"valve.FL", 0.6}});
  const Result unknown = solved(with(ball, {{"fluid.vaporPressure", {}}}));
  CHECK_THAT(unknown.cv, near(solved(with(ball, {{"fluid.vaporPressure", "0 Pa"}})).cv, 1e-12));
  CHECK(warns(unknown, "choked-at-best"));
  CHECK_FALSE(warns(unknown, "choking-not-checked"));
}

TEST_CASE("Without FL, the flow still chokes where it would in any valve") {
  const Value flashing = with(isaExample1(), {{"fluid.vaporPressure", "600 kPa"}});
  const Result unknown = solved(with(flashing, {{"valve.FL", {}}}));
  CHECK_THAT(unknown.cv, near(solved(with(flashing, {{"valve.FL", 1}})).cv, 1e-12));
  CHECK(warns(unknown, "choked-at-best"));
}

TEST_CASE("Input that is likely a slip is warned of") {
  CHECK(warns(solved(with(isaExample1(), {{"valve.Fp", 0.85}})), "tested-in-part"));
  CHECK(warns(solved(with(isaExample1(), {{"flow", "125.000 kg/h"}})), "point-or-group"));
  CHECK_FALSE(warns(solved(with(isaExample1(), {{"flow", "125.125 m3/h"}})), "point-or-group"));
  CHECK(warns(solved(with(isaExample1(), {{"quality", 0.2}})), "value-not-used"));
  CHECK(warns(solved(with(isaExample1(), {{"method", "traditional"}, {"valve.size", "15 mm"}})), "outside-scope"));
  CHECK(warns(solved(with(isaExample1(), {{"method", "catalog"}, {"valve.ratedCv", 1400}, {"pipe.outlet", "212 mm"}})),
              "outside-scope"));
  CHECK(warns(solved(with(isaExample3(), {{"method", "traditional"}, {"flow", "0.001 kg/h"}})), "outside-scope"));
  CHECK(warns(solved(with(isaExample3(), {{"flow", "1 t/h"}, {"fluid.molarMass", {}}, {"fluid.density", "998 kg/m3"}})),
              "density-disagrees"));
}

TEST_CASE("Assumptions and the standard's scope are stated") {
  CHECK(warns(solved(with(isaExample1(), {{"fluid.criticalPressure", {}}})), "ff-assumed"));
  CHECK(warns(solved(with(isaExample1(), {{"fluid.viscosity", {}}})), "viscosity-not-checked"));
  CHECK(warns(solved(with(isaExample1(), {{"valve.size", "60 mm"}})), "outside-scope"));
  CHECK(warns(solved(with(isaExample3(), {{"fluid.Z", {}}})), "ideal-gas-assumed"));
  CHECK(warns(solved(with(isaExample3(), {{"fluid.gamma", 1.05}})), "outside-scope"));
  CHECK(warns(solved(with(isaExample3(), {{"valve.xT", 0.9}})), "outside-scope"));
  // The standard prints 8.389 kg/m3 at the inlet, and 1.978 at normal conditions.
  CHECK(solved(with(isaExample3(), {{"fluid.density", "8.389 kg/m3"}})).warnings.empty());
  CHECK(warns(solved(with(isaExample3(), {{"fluid.density", "1.978 kg/m3"}})), "density-disagrees"));
}

TEST_CASE("A case with no answer is refused at the field to change") {
  const auto liquid = [](Fields fields) { return refusalOf(with(isaExample1(), fields)); };
  CHECK(liquid({{"p2", "680 kPa(a)"}}) == "out-of-range at p2");
  CHECK(liquid({{"p2", {}}, {"dp", "7 bar"}}) == "out-of-range at dp");
  CHECK(liquid({{"dp", "400 kPa"}}) == "over-specified at dp");
  CHECK(liquid({{"dp", "4.6 bar"}}) == "solved");
  CHECK(liquid({{"flow", "0 gpm"}}) == "out-of-range at flow");
  CHECK(liquid({{"flow", 360}}) == "unknown-unit at flow");
  CHECK(liquid({{"flow", "360 Nm3/h"}}) == "unknown-unit at flow");
  CHECK(liquid({{"flow", {}}}) == "missing at flow");
  CHECK(liquid({{"service", {}}}) == "missing at service");
  CHECK(liquid({{"method", "guess"}}) == "out-of-range at method");
  CHECK(liquid({{"fluid.density", "0.965 kg/m3"}}) == "out-of-range at fluid.density");
  CHECK(liquid({{"fluid.specificGravity", 0.8}}) == "over-specified at fluid.specificGravity");
  CHECK(liquid({{"fluid.vaporPressure", "9 bar"}}) == "wrong-phase at fluid.vaporPressure");
  CHECK(liquid({{"fluid.Density", "1 kg/l"}}) == "unknown-field at fluid.Density");
  CHECK(liquid({{"atmosphere", "1 kPa"}}) == "out-of-range at atmosphere");
  CHECK(liquid({{"valve.size", "40 mm"}}) == "valve-too-small at valve.size");
  CHECK(liquid({{"p2", {}}, {"valve.cv", 100}}) == "flow-not-reachable at flow");
  CHECK(liquid({{"p2", {}}, {"valve.cv", 100}, {"valve.kv", 86}}) == "over-specified at valve.kv");
  CHECK(liquid({{"p1", {}}, {"p2", "10 kPa(a)"}, {"flow", "1 m3/h"}, {"valve.cv", 100}}) == "wrong-phase at flow");
  CHECK(liquid({{"flow", {}}, {"valve.cv", 1600}, {"pipe.outlet", "212 mm"}}) == "out-of-range at valve.cv");
  CHECK(refusalOf(with(isaExample3(), {{"t1", {}}})) == "missing at t1");
  CHECK(refusalOf(with(isaExample3(), {{"fluid.gamma", {}}})) == "missing at fluid.gamma");
  CHECK(refusalOf(with(isaExample3(), {{"fluid.molarMass", "44 kg/mol"}})) == "out-of-range at fluid.molarMass");
  CHECK(refusalOf(with(thickOil(), {{"valve.Fd", {}}})) == "missing at valve.Fd");
}

}  // namespace valvesizer::testing
