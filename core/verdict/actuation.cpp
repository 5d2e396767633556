#include "verdict/actuation.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace valvesizer {
namespace {

bool turns(const Valve& valve) {
  const auto kind = valve.kind();
  return kind ? isRotary(*kind) : valve.travelUnit == TravelUnit::Degree || valve.mechanics.torqueA;
}

/// Lays a refusal of a bare name at the record that has the field.
Refusal placed(Refusal refusal, std::string_view otherwise) {
  const auto ofValve = split("port stem stroke unbalanceArea torqueA torqueB", ' ');
  const bool isOfValve = std::find(ofValve.begin(), ofValve.end(), refusal.field) != ofValve.end();
  refusal.field = join({isOfValve ? "valve." : otherwise, refusal.field});
  return refusal;
}

/// That of the valve where it is made in one, and otherwise the least that holds the design.
std::optional<double> classOf(const Valve& valve, const Shell& shell) {
  const auto& classes = valve.limits.classes;
  if (classes.size() == 1 && !classes.front().isPn) return classes.front().number;
  return shell.rating ? std::optional(shell.rating->asme.number) : std::nullopt;
}

void reviewSeals(const Seals& seals, const Valve& valve, const Shell& shell, Warnings& warnings) {
  // Emerson's Control Valve Handbook, packing selection guidelines.
  constexpr Temperature kHottestPtfe{kZeroCelsius + 232};
  if ((seals.packing == Packing::Ptfe || seals.packing == Packing::DoublePtfe) && shell.hottest > kHottestPtfe)
    warn(warnings, "packing-too-hot", "PTFE packing stands 232 °C (450 °F). Choose graphite, or an extended bonnet.");
  if (!seals.flowDirection) return;
  const std::string_view other = seals.flowDirection == FlowDirection::Up ? "-close" : "-open";
  if ((valve.style != nullptr && valve.style->id.ends_with(other)) ||
      (valve.noiseStyle != nullptr && valve.noiseStyle->id.ends_with(other)))
    warn(warnings, "direction-disagrees", "The trim's coefficients are for the other flow direction. Correct one.");
}

Check size(const Drive& drive, const Valve& valve, const Shell& shell, std::span<const Outcome<Result>> results,
           const DisplayUnits& units, Actuation& sized, Working working) {
  const auto shutOff = shutOffOf(drive.shutOff, shell.pressure, results, units, "shutOff.", sized.warnings);
  if (!shutOff) return shutOff.refusal();
  sized.shutOff = *shutOff;
  if (sized.effortKind == Kind::Torque) {
    auto rotary = sizeRotary(drive.actuator, valve, *shutOff, results, sized.warnings, working);
    if (!rotary) return placed(rotary.refusal(), "");
    sized.rotary = std::move(*rotary);
    return std::nullopt;
  }
  Seals seals = drive.seals;
  reviewSeals(seals, valve, shell, sized.warnings);
  if (!seals.pressureClass) seals.pressureClass = classOf(valve, shell);
  const auto forces = stemForcesOf(valve.mechanics, seals, *shutOff, units.atmosphere, sized.warnings, working);
  if (!forces) return placed(forces.refusal(), "seals.");
  sized.forces = *forces;
  auto linear = sizeLinear(drive.actuator, *forces, valve.mechanics.stroke, sized.warnings, working);
  if (!linear) return placed(linear.refusal(), "actuator.");
  sized.linear = std::move(*linear);
  return std::nullopt;
}

/// Why an actuator that fails nowhere has still not passed.
std::string whatIsOpen(const Actuator& actuator, const Actuation& sized, const DisplayUnits& units) {
  const auto messageOf = [&sized](std::string_view codes) -> std::string {
    for (const Warning& warning : sized.warnings) {
      if (codes.find(warning.code) != std::string_view::npos) return warning.message;
    }
    return "";
  };
  std::string doubt = messageOf("shut-off-below-cases dynamic-not-checked");
  if (!doubt.empty()) return doubt;
  if (sized.rotary && !actuator.torque) return "Give the actuator's torque to have it checked.";
  if (sized.linear && !actuator.area) {
    return join({"It needs an area of ", units.textRoundedUp(sized.linear->leastArea),
                 " or more. Give one to have it checked."});
  }
  if (sized.linear && sized.linear->benchFound)
    return "The area can serve. Give its whole bench set to have it checked.";
  return messageOf("friction-assumed dynamic-drop-assumed direction-disagrees");
}

Mark markOf(const Actuator& actuator, const Actuation& sized, const DisplayUnits& units) {
  if (sized.lacking) return notChecked(sized.lacking->message);
  const auto& demands = sized.effort()->demands;
  const auto shortfall = [](const Demand& demand) { return demand.needed - demand.available.value_or(0); };
  const auto tighter = [&](const Demand& a, const Demand& b) { return shortfall(a) < shortfall(b); };
  const Demand& tightest = *std::max_element(demands.begin(), demands.end(), tighter);
  const auto text = [&](double si) { return units.text({si, sized.effortKind}, 3); };
  if (tightest.fails()) {
    return {Status::Fails,
            join({tightest.name, ": it needs ", text(tightest.needed), ", and has ", text(*tightest.available), "."}),
            tightest.needed, tightest.available};
  }
  std::string open = whatIsOpen(actuator, sized, units);
  if (!open.empty()) return notChecked(std::move(open));
  const Demand& shown = sized.linear ? demands.front() : tightest;
  return {Status::Passes, actuator.safetyFactor ? "" : "No safety factor is applied.", shown.needed, shown.available};
}

}  // namespace

Check checkRanges(const Drive& drive, const DisplayUnits& units) {
  RangeCheck check(units);
  check.within("seals.");
  checkRanges(drive.seals, check);
  check.within("actuator.");
  checkRanges(drive.actuator, check);
  return check.result();
}

Outcome<Actuation> actuationOf(const Drive& drive, const Valve& valve, const Shell& shell,
                               std::span<const Outcome<Result>> results, const DisplayUnits& units, Working working) {
  if (auto refusal = checkRanges(drive, units)) return *refusal;
  Actuation sized{turns(valve) ? Kind::Torque : Kind::Force};
  sized.lacking = size(drive, valve, shell, results, units, sized, working);
  if (sized.lacking && sized.lacking->code != ErrorCode::Missing) return *sized.lacking;
  const bool selfOperated = valve.kind() == BodyKind::Regulator && !drive.actuator.isChosen();
  sized.mark = selfOperated ? doesNotApply() : markOf(drive.actuator, sized, units);
  return sized;
}

}  // namespace valvesizer
