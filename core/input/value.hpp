#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace valvesizer {

/// Input as a user or a script gives it, before it is read: a tree of numbers and texts, like JSON.
///
///     Value input;
///     input["flow"] = "360 m3/h";
///     input["valve"]["FL"] = 0.9;
struct Value {
  enum class Type : std::uint8_t { Absent, Flag, Number, Text, List, Record, Unreadable, Numbers };

  Value() = default;
  Value(double value) : type(Type::Number), number(value) {}
  Value(int value) : Value(static_cast<double>(value)) {}
  Value(std::string value) : type(Type::Text), text(std::move(value)) {}
  Value(const char* value) : Value(std::string(value)) {}

  /// The member of that name, made if need be.
  Value& operator[](std::string_view key);
  void append(Value item);

  Type type = Type::Absent;
  double number = 0;              ///< 0 or 1 for a flag.
  std::string text;               ///< Of `Numbers`, the bytes of its doubles.
  std::vector<std::string> keys;  ///< Of a record, one for each item.
  std::vector<Value> items;
};

}  // namespace valvesizer
