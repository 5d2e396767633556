#include "fluids/helmholtz/mixing.hpp"

#include <cmath>

namespace valvesizer::helmholtz {
namespace {

BinaryFactor factorFor(const Record& a, const Record& b, std::span<const BinaryFactor> factors) {
  for (const BinaryFactor& factor : factors) {
    if ((factor.first == a.id && factor.second == b.id) || (factor.first == b.id && factor.second == a.id))
      return factor;
  }
  return {{}, {}, 1, 1};
}

double edgeOf(const Record& record) { return std::cbrt(record.molarMass / record.criticalDensity); }

}  // namespace

Equation mixedEquation(std::span<const Component> components, std::span<const BinaryFactor> factors) {
  Equation mixed{};
  double molarVolume = 0;
  for (std::size_t i = 0; i < components.size(); ++i) {
    const auto& [a, xa] = components[i];
    mixed.molarMass.si += xa * a->molarMass;
    for (std::size_t k = 0; k < kTerms; ++k) mixed.n[k] += xa * a->n[k];
    for (std::size_t j = 0; j <= i; ++j) {
      const auto& [b, xb] = components[j];
      const BinaryFactor factor = factorFor(*a, *b, factors);
      const double share = (i == j ? 1 : 2) * xa * xb;
      const double edge = (edgeOf(*a) + edgeOf(*b)) / 2;
      molarVolume += share * factor.volume * edge * edge * edge;
      mixed.reducingTemperature.si +=
          share * factor.temperature * std::sqrt(static_cast<double>(a->criticalTemperature) * b->criticalTemperature);
    }
  }
  mixed.reducingDensity = {mixed.molarMass.si / molarVolume};
  return mixed;
}

}  // namespace valvesizer::helmholtz
