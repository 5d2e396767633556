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
    value = take<double>(at);
  } else if (tag == Tag::Text) {
    value = takeText(at);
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

template <class T>
void Writer::put(T value) {
  std::memcpy(advance(sizeof value), &value, sizeof value);
}

void Writer::tag(Tag tag) { put(tag); }

void Writer::value(double number) {
  allFinite_ = allFinite_ && std::isfinite(number);
  tag(Tag::Number);
  put(number);
}

void Writer::value(std::string_view text) {
  tag(Tag::Text);
  put(static_cast<std::uint32_t>(text.size()));
  std::copy(text.begin(), text.end(), advance(text.size()));
}

void Writer::value(Name name) {
  tag(Tag::Name);
  put(static_cast<std::uint32_t>(name.text.size()));
  put(static_cast<std::uint32_t>(reinterpret_cast<std::uintptr_t>(name.text.data())));
}

}  // namespace valvesizer::wasm
