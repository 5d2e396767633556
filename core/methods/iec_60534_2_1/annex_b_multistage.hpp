#pragma once

#include "methods/iec_60534_2_1/turbulent_gas.hpp"

namespace valvesizer {

/// The expansion through a multistage or continuous-resistance trim: IEC 60534-2-1, Annex B. Null for one stage.
std::shared_ptr<const Expansion> multistageExpansion(const Valve& valve);

}  // namespace valvesizer
