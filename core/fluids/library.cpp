#include "fluids/library.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "fluids/corresponding_states.hpp"
#include "fluids/gas_mixture.hpp"
#include "fluids/helmholtz/helmholtz_fluid.hpp"
#include "fluids/names.hpp"
#include "fluids/utility_liquid.hpp"
#include "fluids/water/water.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

/// IEC 60534-2-1, Table D.1, with its misprints mended: the molar mass of nitric oxide, and the gamma of hydrogen
/// fluoride. The acentric factors and the triple points are those of the usual tables.
FluidConstants constantsOf(std::string_view id) {
  if (id == "Acetylene") return {{0.02604}, {309}, {6140e3}, 0.19, 1.30, {}, Temperature{192.4}};
  if (id == "NitricOxide") return {{0.03001}, {180}, {6485e3}, 0.58, 1.40, {}, Temperature{109.5}};
  return {
      {0.02001},
      {461},
      {6485e3},
      0.38,
      1.40,
      {},
      Temperature{189.8},
      "Hydrogen fluoride's molecules cling together, so its vapor can be several times as dense as this estimate, and "
      "its liquid is far from it too. Type its density and gamma from data."};
}

/// Air has a fitted equation, but as a mixture it boils over a few kelvin.
class Air final : public HelmholtzFluid {
 public:
  using HelmholtzFluid::HelmholtzFluid;

 private:
  void complete(LookedUp& found) const override {
    HelmholtzFluid::complete(found);
    auto& vapor = found.state.vaporPressure;
    vapor.source = Source::Estimated;
    if (!vapor || (found.phase == Aggregation::Gas && found.p < 0.5 * *vapor)) return;
    found.warnings.push_back({"outside-scope",
                              "Air boils over a range of temperature, and its vapor pressure here is only an "
                              "estimate. For liquid air, type the bubble pressure."});
  }
};

/// Methane, with as much of the other usual components as gives the gravity. Their proportions are the mean of the
/// reference gases.
ModelOutcome naturalGas(std::optional<double> gravity) {
  if (!gravity)
    return Refusal{ErrorCode::Missing, "specificGravity",
                   "Give the natural gas's specific gravity, or its composition."};
  if (*gravity < 0.55 || *gravity > 0.9) {
    return Refusal{ErrorCode::OutOfRange, "specificGravity",
                   "By gravity alone, a natural gas must be from 0.55 to 0.9. Check it, or give the composition."};
  }
  const auto recordOf = [](std::string_view name) { return *(*findFluid(name))->record(); };
  std::vector<Ingredient> gas{{recordOf("Ethane"), 0.32},    {recordOf("n-Propane"), 0.11},
                              {recordOf("IsoButane"), 0.01}, {recordOf("n-Butane"), 0.02},
                              {recordOf("Nitrogen"), 0.31},  {recordOf("CarbonDioxide"), 0.23}};
  double heavyMass = 0;
  for (const auto& [record, fraction] : gas) heavyMass += fraction * record.molarMass;
  const helmholtz::Record methane = recordOf("methane");
  const double heavy =
      std::max(0.0, (*gravity * kAirMolarMass.si - methane.molarMass) / (heavyMass - methane.molarMass));
  for (Ingredient& ingredient : gas) ingredient.fraction *= heavy;
  gas.push_back({methane, 1 - heavy});
  return gasMixture("natural gas", std::move(gas),
                    "A typical composition of this gravity is assumed. At high pressure the density may be several "
                    "percent off; give the composition if you have it.");
}

ModelOutcome utilityNamed(const FluidName& fluid, std::optional<double> concentration) {
  const auto all = utilityRecords();
  const auto record =
      std::find_if(all.begin(), all.end(), [&fluid](const UtilityRecord& r) { return r.id == fluid.id; });
  constexpr double kOpenSea = 3.5;
  if (fluid.id == "seawater" && !concentration) concentration = kOpenSea;
  return utilityLiquid(std::string(fluid.name()), *record, concentration);
}

Outcome<double> totalOf(const std::vector<MoleFraction>& composition) {
  double total = 0;
  for (const auto& [name, fraction] : composition) {
    if (fraction < 0 || fraction > 1e9) {
      return Refusal{ErrorCode::OutOfRange, "composition." + name, "A mole fraction lies between 0 and 1. Check it."};
    }
    total += fraction;
  }
  if (total > 0) return total;
  return Refusal{ErrorCode::Missing, "composition", "Give the mole fraction of at least one component."};
}

}  // namespace

ModelOutcome fluidNamed(std::string_view name, const FluidDetails& details, const DisplayUnits& units) {
  const auto found = findFluid(name);
  if (!found) return found.refusal();
  const FluidName& fluid = **found;
  switch (fluid.kind) {
    case FluidKind::Water: return water();
    case FluidKind::Air: return {std::make_shared<Air>(std::string(fluid.name()), *fluid.record())};
    case FluidKind::Fitted: return {std::make_shared<HelmholtzFluid>(std::string(fluid.name()), *fluid.record())};
    case FluidKind::Constants: return correspondingStates(std::string(fluid.name()), constantsOf(fluid.id));
    case FluidKind::NaturalGas: return naturalGas(details.specificGravity);
    case FluidKind::Oil: return oil(details.apiGravity, details.viscosityPoints, units);
    default: return utilityNamed(fluid, details.concentration);
  }
}

Outcome<std::vector<MoleFraction>> normalized(std::vector<MoleFraction> composition) {
  const auto total = totalOf(composition);
  if (!total) return total.refusal();
  for (MoleFraction& component : composition) component.fraction /= *total;
  return composition;
}

ModelOutcome mixtureOf(const std::vector<MoleFraction>& composition) {
  const auto total = totalOf(composition);
  if (!total) return total.refusal();
  std::vector<const FluidName*> seen;
  std::vector<Ingredient> ingredients;
  std::string_view caution;
  std::string_view onlyName;
  for (const auto& [name, fraction] : composition) {
    const std::string field = "composition." + name;
    const auto found = findFluid(name);
    if (!found) return found.refusalAt(field);
    const FluidName& fluid = **found;
    if (std::find(seen.begin(), seen.end(), &fluid) != seen.end()) {
      return Refusal{ErrorCode::OverSpecified, field,
                     join({"The composition has ", fluid.name(), " twice. Keep one."})};
    }
    seen.push_back(&fluid);
    if (fluid.kind > FluidKind::Constants) {
      return Refusal{ErrorCode::UnknownFluid, field,
                     join({"A component must be a pure fluid, which ", fluid.name(), " is not. Name its parts."})};
    }
    if (fraction == 0) continue;
    const bool fitted = fluid.kind != FluidKind::Constants;
    if (!fitted)
      caution = "A component of this mixture is known only by its critical constants, so the properties are estimates.";
    ingredients.push_back({fitted ? *fluid.record() : generalizedRecord(constantsOf(fluid.id)), fraction / *total});
    onlyName = name;
  }
  if (std::min(std::abs(*total - 1), std::abs(*total / 100 - 1)) > 0.001 + 1e-12) {
    return Refusal{ErrorCode::OutOfRange, "composition",
                   join({"The components add up to ", formatNumber(*total, 5),
                         ", not 1 or 100 %. Correct them, or normalize them."})};
  }
  if (ingredients.size() == 1) return fluidNamed(onlyName);
  return gasMixture("the mixture", std::move(ingredients), caution);
}

}  // namespace valvesizer
