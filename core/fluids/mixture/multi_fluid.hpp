#pragma once

#include "fluids/helmholtz/record.hpp"
#include "fluids/mixture/isotherm.hpp"

// The multi-fluid rule of GERG-2008, on this library's own equations for the pure fluids.
namespace valvesizer::mixture {

/// One number for each component.
using Fractions = std::vector<double>;

struct Ingredient {
  helmholtz::Record record;
  double fraction;  ///< By moles.
};

/// One phase of a mixture, at a pressure and a temperature.
struct MixedPhase {
  Fractions x;
  Fractions logFugacity;  ///< ln(x φ) of each component.
  MolarMass molarMass;
  Temperature reducingTemperature;
  Density density;
  double delta;
  helmholtz::Residual residual;

  Phase side() const { return delta > 1 ? Phase::Liquid : Phase::Gas; }

  /// g/RT, from the pure ideal gases at this pressure and temperature.
  double gibbs() const;
};

class MultiFluid {
 public:
  /// The fractions must add up to 1.
  explicit MultiFluid(std::vector<Ingredient> ingredients);

  const std::vector<Ingredient>& ingredients() const { return ingredients_; }
  const Fractions& feed() const { return feed_; }

  /// The share of `x` in components that have no pair parameters, and so take Lorentz-Berthelot's.
  double unpairedShare(const Fractions& x) const;

  /// The mole mean of one of the components' constants.
  double meanOf(const Fractions& x, float helmholtz::Record::*constant) const;

  /// The mole-mean equation and the reducing values, without the departure functions.
  helmholtz::Equation equationOf(const Fractions& x) const;

  /// The root on the side that is asked for, or else the other. With no side, the one of less Gibbs energy. An
  /// iteration that has all but settled gives its last δ as `settled`, and stays on that root.
  std::optional<MixedPhase> phaseAt(const Fractions& x, Pressure p, Temperature t, std::optional<Phase> side,
                                    double settled = 0) const;

  helmholtz::IdealGas idealGasAt(const Fractions& x, Temperature t) const;
  PhaseState stateOf(const MixedPhase& phase, Temperature t) const;

 private:
  struct CrossTerm {
    double betaSquared;
    double factor;
  };

  struct Link {
    std::size_t i, j;
    CrossTerm temperature, volume;
    double F;
    std::size_t departure;
  };

  /// A reducing function, and its n ∂/∂n_i over its value.
  struct Reducing {
    double value = 0;
    Fractions slopes;
  };

  Reducing reducingOf(const Fractions& x, const Fractions& own, CrossTerm Link::*cross) const;
  helmholtz::Equation meanEquation(const Fractions& x, const Reducing& temperature, const Reducing& volume) const;
  double liquidStart(const Fractions& x, double tau) const;

  std::vector<Ingredient> ingredients_;
  Fractions feed_, temperatures_, volumes_;
  std::vector<Link> links_;
  std::vector<bool> paired_;
};

}  // namespace valvesizer::mixture
