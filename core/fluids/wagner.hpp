#pragma once

#include <array>
#include <span>
#include <vector>

#include "units/display_units.hpp"

namespace valvesizer {

/// ln(Pv/Pc) = (Tc/T) Σ a (1 - T/Tc)^power. The published forms of Wagner's equation each use four of these powers.
struct Wagner {
  static constexpr std::size_t kTerms = 6;
  using Terms = std::array<double, kTerms>;

  /// The terms with the powers 1, 1.5, 2.5, 3, 5 and 6, at a reduced temperature of at most 1.
  static Terms termsAt(double reducedTemperature);

  /// By corresponding states: Ambrose and Walton, Pure and Applied Chemistry 61 (1989) 1395.
  static Wagner ofAcentricFactor(double acentric);

  /// The form of Fisher Catalog 12, section 2, with the powers 1, 1.5, 3 and 6.
  static Wagner ofCatalog(double a, double b, double c, double d) { return {{a, b, 0, c, 0, d}}; }
  std::array<double, 4> catalogForm() const {
    return {coefficients[0], coefficients[1], coefficients[3], coefficients[5]};
  }

  double reducedPressure(double reducedTemperature) const;

  Terms coefficients;
};

struct VaporPressurePoint {
  Temperature t;
  Pressure p;
};

/// A vapor pressure curve, and the temperatures between which it holds.
struct VaporPressureCurve {
  Wagner wagner;
  Temperature least;
  Temperature most;
};

inline constexpr std::size_t kMostVaporPressurePoints = 200;

/// Fits the catalog's form to points. Refusals are at "points", or at a row such as "points.3.t".
Outcome<VaporPressureCurve> fitWagner(std::span<const VaporPressurePoint> points, Temperature critical,
                                      Pressure criticalPressure, const DisplayUnits& units);

/// Whether the pressure rises all the way from the curve's least temperature to the critical point.
bool risesSteadily(const VaporPressureCurve& curve, Temperature critical);

}  // namespace valvesizer
