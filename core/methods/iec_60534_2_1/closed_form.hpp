#pragma once

#include "methods/iec_60534_2_1/piping.hpp"

// The turbulent equations of IEC 60534-2-1 turned about for C, where FL and xT do not vary with the opening. Each is
// empty where no C passes the flow. The point's own Cv is ignored.
namespace valvesizer {

std::optional<Required> liquidCoefficient(const PipingCurves& piping, const Point& point);

/// Of a single stage.
std::optional<Required> gasCoefficient(const PipingCurves& piping, const Point& point);

}  // namespace valvesizer
