#pragma once

#include <optional>
#include <span>
#include <vector>

namespace valvesizer {

/// A linear least-squares problem, solved by Givens rotations as its rows come in.
class LeastSquares {
 public:
  explicit LeastSquares(std::size_t unknowns) : size_(unknowns), triangle_(unknowns * (unknowns + 1)) {}

  /// Asks that `row` times the unknowns be `target`. The weight multiplies the error.
  void add(std::span<const double> row, double target, double weight = 1);

  /// Draws each unknown toward zero, which settles those that the rows leave free.
  void addRidge(double weight);

  /// Empty where the rows do not settle every unknown.
  std::optional<std::vector<double>> solve() const;

 private:
  std::size_t size_;
  std::vector<double> triangle_;
};

}  // namespace valvesizer
