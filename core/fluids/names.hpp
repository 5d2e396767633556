#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "fluids/helmholtz/record.hpp"

namespace valvesizer {

enum class FluidKind : std::uint8_t { Water, Air, Fitted, Constants, NaturalGas, Oil, Solution, HeatTransferOil };

struct FluidName {
  FluidKind kind;
  std::string_view id;
  std::string_view spellings;  ///< Separated by "|". The first is the one to show.

  std::string_view name() const { return spellings.substr(0, spellings.find('|')); }

  /// With the id and the CAS number.
  std::vector<std::string_view> allSpellings() const;

  /// Null where the fluid has no fitted equation.
  const helmholtz::Record* record() const;
};

std::span<const FluidName> fluidNames();

/// By common name, formula, refrigerant number or CAS number, in any case. A refusal names the nearest.
Outcome<const FluidName*> findFluid(std::string_view name);

}  // namespace valvesizer
