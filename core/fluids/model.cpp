#include "fluids/model.hpp"

#include "base/text.hpp"

namespace valvesizer {
namespace {

Check checkWithin(const std::string& name, const DisplayUnits& units, std::string_view field, Measured value,
                  double least, double most) {
  // The limits are held as floats, and may be typed in other units.
  constexpr double kRounding = 2e-7;
  if (value.si >= least * (1 - kRounding) && value.si <= most * (1 + kRounding)) return std::nullopt;
  return refused(
      ErrorCode::OutOfRange, std::string(field),
      {"The data for ", name, " run from ", units.text({least, value.kind}), " to ", units.text({most, value.kind}),
       " here, and this is ", units.text(value), ". Check it, or type the properties."});
}

}  // namespace

Warning FluidModel::saturationAssumed(const Conditions& conditions, Temperature saturation) const {
  const DisplayUnits& units = conditions.units;
  return {"saturation-assumed", join({units.text(*conditions.t), " is just on the wrong side of saturation, so ", name_,
                                      " is taken as saturated, at ", units.text(saturation), "."})};
}

Check FluidModel::checkTemperature(const Conditions& conditions, Temperature t, Temperature least,
                                   Temperature most) const {
  return checkWithin(name_, conditions.units, conditions.tField, t, least.si, most.si);
}

Check FluidModel::checkPressure(const Conditions& conditions, Pressure p, PressureRange range) const {
  return checkWithin(name_, conditions.units, conditions.pField, p, range.least.si, range.most.si);
}

Check FluidModel::requireOnly(Phase phase, const Conditions& conditions) const {
  const std::string_view word = phase == Phase::Liquid ? "liquid" : "gas";
  if (conditions.phase && conditions.phase != phase) {
    return Refusal{
        ErrorCode::WrongPhase, "service",
        join({"The data for ", name_, " are for the ", word, " only. Change the service, or type the properties."})};
  }
  if (conditions.p && conditions.t && !conditions.quality) return std::nullopt;
  return refused(ErrorCode::OutOfRange, std::string(conditions.tField),
                 {"No saturation line is known for ", name_, ". Give its pressure and temperature."});
}

}  // namespace valvesizer
