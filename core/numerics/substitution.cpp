#include "numerics/substitution.hpp"

#include <algorithm>

namespace valvesizer {

bool Substitution::retreat() {
  if (beforeLeap_.empty()) return false;
  values_.swap(beforeLeap_);
  beforeLeap_.clear();
  return true;
}

void Substitution::advance(const std::vector<double>& next, double objective) {
  constexpr double kRounding = 1e-13;
  if (objective > objective_ + kRounding && retreat()) return;
  beforeLeap_.clear();
  objective_ = objective;
  step_.resize(values_.size());
  double alongLast = 0;
  double longest = 0;
  change_ = 0;
  for (std::size_t i = 0; i < values_.size(); ++i) {
    const double step = next[i] - values_[i];
    alongLast += step * step_[i];
    change_ += step * step;
    longest = std::max(longest, std::abs(step));
    step_[i] = step;
  }
  values_ = next;
  if (++count_ % 5 != 0 || !(alongLast > change_) || longest == 0) return;
  const double leap = std::min(change_ / (alongLast - change_), 0.5 / longest);
  beforeLeap_ = next;
  for (std::size_t i = 0; i < values_.size(); ++i) values_[i] += leap * step_[i];
}

}  // namespace valvesizer
