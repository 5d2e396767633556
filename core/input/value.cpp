#include "input/value.hpp"

namespace valvesizer {

Value& Value::operator[](std::string_view key) {
  if (type != Type::Record) *this = {};
  type = Type::Record;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (keys[i] == key) return items[i];
  }
  keys.emplace_back(key);
  return items.emplace_back();
}

void Value::append(Value item) {
  if (type != Type::List) *this = {};
  type = Type::List;
  items.push_back(std::move(item));
}

}  // namespace valvesizer
