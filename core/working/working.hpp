#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "units/display_units.hpp"

namespace valvesizer {

struct Power {
  Kind kind = Kind::Number;
  double exponent = 0;
};

/// The powers of the units that a value is made of.
using Dimension = std::array<Power, 4>;

/// A constant that carries units, such as the standard's N2. The working shows it in the user's units, so that each
/// step can be checked on a calculator as it stands.
struct Constant {
  double si;
  Dimension dimension;
};

/// One value of a step.
struct Term {
  Term(double number) : si(number) {}
  template <Kind K>
  Term(Quantity<K> quantity) : si(quantity.si), kind(K), dimension{{{K, 1}}} {}
  Term(const Constant& constant) : si(constant.si), dimension(constant.dimension) {}

  double shownIn(const DisplayUnits& units) const;

  std::string symbol;
  double si;
  Kind kind = Kind::Number;
  Dimension dimension{};
};

template <Kind K>
inline constexpr Dimension kDimensionOf{{{K, 1}}};

/// A value on its way into a step. It is small, since every equation has the code that hands its values over.
struct Operand {
  Operand(double number) : si(number) {}
  template <Kind K>
  Operand(Quantity<K> quantity) : si(quantity.si), dimension(&kDimensionOf<K>) {}
  Operand(const Constant& constant) : si(constant.si), dimension(&constant.dimension) {}

  double si;
  const Dimension* dimension = nullptr;
};

struct Equation {
  std::string_view name;
  std::string_view source;
  std::string_view number;  ///< In the source; empty where it has none.
  /// "result = expression", with + - * / ^ and functions. What follows "_" in a symbol is its subscript.
  std::string_view formula;
};

struct Step {
  std::string_view name;
  std::string_view source;
  std::string_view number;
  std::string formula;
  Term result;
  std::vector<Term> values;
  std::string note;
};

/// Where a calculation writes its steps. A solver iterates with a silent one, and then runs the same calculation
/// once more at the answer with one that records.
class Working {
 public:
  Working() = default;
  explicit Working(std::vector<Step>& steps) : steps_(&steps) {}

  bool recording() const { return steps_ != nullptr; }

  /// Records a step and hands its result back. The values are those of the formula's symbols, in the order in which
  /// they first appear on its right side. A step that is already recorded is not repeated.
  template <class Result, class... Values>
  Result step(const Equation& equation, Result result, const Values&... values) const {
    if (recording()) record(equation, {Operand(result), Operand(values)...});
    return result;
  }

  /// Records a value that no formula gives: a tested one, or one read from a table.
  template <class Result>
  Result given(std::string_view name, std::string_view source, std::string_view symbol, Result value) const {
    return step({name, source, "", symbol}, value);
  }

  /// Adds a remark to the last step.
  void note(std::string_view remark) const;

  /// Restates the governing flow equation, the least of the form "flow = C * rest", as "C = flow / (rest)". With
  /// `symbol`, the coefficient is given that name.
  void restateForCoefficient(std::string_view name, std::string_view symbol = {}) const;

 private:
  /// The first is the result.
  void record(const Equation& equation, std::initializer_list<Operand> operands) const;

  std::vector<Step>* steps_ = nullptr;
};

}  // namespace valvesizer
