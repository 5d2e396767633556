#pragma once

#include "verdict/rules.hpp"
#include "verdict/ruling.hpp"
#include "verdict/shell.hpp"

// The checks of a valve's body, which are the same for every case.
namespace valvesizer {

/// Its value is the valve's nominal size, and its limit the line's.
Mark markSize(const std::optional<Size>& valve, const std::optional<SizeWindow>& window);

/// Its value is the ASME class that is needed.
Mark markClass(const Valve& valve, const Shell& shell, const Rules& rules);

Mark markTemperatureRange(const Valve& valve, const Shell& shell, const DisplayUnits& units);

}  // namespace valvesizer
