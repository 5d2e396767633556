#include "problem/look_up.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace valvesizer {
namespace {

bool withOwnVapor(const Case& input) { return input.service == Service::TwoPhase && input.quality; }

Conditions conditionsOf(const Case& input, Phase phase, std::optional<Pressure> p1, std::optional<Temperature> t1) {
  Conditions conditions{.units = input.units, .p = p1, .phase = phase, .pField = "p1", .tField = "t1"};
  // Of a saturated liquid with another gas, the gas is at the liquid's temperature.
  if (withOwnVapor(input) || (input.saturated && !t1)) {
    conditions.quality = phase == Phase::Gas ? 1 : 0;
  } else if (input.service == Service::Gas && input.fluid.superheat) {
    conditions.superheat = input.fluid.superheat;
  } else {
    conditions.t = t1;
  }
  return conditions;
}

Outcome<std::shared_ptr<const LookedUp>> lookUpPhase(const Case& input, const FluidModel& model, Phase phase,
                                                     const Inlet& inlet) {
  Conditions conditions = conditionsOf(input, phase, inlet.p1, inlet.t1);
  if (!conditions.t && !conditions.quality && !conditions.superheat) {
    return Refusal{ErrorCode::Missing, "t1", join({"Give the inlet temperature, to look ", model.name(), " up at."})};
  }
  if (!conditions.p && !conditions.t)
    return Refusal{ErrorCode::Missing, "p1", "Give the inlet pressure, which sets the saturated state."};
  // A liquid hardly changes with pressure.
  if (!conditions.p) conditions.p = std::max(kStandardAtmosphere, 1.2 * model.pressureRange(conditions).least);
  auto found = model.at(conditions);
  if (!found) return found.refusal();
  if (input.t1 && !conditions.t && std::abs((*input.t1 - found->t).si) > 2) {
    return Refusal{
        ErrorCode::OverSpecified, "t1",
        join({"The pressure and the ", conditions.superheat ? "superheat" : "quality", " put ", model.name(), " at ",
              input.units.text(found->t), ", not ", input.units.text(*input.t1), ". Leave one of them out."})};
  }
  return {std::make_shared<LookedUp>(std::move(*found))};
}

}  // namespace

const FluidModel* gasModelOf(const Case& input) {
  if (input.service != Service::TwoPhase) return nullptr;
  return input.gas.model || !input.quality ? input.gas.model.get() : input.fluid.model.get();
}

Check lookUp(const Case& input, Inlet& inlet) {
  if (input.saturated && !input.fluid.model) {
    return Refusal{ErrorCode::Missing, "fluid.name",
                   "Only a named fluid has a known saturation temperature. Name it, or give the temperature."};
  }
  if (input.fluid.model) {
    auto found = lookUpPhase(input, *input.fluid.model, input.phase(), inlet);
    if (!found) return found.refusal();
    inlet.lookedUp = std::move(*found);
    inlet.t1 = inlet.lookedUp->t;
  }
  if (const FluidModel* model = gasModelOf(input)) {
    auto found = lookUpPhase(input, *model, Phase::Gas, inlet);
    if (!found) return found.refusal();
    inlet.gasLookedUp = std::move(*found);
    if (!inlet.t1) inlet.t1 = inlet.gasLookedUp->t;
  }
  return std::nullopt;
}

FluidState knownOf(const FluidModel* model, const LookedUp* found, const Fluid& typed, Phase phase, Working working) {
  FluidState known;
  if (found == nullptr) return known;
  const auto take = [&](auto FluidState::*property, bool overridden, std::string_view name, std::string_view symbol) {
    known.*property = found->state.*property;
    if (!(known.*property) || overridden) return;
    working.given(name, model->source(), symbol, *(known.*property));
    if ((known.*property).source == Source::Estimated) working.note("An estimate.");
  };
  if (found->quality) working.given("Saturation temperature", model->source(), "T_1", found->t);
  const bool weightTyped = typed.molarMass || typed.specificGravity;
  if (phase == Phase::Liquid) {
    take(&FluidState::density, typed.density || typed.specificGravity, "Inlet density", "ρ_1");
    take(&FluidState::vaporPressure, typed.vaporPressure.has_value(), "Vapor pressure", "P_v");
    take(&FluidState::criticalPressure, typed.criticalPressure.has_value(), "Critical pressure", "P_c");
  } else {
    take(&FluidState::density, typed.density || typed.Z || weightTyped, "Inlet density", "ρ_1");
    take(&FluidState::molarMass, weightTyped, "Molar mass", "M");
    take(&FluidState::Z, typed.Z.has_value(), "Compressibility factor", "Z");
    take(&FluidState::gamma, typed.gamma.has_value(), "Ratio of specific heats, as an ideal gas", "γ");
  }
  take(&FluidState::viscosity, typed.viscosity || typed.kinematicViscosity, "Viscosity", "μ");
  take(&FluidState::soundSpeed, typed.soundSpeed || phase == Phase::Liquid, "Speed of sound", "c_1");
  return known;
}

PressureRange modelPressureRange(const Case& input) {
  PressureRange range{{0}, kMostPressure};
  for (const auto& [model, phase] :
       {std::pair{input.fluid.model.get(), input.phase()}, {gasModelOf(input), Phase::Gas}}) {
    if (model == nullptr) continue;
    const PressureRange own = model->pressureRange(conditionsOf(input, phase, {}, input.t1));
    range = {std::max(range.least, own.least), std::min(range.most, own.most)};
  }
  return range;
}

void reviewLookUp(const Case& input, const Inlet& inlet, Warnings& warnings) {
  for (const LookedUp* found : {inlet.lookedUp.get(), input.gas.model ? inlet.gasLookedUp.get() : nullptr}) {
    if (found != nullptr) warnings.insert(warnings.end(), found->warnings.begin(), found->warnings.end());
  }
  if (!inlet.lookedUp) return;
  if (!inlet.p1) {
    warnings.push_back({"pressure-assumed", join({"With no inlet pressure, the liquid is looked up at ",
                                                  input.units.text(inlet.lookedUp->p), "."})});
  }
  if (input.service == Service::Gas && inlet.fluid.Z < 0.6) {
    warnings.push_back({"outside-scope",
                        "This fluid is dense and far from an ideal gas, which the gas equations assume. "
                        "Check the answer against a liquid's, or ask the maker."});
  }
}

}  // namespace valvesizer
