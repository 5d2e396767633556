#pragma once

#include <cmath>

#include "numerics/roots.hpp"
#include "working/working.hpp"

// The numerical constants of IEC 60534-2-1, Table 1, for Cv and SI units. N1 and N6 follow from the definition of Cv
// and not from the table, whose rounded values differ among unit systems by up to 0.4 %.
namespace valvesizer {

inline const Constant kN1{kAvPerCv / std::sqrt(kWaterDensity.si), {{{Kind::VolumeFlow, 1}, {Kind::Pressure, -0.5}}}};
inline constexpr Constant kN2{0.00214e12, {{{Kind::Length, -4}}}};
inline constexpr Constant kN4{0.076 * kHour, {{{Kind::KinematicViscosity, 1}, {Kind::VolumeFlow, -1}}}};
inline constexpr Constant kN5{0.00241e12, {{{Kind::Length, -4}}}};
inline constexpr Constant kN6{kAvPerCv, {{{Kind::MassFlow, 1}, {Kind::Pressure, -0.5}, {Kind::Density, -0.5}}}};
inline constexpr Constant kN18{1e6, {{{Kind::Length, -2}}}};
inline constexpr Constant kN32{127e-4, {{{Kind::Length, 4.0 / 3}}}};

/// C / (N18 d^2): how open a valve is for its size.
constexpr double relativeCapacity(double cv, Length size) { return cv / (kN18.si * square(size.si)); }

}  // namespace valvesizer
