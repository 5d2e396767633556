#include "fluids/mixture/isotherm.hpp"

#include <algorithm>
#include <cmath>

#include "numerics/roots.hpp"

namespace valvesizer::mixture {

using helmholtz::Residual;

Isotherm::Isotherm(const helmholtz::Coefficients& n, const ByDeparture& weights, double tau)
    : n_(n), timesTau_(helmholtz::timesPowersOfTau(n, tau)), tau_(tau) {
  const double logarithm = std::log(tau);
  terms_.reserve(departureTerms().size());
  for (const DepartureTerm& term : departureTerms()) {
    const double weight = weights[term.departure];
    if (weight != 0)
      terms_.push_back({&term, weight, term.n * std::exp(term.t * logarithm - term.beta * square(tau - term.gamma))});
  }
}

Residual Isotherm::valueOf(const Term& term, double delta) {
  const DepartureTerm& e = *term.of;
  double a = term.byTau;
  for (int i = 0; i < e.d; ++i) a *= delta;
  double decay = e.l > 0 ? 1 : 0;
  for (int i = 0; i < e.l; ++i) decay *= delta;
  const double exponent = decay + e.eta * square(delta - e.epsilon) + e.b * (delta - e.g);
  if (exponent != 0) a *= std::exp(-exponent);
  const double slope = e.d - e.l * decay - delta * (2 * e.eta * (delta - e.epsilon) + e.b);
  const double bend = e.l * e.l * decay + delta * (2 * e.eta * (2 * delta - e.epsilon) + e.b);
  return {a, a * slope, a * (slope * (slope - 1) - bend)};
}

Residual Isotherm::slopesAt(double delta) const {
  Residual sum = helmholtz::densitySlopes(timesTau_, delta);
  for (const Term& term : terms_) {
    const Residual own = valueOf(term, delta);
    sum.d += term.weight * own.d;
    sum.dd += term.weight * own.dd;
  }
  return sum;
}

std::optional<double> Isotherm::densityFrom(double start, double idealDelta) const {
  constexpr double kDensest = 4.5;
  // No isotherm this hot has a loop to step over.
  const double longest = tau_ < 0.75 ? 0.6 : 0.15;
  Sample below{0, -idealDelta};
  Sample above{kDensest, HUGE_VAL};
  double delta = start > 0 ? start : std::min(idealDelta, longest / std::max(1.0, square(square(tau_))));
  bool arrived = start == 0;
  for (int i = 0; i < 100 && delta < kDensest; ++i) {
    const Residual r = slopesAt(delta);
    const Sample here{delta, delta * (1 + r.d) - idealDelta};
    if (!(r.stiffness() > 0)) {
      // A liquid's estimated start may lie short of its branch.
      if (arrived || i > 4) return std::nullopt;
      delta += 0.1;
      continue;
    }
    arrived = true;
    // A pressure that has turned back shows that a loop was stepped over.
    if (here.y < below.y - 1e-12 && below.x > 0) return std::nullopt;
    if (here.y > above.y + 1e-12 || (start == 0 && r.d <= -1)) return std::nullopt;
    (here.y < 0 ? below : above) = here;
    const double step = -here.y / r.stiffness();
    if (std::abs(step) < 1e-6 * delta) return delta + step;
    const double reach = start == 0 && delta < 1 ? std::min(longest, delta) : longest;
    delta += std::clamp(step, -longest, reach);
    if (delta <= below.x || delta >= above.x) delta = (below.x + above.x) / 2;
  }
  return std::nullopt;
}

Isotherm::Parts Isotherm::partsAt(double delta) const {
  Parts parts{};
  const auto pure = helmholtz::termsAt(delta, tau_);
  for (std::size_t k = 0; k < helmholtz::kTerms; ++k) {
    parts.pure[k] = pure[k].a;
    parts.whole.add(n_[k], pure[k]);
  }
  for (const Term& term : terms_) {
    const DepartureTerm& e = *term.of;
    Residual own = valueOf(term, delta);
    const double slope = e.t - 2 * e.beta * tau_ * (tau_ - e.gamma);
    own.t = own.a * slope;
    own.tt = own.a * (slope * (slope - 1) - 2 * e.beta * tau_ * (2 * tau_ - e.gamma));
    own.dt = own.d * slope;
    parts.departures[e.departure] += own.a;
    parts.whole.add(term.weight, own);
  }
  return parts;
}

}  // namespace valvesizer::mixture
