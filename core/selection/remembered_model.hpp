#pragma once

#include "fluids/model.hpp"

namespace valvesizer {

/// The same model, for one case that is sized with many valves: it answers a repeated look-up from memory. Null for
/// null.
std::shared_ptr<const FluidModel> remembered(std::shared_ptr<const FluidModel> model);

}  // namespace valvesizer
