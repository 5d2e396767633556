#include <cmath>

#include "base/text.hpp"
#include "random_cases.hpp"
#include "units/number_text.hpp"

namespace valvesizer::testing {
namespace {

constexpr int kCases = 400;

/// Runs `check` on each random case that has an answer, and requires that most have.
template <class CheckCase>
void forSizedCases(unsigned seed, const CheckCase& check) {
  Random random(seed);
  int sizedCases = 0;
  for (int i = 0; i < kCases; ++i) {
    CAPTURE(seed, i);
    const Case input = randomCase(random, i % 2 == 0 ? Service::Liquid : Service::Gas);
    const auto sized = solve(input);
    if (!sized) {
      CHECK(sized.refusal().code == ErrorCode::ValveTooSmall);
      continue;
    }
    ++sizedCases;
    check(input, *sized);
  }
  CHECK(sizedCases > 0.9 * kCases);
}

double flowAt(Case input, double cv, PressureDrop dp) {
  input.valve.opening = Opening{Opening::By::Cv, cv};
  input.flow.reset();
  input.p2.reset();
  input.dp = dp;
  return solved(input).flow.mass.si;
}

/// Where Annex A's equations step or turn back, an answer need not be the only one.
bool nearAStep(const Case& input, const Result& sized) {
  const double Rev = *sized.capacity.factors.Rev;
  if (input.service == Service::Gas) return Rev < 1.5e4;
  return Rev > 5 && Rev < 100;
}

}  // namespace

TEST_CASE("Sizing, then predicting, gives the input back") {
  forSizedCases(1, [](const Case& input, const Result& sized) {
    if (!nearAStep(input, sized)) checkRoundTrips(input, sized);
  });
}

TEST_CASE("A closed form's coefficient passes just the flow by the equations themselves") {
  int closed = 0;
  forSizedCases(9, [&closed](const Case& input, const Result& sized) {
    const auto problem = Problem::of(input);
    const auto method = sized.method->make(*problem, sized.inlet);
    const auto required = (*method)->required({sized.inlet, 0, sized.dp, sized.flow.mass});
    if (!required) return;
    ++closed;
    const Capacity capacity = (*method)->capacity({sized.inlet, required->cv, sized.dp, sized.flow.mass}, {});
    CHECK_THAT(capacity.flow.si, near(sized.flow.mass.si, 1e-12));
    CHECK(capacity.choked == required->choked);
    CHECK(capacity.regime == Regime::Turbulent);
  });
  CHECK(closed > kCases / 10);
}

TEST_CASE("No smaller coefficient passes the flow") {
  forSizedCases(2, [](const Case& input, const Result& sized) {
    CHECK(sized.capacity.flow / sized.flow.mass > 1 - 1e-9);
    const auto problem = Problem::of(input);
    const auto method = sized.method->make(*problem, sized.inlet);
    double most = 0;
    for (int step = 1; step <= 600; ++step) {
      const Point smaller{sized.inlet, sized.cv * std::pow(0.995, step), sized.dp, sized.flow.mass};
      most = std::max(most, (*method)->capacity(smaller, {}).flow / sized.flow.mass);
    }
    CHECK(most < 1);
  });
}

TEST_CASE("Flow is continuous at choking, and level beyond it") {
  forSizedCases(3, [](const Case& input, const Result& sized) {
    const PressureDrop choked = *sized.capacity.chokedDrop;
    if (sized.capacity.regime != Regime::Turbulent || choked.si > 0.99 * input.p1->si) return;
    const double flow = flowAt(input, sized.cv, choked);
    CHECK_THAT(flowAt(input, sized.cv, (1 - 1e-9) * choked), near(flow, 1e-8));
    if (*sized.capacity.factors.Rev < 1e5) return;
    CHECK_THAT(flowAt(input, sized.cv, {0.995 * input.p1->si}), near(flow, 1e-14));
    if (!sized.capacity.choked || !input.valve.table.empty()) return;
    Case lower = input;
    lower.p2 = 0.5 * *input.p2;
    CHECK_THAT(solved(lower).cv, near(sized.cv, 1e-9));
  });
}

TEST_CASE("A valve passes no more part open than wide open, and no less at a greater drop") {
  Random random(6);
  for (int i = 0; i < kCases; ++i) {
    CAPTURE(i);
    Case input = randomCase(random, i % 2 == 0 ? Service::Liquid : Service::Gas);
    // A table whose FL and xT fall with travel may truly pass less wide open.
    input.valve.table.clear();
    input.pipe.outlet = input.pipe.inlet;
    input.fluid.viscosity = DynamicViscosity{random.logBetween(1e-5, input.service == Service::Gas ? 1 : 1e3)};
    const double rated = *input.valve.ratedCv;
    const PressureDrop dp = *input.p1 - *input.p2;
    const double wideOpen = flowAt(input, rated, dp);
    for (const double share : {0.95, 0.8, 0.6, 0.4, 0.2, 0.01})
      CHECK(flowAt(input, share * rated, dp) <= wideOpen * (1 + 1e-9));
    const double cv = rated * random.logBetween(1e-4, 1);
    double before = 0;
    for (const double x : {0.01, 0.1, 0.3, 0.5, 0.65, 0.7, 0.8, 0.9, 0.99}) {
      const double flow = flowAt(input, cv, {x * input.p1->si});
      CHECK(flow >= before * (1 - 1e-9));
      before = flow;
    }
  }
}

TEST_CASE("Every system of units gives one answer") {
  struct Units {
    const char *flow, *pressure, *temperature, *density, *viscosity, *length;
  };
  static constexpr Units kSystems[] = {{"kg/h", "kPa(a)", "K", "kg/m3", "Pa s", "mm"},
                                       {"Am3/h", "bar(g)", "°C", "g/cm3", "cP", "cm"},
                                       {"acfm", "psig", "°F", "lb/ft3", "cSt", "in"},
                                       {"lb/h", "kgf/cm2(a)", "°R", "lb/gal", "ft2/s", "ft"}};
  forSizedCases(4, [](const Case& input, const Result& sized) {
    const FluidState& fluid = sized.inlet.fluid;
    const auto typed = [&](double si, const char* siUnit, const char* unit) {
      const double value = *convert(join({formatNumber(si, 15), " ", siUnit}), unit, {.density = *fluid.density});
      return Value(join({formatNumber(value, 15), " ", unit}));
    };
    for (const Units& units : kSystems) {
      Case restated =
          read(record({{"service", input.service == Service::Gas ? "gas" : "liquid"},
                       {"flow", typed(sized.flow.mass.si, "kg/s", units.flow)},
                       {"p1", typed(input.p1->si, "Pa(a)", units.pressure)},
                       {"p2", typed(input.p2->si, "Pa(a)", units.pressure)},
                       {"t1", input.t1 ? typed(input.t1->si, "K", units.temperature) : Value()},
                       {"fluid.density", input.t1 ? Value() : typed(fluid.density->si, "kg/m3", units.density)},
                       {"fluid.viscosity", typed(fluid.viscosity->si, "Pa s", units.viscosity)},
                       {"valve.size", typed(input.valve.size->diameter.si, "m", units.length)}}));
      Case same = input;
      same.flow = restated.flow;
      same.p1 = restated.p1;
      same.p2 = restated.p2;
      same.t1 = restated.t1;
      same.fluid.density = restated.fluid.density;
      same.fluid.viscosity = restated.fluid.viscosity;
      same.fluid.kinematicViscosity = restated.fluid.kinematicViscosity;
      same.valve.size = restated.valve.size;
      CHECK_THAT(solved(same).cv, near(sized.cv, 1e-9));
    }
  });
}

TEST_CASE("The working and the curve are of the answer itself") {
  forSizedCases(5, [](const Case& input, const Result& sized) {
    const auto explained = solve(input, {.explain = true, .curve = true});
    CHECK(explained->cv == sized.cv);
    const auto isAnswer = [&](const Step& step) { return step.result.symbol == "C_v" && step.result.si == sized.cv; };
    CHECK(std::count_if(explained->steps.begin(), explained->steps.end(), isAnswer) == 1);
    if (nearAStep(input, sized)) return;
    for (const CurvePoint& point : explained->curve) {
      if (point.dp == sized.dp) CHECK_THAT(point.flow.mass.si, near(sized.flow.mass.si, 1e-6));
    }
  });
}

}  // namespace valvesizer::testing
