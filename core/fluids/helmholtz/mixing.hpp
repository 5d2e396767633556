#pragma once

#include <span>

#include "fluids/helmholtz/record.hpp"

namespace valvesizer::helmholtz {

struct Component {
  const Record* record;
  double fraction;  ///< By moles.
};

/// One equation for a mixture: mole-averaged coefficients, with Lorentz-Berthelot reducing values.
Equation mixedEquation(std::span<const Component> components, std::span<const BinaryFactor> factors);

}  // namespace valvesizer::helmholtz
