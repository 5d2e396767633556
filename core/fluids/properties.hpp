#pragma once

#include "fluids/fluid.hpp"

namespace valvesizer {

/// A fluid's properties at two of pressure, temperature and quality, with any typed values laid over them.
Outcome<LookedUp> propertiesOf(const Fluid& fluid, const Conditions& conditions);

}  // namespace valvesizer
