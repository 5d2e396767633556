#pragma once

#include <cmath>
#include <vector>

namespace valvesizer {

/// Successive substitution that descends an objective. Every fifth step leaps ahead by the dominant eigenvalue (Crowe
/// and Nishio, AIChE J. 21 (1975) 528), and a leap that climbs is taken back.
class Substitution {
 public:
  explicit Substitution(std::vector<double> start) : values_(std::move(start)) {}

  const std::vector<double>& values() const { return values_; }

  /// The sum of the squares of the last step.
  double change() const { return change_; }

  bool isSettling() const { return change_ < 0.1; }

  /// `next` and `objective` were both worked out from `values()`.
  void advance(const std::vector<double>& next, double objective);

  /// For values at which nothing could be worked out. False where they were not those of a leap.
  bool retreat();

 private:
  std::vector<double> values_, step_, beforeLeap_;
  double objective_ = HUGE_VAL;
  double change_ = HUGE_VAL;
  int count_ = 0;
};

}  // namespace valvesizer
