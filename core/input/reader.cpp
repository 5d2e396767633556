#include "input/reader.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "units/number_text.hpp"

namespace valvesizer {

using Type = Value::Type;

Message suggestion(std::string_view typed, std::span<const std::string_view> names) {
  const auto nearest = std::min_element(
      names.begin(), names.end(), [typed](auto a, auto b) { return editDistance(typed, a) < editDistance(typed, b); });
  if (nearest == names.end()) return msg::leaveItOut;
  if (editDistance(typed, *nearest) <= (typed.size() + 1) / 3) return say(msg::didYouMean, inQuotes(*nearest));
  return say(msg::useOneOf, oneOf(names));
}

namespace {

constexpr std::size_t kMarkedFields = 64;
const Value kAbsent;

std::uint64_t bitOf(std::string_view key) {
  return key.empty() ? 1
                     : std::uint64_t{1} << ((7 * key.size() + std::size_t{3} * static_cast<unsigned char>(key.front()) +
                                             static_cast<unsigned char>(key.back())) %
                                            64);
}

}  // namespace

Reader::Reader(const Value& value, std::string path, ReadState& state)
    : value_(value),
      path_(std::move(path)),
      state_(state),
      keepsNames_(state.suggests || value.keys.size() > kMarkedFields) {
  for (const std::string& key : value.keys) hashes_ |= bitOf(key);
  if (value.type == Type::Record || value.type == Type::Absent) return;
  refuse("", msg::notARecord, path_.empty() ? "input" : path_);
}

Reader::~Reader() {
  for (std::size_t i = 0; i < value_.keys.size(); ++i) {
    if (value_.items[i].type == Type::Absent || (i < kMarkedFields && ((found_ >> i) & 1) != 0)) continue;
    const std::string& key = value_.keys[i];
    if (std::find(asked_.begin(), asked_.end(), key) == asked_.end()) refuseUnknown(key);
  }
}

void Reader::refuseUnknown(std::string_view key) {
  state_.metUnknown = true;
  // A misspelt field is the likelier cause of one that is missing.
  if (state_.refusal && state_.refusal->code == ErrorCode::Missing) state_.refusal.reset();
  if (state_.refusal) return;
  if (key.size() > kMostTextBytes) return refuse("", msg::fieldNameTooLong);
  std::sort(asked_.begin(), asked_.end());
  asked_.erase(std::unique(asked_.begin(), asked_.end()), asked_.end());
  refuse(key, msg::unknownField, key, suggestion(key, asked_));
}

std::string Reader::pathOf(std::string_view key) const {
  return path_.empty() ? std::string(key) : join({path_, key.empty() ? "" : ".", key});
}

void Reader::refuse(const Refusal& refusal) {
  if (!state_.refusal) state_.refusal = Refusal{refusal.code, pathOf(refusal.field), refusal.message};
}

const Value& Reader::field(std::string_view key) {
  if (keepsNames_) asked_.push_back(key);
  if ((hashes_ & bitOf(key)) == 0) return kAbsent;
  for (std::size_t i = 0; i < value_.keys.size(); ++i) {
    if (!isSame(value_.keys[i], key)) continue;
    if (i < kMarkedFields) found_ |= std::uint64_t{1} << i;
    return value_.items[i];
  }
  return kAbsent;
}

std::size_t Reader::count(std::string_view key, std::size_t most) {
  const Value& list = field(key);
  if (list.type == Type::Absent) return 0;
  if (list.type != Type::List) {
    refuse(key, msg::notAList, key);
    return 0;
  }
  if (list.items.size() <= most) return list.items.size();
  refuse(key, msg::listTooLong, std::to_string(most));
  return 0;
}

Reader Reader::item(std::string_view key, std::size_t index) {
  return {field(key).items[index], join({pathOf(key), ".", std::to_string(index)}), state_};
}

bool Reader::flag(std::string_view key) {
  const Value& value = field(key);
  if (value.type != Type::Flag && value.type != Type::Absent) refuse(key, msg::notAFlag);
  return value.type == Type::Flag && value.number != 0;
}

std::optional<std::string_view> Reader::text(std::string_view key, std::size_t mostBytes) {
  const Value& value = field(key);
  return value.type == Type::Absent ? std::nullopt : textIn(value, key, mostBytes);
}

std::vector<std::string> Reader::texts(std::string_view key, std::size_t most) {
  std::vector<std::string> all(count(key, most));
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = textIn(field(key).items[i], key, kMostTextBytes).value_or("");
  return all;
}

std::optional<std::string_view> Reader::textIn(const Value& value, std::string_view key, std::size_t mostBytes) {
  if (value.type == Type::Number && std::isfinite(value.number)) {
    refuse(key, msg::bareNumber, formatNumber(value.number, 8));
  } else if (value.type != Type::Text) {
    refuse(key, msg::notAText);
  } else if (value.text.size() > mostBytes) {
    refuse(key, msg::textTooLong, std::to_string(mostBytes));
  } else {
    return value.text;
  }
  return std::nullopt;
}

std::optional<double> Reader::number(std::string_view key) {
  const Value& value = field(key);
  if (value.type == Type::Absent) return std::nullopt;
  if (value.type == Type::Number && std::isfinite(value.number)) return value.number;
  if (value.type != Type::Text) {
    refuse(key, msg::notFinite);
    return std::nullopt;
  }
  const auto typed = text(key);
  const auto parsed = typed ? take(key, parseNumber(*typed)) : std::nullopt;
  if (!parsed) return std::nullopt;
  if (parsed->rest.empty()) return parsed->value;
  refuse(key, msg::unitOnPlainNumber, parsed->rest);
  return std::nullopt;
}

std::optional<double> Reader::withPercentSign(std::string_view key) {
  const std::string& typed = field(key).text;
  if (!typed.ends_with('%') || typed.size() > kMostTextBytes) return std::nullopt;
  const auto parsed = parseNumber(typed);
  return parsed && parsed->rest == "%" ? std::optional(parsed->value) : std::nullopt;
}

std::optional<double> Reader::percent(std::string_view key) {
  if (!has(key)) return std::nullopt;
  const auto typed = withPercentSign(key);
  return typed ? typed : number(key);
}

std::optional<double> Reader::share(std::string_view key) {
  if (!has(key)) return std::nullopt;
  const auto typed = withPercentSign(key);
  return typed ? *typed / 100 : number(key);
}

std::optional<std::size_t> Reader::choice(std::string_view key, std::span<const std::string_view> names) {
  const Value& value = field(key);
  if (value.type == Type::Absent) return std::nullopt;
  if (value.type != Type::Text || value.text.size() > kMostTextBytes) {
    refuse(key, msg::choiceNotText, oneOf(names));
    return std::nullopt;
  }
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (isSameWord(names[i], trimmed(value.text))) return i;
  }
  refuse(key, msg::unknownChoice, value.text, suggestion(trimmed(value.text), names));
  return std::nullopt;
}

