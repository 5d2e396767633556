#pragma once

#include "fluids/helmholtz/equation.hpp"

namespace valvesizer {

/// Viscosity of a gas or a liquid from its critical constants, in the form for non-polar fluids. Chung, Ajlan, Lee and
/// Starling, Ind. Eng. Chem. Res. 27 (1988) 671.
DynamicViscosity chungViscosity(const helmholtz::Equation& fluid, double acentric, Density density, Temperature t);

}  // namespace valvesizer
