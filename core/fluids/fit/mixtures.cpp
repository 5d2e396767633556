#include <cmath>

#include "fluids/fit/fits.hpp"
#include "fluids/helmholtz/mixing.hpp"

namespace valvesizer::fit {
namespace {

using namespace helmholtz;

double densityError(const Row& gas, std::span<const Record> records, std::span<const BinaryFactor> factors) {
  std::vector<Component> components;
  double total = 0;
  for (const Record& record : records) {
    const std::string id(record.id);
    if (gas.cells.contains(id)) total += components.emplace_back(Component{&record, gas[id]}).fraction;
  }
  for (Component& component : components) component.fraction /= total;
  const PhaseState state = mixedEquation(components, factors).stateAt({gas["P_Pa"]}, {gas["T_K"]}, {4, 0}, {});
  return std::log(state.density.si / gas["rho_kg_m3"]);
}

}  // namespace

/// By Gauss-Newton, with each factor drawn gently toward 1.
std::vector<BinaryFactor> fitBinaryFactors(const Rows& gases, std::span<const Record> records) {
  std::vector<BinaryFactor> factors;
  for (const char* other :
       {"Ethane", "n-Propane", "IsoButane", "n-Butane", "Nitrogen", "CarbonDioxide", "Hydrogen", "HydrogenSulfide"}) {
    factors.push_back({"Methane", other, 1, 1});
  }
  for (const char* other : {"Ethane", "n-Propane", "Nitrogen", "CarbonDioxide"})
    factors.push_back({"Hydrogen", other, 1, 1});
  std::vector<float*> unknowns;
  for (BinaryFactor& factor : factors) unknowns.insert(unknowns.end(), {&factor.temperature, &factor.volume});

  constexpr float kNudge = 1.0F / 1024;
  for (int pass = 0; pass < 6; ++pass) {
    LeastSquares fit(unknowns.size());
    for (const Row& gas : gases) {
      const double error = densityError(gas, records, factors);
      std::vector<double> row;
      double target = -error;
      for (float* unknown : unknowns) {
        const float kept = *unknown;
        *unknown += kNudge;
        row.push_back((densityError(gas, records, factors) - error) / kNudge);
        *unknown = kept;
        target += row.back() * (kept - 1);
      }
      fit.add(row, target);
    }
    const auto offsets = solved(fit, 0.005);
    for (std::size_t i = 0; i < unknowns.size(); ++i) *unknowns[i] = static_cast<float>(1 + offsets[i]);
  }
  return factors;
}

}  // namespace valvesizer::fit
