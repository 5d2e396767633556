#include "verdict/system_curve.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "numerics/least_squares.hpp"

namespace valvesizer {
namespace {

/// How far a case may lie from the fit, as a share of its drop.
constexpr double kScatter = 0.05;

Refusal noSystem(std::string_view why) {
  return refused(ErrorCode::OutOfRange, "cases",
                 {why, " So the cases are not of one system of pumps and pipes, and have no installed curve."});
}

/// `direction` is +1 for a pressure that may only rise with flow, and -1 for one that may only fall.
template <class PressureOf>
Outcome<Quadratic> fitPressure(std::span<const Result> results, double mostFlow, double direction,
                               std::string_view name, const PressureOf& pressureOf) {
  LeastSquares fit(2);
  double meanDrop = 0;
  for (const Result& result : results) {
    fit.add(std::array{1.0, square(result.flow.mass.si / mostFlow)}, pressureOf(result), 1 / result.dp.si);
    meanDrop += result.dp.si / static_cast<double>(results.size());
  }
  const auto found = fit.solve();
  if (!found) return tooFewCases();
  if (direction * (*found)[1] < -0.01 * meanDrop)
    return noSystem(join({"The ", name, direction > 0 ? " falls" : " rises", " as the flow rises."}));
  const Quadratic curve{(*found)[0], (*found)[1] / square(mostFlow)};
  for (const Result& result : results) {
    if (std::abs(curve.at(result.flow.mass) - pressureOf(result)) > kScatter * result.dp.si) {
      return noSystem(join({"The ", name, " does not go with the square of the flow, to within 5 % of the drop."}));
    }
  }
  return curve;
}

}  // namespace

Refusal tooFewCases() {
  return refused(ErrorCode::Missing, "cases",
                 "Give the drop in the rest of the circuit, or a second case at another flow.");
}

Outcome<SystemCurve> fitSystemCurve(std::span<const Result> results) {
  if (results.size() < 2) return tooFewCases();
  double mostFlow = 0;
  for (const Result& result : results) mostFlow = std::max(mostFlow, result.flow.mass.si);
  if (!std::all_of(results.begin(), results.end(), [](const Result& r) { return r.inlet.p1.has_value(); })) {
    const auto drop = fitPressure(results, mostFlow, -1, "drop", [](const Result& r) { return r.dp.si; });
    if (!drop) return drop.refusal();
    return SystemCurve{{}, *drop};
  }
  const auto inlet =
      fitPressure(results, mostFlow, -1, "inlet pressure", [](const Result& r) { return r.inlet.p1->si; });
  if (!inlet) return inlet.refusal();
  const auto outlet = fitPressure(results, mostFlow, 1, "outlet pressure", [](const Result& r) { return r.p2()->si; });
  if (!outlet) return outlet.refusal();
  if (outlet->atRest < 0) return noSystem("The outlet pressure would be below vacuum at no flow.");
  return SystemCurve{*inlet, {inlet->atRest - outlet->atRest, inlet->slope - outlet->slope}};
}

}  // namespace valvesizer
