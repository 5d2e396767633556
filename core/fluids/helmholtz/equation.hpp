#pragma once

#include <array>

#include "fluids/phase_state.hpp"

// One short equation for the residual Helmholtz energy of every fluid but water:
//
//     a / RT = Σ n δ^d τ^t exp(-δ^l),   δ = ρ/ρc,   τ = Tc/T,   with no exponential where l = 0.
//
// Its terms are the twenty of Span and Wagner's two technical forms, Int. J. Thermophys. 24 (2003) 1.
namespace valvesizer::helmholtz {

inline constexpr std::size_t kTerms = 20;
using Coefficients = std::array<double, kTerms>;

/// a/RT and its derivatives, each times the variables that it is taken by: d = δ ∂a/∂δ, and so on.
struct Residual {
  double a = 0, d = 0, dd = 0, t = 0, tt = 0, dt = 0;

  double stiffness() const { return 1 + 2 * d + dd; }  ///< (∂p/∂ρ) / RT
  double heating() const { return 1 + d - dt; }        ///< (∂p/∂T) / ρR

  void add(double weight, const Residual& term) {
    a += weight * term.a;
    d += weight * term.d;
    dd += weight * term.dd;
    t += weight * term.t;
    tt += weight * term.tt;
    dt += weight * term.dt;
  }
};

/// The coefficients of one isotherm: each n τ^t.
Coefficients timesPowersOfTau(Coefficients n, double tau);

/// Only `d` and `dd`, which are all that the pressure and its slope need.
Residual densitySlopes(const Coefficients& isotherm, double delta);

/// Each term with n = 1.
std::array<Residual, kTerms> termsAt(double delta, double tau);
Residual residualAt(const Coefficients& n, double delta, double tau);

/// The reduced densities between which a phase's root lies. The equation has false roots between the phases.
struct Bracket {
  double least = 0;
  double most = 10;
};

/// The δ at which δ Z equals `idealDelta`, which is p / (ρc R T). Where the bracket holds none, its nearer end.
double solveDensity(const Coefficients& n, double tau, double idealDelta, Bracket bracket);

/// The ideal gas at one temperature.
struct IdealGas {
  double heatCapacity = 0;  ///< cp / R
  double enthalpy = 0;      ///< h / R, in K
  double entropy = 0;       ///< s / R at 1 Pa

  double gamma() const { return heatCapacity / (heatCapacity - 1); }
};

PhaseState stateOf(const Residual& r, IdealGas ideal, MolarMass molarMass, Density density, Temperature t);

struct Equation {
  Coefficients n;
  Temperature reducingTemperature;
  Density reducingDensity;
  MolarMass molarMass;

  PhaseState stateAt(Pressure p, Temperature t, IdealGas ideal, Bracket bracket) const;
};

}  // namespace valvesizer::helmholtz
