#pragma once

#if __has_include(<catch2/catch.hpp>)
#include <catch2/catch.hpp>
#else
#include <catch2/catch_all.hpp>
#endif

#include <initializer_list>
#include <random>
#include <utility>

#include "valvesizer.hpp"

namespace valvesizer::testing {

/// Paths such as "valve.FL" with their values. An empty value takes the field away.
using Fields = std::initializer_list<std::pair<std::string_view, Value>>;

Value with(Value input, Fields fields);
inline Value record(Fields fields) { return with({}, fields); }

/// Fails the test on a refusal.
Case read(const Value& input);
Result solved(const Case& input);
Result solved(const Value& input);

/// "code at field"; or "solved".
std::string refusalOf(const Value& input);

bool warns(const Result& result, std::string_view code);

inline auto near(double expected, double relative) { return Catch::Matchers::WithinRel(expected, relative); }

/// The same numbers on every platform, which the standard's distributions do not promise.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}
  double between(double least, double most);
  double logBetween(double least, double most);
  bool chance(double probability) { return between(0, 1) < probability; }

 private:
  std::mt19937 engine_;
};

// ANSI/ISA-75.01.01-2012, Annex E.
Value isaExample1();
Value isaExample3();
Value isaExample5();

/// 400 cSt oil in a 50 mm globe valve.
Value thickOil();

}  // namespace valvesizer::testing
