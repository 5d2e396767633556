#include "numerics/least_squares.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {

void LeastSquares::add(std::span<const double> row, double target, double weight) {
  std::vector<double> rest(row.begin(), row.end());
  rest.push_back(target);
  for (double& value : rest) value *= weight;
  for (std::size_t i = 0; i < size_; ++i) {
    if (rest[i] == 0) continue;
    double* upper = &triangle_[i * (size_ + 1)];
    const double length = std::hypot(upper[i], rest[i]);
    const double cosine = upper[i] / length;
    const double sine = rest[i] / length;
    for (std::size_t j = i; j <= size_; ++j) {
      const double rotated = cosine * upper[j] + sine * rest[j];
      rest[j] = cosine * rest[j] - sine * upper[j];
      upper[j] = rotated;
    }
  }
}

void LeastSquares::addRidge(double weight) {
  for (std::size_t i = 0; i < size_; ++i) {
    std::vector<double> row(size_);
    row[i] = 1;
    add(row, 0, weight);
  }
}

std::optional<std::vector<double>> LeastSquares::solve() const {
  std::vector<double> unknowns(size_);
  for (std::size_t i = size_; i-- > 0;) {
    const double* upper = &triangle_[i * (size_ + 1)];
    double columnSize = 0;
    for (std::size_t k = 0; k <= i; ++k) columnSize = std::max(columnSize, std::abs(triangle_[k * (size_ + 1) + i]));
    if (!(std::abs(upper[i]) > 1e-13 * columnSize)) return std::nullopt;
    double sum = upper[size_];
    for (std::size_t j = i + 1; j < size_; ++j) sum -= upper[j] * unknowns[j];
    unknowns[i] = sum / upper[i];
  }
  return unknowns;
}

}  // namespace valvesizer
