#pragma once

#include <algorithm>
#include <stdexcept>

#include "fluids/fit/table.hpp"
#include "fluids/helmholtz/record.hpp"
#include "fluids/mixture/pairs.hpp"
#include "fluids/utility_record.hpp"
#include "numerics/least_squares.hpp"

namespace valvesizer::fit {

/// The rows of one fluid that a fit may see.
struct FluidData {
  helmholtz::Record record;  ///< With its constants, and no coefficients yet.
  Rows saturation, states, idealGas;
  Rows highPressure = {};  ///< States above 50 MPa, with no enthalpy or viscosity.
};

/// Water as IAPWS-IF97 gives it, in the form of the reference files.
FluidData waterData();

helmholtz::Generalized fitGeneralized(const std::vector<FluidData>& fluids);
/// `generalized`, where it is given, fills in beyond the fluid's own data.
helmholtz::Record fitFluid(const FluidData& fluid, const helmholtz::Generalized* generalized);
UtilityRecord fitUtilityLiquid(std::string_view id, const Rows& rows);

/// Published parameters, which are only put in the library's form.
struct MixingTables {
  std::vector<mixture::Pair> pairs;
  std::vector<mixture::DepartureTerm> terms;
};
MixingTables mixingTablesOf(const Rows& pairs, const Rows& departures, std::span<const helmholtz::Record> records);

template <std::size_t N>
helmholtz::Fitted<N> narrowed(std::span<const double> values) {
  helmholtz::Fitted<N> fitted{};
  std::transform(values.begin(), values.begin() + N, fitted.begin(),
                 [](double value) { return static_cast<float>(value); });
  return fitted;
}

inline std::vector<double> solved(LeastSquares fit, double ridge) {
  fit.addRidge(ridge);
  const auto solution = fit.solve();
  if (!solution) throw std::runtime_error("A fit has no solution");
  return *solution;
}

}  // namespace valvesizer::fit
