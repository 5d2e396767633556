#pragma once

#include <optional>
#include <string_view>

#include "base/outcome.hpp"
#include "units/constants.hpp"

// Scales that are not a multiple of any SI unit.
namespace valvesizer {

/// A viscosity in Saybolt Universal seconds or degrees Engler. Empty where `unit` is neither.
std::optional<Outcome<KinematicViscosity>> fromViscometer(double value, std::string_view unit);

/// Whether the text is that of degrees API.
bool isApiGravity(std::string_view unit);

/// The density at 60 °F.
inline Density densityOfApiGravity(double degrees) { return {141.5 / (131.5 + degrees) * 999.016}; }

}  // namespace valvesizer
