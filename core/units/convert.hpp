#pragma once

#include <optional>
#include <string_view>

#include "units/unit.hpp"

namespace valvesizer {

/// What a conversion may need beyond the two units.
struct ConversionContext {
  Pressure atmosphere = kStandardAtmosphere;  ///< Gauge to absolute.
  std::optional<Density> density = {};        ///< Mass to volume, and dynamic to kinematic viscosity.
  std::optional<MolarMass> molarMass = {};    ///< Mass to standard volume.
  std::optional<double> C1 = {};              ///< Cv to Cg.
  bool difference = false;                    ///< A temperature or pressure is a difference, not a point.
};

/// The quantity in `text` as a number of `unit`. Refusals are at the fields "text" and "unit".
Outcome<double> convert(std::string_view text, std::string_view unit, const ConversionContext& context = {});

struct Equivalent {
  std::string_view unit;
  double value;
};

/// The quantity in each usual unit that it converts to.
Outcome<std::vector<Equivalent>> equivalents(std::string_view text, const ConversionContext& context = {});

}  // namespace valvesizer
