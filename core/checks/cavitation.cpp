#include "checks/cavitation.hpp"

#include "base/text.hpp"
#include "working/sources.hpp"

namespace valvesizer {
namespace {

constexpr std::string_view kRemedy = " A higher FL, more stages or more back pressure helps.";

PressureDrop onset(const Equation& equation, double index, Pressure p1, Pressure vapor, Working working) {
  return working.step(equation, index * (p1 - vapor), index, p1, vapor);
}

}  // namespace

std::optional<Vaporization> checkVaporization(const Case& input, const Point& answer, const Capacity& capacity,
                                              Warnings& warnings, Working working) {
  const auto& p1 = answer.inlet.p1;
  const auto& vapor = answer.inlet.fluid.vaporPressure;
  if (!p1 || !vapor) return std::nullopt;
  const DisplayUnits& units = input.units;
  if (answer.dp >= *p1 - *vapor) {
    warnings.push_back(
        {"flashing", join({"The liquid flashes: the outlet is at or below its vapor pressure, ", units.text(*vapor),
                           ". Expect erosion and a fast two-phase outlet; no trim ", "prevents it."})});
    return Vaporization::Flashing;
  }

  if (input.service == Service::TwoPhase) return std::nullopt;

  // Fisher Catalog 12, pulp stock sizing.
  const bool thickStock = input.service == Service::Pulp && input.fluid.consistency > 4;
  const std::string_view advice = thickStock ? " In stock above 4 % consistency it is not known to do harm." : kRemedy;
  const auto cavitating = [&](std::string_view severity, PressureDrop from) {
    warnings.push_back({"cavitation", join({severity, units.text(from), ".", advice})});
    return Vaporization::Cavitating;
  };
  if (capacity.chokedDrop && answer.dp >= *capacity.chokedDrop) {
    return cavitating("Choked cavitation, the severest kind: the drop is past ", *capacity.chokedDrop);
  }
  if (const auto Kc = input.valve.Kc) {
    const auto damage =
        onset({"Drop at which cavitation damage starts", source::kGuide, "9", "ΔP_c = K_c * (P_1 - P_v)"}, *Kc, *p1,
              *vapor, working);
    if (answer.dp > damage) return cavitating("Damaging cavitation: the drop is past the Kc limit of ", damage);
  }
  if (const auto xFz = input.valve.xFz) {
    const auto start = onset({"Drop at which cavitation starts", source::kDefinition, "", "ΔP_z = x_Fz * (P_1 - P_v)"},
                             *xFz, *p1, *vapor, working);
    if (answer.dp > start) return cavitating("Incipient cavitation: the drop is past the xFz limit of ", start);
  }
  const bool checked = capacity.chokedDrop || input.valve.Kc || input.valve.xFz;
  return checked ? std::optional(Vaporization::None) : std::nullopt;
}

}  // namespace valvesizer
