#pragma once

#include "methods/iec_60534_2_1/turbulent_gas.hpp"

namespace valvesizer {

/// What the relatives of the standard's method change in it.
struct IecVariant {
  Piping::At piping = Piping::At::Opening;
  std::shared_ptr<const Expansion> expansion = {};  ///< Empty for a single stage.
};

/// IEC 60534-2-1, clauses 6 to 9 and Annexes A and C.
MethodOutcome makeIec(const Problem& problem, const Inlet& inlet, const IecVariant& variant);

}  // namespace valvesizer
