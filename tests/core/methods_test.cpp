#include <cmath>

#include "random_cases.hpp"

namespace valvesizer::testing {
namespace {

Value air() {
  return record({{"service", "gas"},
                 {"flow", "1000 kg/h"},
                 {"p1", "10 bar(a)"},
                 {"p2", "8 bar(a)"},
                 {"t1", "300 K"},
                 {"fluid.specificGravity", 1},
                 {"fluid.gamma", 1.4},
                 {"fluid.Z", 1},
                 {"valve.xT", 0.7}});
}

Value waterWithAir() {
  return record({{"service", "two-phase"},
                 {"flow", "20 t/h"},
                 {"p1", "10 bar(a)"},
                 {"p2", "7 bar(a)"},
                 {"t1", "293 K"},
                 {"fluid.density", "998 kg/m3"},
                 {"fluid.vaporPressure", "2.3 kPa"},
                 {"fluid.criticalPressure", "22064 kPa"},
                 {"gas.flow", "460 kg/h"},
                 {"gas.molarMass", "28.97 g/mol"},
                 {"gas.gamma", 1.4},
                 {"gas.Z", 1},
                 {"valve.FL", 0.9},
                 {"valve.xT", 0.72}});
}

Value wetSteam() {
  return record({{"service", "two-phase"},
                 {"flow", "200000 lb/h"},
                 {"quality", 0.05},
                 {"p1", "84.7 psia"},
                 {"p2", "34.7 psia"},
                 {"fluid.specificGravity", 0.91},
                 {"fluid.FF", 0.92},
                 {"gas.density", "0.193 lb/ft3"},
                 {"gas.gamma", 1.3},
                 {"valve.C1", 21},
                 {"valve.Km", 0.5}});
}

Value stock() {
  return record(
      {{"service", "pulp"}, {"flow", "1000 gpm"}, {"p1", "150 psia"}, {"p2", "134 psia"}, {"fluid.consistency", 8}});
}

/// Made-up readings on a plane, Kp = 1 - 0.03 consistency + 0.004 drop, which interpolation must give exactly.
Value stockWithTable() {
  Value table;
  for (const int consistency : {10, 4}) {
    for (const int psi : {5, 30, 10}) {
      table.append(record({{"consistency", consistency},
                           {"dp", std::to_string(psi) + " psi"},
                           {"Kp", 1 - 0.03 * consistency + 0.004 * psi}}));
    }
  }
  return with(stock(), {{"fluid.KpTable", table}});
}

double cvOf(const Value& input, Fields fields = {}) { return solved(with(input, fields)).cv; }

}  // namespace

TEST_CASE("Annex B agrees with an independent implementation") {
  const Value gas = record({{"service", "gas"},
                            {"flow", "20 t/h"},
                            {"p1", "60 bar(a)"},
                            {"p2", "22 bar(a)"},
                            {"t1", "300 K"},
                            {"fluid.molarMass", "17.5 g/mol"},
                            {"fluid.gamma", 1.29},
                            {"fluid.Z", 0.89}});
  CHECK_THAT(cvOf(gas, {{"valve.style", "multipath-3"}}), near(21.5387, 0.002));
  CHECK_THAT(cvOf(gas, {{"p2", "45 bar(a)"}, {"valve.xT", 0.95}, {"valve.turns", 4}}), near(29.3665, 0.002));
  CHECK_THAT(cvOf(gas, {{"valve.xT", 1}, {"valve.turns", 16}}), near(21.4259, 0.002));
  const Result choked = solved(with(gas, {{"p2", "2 bar(a)"}, {"valve.xT", 0.95}, {"valve.stages", 5}}));
  CHECK_THAT(choked.cv, near(25.4085, 0.002));
  CHECK(warns(choked, "past-peak"));
  CHECK(cvOf(gas, {{"valve.xT", 0.7}, {"valve.stages", 1}}) == cvOf(gas, {{"valve.xT", 0.7}}));
  CHECK(warns(solved(with(gas, {{"valve.xT", 0.95}, {"valve.stages", 6}})), "outside-scope"));
  CHECK(refusalOf(with(gas, {{"valve.xT", 0.95}, {"valve.stages", 2.5}})) == "out-of-range at valve.stages");
  CHECK(refusalOf(with(gas, {{"valve.xT", 0.95}, {"valve.stages", 2}, {"valve.turns", 8}})) ==
        "over-specified at valve.turns");

  // Past the peak, a smaller drop passes the same flow, and is the answer.
  const Result drop = solved(with(gas, {{"p2", {}}, {"valve.xT", 0.95}, {"valve.stages", 5}, {"valve.cv", choked.cv}}));
  CHECK(drop.dp < *choked.capacity.chokedDrop);
  CHECK_FALSE(warns(drop, "past-peak"));
}

TEST_CASE("Catalog 12's problems") {
  const Value propane = record({{"service", "liquid"},
                                {"method", "catalog"},
                                {"flow", "800 gpm"},
                                {"p1", "300 psig"},
                                {"p2", "275 psig"},
                                {"fluid.specificGravity", 0.5},
                                {"valve.size", "4 in"},
                                {"valve.ratedCv", 203},
                                {"pipe.inlet", "8 in"},
                                {"pipe.outlet", "8 in"}});
  CHECK_THAT(cvOf(propane), near(121.7, 0.005));
  CHECK_THAT(cvOf(propane, {{"method", "iec"}}), near(116.2, 0.005));
  CHECK_THAT(cvOf(stock(), {{"fluid.Kp", 0.83}}), near(301, 0.005));
  CHECK_THAT(cvOf(wetSteam()), near(644, 0.01));
}

TEST_CASE("The catalog's three laminar equations describe one flow") {
  const Value tar = with(
      thickOil(), {{"method", "catalog"}, {"flow", "0.2 m3/h"}, {"fluid.viscosity", "20000 cSt"}, {"valve.Fd", 1}});
  const Result sized = solved(tar);
  CHECK(sized.capacity.regime == Regime::Laminar);
  // Their constants have two figures.
  CHECK_THAT(solved(with(tar, {{"flow", {}}, {"valve.cv", sized.cv}})).flow.mass.si, near(sized.flow.mass.si, 0.06));
  CHECK_THAT(solved(with(tar, {{"p2", {}}, {"valve.cv", sized.cv}})).dp.si, near(sized.dp.si, 0.06));
}

TEST_CASE("The maximum flow is the choked flow") {
  const Result sized = solved(with(isaExample1(), {{"method", "catalog"}}));
  const Result choked = solved(with(isaExample1(), {{"flow", {}}, {"p2", "1 kPa(a)"}, {"valve.cv", sized.cv}}));
  CHECK_THAT(sized.chokedFlow->si, near(choked.flow.mass.si, 1e-12));
}

TEST_CASE("The traditional viscosity correction") {
  const Value oil = record({{"service", "liquid"},
                            {"method", "traditional"},
                            {"flow", "100 gpm"},
                            {"dp", "4 psi"},
                            {"fluid.specificGravity", 1},
                            {"fluid.viscosity", "50 cSt"}});
  const Result one = solved(oil);
  CHECK_THAT(*one.capacity.factors.Rev, near(17250 * 100 / (std::sqrt(50) * 50), 1e-9));
  CHECK(warns(one, "fv-estimated"));
  // The guide: above a Reynolds number of 3500, the correction is ten percent or less.
  CHECK(one.cv > 50);
  CHECK(one.cv < 55);
  CHECK_THAT(*solved(with(oil, {{"valve.ports", 2}})).capacity.factors.Rev / *one.capacity.factors.Rev,
             near(12200.0 / 17250, 1e-9));
  CHECK_THAT(cvOf(oil, {{"valve.Fv", 1.3}}), near(65, 1e-9));
}

TEST_CASE("The traditional gas and density forms agree for an ideal gas") {
  Random random(6);
  for (int i = 0; i < 100; ++i) {
    Case input = randomCase(random, Service::Gas);
    input.method = "traditional";
    const Result byGasForm = solved(input);
    input.fluid.density = *byGasForm.inlet.fluid.density;
    CHECK_THAT(solved(input).cv, near(byGasForm.cv, 0.001));  // The constant 1.06 has three figures.
  }
}

TEST_CASE("For air, the traditional and IEC methods agree when choked and at small drops") {
  const double xT = GENERATE(0.15, 0.3, 0.5, 0.7, 0.84);
  const char* p2 = GENERATE("9.99 bar(a)", "0.2 bar(a)");
  const Value input = with(air(), {{"p2", p2}, {"valve.xT", xT}});
  CHECK_THAT(cvOf(input, {{"method", "traditional"}}), near(cvOf(input), 0.01));
}

TEST_CASE("The traditional gas method keeps to its range") {
  const Value steam = record({{"service", "gas"},
                              {"method", "traditional"},
                              {"flow", "20000 lb/h"},
                              {"p1", "200 psig"},
                              {"p2", "170 psig"},
                              {"fluid.superheat", "0 °F"},
                              {"valve.body", "461"}});
  const Result sized = solved(steam);
  CHECK_THAT(*sized.cs(), near(99, 0.02));  // The sizing rule's steam example, with its C1 of 18.
  CHECK(warns(sized, "typical-values"));
  CHECK(warns(solved(with(steam, {{"p2", {}}, {"valve.cv", sized.cv}})), "near-critical"));
  CHECK(refusalOf(with(steam, {{"p1", "1001 psig"}})) == "out-of-range at p1");
  CHECK(refusalOf(with(steam, {{"fluid.specificGravity", 1}})) == "over-specified at fluid.superheat");
  CHECK(warns(solved(with(steam, {{"valve.size", "2 in"}, {"pipe.inlet", "4 in"}})), "fittings-ignored"));
}

TEST_CASE("Two phases tend to the pure liquid and the pure gas") {
  const auto [method, pure] =
      GENERATE(table<const char*, const char*>({{"catalog", "traditional"}, {"homogeneous", "iec"}}));
  const Value mixture = with(waterWithAir(), {{"method", method}});
  CHECK_THAT(cvOf(mixture, {{"gas.flow", "1e-7 kg/h"}}),
             near(cvOf(mixture, {{"service", "liquid"}, {"method", pure}}), 1e-6));
  const Value gas = with(mixture, {{"service", "gas"},
                                   {"method", pure},
                                   {"flow", "460 kg/h"},
                                   {"fluid", Value(mixture)["gas"]},
                                   {"fluid.flow", {}}});
  CHECK_THAT(cvOf(mixture, {{"flow", "1e-7 kg/h"}}), near(cvOf(gas), 1e-6));
}

TEST_CASE("Two phases need one of the gas flow and the quality") {
  CHECK_THAT(cvOf(waterWithAir(), {{"method", "homogeneous"}}), near(25.6668, 0.002));
  CHECK(refusalOf(with(waterWithAir(), {{"gas.flow", {}}})) == "missing at gas.flow");
  CHECK(refusalOf(with(waterWithAir(), {{"quality", 0.1}})) == "over-specified at quality");
  CHECK(refusalOf(with(wetSteam(), {{"flow", "400 gpm"}})) == "ambiguous-unit at flow");
  CHECK(refusalOf(with(waterWithAir(), {{"flow", {}}, {"valve.cv", 1}})) == "flow-not-reachable at valve.cv");
  CHECK(warns(solved(with(wetSteam(), {{"quality", 0.3}})), "outside-scope"));
}

TEST_CASE("A Kp table is interpolated, and never extrapolated") {
  CHECK_THAT(*solved(stockWithTable()).capacity.factors.Kp, near(1 - 0.03 * 8 + 0.004 * 16, 1e-9));
  CHECK(refusalOf(with(stockWithTable(), {{"fluid.consistency", 12}})) == "out-of-range at fluid.consistency");
  CHECK(refusalOf(with(stockWithTable(), {{"p2", "100 psia"}})) == "out-of-range at fluid.KpTable");
  CHECK(refusalOf(with(stockWithTable(), {{"p2", {}}, {"valve.cv", 2000}})) == "out-of-range at fluid.KpTable");
  CHECK(refusalOf(stock()) == "missing at fluid.Kp");
}

TEST_CASE("Each method round-trips each unknown") {
  const Value input = GENERATE(
      with(isaExample5(), {{"method", "catalog"}, {"dp", {}}, {"p2", "2500 kPa(a)"}}),
      with(isaExample1(), {{"method", "traditional"}}),
      with(thickOil(), {{"method", "traditional"}, {"valve.Fv", 1.4}}), with(air(), {{"method", "traditional"}}),
      with(air(), {{"method", "traditional"}, {"fluid", record({{"superheat", "50 K"}})}}),
      with(air(), {{"method", "traditional"}, {"fluid.density", "11.6 kg/m3"}, {"p2", "1 bar(a)"}}),
      with(air(), {{"method", "catalog"}, {"valve.size", "25 mm"}, {"valve.ratedCv", 14}, {"pipe.inlet", "50 mm"}}),
      with(air(), {{"valve.stages", 3}}), with(air(), {{"valve.turns", 3}}), with(air(), {{"valve.turns", 21}}),
      waterWithAir(),
      with(waterWithAir(), {{"method", "homogeneous"}, {"valve.size", "40 mm"}, {"pipe.outlet", "80 mm"}}), wetSteam(),
      with(wetSteam(), {{"method", "homogeneous"}}), with(stock(), {{"fluid.Kp", 0.83}}), stockWithTable());
  const Case sizing = read(input);
  CAPTURE(sizing.service, sizing.method);
  checkRoundTrips(sizing, solved(sizing));
}

TEST_CASE("Methods are compared with the case's own") {
  const Value reducers =
      with(isaExample1(),
           {{"method", "catalog"}, {"valve.size", "100 mm"}, {"valve.ratedCv", 300}, {"pipe.inlet", "200 mm"}});
  const auto compared = compareMethods(read(reducers));
  REQUIRE(compared->size() == 4);
  const Comparison& iec = (*compared)[1];
  CHECK((*compared)[0].method->id == "catalog");
  CHECK_THAT(*iec.differencePercent, near(100 * (cvOf(reducers, {{"method", "iec"}}) / cvOf(reducers) - 1), 1e-9));
  CHECK_THAT(iec.reason, Catch::Matchers::StartsWith("This method works the piping factors at the operating opening"));
  CHECK_FALSE(compareMethods(read(with(wetSteam(), {{"gas.gamma", {}}})))->back().result);
}

}  // namespace valvesizer::testing
