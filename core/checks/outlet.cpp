#include "checks/outlet.hpp"

#include "base/text.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

void warnOfCold(std::string_view lead, Temperature t, const DisplayUnits& units, Warnings& warnings) {
  if (t.si >= kZeroCelsius) return;
  warnings.push_back({"cold-outlet", join({lead, units.text(t, 3),
                                           ", below water's freezing point. Check the materials, and "
                                           "for ice or hydrates."})});
}

}  // namespace

std::optional<Outlet> checkOutlet(const Case& input, const Point& answer, Warnings& warnings, Working working) {
  const Inlet& inlet = answer.inlet;
  if (!inlet.lookedUp || !inlet.p1 || inlet.gasFlow) return std::nullopt;
  const FluidModel& model = *input.fluid.model;
  LookedUp entering = *inlet.lookedUp;
  if (!entering.enthalpy) {
    if (input.phase() == Phase::Liquid) warnOfCold("The liquid is at ", entering.t, input.units, warnings);
    return std::nullopt;
  }
  if (inlet.gasLookedUp) {
    if (input.gas.model) return std::nullopt;
    entering.enthalpy = (1 - *input.quality) * *entering.enthalpy + *input.quality * *inlet.gasLookedUp->enthalpy;
  }
  auto outlet = model.throttled(entering, *inlet.p1 - answer.dp);
  if (!outlet) {
    warnings.push_back({"outlet-unknown", join({"The outlet lies beyond the data for ", model.name(),
                                                ", where it may freeze or condense. Its temperature is not given."})});
    return std::nullopt;
  }
  // Where the inlet's density is typed, the outlet's keeps the same ratio to the model's.
  if (!outlet->vaporFraction && !inlet.gasLookedUp)
    outlet->density = (*inlet.fluid.density / *entering.state.density) * outlet->density;

  constexpr std::string_view kSource = "The fluid's model, at the inlet's enthalpy";
  working.given("Outlet temperature", kSource, "T_2", outlet->t);
  working.given("Outlet density", kSource, "ρ_2", outlet->density);
  if (outlet->vaporFraction)
    working.given("Vapor fraction at the outlet, by mass", kSource, "x_2", *outlet->vaporFraction);

  warnOfCold("The outlet is at ", outlet->t, input.units, warnings);
  if (input.service == Service::Gas && outlet->vaporFraction) {
    warnings.push_back(
        {"condensing", join({"The gas condenses as it expands: ", formatNumber(100 * (1 - *outlet->vaporFraction), 2),
                             " % of it leaves as liquid. Expect erosion, and drain the line."})});
  }
  if (outlet->mayCondense)
    warnings.push_back({"condensing", "The mixture may condense at the outlet. Check its dew point there."});
  return outlet;
}

}  // namespace valvesizer
