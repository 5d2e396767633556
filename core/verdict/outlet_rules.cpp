#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "verdict/case_rules.hpp"

namespace valvesizer {
namespace {

constexpr const char* kGiveSize = "Give the valve's size.";

Mark tooFast(const Subject& subject, std::string_view what, Velocity velocity, Velocity limit) {
  return failure(
      join({what, subject.units.text(velocity, 3), ", above the limit of ", subject.units.text(limit, 3), "."}),
      velocity.si, limit.si, false);
}

/// Of the liquid alone, over the whole of the inlet.
Velocity enteringLiquid(const Result& result) {
  if (!result.phases) return result.velocity->inlet;
  const double liquid = result.phases->liquid.si / result.inlet.fluid.density->si;
  const double gas = result.phases->gas.si / result.inlet.gas.density->si;
  return liquid / (liquid + gas) * result.velocity->inlet;
}

}  // namespace

Mark markVelocity(const Subject& subject, const Result& result) {
  if (!result.velocity) return notChecked(kGiveSize);
  const Rules& rules = subject.rules;
  const bool mixed = result.phases || result.vaporization == Vaporization::Flashing;
  const Velocity limit = mixed ? rules.maxFlashingVelocity : rules.maxLiquidVelocity;
  const auto outlet = result.velocity->outlet;
  if (outlet && *outlet > limit) return tooFast(subject, "Outlet velocity ", *outlet, limit);
  // The limit for two phases is no licence for the liquid before it flashes; nor is an expanded outlet.
  const Velocity inlet = enteringLiquid(result);
  if (inlet > rules.maxLiquidVelocity) return tooFast(subject, "The liquid enters at ", inlet, rules.maxLiquidVelocity);
  if (!outlet) return notChecked("How much of the liquid flashes is not known. Name the liquid, or ask the maker.");
  return {Status::Passes, {}, outlet->si, limit.si};
}

Mark markMach(const Subject& subject, const Result& result) {
  if (!result.velocity) return notChecked(kGiveSize);
  if (!result.velocity->machOutlet) return notChecked("Give the ratio of specific heats.");
  const double limit = subject.rules.maxMach;
  const double outlet = *result.velocity->machOutlet;
  // Behind an expanded outlet, the inlet may be the faster.
  const double mach = outlet > limit ? outlet : std::max(outlet, *result.velocity->machInlet);
  if (mach <= limit) return {Status::Passes, {}, outlet, limit};
  return failure(join({outlet > limit ? "Outlet" : "Inlet", " Mach ", formatNumber(mach, 3), ", above the limit of ",
                       formatNumber(limit), "."}),
                 mach, limit, false);
}

Mark markNoise(const Subject& subject, const Result& result) {
  if (!result.noise) {
    const Refusal& refusal = result.noise.refusal();
    const bool faultOfValve = refusal.field == "valve.size" || refusal.field == "valve.lastStageArea";
    return refusal.code == ErrorCode::Missing || faultOfValve ? notChecked(refusal.message)
                                                              : doesNotApply(refusal.message);
  }
  const double level = result.noise->dBA;
  const double limit = subject.rules.maxNoise;
  if (std::round(level) <= limit) return {Status::Passes, {}, level, limit};
  return {Status::Fails,
          join({formatNumber(std::round(level)), " dB(A), above the limit of ", formatNumber(limit), "."}), level,
          limit, (level - limit) / 10};
}

}  // namespace valvesizer
