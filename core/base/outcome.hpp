#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace valvesizer {

enum class ErrorCode : std::uint8_t {
  Missing,
  UnknownField,
  OverSpecified,
  BadNumber,
  UnknownUnit,
  AmbiguousUnit,
  OutOfRange,
  UnknownFluid,
  WrongPhase,
  ValveTooSmall,
  FlowNotReachable,
  TooLarge,
};

/// The code as the public API spells it, such as "out-of-range".
std::string_view nameOf(ErrorCode code);

/// Why no answer is given. The message names the cause and the way out.
struct Refusal {
  ErrorCode code;
  std::string field;  ///< A path such as "valve.FL"; empty when no one field is at fault.
  std::string message;
};

/// The parts of a message. These calls build it out of line, since the page's first load holds hundreds of them.
using Words = std::initializer_list<std::string_view>;

Refusal refused(ErrorCode code, std::string_view field, std::string_view message);
Refusal refused(ErrorCode code, std::string_view field, Words message);

/// Empty when the check passed.
using Check = std::optional<Refusal>;

/// What an answer means for the valve, or what it rests on.
struct Warning {
  std::string_view code;
  std::string message;

  /// Whether it only names an assumption, and finds no fault with the valve or the answer.
  bool isNote() const {
    return code.ends_with("-assumed") || code.ends_with("-not-checked") || code.ends_with("-values");
  }
};
using Warnings = std::vector<Warning>;

void warn(Warnings& warnings, std::string_view code, std::string_view message);
void warn(Warnings& warnings, std::string_view code, Words message);

/// A value, or the reason why there is none. The library throws nothing.
template <class T>
class [[nodiscard]] Outcome {
 public:
  /// With a value that is filled in where it lies, which spares a large one its copy.
  explicit Outcome(std::in_place_t inPlace) : value_(inPlace) {}
  Outcome(const T& value) : value_(value) {}
  Outcome(T&& value) : value_(std::move(value)) {}
  Outcome(const Refusal& refusal) : refusal_(refusal) {}
  Outcome(Refusal&& refusal) : refusal_(std::move(refusal)) {}

  explicit operator bool() const { return value_.has_value(); }
  T* operator->() { return value_ ? &*value_ : nullptr; }
  const T* operator->() const { return value_ ? &*value_ : nullptr; }
  T& operator*() { return *value_; }
  const T& operator*() const { return *value_; }
  const Refusal& refusal() const { return *refusal_; }
  Refusal takeRefusal() { return std::move(*refusal_); }

  /// The refusal, laid at the field that the caller knows it to be about.
  Refusal refusalAt(std::string_view field) const { return refused(refusal().code, field, refusal().message); }

 private:
  // One of the two. A std::variant would add its own dispatch for each T.
  std::optional<T> value_;
  Check refusal_;
};

}  // namespace valvesizer
