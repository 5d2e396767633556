#pragma once

#include "fluids/fluid.hpp"
#include "input/reader.hpp"

namespace valvesizer {

Fluid readFluid(Reader& reader);

}  // namespace valvesizer
