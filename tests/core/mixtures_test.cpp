#include <algorithm>
#include <cmath>

#include "checks/hydrates.hpp"
#include "fluids/mixture/saturation.hpp"
#include "fluids/mixture/stability.hpp"
#include "support.hpp"

using namespace valvesizer;
using namespace valvesizer::mixture;
using valvesizer::testing::Random;

namespace {

MultiFluid fluidOf(const std::vector<MoleFraction>& composition) {
  const auto scaled = normalized(composition);
  std::vector<Ingredient> parts;
  for (const auto& [name, fraction] : *scaled) parts.push_back({recordOf(**findFluid(name)), fraction});
  return MultiFluid(std::move(parts));
}

MultiFluid randomMixture(Random& draw) {
  const std::vector<std::vector<MoleFraction>> families = {
      {{"C1", 80}, {"C2", 8}, {"C3", 5}, {"nC4", 2}, {"nC5", 0.6}, {"nC7", 0.1}, {"N2", 1}, {"CO2", 2}},
      {{"C2", 2}, {"C3", 55}, {"iC4", 20}, {"nC4", 20}, {"iC5", 2}},
      {{"C1", 30}, {"C2", 8}, {"C3", 8}, {"nC5", 12}, {"nC7", 20}, {"nC10", 10}},
      {{"CO2", 92}, {"N2", 3}, {"C1", 2}, {"H2", 0.5}, {"O2", 1}, {"Ar", 0.5}},
      {{"C1", 90}, {"C2", 6}, {"C3", 2}, {"N2", 1}},
      {{"H2", 25}, {"C1", 45}, {"C2", 15}, {"C3", 10}, {"nC5", 2}},
      {{"C1", 70}, {"CO2", 10}, {"H2S", 10}, {"C3", 3}, {"water", 0.2}},
      {{"C3", 99.9}, {"C2", 0.1}},
      {{"C1", 50}, {"nC4", 50}}};
  auto composition = families[static_cast<std::size_t>(draw.between(0, static_cast<double>(families.size())))];
  for (MoleFraction& part : composition) part.fraction *= draw.logBetween(0.5, 2);
  return fluidOf(composition);
}

/// The most that any of some phases, drawn at random near and far, would gain by forming.
double greatestGain(const MultiFluid& fluid, const Equilibrium& state, Random& draw) {
  double greatest = 0;
  for (const double spread : {1.05, 1.3, 2.0, 5.0, 30.0}) {
    Fractions x = state.light.x;
    for (double& share : x) share *= draw.logBetween(1 / spread, spread);
    normalize(x);
    const auto trial = fluid.phaseAt(x, state.p, state.t, std::nullopt);
    double gain = 0;
    for (std::size_t i = 0; trial && i < x.size(); ++i)
      gain += x[i] * (state.light.logFugacity[i] - trial->logFugacity[i]);
    greatest = std::max(greatest, gain);
  }
  return greatest;
}

/// The worst of the errors in each component's moles and in its fugacities.
double imbalanceOf(const MultiFluid& fluid, const Equilibrium& state) {
  double worst = 0;
  for (std::size_t i = 0; state.heavy && i < fluid.feed().size(); ++i) {
    const double moles = state.lightShare * state.light.x[i] + (1 - state.lightShare) * state.heavy->x[i];
    worst = std::max({worst, std::abs(moles / fluid.feed()[i] - 1),
                      std::abs(state.light.logFugacity[i] - state.heavy->logFugacity[i])});
  }
  return worst;
}

}  // namespace

TEST_CASE("GERG-2008's check gas, which NIST publishes") {
  const MultiFluid gas =
      fluidOf({{"C1", .77824},  {"N2", .02},      {"CO2", .06},    {"C2", .08},     {"C3", .03},     {"iC4", .0015},
               {"nC4", .003},   {"iC5", .0005},   {"nC5", .00165}, {"nC6", .00215}, {"nC7", .00088}, {"nC8", .00024},
               {"nC9", .00015}, {"nC10", .00009}, {"H2", .004},    {"O2", .005},    {"CO", .002},    {"H2O", .0001},
               {"H2S", .0025},  {"He", .007},     {"Ar", .001}});
  const auto state = flash(gas, {50e6}, Temperature{400});
  REQUIRE(state);
  const double Z = 50e6 * state->light.molarMass.si / (state->density().si * kGasConstant * 400);
  CHECK(std::abs(Z / 1.174691 - 1) < 0.003);
}

