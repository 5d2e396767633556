#pragma once

#include <array>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <string_view>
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

/// A note only names an assumption. A phrase is a part of another message, or the reason for a check's outcome.
enum class MessageRole : std::uint8_t { Refusal, Warning, Note, Phrase };

/// An entry of the catalog in `messages/`, which `all.inc` describes.
struct Wording {
  const char* key;
  MessageRole role;
  ErrorCode error;   ///< Of a refusal.
  const char* code;  ///< Of a warning or a note.
  std::string_view finding;
  std::string_view action;
  const char* parameters;  ///< Their names, in the order of the arguments: "least, most".
};

std::span<const Wording> wordings();
std::vector<std::string_view> parametersOf(const Wording& wording);
/// Whether each gap of a translated finding or action names one of the entry's parameters.
bool fitsGapsOf(const Wording& wording, std::string_view pattern);

inline constexpr std::size_t kMostArguments = 5;

/// Names an entry of the catalog. Its type says what it may be used as, and how many arguments it takes.
template <MessageRole Role, std::size_t Count>
struct MessageKey {
  static_assert(Count <= kMostArguments);

  std::uint16_t index;

  bool operator==(const MessageKey&) const = default;
};

/// The name of a phrase that takes no arguments.
using Phrase = MessageKey<MessageRole::Phrase, 0>;

namespace msg {

constexpr std::size_t countOf(std::string_view parameters) {
  std::size_t count = parameters.empty() ? 0 : 1;
  for (const char c : parameters) count += c == ',' ? 1 : 0;
  return count;
}

enum class Index : std::uint16_t {
#define VALVESIZER_MESSAGE(key, ...) key,
#include "base/messages/all.inc"
};

// NOLINTBEGIN(bugprone-macro-parentheses): `key` is the name that is declared.
#define VALVESIZER_MESSAGE(key, role, error, code, finding, action, parameters) \
  inline constexpr MessageKey<MessageRole::role, countOf(parameters)> key{static_cast<std::uint16_t>(Index::key)};
// NOLINTEND(bugprone-macro-parentheses)
#include "base/messages/all.inc"

}  // namespace msg

class Message;

/// What fills a gap in a wording: a text such as a figure or a name, or another message.
struct Argument {
  Argument(std::string_view words) : text(words) {}
  Argument(const std::string& words) : text(words) {}
  Argument(const char* words) : text(words) {}
  Argument(const Message& other) : message(&other) {}
  Argument(Phrase key) : phrase(key.index) {}

  std::string_view text;
  const Message* message = nullptr;
  int phrase = -1;
};

struct KeptArgument;
/// In the order of the entry's parameters. Those past the last are empty.
using KeptArguments = std::array<KeptArgument, kMostArguments>;

/// A text, or an entry of the catalog with arguments of its own.
struct KeptArgument {
  std::string text;
  const Wording* wording = nullptr;
  std::shared_ptr<const KeptArguments> arguments;
};

/// An entry of the catalog with its arguments. As a string, it is the finding and then the action.
class Message : public std::string {
 public:
  Message() = default;
  /// Words of no entry: a figure, a name, or a program's own message.
  Message(std::string words) : std::string(std::move(words)) {}
  Message(const char* words) : std::string(words) {}
  Message(Phrase key) : Message(key.index, {}) {}
  Message(std::uint16_t index, std::initializer_list<Argument> arguments);

  /// Null for words of no entry.
  const Wording* wording() const { return wording_; }
  /// Null where it takes none.
  const KeptArguments* arguments() const { return arguments_.get(); }

  /// What was found. Paper prints only this.
  std::string_view finding() const { return std::string_view(*this).substr(0, findingSize_); }
  /// What to do about it. Empty where there is nothing to do.
  std::string_view action() const;

  template <MessageRole Role, std::size_t Count>
  bool is(MessageKey<Role, Count> key) const {
    return wording_ == &wordings()[key.index];
  }

 private:
  void fillIn(bool action, std::span<const Argument> arguments);

  const Wording* wording_ = nullptr;
  std::size_t findingSize_ = npos;
  std::shared_ptr<const KeptArguments> arguments_;
};

template <MessageRole Role, std::size_t Count, class... Arguments>
Message say(MessageKey<Role, Count> key, const Arguments&... arguments) {
  static_assert(sizeof...(Arguments) == Count, "The catalog gives this message another number of arguments.");
  return {key.index, {Argument(arguments)...}};
}

/// The findings of the two, and then their actions. Either may be empty.
Message both(const Message& first, const Message& second);

/// "a, b and c", or "a, b or c".
Message allOf(std::span<const Message> items);
Message allOf(std::span<const std::string_view> names);
Message oneOf(std::span<const Message> items);
Message oneOf(std::span<const std::string_view> names);

}  // namespace valvesizer
