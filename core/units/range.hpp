#pragma once

#include <optional>
#include <string_view>

#include "units/display_units.hpp"

namespace valvesizer {

/// The values that a field can physically have, in SI units.
struct Range {
  double least;
  double most;
  bool leastExcluded = false;
};

/// From just above zero. The floor keeps every product of such values within a double.
constexpr Range positiveUpTo(double most) { return {1e-15, most, true}; }

/// Checks fields against their ranges, and keeps the first refusal.
class RangeCheck {
 public:
  explicit RangeCheck(const DisplayUnits& units) : units_(units) {}

  /// `noun` starts the message: "The inlet pressure".
  void operator()(std::string_view field, std::string_view noun, Measured value, Range range);

  template <class T>
  void operator()(std::string_view field, std::string_view noun, const std::optional<T>& value, Range range) {
    if (value) (*this)(field, noun, Measured(*value), range);
  }

  void refuse(ErrorCode code, std::string_view field, std::string message);

  /// Put before each field from here on, such as "valve.".
  void within(std::string prefix) {
    prefix_ = std::move(prefix);
    list_ = {};
  }

  /// The fields from here on are those of one row of a list.
  void atRow(std::string_view list, std::size_t row) {
    list_ = list;
    row_ = row;
  }

  const DisplayUnits& units() const { return units_; }
  const Check& result() const { return first_; }

 private:
  const DisplayUnits& units_;
  std::string prefix_;
  std::string_view list_;
  std::size_t row_ = 0;
  Check first_;
};

}  // namespace valvesizer
