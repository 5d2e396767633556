#pragma once

#include "fluids/model.hpp"
#include "fluids/utility_record.hpp"

namespace valvesizer {

/// A solution needs its concentration, in percent by mass; refusals are at "concentration".
ModelOutcome utilityLiquid(std::string name, const UtilityRecord& record, std::optional<double> concentration);

}  // namespace valvesizer
