#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "verdict/case_rules.hpp"
#include "verdict/staging.hpp"

namespace valvesizer {
namespace {

std::optional<Mark> lackOfPressures(const Result& result) {
  if (!result.inlet.p1) return notChecked("Give the inlet pressure.");
  if (!result.inlet.fluid.vaporPressure) return notChecked("Give the vapor pressure, or name the liquid.");
  return std::nullopt;
}

int stagesOf(const Valve& valve) { return static_cast<int>(valve.turns.value_or(valve.stageCount())); }

/// The xF past which the rules expect damage.
double damageLimit(const Subject& subject, const Result& result, BodyKind kind) {
  const PressureDrop most = dropWithoutDamage(result.inlet, stagesOf(subject.valve), kind, subject.rules);
  return std::min(1.0, most / (*result.inlet.p1 - *result.inlet.fluid.vaporPressure));
}

Mark markDamage(const Subject& subject, const Result& result) {
  const Cavitation& found = *result.cavitation;
  if (found.harmless) return {Status::Passes, {}, found.xF};
  if (found.damage) {
    if (found.xF <= *found.damage) return {Status::Passes, {}, found.xF, found.damage};
    return failure("It cavitates past the maker's limit for damage.", found.xF, *found.damage, true);
  }
  const auto kind = subject.valve.kind();
  const double ofGlobe = damageLimit(subject, result, kind.value_or(BodyKind::Globe));
  const double ofRotary = damageLimit(subject, result, kind.value_or(BodyKind::Ball));
  const auto [strict, lenient] = std::minmax(ofGlobe, ofRotary);
  const int stages = stagesOf(subject.valve);
  if (found.xF > lenient * (1 + 1e-9)) {
    return failure(
        join({"Cavitation will damage ", stages > 1 ? "a trim of " + formatNumber(stages) + " stages" : "a plain trim",
              ": xF is ", formatNumber(found.xF, 3), " at a drop of ", subject.units.text(result.dp, 3), "."}),
        found.xF, lenient, true);
  }
  if (found.xF > strict * (1 + 1e-9)) {
    return {Status::NotChecked,
            "This would damage a rotary valve, though not a globe. Give the valve's kind, or the maker's Kc or σ.",
            found.xF, strict};
  }
  const bool mild = stages == 1 && found.xF > subject.rules.damageRatio;
  return {Status::Passes, mild ? "Some cavitation is likely; at this drop, hard trim helps." : "", found.xF, strict};
}

}  // namespace

Mark markCavitation(const Subject& subject, const Result& result) {
  if (result.method->service == Service::TwoPhase) return doesNotApply("No method covers cavitation in two phases.");
  if (auto lack = lackOfPressures(result)) return *lack;
  if (result.vaporization == Vaporization::Flashing || !result.cavitation) return doesNotApply();
  const Cavitation& found = *result.cavitation;
  const bool choked = found.choked && found.xF >= *found.choked;
  const bool chokingCounts = !subject.rules.allowChokedCavitation;
  Mark mark = markDamage(subject, result);
  if (choked && chokingCounts) {
    return failure(mark.status == Status::Fails
                       ? "It cavitates to the point of choking, and far enough to do damage before that."
                       : "It cavitates to the point of choking.",
                   found.xF, std::min(*found.choked, mark.limit.value_or(1)), true);
  }
  if (mark.status != Status::Passes) return mark;
  if (chokingCounts && !found.choked) return {Status::NotChecked, "Give the valve's FL.", found.xF, mark.limit};
  if (chokingCounts) mark.limit = std::min(*found.choked, mark.limit.value_or(1));
  if (choked) mark.message = "It cavitates to the point of choking, which the rules allow.";
  if (mark.message.empty() && result.vaporization == Vaporization::Cavitating)
    mark.message = "It cavitates, short of damage.";
  return mark;
}

Mark markFlashing(const Subject& subject, const Result& result) {
  if (auto lack = lackOfPressures(result)) return *lack;
  if (result.vaporization != Vaporization::Flashing) return doesNotApply();
  const auto vapor = result.outlet ? result.outlet->vaporFraction : std::nullopt;
  const auto kind = subject.valve.kind();
  if (!subject.rules.allowFlashingButterfly) {
    if (!kind)
      return {Status::NotChecked, "The liquid flashes, which a butterfly does not stand. Give the valve's kind.",
              vapor};
    if (kind == BodyKind::Butterfly)
      return {Status::Fails, "The liquid flashes, which erodes a butterfly's disk and the pipe.", vapor, {}, 1, true};
  }
  return {Status::Passes, "The liquid flashes: ask for hard trim, and a body that resists erosion.", vapor};
}

}  // namespace valvesizer
