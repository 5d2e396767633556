#include "tape.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace valvesizer::wasm {
namespace {

template <class T>
T take(const std::uint8_t*& at) {
  T value;
  std::memcpy(&value, at, sizeof value);
  at += sizeof value;
  return value;
}

std::string takeText(const std::uint8_t*& at) {
  const auto size = take<std::uint32_t>(at);
  at += size;
  return {reinterpret_cast<const char*>(at - size), size};
}

void takeValue(const std::uint8_t*& at, Value& value) {
  using Type = Value::Type;
  const auto tag = take<Tag>(at);
  if (tag == Tag::False || tag == Tag::True) {
    value.type = Type::Flag;
    value.number = tag == Tag::True ? 1 : 0;
  } else if (tag == Tag::Number) {
    value.type = Type::Number;
    value.number = take<double>(at);
  } else if (tag == Tag::Text || tag == Tag::Numbers) {
    value.type = tag == Tag::Text ? Type::Text : Type::Numbers;
    value.text = takeText(at);
  } else if (tag == Tag::List || tag == Tag::Record) {
    value.type = tag == Tag::List ? Type::List : Type::Record;
    value.items.resize(take<std::uint32_t>(at));
    if (tag == Tag::Record) value.keys.reserve(value.items.size());
    for (Value& item : value.items) {
      if (tag == Tag::Record) value.keys.push_back(takeText(at));
      takeValue(at, item);
    }
  } else if (tag == Tag::Unreadable) {
    value.type = Type::Unreadable;
  }
}

}  // namespace

Value readTape(const std::uint8_t* bytes) {
  Value value;
  takeValue(bytes, value);
  return value;
}

void Writer::clear() {
  used_ = 0;
  allFinite_ = true;
}

std::uint8_t* Writer::advance(std::size_t size) {
  if (used_ + size > bytes_.size()) bytes_.resize(2 * (used_ + size));
  used_ += size;
  return bytes_.data() + used_ - size;
}

template <class... T>
void Writer::put(T... values) {
  std::uint8_t* at = advance((sizeof values + ...));
  ((std::memcpy(at, &values, sizeof values), at += sizeof values), ...);
}

void Writer::tag(Tag tag) { put(tag); }

void Writer::value(double number) {
  allFinite_ = allFinite_ && std::isfinite(number);
  put(Tag::Number, number);
}

void Writer::sourced(Name key, double number, Name source) {
  value(key);
  tag(Tag::Sourced);
  value(number);
  value(source);
}

void Writer::run(Tag kind, const void* bytes, std::size_t size) {
  put(kind, static_cast<std::uint32_t>(size));
  if (size > 0) std::memcpy(advance(size), bytes, size);
}

void Writer::value(std::string_view text) { run(Tag::Text, text.data(), text.size()); }

void Writer::value(Name name) {
  put(Tag::Name, static_cast<std::uint32_t>(name.text.size()),
      static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(name.text.data())));
}

}  // namespace valvesizer::wasm
