#pragma once

#include "fluids/phase_state.hpp"

// IAPWS-IF97. These functions check no range; Water does.
namespace valvesizer::if97 {

inline constexpr Temperature kCriticalTemperature{647.096};
inline constexpr Pressure kCriticalPressure{22.064e6};
inline constexpr Density kCriticalDensity{322};

/// Where region 5 takes over from region 2.
inline constexpr Temperature kHot{1073.15};

Pressure saturationPressure(Temperature t);
Temperature saturationTemperature(Pressure p);

/// Below the critical temperature, `phase` chooses the side of the saturation line.
PhaseState stateAt(Pressure p, Temperature t, Phase phase);

/// Region 3's own equation is in density.
Pressure pressureInRegion3(Density density, Temperature t);

double idealGasGamma(Temperature t);

/// IAPWS R12-08 for industrial use: without the critical enhancement.
DynamicViscosity viscosity(Density density, Temperature t);

}  // namespace valvesizer::if97
