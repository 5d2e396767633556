#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "input/value.hpp"
#include "units/display_units.hpp"
#include "units/number_field.hpp"
#include "units/quantity_text.hpp"

namespace valvesizer {

inline constexpr std::size_t kMostTextBytes = 200;

/// What the readers of one input share.
struct ReadState {
  DisplayUnits units;
  MaybeRefusal refusal;  ///< The first one.
  bool suggests = true;  ///< Whether an unknown field's refusal names those that are known.
  bool metUnknown = false;
};

/// Reads the fields of one record. A field that cannot be read comes back empty and leaves a refusal in the state, so
/// that a caller reads straight through and looks once, at the end. When the reader goes out of scope, it refuses any
/// field that was not asked for.
class Reader {
 public:
  Reader(const Value& value, std::string path, ReadState& state);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  ~Reader();

  /// Absent where the record has no such field.
  const Value& field(std::string_view key);
  bool has(std::string_view key) { return field(key).type != Value::Type::Absent; }

  Reader record(std::string_view key) { return {field(key), pathOf(key), state_}; }
  Reader item(std::string_view key, std::size_t index);
  std::size_t count(std::string_view key, std::size_t most);

  bool flag(std::string_view key);
  std::optional<std::string_view> text(std::string_view key, std::size_t mostBytes = kMostTextBytes);

  /// Empty where the list is absent.
  std::vector<std::string> texts(std::string_view key, std::size_t most);

  /// A number, or a text that holds only one.
  std::optional<double> number(std::string_view key);

  /// The same for a number of percent, which may say so.
  std::optional<double> percent(std::string_view key);

  /// A share from 0 to 1, or a text in percent.
  std::optional<double> share(std::string_view key);

  /// The index of the name that the field holds.
  std::optional<std::size_t> choice(std::string_view key, std::span<const std::string_view> names);

  /// The entry of a table whose `id` the field holds; else null.
  template <class Entry>
  const Entry* entry(std::string_view key, std::span<const Entry> table) {
    if (!has(key)) return nullptr;
    std::vector<std::string_view> ids;
    for (const Entry& candidate : table) ids.push_back(candidate.id);
    const auto index = choice(key, ids);
    return index ? &table[*index] : nullptr;
  }

  std::optional<Reading> reading(std::string_view key, std::initializer_list<Kind> kinds);
  std::optional<Pressure> pressure(std::string_view key, BarePressure bare);
  std::optional<PressureDrop> pressureDrop(std::string_view key);

  template <class Q>
  std::optional<Q> quantity(std::string_view key) {
    const auto si = inSi(key, Q::kind);
    return si ? std::optional(Q{*si}) : std::nullopt;
  }

  /// Sets each number of a table that the record has.
  template <class Owner, class Fields>
  void numbers(Owner& owner, const Fields& fields) {
    for (const NumberField<Owner>& one : fields) {
      if (const auto si = inSi(one.key, one.kind)) one.set(owner, *si);
    }
  }

  /// The value, or else nothing and its refusal at the field.
  template <class T>
  std::optional<T> take(std::string_view key, Outcome<T> outcome) {
    if (outcome) return std::move(*outcome);
    refuse(outcome.refusalAt(key));
    return std::nullopt;
  }

  /// The value, or else nothing and its refusal, whose field is within this record.
  template <class T>
  std::optional<T> take(Outcome<T> outcome) {
    if (outcome) return std::move(*outcome);
    refuse(outcome.refusal());
    return std::nullopt;
  }

  /// The names of the record's fields, for one whose names are the user's own.
  const std::vector<std::string>& keys() const { return value_.keys; }
  bool refused() const { return state_.refusal.has_value(); }

  /// Refuses a field that is absent, and hands on what was read of it.
  template <class T>
  T required(std::string_view key, std::optional<T> value, std::string_view words) {
    if (!has(key)) refuse(key, msg::requiredField, words);
    return std::move(value).value_or(T{});
  }

  template <std::size_t Count, class... Arguments>
  void refuse(std::string_view key, MessageKey<MessageRole::Refusal, Count> message, const Arguments&... arguments) {
    refuse(valvesizer::refused(key, message, arguments...));
  }
  /// Its field is within this record.
  void refuse(const Refusal& refusal);
  void refuse(const MaybeRefusal& refusal) {
    if (refusal) refuse(*refusal);
  }
  /// In a program's own words.
  void refuse(ErrorCode code, std::string_view key, std::string_view message) { refuse(code, key, Words{message}); }
  void refuse(ErrorCode code, std::string_view key, Words message) { refuse(valvesizer::refused(code, key, message)); }
  DisplayUnits& units() { return state_.units; }

 private:
  std::optional<std::string_view> textIn(const Value& value, std::string_view key, std::size_t mostBytes);
  std::optional<double> inSi(std::string_view key, Kind kind);
  std::optional<double> withPercentSign(std::string_view key);
  std::string pathOf(std::string_view key) const;
  void refuseUnknown(std::string_view key);

  const Value& value_;
  std::string path_;
  ReadState& state_;
  /// A bit for the hash of each of the record's names, so that most that are absent need no search.
  std::uint64_t hashes_ = 0;
  /// A bit for each of its first 64 fields that has been asked for.
  std::uint64_t found_ = 0;
  /// The names that have been asked for. Only a record that is read again for its refusal, or is long, keeps them.
  std::vector<std::string_view> asked_;
  bool keepsNames_;
};

/// Reads a record with `read`, which is given `context`, and gives the first refusal.
MaybeRefusal readRecordWith(const Value& record, std::string_view path, const DisplayUnits& preferred,
                            void (*read)(Reader&, const void* context), const void* context);

/// Reads a record with `read`, and gives what that returned or the first refusal.
template <class Read>
auto readRecord(const Value& record, std::string_view path, const Read& read, const DisplayUnits& preferred = {}) {
  using T = std::invoke_result_t<const Read&, Reader&>;
  std::optional<T> value;
  const auto keep = [&](Reader& reader) { value.emplace(read(reader)); };
  const auto call = [](Reader& reader, const void* context) { (*static_cast<decltype(&keep)>(context))(reader); };
  if (const MaybeRefusal refusal = readRecordWith(record, path, preferred, call, &keep)) return Outcome<T>(*refusal);
  return Outcome<T>(std::move(*value));
}

/// "Did you mean “x”?" for the nearest of the names, where one is near; else a list of them.
Message suggestion(std::string_view typed, std::span<const std::string_view> names);

}  // namespace valvesizer