TEST_CASE("a fugacity is the slope of the Gibbs energy, and dh = T ds at one pressure") {
  const MultiFluid fluid = fluidOf({{"C1", 40}, {"CO2", 20}, {"N2", 5}, {"nC4", 35}});
  for (const Temperature t : {Temperature{250}, Temperature{400}}) {
    constexpr double kNudge = 1e-5;
    const auto phaseWith = [&](std::size_t i, double more) {
      Fractions x = fluid.feed();
      x[i] += more;
      normalize(x);
      return *fluid.phaseAt(x, {15e6}, t, std::nullopt);
    };
    for (std::size_t i = 0; i < 4; ++i) {
      const double slope =
          ((1 + kNudge) * phaseWith(i, kNudge).gibbs() - (1 - kNudge) * phaseWith(i, -kNudge).gibbs()) / (2 * kNudge);
      CHECK(std::abs(slope - phaseWith(i, 0).logFugacity[i]) < 1e-6);
    }
    const auto stateAt = [&](double warmer) {
      return stateOf(fluid, *flash(fluid, {3e6}, Temperature{t.si + warmer}));
    };
    const auto [cool, warm] = std::pair(stateAt(-0.01), stateAt(0.01));
    CHECK(std::abs((warm.enthalpy - cool.enthalpy).si / (*warm.entropy - *cool.entropy) / t.si - 1) < 1e-4);
  }
}

TEST_CASE("from a cold start, every state balances and is stable, or is refused") {
#ifdef __EMSCRIPTEN__
  constexpr int kMixtures = 100;
#else
  constexpr int kMixtures = 6;  // The sanitizers are ten times as slow.
#endif
  constexpr int kStates = 200;
  Random draw(60534);
  int refused = 0;
  int split = 0;
  for (int m = 0; m < kMixtures; ++m) {
    const MultiFluid fluid = randomMixture(draw);
    const Temperature reducing = fluid.equationOf(fluid.feed()).reducingTemperature;
    const PhaseBoundary envelope = envelopeOf(fluid);
    for (int s = 0; s < kStates; ++s) {
      StatePoint at{{draw.logBetween(2e4, 3e7)}, draw.between(0.6, 1.6) * reducing};
      // The bubble line ends beside the critical point.
      if (s % 3 == 0 && !envelope.bubble.empty())
        at = {draw.between(0.96, 1.04) * envelope.bubble.back().p,
              draw.between(0.99, 1.035) * envelope.bubble.back().t};
      CAPTURE(m, s, at.p.si, at.t.si);
      const auto state = flash(fluid, at.p, at.t);
      if (!state || hasSecondLiquid(fluid, *state)) {
        // Ice is not modelled.
        const bool frozen = fluid.ingredients().back().record.id == "Water" && at.t.si < kZeroCelsius;
        refused += state || frozen ? 0 : 1;
        continue;
      }
      split += state->heavy ? 1 : 0;
      const bool sound = imbalanceOf(fluid, *state) < 1e-6 && state->light.residual.stiffness() > 0 &&
                         greatestGain(fluid, *state, draw) < 1e-6;
      CHECK(sound);
    }
  }
  CAPTURE(refused, split);
  CHECK(refused < kMixtures * kStates / 100);
  CHECK(split > kMixtures * kStates / 10);
}

TEST_CASE("a bubble point and a dew point are where the flash changes") {
  for (const MultiFluid& fluid : {fluidOf({{"C3", 60}, {"nC4", 40}}), fluidOf({{"C3", 99.99}, {"C2", 0.01}})}) {
    for (const double quality : {0.0, 1.0}) {
      const auto edge = Crossing::of(fluid, {}, Temperature{300})->atQuality(quality);
      const double inward = quality == 0 ? -1e-5 : 1e-5;
      CHECK(flash(fluid, (1 + inward) * edge->p, edge->t)->heavy);
      CHECK(!flash(fluid, (1 - inward) * edge->p, edge->t)->heavy);
      CHECK(std::abs(Crossing::of(fluid, edge->p, {})->atQuality(quality)->t.si - 300) < 1e-4);
    }
  }
}

TEST_CASE("an ideal gas's nozzle has the flux of the closed form") {
  constexpr double k = 1.4;
  const auto expanded = [](double p) { return std::optional(Isentrope::State{{5 * std::pow(p / 1e6, 1 / k)}, false}); };
  const auto path = Isentrope::traced({1e6}, {{5}, false}, expanded);
  CHECK(std::abs(path->criticalPressure().si / 1e6 - std::pow(2 / (k + 1), k / (k - 1))) < 1e-9);
  const double atFourFifths = std::sqrt(2 * k / (k - 1) * 5e6 * (std::pow(0.8, 2 / k) - std::pow(0.8, (k + 1) / k)));
  CHECK(std::abs(path->fluxAt({2e5}) / atFourFifths - 1) < 1e-9);
}

TEST_CASE("Towler and Mokhatab's hydrate temperature") {
  CHECK(std::abs((hydrateTemperature({1000 * kPsi}, 0.65).si - kZeroFahrenheit) / kRankine - 62.9189) < 1e-3);
}
