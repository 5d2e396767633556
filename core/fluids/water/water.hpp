#pragma once

#include "fluids/model.hpp"

namespace valvesizer {

/// Water and steam by IAPWS-IF97, regions 1 to 5.
const std::shared_ptr<const FluidModel>& water();

}  // namespace valvesizer
