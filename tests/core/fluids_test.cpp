#include <cmath>

#include "fluids/names.hpp"
#include "fluids/water/if97.hpp"
#include "random_cases.hpp"

namespace valvesizer::testing {
namespace {

const DisplayUnits kUnits;

LookedUp lookUp(const FluidModel& model, Conditions conditions) {
  auto found = model.at(conditions);
  if (!found) FAIL(found.refusal().message);
  return *found;
}

Value named(const char* service, const char* name, Fields fields) {
  return with(record({{"service", service},
                      {"flow", "1000 kg/h"},
                      {"fluid.name", name},
                      {"valve.size", "50 mm"},
                      {"valve.style", "globe-contoured-open"}}),
              fields);
}

/// Along an isotherm, density rises with pressure: a false root would break that.
void sweepIsotherm(const FluidModel& model, Temperature t, std::vector<double> pressures) {
  std::sort(pressures.begin(), pressures.end());
  double last = 0;
  bool sound = true;
  for (const double p : pressures) {
    const auto found = model.at({kUnits, Pressure{p}, t});
    if (!found) continue;
    const FluidState& state = found->state;
    // IAPWS-IF97's regions meet to within 0.05 %.
    sound = sound && state.density->si > 0.9995 * last && state.density->si < 4000 && state.soundSpeed->si > 20 &&
            state.soundSpeed->si < 4000 && state.viscosity->si > 1e-7 && state.viscosity->si < 0.2 &&
            std::isfinite(found->enthalpy->si);
    if (!sound)
      FAIL(model.name() << " at " << t.si << " K, " << p << " Pa: " << state.density->si << " kg/m3 after " << last
                        << ", " << state.soundSpeed->si << " m/s, " << state.viscosity->si << " Pa s");
    last = state.density->si;
  }
  CHECK(last > 0);
}

}  // namespace

TEST_CASE("IAPWS-IF97's verification values") {
  // Tables 5, 15 and 42: T, p in MPa, v, h in kJ/kg, s in kJ/(kg K), w.
  const auto [t, p, v, h, s, w] = GENERATE(table<double, double, double, double, double, double>({
      {300, 3, 0.100215168e-2, 0.115331273e3, 0.392294792, 0.150773921e4},
      {300, 80, 0.971180894e-3, 0.184142828e3, 0.368563852, 0.163469054e4},
      {500, 3, 0.120241800e-2, 0.975542239e3, 0.258041912e1, 0.124071337e4},
      {300, 0.0035, 0.394913866e2, 0.254991145e4, 0.852238967e1, 0.427920172e3},
      {700, 0.0035, 0.923015898e2, 0.333568375e4, 0.101749996e2, 0.644289068e3},
      {700, 30, 0.542946619e-2, 0.263149474e4, 0.517540298e1, 0.480386523e3},
      {1500, 0.5, 0.138455090e1, 0.521976855e4, 0.965408875e1, 0.917068690e3},
      {1500, 30, 0.230761299e-1, 0.516723514e4, 0.772970133e1, 0.928548002e3},
      {2000, 30, 0.311385219e-1, 0.657122604e4, 0.853640523e1, 0.106736948e4},
  }));
  const LookedUp found = lookUp(**fluidNamed("water"), {kUnits, Pressure{1e6 * p}, Temperature{t}});
  CHECK_THAT(1 / found.state.density->si, near(v, 1e-8));
  CHECK_THAT(found.enthalpy->si, near(1e3 * h, 1e-8));
  CHECK_THAT(*found.entropy, near(1e3 * s, 1e-8));
  CHECK_THAT(found.state.soundSpeed->si, near(w, 1e-8));
}

TEST_CASE("IAPWS-IF97's region 3, saturation line and viscosity") {
  // Table 33: T, density, p in MPa, h in kJ/kg, w.
  for (const auto& [t, density, p, h, w] : {std::array{650.0, 500.0, 0.255837018e2, 0.186343019e4, 0.502005554e3},
                                            {650.0, 200.0, 0.222930643e2, 0.237512401e4, 0.383444594e3},
                                            {750.0, 500.0, 0.783095639e2, 0.225868845e4, 0.760696041e3}}) {
    const Pressure exact = if97::pressureInRegion3({density}, {t});
    CHECK_THAT(exact.si, near(1e6 * p, 1e-8));
    const PhaseState state = if97::stateAt(exact, {t}, Phase::Gas);
    CHECK_THAT(state.density.si, near(density, 1e-8));
    CHECK_THAT(state.enthalpy.si, near(1e3 * h, 1e-8));
    CHECK_THAT(state.soundSpeed.si, near(w, 1e-8));
  }
  // Tables 35 and 36.
  CHECK_THAT(if97::saturationPressure({300}).si, near(0.353658941e4, 1e-8));
  CHECK_THAT(if97::saturationPressure({600}).si, near(0.123443146e8, 1e-8));
  CHECK_THAT(if97::saturationTemperature({0.1e6}).si, near(0.372755919e3, 1e-8));
  CHECK_THAT(if97::saturationTemperature({10e6}).si, near(0.584149488e3, 1e-8));
  // IAPWS R12-08, Table 4.
  CHECK_THAT(if97::viscosity({998}, {298.15}).si, near(889.735100e-6, 1e-8));
  CHECK_THAT(if97::viscosity({600}, {873.15}).si, near(77.430195e-6, 1e-8));
}

TEST_CASE("No fluid has a false root, at saturation, at its critical point or anywhere in its range") {
  Random random(7);
  for (const FluidName& fluid : fluidNames()) {
    if (fluid.kind > FluidKind::Constants) continue;
    const auto model = *fluidNamed(fluid.name());
    const PressureRange boiling = model->pressureRange({kUnits});
    const Temperature least = *model->boilingPoint(boiling.least);
    const Temperature critical = *model->boilingPoint(boiling.most);
    const double most = fluid.record() == nullptr ? 4 * critical.si : fluid.record()->mostTemperature;
    for (int i = 0; i < 24; ++i) {
      const double offset = (random.chance(0.5) ? 1 : -1) * random.logBetween(1e-6, 0.02);
      const Temperature t{std::min(most, i % 2 == 0 ? random.logBetween(least.si, most) : critical.si * (1 + offset))};
      const auto saturated = model->at({.units = kUnits, .t = t, .quality = 0});
      const double edge = saturated ? saturated->p.si : boiling.most.si;
      std::vector<double> pressures;
      for (int j = 0; j < 6; ++j) {
        const double nudge = random.logBetween(1e-9, 0.2);
        pressures.insert(pressures.end(), {random.logBetween(10, 5e7), random.between(1e5, 5e7), edge * (1 + nudge),
                                           edge * (1 - nudge)});
      }
      sweepIsotherm(*model, t, pressures);
    }
  }
}

TEST_CASE("Throttling keeps the enthalpy") {
  Random random(8);
  int outlets = 0;
  for (const FluidName& fluid : fluidNames()) {
    if (fluid.kind > FluidKind::Fitted) continue;
    const auto model = *fluidNamed(fluid.name());
    const Pressure critical = model->pressureRange({kUnits}).most;
    for (int i = 0; i < 6; ++i) {
      const auto inlet = model->at(
          {kUnits, random.logBetween(0.1, 2) * critical, random.between(0.7, 1.1) * *model->boilingPoint(critical)});
      const Pressure p2 = random.between(0.2, 0.95) * (inlet ? inlet->p : critical);
      const auto outlet = inlet ? model->throttled(*inlet, p2) : std::nullopt;
      if (!outlet) continue;
      ++outlets;
      CAPTURE(fluid.name(), i);
      const auto t2 = outlet->vaporFraction ? std::nullopt : std::optional(outlet->t);
      const LookedUp after = lookUp(*model, {kUnits, p2, t2, outlet->vaporFraction});
      CHECK(std::abs((*after.enthalpy - *inlet->enthalpy).si) < 1e-3);
      CHECK_THAT(after.state.density->si, near(outlet->density.si, 1e-6));
    }
  }
  CHECK(outlets > 500);
}

TEST_CASE("Each name means one fluid") {
  for (const FluidName& fluid : fluidNames()) {
    for (const auto spelling : fluid.allSpellings()) CHECK((*findFluid(spelling))->name() == fluid.name());
  }
  for (const char* name : {"PROPANE", "n-Propane", "c3h8", "C₃H₈", "R-290", "74-98-6"})
    CHECK((*findFluid(name))->name() == "propane");
  CHECK((*findFluid("Freon 22"))->name() == "R22");
  CHECK((*findFluid("Sulphur Dioxide"))->name() == "sulfur dioxide");
  CHECK(findFluid("proapne").refusal().message.find("Did you mean propane") != std::string::npos);
  CHECK_FALSE(findFluid("xylene"));
}

TEST_CASE("The published problems come out from the fluid's name alone") {
  const Value water = with(isaExample1(), {{"t1", "363 K"}, {"fluid", record({{"name", "water"}})}});
  CHECK_THAT(solved(water).kv(), near(165, 0.015));
  CHECK_THAT(solved(with(water, {{"valve.FL", 0.6}})).kv(), near(238, 0.015));
  const Value line = record({{"method", "catalog"}, {"valve.size", "4 in"}});
  CHECK_THAT(solved(with(line, {{"service", "liquid"},
                                {"flow", "800 gpm"},
                                {"p1", "300 psig"},
                                {"p2", "275 psig"},
                                {"t1", "70 °F"},
                                {"fluid.name", "propane"},
                                {"valve.ratedCv", 203},
                                {"pipe.inlet", "8 in"},
                                {"pipe.outlet", "8 in"}}))
                 .cv,
             near(121.7, 0.015));
  CHECK_THAT(solved(with(line, {{"service", "gas"},
                                {"flow", "125000 lb/h"},
                                {"p1", "500 psig"},
                                {"p2", "250 psig"},
                                {"t1", "500 °F"},
                                {"fluid.name", "steam"},
                                {"valve.ratedCv", 236},
                                {"valve.xT", 0.688},
                                {"pipe.inlet", "6 in"},
                                {"pipe.outlet", "6 in"}}))
                 .cv,
             near(176, 0.015));
  // Examples 3 and 4 print the gamma of room temperature. With that typed, they come out as printed.
  const Value gas = with(isaExample3(), {{"fluid", record({{"name", "CO2"}})}});
  CHECK_THAT(*solved(gas).inlet.fluid.gamma, near(1.243, 0.001));
  CHECK_THAT(solved(gas).kv(), near(67.2 * 1.014, 0.003));
  CHECK_THAT(solved(with(gas, {{"p2", "250 kPa(a)"}})).kv(), near(62.6 * 1.026, 0.003));
  CHECK_THAT(solved(with(gas, {{"fluid.gamma", 1.3}})).kv(), near(67.2, 0.005));
}

TEST_CASE("A typed value wins, and each value says where it is from") {
  const Value gas = named("gas", "methane", {{"p1", "50 bar(a)"}, {"p2", "40 bar(a)"}, {"t1", "300 K"}});
  CHECK(solved(gas).inlet.fluid.density.source == Source::LookedUp);
  const FluidState ideal = solved(with(gas, {{"fluid.Z", 1}})).inlet.fluid;
  CHECK(ideal.Z.source == Source::Typed);
  CHECK_THAT(ideal.density->si, near(50e5 * 0.0160428 / (kGasConstant * 300), 1e-9));
  CHECK(solved(with(gas, {{"fluid.name", "krypton"}})).inlet.fluid.viscosity.source == Source::Estimated);
  const FluidState nitricOxide = solved(with(gas, {{"fluid.name", "NO"}})).inlet.fluid;
  CHECK(nitricOxide.density.source == Source::Estimated);
  CHECK(nitricOxide.molarMass->si == 0.03001);
  CHECK(warns(solved(with(gas, {{"fluid.name", "HF"}, {"t1", "500 K"}})), "outside-scope"));
}

TEST_CASE("The wrong phase is refused, unless rounding explains it") {
  // At 10 bar, water boils at 179.9 °C.
  const Value steam = named("gas", "steam", {{"p1", "10 bar(a)"}, {"p2", "8 bar(a)"}, {"t1", "saturated"}});
  const Result rounded = solved(with(steam, {{"t1", "178 °C"}}));
  CHECK(rounded.cv == solved(steam).cv);
  CHECK(warns(rounded, "saturation-assumed"));
  const Refusal cold = solve(read(with(steam, {{"t1", "177 °C"}}))).refusal();
  CHECK(cold.code == ErrorCode::WrongPhase);
  CHECK(cold.message.find("179.9 °C") != std::string::npos);
  CHECK(refusalOf(with(steam, {{"service", "liquid"}, {"t1", "183 °C"}})) == "wrong-phase at t1");
  CHECK(solved(with(steam, {{"service", "liquid"}, {"t1", "181 °C"}})).vaporization == Vaporization::Flashing);
  CHECK_THAT(solved(with(steam, {{"t1", {}}, {"fluid.superheat", "50 K"}})).inlet.t1->si, near(503.04, 1e-4));
  CHECK(refusalOf(with(steam, {{"t1", "300 °C"}, {"fluid.superheat", "50 K"}})) == "over-specified at t1");
  CHECK(refusalOf(with(steam, {{"t1", {}}})) == "missing at t1");
  CHECK(refusalOf(with(steam, {{"t1", "2100 °C"}})) == "out-of-range at t1");
  CHECK(refusalOf(with(steam, {{"p1", "250 bar(a)"}})) == "out-of-range at p1");
  CHECK(refusalOf(with(steam, {{"fluid.name", "stem"}})) == "unknown-fluid at fluid.name");
}

TEST_CASE("Properties follow the inlet pressure when it is the unknown") {
  const Value input =
      GENERATE(named("gas", "steam", {{"t1", "saturated"}}), named("gas", "steam", {{"t1", "185 °C"}}),
               named("gas", "steam", {{"fluid.superheat", "30 K"}}),
               named("gas", "natural gas", {{"t1", "10 °C"}, {"fluid.specificGravity", 0.65}, {"flow", "100 Am3/h"}}),
               named("liquid", "propane", {{"t1", "21 °C"}, {"flow", "10 m3/h"}}),
               named("liquid", "water", {{"t1", "saturated"}}),
               named("liquid", "MEG", {{"t1", "-10 °C"}, {"fluid.concentration", 40}}),
               named("two-phase", "water", {{"quality", 0.02}}),
               named("two-phase", "water",
                     {{"t1", "20 °C"}, {"gas.name", "air"}, {"gas.flow", "5 Nm3/h"}, {"method", "homogeneous"}}));
  const Case sizing = read(with(input, {{"p1", "10 bar(a)"}, {"p2", "7 bar(a)"}}));
  CAPTURE(sizing.fluid.model->name(), sizing.service);
  checkRoundTrips(sizing, solved(sizing));
}

TEST_CASE("The outlet is found at constant enthalpy") {
  // From steam tables: h' is 762.7 kJ/kg at 10 bar; at 1 bar it is 417.4, and the heat of vaporization 2257.5.
  const Result flash = solved(named("liquid", "water", {{"p1", "10 bar(a)"}, {"p2", "1 bar(a)"}, {"t1", "saturated"}}));
  CHECK_THAT(*flash.outlet->vaporFraction, near((762.7 - 417.4) / 2257.5, 0.001));
  CHECK(flash.velocity->outlet->si > 100 * flash.velocity->inlet.si);
  // Saturated steam at 100 bar holds 2725.5 kJ/kg; at 30 bar, dry steam needs 2803.3.
  CHECK(warns(solved(named("gas", "steam", {{"p1", "100 bar(a)"}, {"p2", "30 bar(a)"}, {"t1", "saturated"}})),
              "condensing"));
  const Value letDown = named("gas", "methane", {{"p1", "70 bar(a)"}, {"p2", "10 bar(a)"}, {"t1", "10 °C"}});
  CHECK(warns(solved(letDown), "cold-outlet"));
  const Result mixed =
      solved(with(letDown, {{"fluid", record({{"composition.CH4", 0.999999}, {"composition.ethane", 1e-6}})}}));
  CHECK_THAT(mixed.outlet->t.si, near(solved(letDown).outlet->t.si, 1e-6));
  CHECK(
      warns(solved(with(letDown, {{"fluid.name", "CO2"}, {"p1", "40 bar(a)"}, {"p2", "1 bar(a)"}})), "outlet-unknown"));
}

TEST_CASE("A mixture is checked") {
  const Value gas =
      with(named("gas", "", {{"p1", "20 bar(a)"}, {"p2", "19 bar(a)"}, {"t1", "20 °C"}}), {{"fluid.name", {}}});
  const auto mixture = [&](double methane, const char* other, double fraction) {
    Value input = with(gas, {{"fluid.composition.methane", methane}});
    input["fluid"]["composition"][other] = fraction;
    return input;
  };
  CHECK_FALSE(warns(solved(mixture(0.9, "ethane", 0.1)), "condensing"));
  CHECK(warns(solved(mixture(0.95, "hexane", 0.05)), "condensing"));
  CHECK(warns(solved(mixture(0.99, "water", 0.01)), "condensing"));
  CHECK(refusalOf(mixture(0.1, "hexane", 0.9)) == "wrong-phase at t1");
  CHECK(refusalOf(mixture(90, "ethane", 8)) == "out-of-range at fluid.composition");
  CHECK_THAT(solved(mixture(90, "ethane", 10)).cv, near(solved(mixture(0.9, "ethane", 0.1)).cv, 1e-12));
  CHECK(refusalOf(mixture(0.5, "CH4", 0.5)) == "over-specified at fluid.composition.CH4");
  CHECK(refusalOf(mixture(0.5, "oil", 0.5)) == "unknown-fluid at fluid.composition.oil");
  CHECK(refusalOf(with(mixture(0.9, "ethane", 0.1), {{"service", "liquid"}})) == "wrong-phase at t1");
}

TEST_CASE("Solutions and oils") {
  const Value glycol =
      named("liquid", "ethylene glycol", {{"dp", "1 bar"}, {"t1", "60 °C"}, {"fluid.concentration", 30}});
  CHECK(warns(solved(glycol), "vapor-pressure-assumed"));
  CHECK(*solved(glycol).inlet.fluid.vaporPressure == if97::saturationPressure({333.15}));
  CHECK(refusalOf(with(glycol, {{"t1", "-30 °C"}})) == "out-of-range at t1");
  CHECK(refusalOf(with(glycol, {{"fluid.concentration", 0.3}})) == "out-of-range at fluid.concentration");

  const std::vector<ViscosityPoint> points{{{313.15}, {500e-6}}, {{373.15}, {30e-6}}};
  const auto crude =
      *fluidNamed("oil", {.specificGravity = {}, .concentration = {}, .apiGravity = 30, .viscosityPoints = points});
  const auto at = [&](double t) { return lookUp(*crude, {kUnits, Pressure{1e5}, Temperature{t}}).state; };
  CHECK_THAT(at(288.7056).density->si, near(0.8762 * 999.016, 1e-4));
  // ASTM D341: log log (ν + 0.7) is linear in log T.
  const auto walther = [&](double t) {
    return std::log(std::log10(1e6 * at(t).viscosity->si / at(t).density->si + 0.7));
  };
  CHECK_THAT(walther(313.15), near(std::log(std::log10(500.7)), 1e-9));
  CHECK_THAT(walther(std::sqrt(313.15 * 373.15)),
             near((std::log(std::log10(500.7)) + std::log(std::log10(30.7))) / 2, 1e-9));
}

TEST_CASE("A user's fluid follows its points, and no further") {
  Value points;
  for (int t = 300; t <= 600; t += 25) {
    points.append(record(
        {{"t", std::to_string(t) + " K"}, {"p", std::to_string(if97::saturationPressure({1.0 * t}).si) + " Pa"}}));
  }
  const Value own = named("liquid", "my water",
                          {{"p1", "200 bar(a)"},
                           {"p2", "190 bar(a)"},
                           {"t1", "437 K"},
                           {"fluid.constants.molarMass", "18.015 g/mol"},
                           {"fluid.constants.criticalTemperature", "647.096 K"},
                           {"fluid.constants.criticalPressure", "22.064 MPa"},
                           {"fluid.constants.points", points}});
  CHECK_THAT(solved(own).inlet.fluid.vaporPressure->si, near(if97::saturationPressure({437}).si, 0.002));
  CHECK(refusalOf(with(own, {{"t1", "290 K"}})) == "out-of-range at t1");
  CHECK(refusalOf(with(own, {{"t1", "610 K"}})) == "out-of-range at t1");
  points.items.resize(4);
  CHECK(refusalOf(with(own, {{"fluid.constants.points", points}})) == "missing at fluid.constants.points");
  CHECK(refusalOf(with(own, {{"fluid.constants.points", {}}})) == "missing at fluid.constants.acentricFactor");
}

}  // namespace valvesizer::testing
