#pragma once

#include "methods/iec_60534_2_1/piping.hpp"

namespace valvesizer {

/// The valve as an ideal nozzle on an isentrope, whose throat sees the drop over the square of a recovery factor. It
/// needs xT for a gas, and FL for any other fluid.
Capacity nozzleCapacity(const Problem& problem, const Isentrope& path, const Point& point, Working working);

}  // namespace valvesizer
