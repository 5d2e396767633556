#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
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

/// A value, or the reason why there is none. The library throws nothing.
template <class T>
class [[nodiscard]] Outcome {
 public:
  Outcome(T value) : state_(std::move(value)) {}
  Outcome(Refusal refusal) : state_(std::move(refusal)) {}

  explicit operator bool() const { return state_.index() == 0; }
  T* operator->() { return std::get_if<0>(&state_); }
  const T* operator->() const { return std::get_if<0>(&state_); }
  T& operator*() { return std::get<0>(state_); }
  const T& operator*() const { return std::get<0>(state_); }
  const Refusal& refusal() const { return std::get<1>(state_); }

  /// The refusal, laid at the field that the caller knows it to be about.
  Refusal refusalAt(std::string field) const { return {refusal().code, std::move(field), refusal().message}; }

 private:
  std::variant<T, Refusal> state_;
};

}  // namespace valvesizer
