#include "problem/typed_values.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace valvesizer {
namespace {

constexpr std::string_view kDisagrees = "typed-disagrees";

std::optional<Density> densityOf(const Fluid& typed, Phase phase) {
  if (typed.density || !typed.specificGravity || phase == Phase::Gas) return typed.density;
  return *typed.specificGravity * kWaterDensity;
}

std::optional<MolarMass> molarMassOf(const Fluid& typed, Phase phase) {
  if (phase == Phase::Liquid) return std::nullopt;
  return typed.molarMass || !typed.specificGravity ? typed.molarMass : *typed.specificGravity * kAirMolarMass;
}

/// A gravity is often given at 15 °C, however hot the liquid is.
Density densityWhenCold(const NamedStream& stream, const LookedUp& found) {
  Conditions cold{.units = stream.units, .t = Temperature{kZeroCelsius + 15}, .phase = Phase::Liquid};
  cold.p = std::max(found.p, 1.2 * stream.model.pressureRange(cold).least);
  const auto state = stream.model.at(cold);
  return *(state ? *state : found).state.density;
}

template <class T>
std::optional<Measured> measured(const std::optional<T>& value) {
  return value ? std::optional(Measured(*value)) : std::nullopt;
}

}  // namespace

bool isFullyTyped(const Fluid& typed, Phase phase) {
  if (phase == Phase::Liquid) return densityOf(typed, phase) && typed.vaporPressure;
  return (typed.density || molarMassOf(typed, phase)) && typed.gamma;
}

std::optional<Warning> withoutLookUp(const NamedStream& stream, const Refusal& refusal) {
  const auto& [typed, model, phase, units] = stream;
  // A liquid that its name says is boiling goes on only with a vapor pressure of its own.
  const bool mayBoil = refusal.code == ErrorCode::WrongPhase;
  if (!isFullyTyped(typed, phase) && (phase == Phase::Gas || mayBoil || !densityOf(typed, phase))) return std::nullopt;
  const std::string_view why = std::string_view(refusal.message).substr(0, refusal.message.rfind(". "));
  if (refusal.code == ErrorCode::Missing) {
    return Warning{"typed-values", join({"Only the typed values are used. To check them against ", model.name(),
                                         ", give the inlet's ", refusal.field == "p1" ? "pressure." : "temperature."})};
  }
  return Warning{mayBoil ? kDisagrees : "typed-values", join({why, ". Only the typed values are used."})};
}

std::optional<Warning> showsAnotherFluid(const NamedStream& stream, const LookedUp& found) {
  constexpr double kAnother = 1.12;
  const auto& [typed, model, phase, units] = stream;
  const auto apart = [](double a, double b) { return a > kAnother * b || b > kAnother * a; };
  if (const auto molarMass = molarMassOf(typed, phase); molarMass && apart(molarMass->si, found.state.molarMass->si)) {
    return Warning{
        kDisagrees,
        join({"The typed values mean a molar mass of ", units.text(*molarMass), ", but that of ", model.name(), " is ",
              units.text(*found.state.molarMass), ". This is sized as another gas",
              typed.gamma ? "" : ", with only the name's ratio of specific heats", ". If it is ", model.name(),
              ", clear the ", typed.molarMass ? "molar mass." : "specific gravity, which for a gas is to air."})};
  }
  const auto density = densityOf(typed, phase);
  if (phase == Phase::Gas || !density || !apart(density->si, found.state.density->si)) return std::nullopt;
  const Density cold = densityWhenCold(stream, found);
  if (!apart(density->si, cold.si) || (*density > cold) != (*density > *found.state.density)) return std::nullopt;
  return Warning{kDisagrees, join({"The typed density is ", units.text(*density), ", but that of ", model.name(),
                                   " is ", units.text(*found.state.density),
                                   ". This is sized as another liquid, with none of the name's values.",
                                   typed.vaporPressure ? "" : " Give its own vapor pressure."})};
}

void compareTyped(const NamedStream& stream, const LookedUp& found, Warnings& warnings) {
  const Fluid& typed = stream.typed;
  const FluidState& known = found.state;
  const DisplayUnits& units = stream.units;
  const std::string& name = stream.model.name();
  const auto compare = [&](std::string_view what, std::optional<Measured> own, const auto& named, double ratio) {
    if (!own || !named) return;
    const Measured other(*named);
    // An estimate may itself be out by as much again.
    const double most = named.source == Source::Estimated ? 2 * ratio - 1 : ratio;
    if (own->si <= most * other.si && other.si <= most * own->si) return;
    warn(warnings, kDisagrees,
         {"The typed ", what, " of ", units.text(*own), " is used, but for ", name, " at the inlet it is ",
          units.text(other), ". Check it, or clear it."});
  };
  compare("density", measured(densityOf(typed, stream.phase)), known.density, 1.05);
  compare("viscosity", measured(typed.viscosity), known.viscosity, 2);
  if (typed.kinematicViscosity)
    compare("viscosity", DynamicViscosity{typed.kinematicViscosity->si * known.density->si}, known.viscosity, 2);
  compare("speed of sound", measured(typed.soundSpeed), known.soundSpeed, 1.25);
  if (stream.phase == Phase::Gas) {
    compare("molar mass", measured(molarMassOf(typed, Phase::Gas)), known.molarMass, 1.03);
    compare("ratio of specific heats", measured(typed.gamma), known.gamma, 1.1);
    compare("compressibility factor", measured(typed.Z), known.Z, 1.05);
  } else if (known.vaporPressure && known.vaporPressure.source != Source::Estimated) {
    // A vapor pressure counts only against the inlet's.
    if (typed.vaporPressure && std::abs((*typed.vaporPressure - *known.vaporPressure).si) > 0.02 * found.p.si)
      compare("vapor pressure", *typed.vaporPressure, known.vaporPressure, 1.1);
    compare("critical pressure", measured(typed.criticalPressure), known.criticalPressure, 1.15);
    Property<double> FF;
    if (typed.FF) FF.set(liquidState({}, known).FF, Source::LookedUp);
    compare("FF", measured(typed.FF), FF, 1.06);
  }

  if (typed.nameSays.phase && typed.nameSays.phase != stream.phase) {
    warn(warnings, kDisagrees,
         {"The name says a ", stream.phase == Phase::Gas ? "liquid" : "gas", ", but at the inlet ", name,
          " is not one. Check the service and the temperature."});
  }
  const auto boiling = typed.nameSays.saturated ? stream.model.boilingPoint(found.p) : std::nullopt;
  if (boiling && std::abs((found.t - *boiling).si) > 3) {
    warn(warnings, kDisagrees,
         {"The name says saturated, which at this pressure is ", units.text(*boiling), ". The typed ",
          units.text(found.t), " is used."});
  }
}

}  // namespace valvesizer
