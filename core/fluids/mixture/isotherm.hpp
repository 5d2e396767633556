#pragma once

#include <optional>
#include <vector>

#include "fluids/helmholtz/equation.hpp"
#include "fluids/mixture/pairs.hpp"

namespace valvesizer::mixture {

/// One number for each departure function.
using ByDeparture = std::array<double, kMostDepartures>;

/// The residual Helmholtz energy of one composition at one temperature, as a function of reduced density.
class Isotherm {
 public:
  /// `n` is the components' mole mean, and `weights` the sums of x_i x_j F_ij.
  Isotherm(const helmholtz::Coefficients& n, const ByDeparture& weights, double tau);

  /// The δ at which δ Z is `idealDelta`, reached from `start` through stable states only. Between a vapor's and a
  /// liquid's densities the equation has false roots, so each is sought from its own end.
  std::optional<double> densityFrom(double start, double idealDelta) const;

  struct Parts {
    helmholtz::Residual whole;
    helmholtz::Coefficients pure;  ///< The a/RT of each of the pure equation's terms, with n = 1.
    ByDeparture departures;        ///< That of each departure function, with a weight of 1.
  };
  Parts partsAt(double delta) const;

 private:
  struct Term {
    const DepartureTerm* of;
    double weight;
    double byTau;
  };

  /// Only `a`, `d` and `dd`.
  static helmholtz::Residual valueOf(const Term& term, double delta);
  helmholtz::Residual slopesAt(double delta) const;

  helmholtz::Coefficients n_, timesTau_;
  std::vector<Term> terms_;
  double tau_;
};

}  // namespace valvesizer::mixture
