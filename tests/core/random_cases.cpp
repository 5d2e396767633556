#include "random_cases.hpp"

#include <cmath>

namespace valvesizer::testing {
namespace {

void addValve(Random& random, Case& input) {
  Valve& valve = input.valve;
  const double size = random.logBetween(0.01, 0.5);
  valve.size = Size{{size}};
  valve.FL = random.between(0.5, 0.99);
  valve.xT = random.between(0.15, 0.9);
  valve.Fd = random.between(0.1, 1);
  valve.ratedCv = size * size * 1e6 * random.logBetween(0.005, 0.045);
  if (random.chance(0.5)) input.pipe.inlet = Size{{size * random.between(1, 2.5)}};
  if (random.chance(0.5)) input.pipe.outlet = Size{{size * random.between(1, 2.5)}};
  if (random.chance(0.7)) return;
  for (int row = 0; row <= 5; ++row) {
    const double open = row / 5.0;
    valve.table.push_back(
        {100 * open, *valve.ratedCv * open * open, *valve.FL * (1 - 0.3 * open), *valve.xT * (1 - 0.6 * open)});
  }
}

}  // namespace

Case randomCase(Random& random, Service service) {
  Case input;
  input.service = service;
  input.p1 = Pressure{random.logBetween(5e4, 3e7)};
  input.p2 = random.between(0.05, 0.99) * *input.p1;
  addValve(random, input);
  Fluid& fluid = input.fluid;
  if (service == Service::Gas) {
    input.t1 = Temperature{random.between(150, 900)};
    fluid.molarMass = MolarMass{random.logBetween(0.002, 0.15)};
    fluid.gamma = random.between(1.05, 1.67);
    fluid.Z = random.between(0.6, 1.1);
    fluid.viscosity = DynamicViscosity{random.logBetween(8e-6, 4e-5)};
  } else {
    fluid.density = Density{random.between(400, 1800)};
    fluid.vaporPressure = random.logBetween(1e-3, 0.9) * *input.p1;
    fluid.criticalPressure = Pressure{4e7};
    fluid.viscosity = DynamicViscosity{random.logBetween(1e-4, random.chance(0.5) ? 10 : 1e-3)};
  }
  const double density = gasState(fluid, {}, input.p1, input.t1).density->si;
  const double cv = *input.valve.ratedCv * random.logBetween(random.chance(0.2) ? 1e-5 : 0.05, 0.7);
  input.flow = MassFlow{0.5 * cv * kAvPerCv * std::sqrt((*input.p1 - *input.p2).si * density)};
  return input;
}

Case rated(Case input, const Result& sized) {
  input.valve.opening = Opening{Opening::By::Cv, sized.cv};
  return input;
}

void checkRoundTrips(const Case& input, const Result& sized) {
  const auto without = [&](auto Case::*field) {
    Case open = rated(input, sized);
    (open.*field).reset();
    return solved(open);
  };
  CHECK_THAT(without(&Case::flow).flow.mass.si, near(sized.flow.mass.si, 1e-6));
  CHECK_THAT(without(&Case::p1).inlet.p1->si, near(input.p1->si, 1e-6));
  const Result drop = without(&Case::p2);
  if (sized.capacity.choked && sized.capacity.regime != Regime::Turbulent) {
    // Viscosity may hold the flow below the plateau until some way past the choked drop.
    CHECK(drop.dp >= *sized.capacity.chokedDrop);
    CHECK(drop.dp <= sized.dp);
  } else {
    CHECK_THAT(drop.dp.si, near((sized.capacity.choked ? *sized.capacity.chokedDrop : sized.dp).si, 1e-6));
  }
  CHECK(warns(drop, "choked-plateau") == sized.capacity.choked);
}

}  // namespace valvesizer::testing
