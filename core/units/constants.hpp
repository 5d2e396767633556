#pragma once

#include "units/quantity.hpp"

namespace valvesizer {

// Exact by definition, in SI units.
inline constexpr double kInch = 0.0254;
inline constexpr double kFoot = 12 * kInch;
inline constexpr double kPound = 0.45359237;
inline constexpr double kUsGallon = 231 * kInch * kInch * kInch;
inline constexpr double kGravity = 9.80665;
inline constexpr double kPoundForce = kPound * kGravity;
inline constexpr double kPsi = kPoundForce / (kInch * kInch);
inline constexpr double kMinute = 60;
inline constexpr double kHour = 3600;
inline constexpr double kRankine = 5.0 / 9;
inline constexpr double kZeroCelsius = 273.15;
inline constexpr double kZeroFahrenheit = 459.67 * kRankine;
inline constexpr double kGasConstant = 8.31446261815324;  // J/(mol K)
inline constexpr Pressure kStandardAtmosphere{101325};

/// The references of specific gravity: water at 15 °C, and air.
inline constexpr Density kWaterDensity{999.1};
inline constexpr MolarMass kAirMolarMass{0.028965};

/// Moles in a cubic metre of ideal gas at 101.325 kPa.
constexpr double molesPerCubicMetre(double kelvin) { return kStandardAtmosphere.si / (kGasConstant * kelvin); }
inline constexpr double kStandardCubicFoot =
    kFoot * kFoot * kFoot * molesPerCubicMetre(kZeroFahrenheit + 60 * kRankine);

/// Av of one Cv, in m2: (1 US gal/min) sqrt(999.1 kg/m3 / 1 psi).
inline constexpr double kAvPerCv = 2.4016342441081454e-05;
/// Kv of one Cv: (1 US gal/min) / (1 m3/h) sqrt(1 bar / 1 psi).
inline constexpr double kKvPerCv = 0.8649776554423017;
/// Fisher's gas coefficient Cg of one steam coefficient Cs.
inline constexpr double kCgPerCs = 20;

}  // namespace valvesizer