std::optional<Reading> Reader::reading(std::string_view key, std::initializer_list<Kind> kinds) {
  const auto typed = text(key);
  auto parsed = typed ? take(key, parseQuantity(*typed, kinds)) : std::nullopt;
  if (parsed) state_.units.note(parsed->unit);
  return parsed;
}

std::optional<double> Reader::inSi(std::string_view key, Kind kind) {
  if (kind == Kind::Number) return number(key);
  if (kind == Kind::PressureDrop) {
    const auto drop = pressureDrop(key);
    return drop ? std::optional(drop->si) : std::nullopt;
  }
  const auto typed = reading(key, {kind});
  if (!typed) return std::nullopt;
  return kind == Kind::TemperatureDifference ? typed->value * typed->unit.scale : typed->unit.toSi(typed->value);
}

std::optional<Pressure> Reader::pressure(std::string_view key, BarePressure bare) {
  const auto typed = reading(key, {Kind::Pressure});
  return typed ? take(key, toPressure(*typed, state_.units.atmosphere, bare)) : std::nullopt;
}

std::optional<PressureDrop> Reader::pressureDrop(std::string_view key) {
  const auto typed = reading(key, {Kind::PressureDrop});
  return typed ? take(key, toPressureDrop(*typed)) : std::nullopt;
}

MaybeRefusal readRecordWith(const Value& record, std::string_view path, const DisplayUnits& preferred,
                            void (*read)(Reader&, const void* context), const void* context) {
  ReadState state{preferred, {}};
  {
    Reader reader(record, std::string(path), state);
    read(reader, context);
  }
  return std::move(state.refusal);
}

}  // namespace valvesizer
