#include "base/message.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "base/translation.hpp"

namespace valvesizer {
namespace {

/// An entry's texts follow one another, since an address and a length for each would add 5 kB to the page's first load.
struct Packed {
  MessageRole role;
  ErrorCode error;
  const char* texts;
};

constexpr Packed kPacked[] = {
#define VALVESIZER_MESSAGE(key, role, error, code, finding, action, parameters) \
  {MessageRole::role, ErrorCode::error, #key "\0" code "\0" finding "\0" action "\0" parameters},
#include "base/messages/all.inc"
};

Wording unpacked(const Packed& entry) {
  const auto after = [](std::string_view text) { return text.data() + text.size() + 1; };
  const char* code = after(entry.texts);
  const std::string_view finding = after(code);
  const std::string_view action = after(finding);
  return {entry.texts, entry.role, entry.error, code, finding, action, after(action)};
}

bool isLetter(char c) { return isDigit(c) || (toLower(c) >= 'a' && toLower(c) <= 'z'); }

std::string_view nameAt(const char* text) {
  std::size_t size = 0;
  while (isLetter(text[size])) ++size;
  return {text, size};
}

std::size_t placeOf(std::string_view name, const char* parameters) {
  for (std::size_t place = 0;; ++place) {
    const std::string_view parameter = nameAt(parameters);
    if (isSame(parameter, name) || parameters[parameter.size()] == '\0') return place;
    parameters += parameter.size() + 2;
  }
}

std::size_t indexOf(const Wording& wording) { return static_cast<std::size_t>(&wording - wordings().data()); }

std::string_view patternOf(const Wording& wording, bool action) {
  const std::size_t index = indexOf(wording);
  if (currentTranslation != nullptr && index < currentTranslation->messages.size()) {
    const Translation::Words& words = currentTranslation->messages[index];
    if (!words.finding.empty() || !words.action.empty()) return action ? words.action : words.finding;
  }
  return action ? wording.action : wording.finding;
}

std::string_view wordsOf(const Argument& argument, bool action) {
  if (argument.message != nullptr) return action ? argument.message->action() : argument.message->finding();
  if (argument.phrase >= 0) return patternOf(wordings()[argument.phrase], action);
  return action ? "" : argument.text;
}

std::string_view translated(std::string_view name) {
  return currentTranslation != nullptr ? currentTranslation->termFor(name) : name;
}

/// What the catalog quotes is the user's own, even where it equals a term.
bool quotes(const Wording& wording, std::string_view gap) {
  return wording.finding.find(join({"“{", gap, "}"})) != std::string_view::npos;
}

/// A pattern's words up to a gap, and what fills that. The words after the last gap have no `name`.
struct Piece {
  std::string_view words, name = {};
  std::size_t place = 0;
  bool wantsAction = false;
};

std::vector<Piece> piecesOf(const Wording& wording, bool action) {
  std::vector<Piece> pieces;
  std::string_view pattern = patternOf(wording, action);
  for (auto open = pattern.find('{'); open != pattern.npos && *wording.parameters != '\0'; open = pattern.find('{')) {
    const std::string_view name = nameAt(&pattern[open + 1]);
    const bool wantsAction = pattern[open + 1 + name.size()] == '.';
    pieces.push_back({pattern.substr(0, open), name, placeOf(name, wording.parameters), wantsAction});
    pattern.remove_prefix(pattern.find('}', open) + 1);
  }
  pieces.push_back({pattern});
  return pieces;
}

/// An English pattern is taken apart once, which spares a cavitating case 6 % of its time.
const std::vector<Piece>& keptPiecesOf(const Wording& wording, bool action) {
  thread_local std::vector<Piece> english[std::size(kPacked)][2], foreign;
  std::vector<Piece>& pieces = currentTranslation == nullptr ? english[indexOf(wording)][action ? 1 : 0] : foreign;
  if (pieces.empty() || currentTranslation != nullptr) pieces = piecesOf(wording, action);
  return pieces;
}

using Joiner = MessageKey<MessageRole::Phrase, 2>;

Message listOf(std::span<const Message> items, Joiner last) {
  if (items.empty()) return {};
  Message list = items.front();
  for (std::size_t i = 1; i < items.size(); ++i) list = say(i + 1 < items.size() ? msg::series : last, list, items[i]);
  return list;
}

Message listOf(std::span<const std::string_view> names, Joiner last) {
  if (names.size() < 2) return Message(std::string(names.empty() ? "" : translated(names.front())));
  Message others(std::string(names.front()));
  for (const std::string_view name : names.subspan(1, names.size() - 2))
    others = std::string(say(msg::series, others, name));
  return say(last, others, names.back());
}

}  // namespace

std::string_view nameOf(ErrorCode code) {
  static constexpr std::array<std::string_view, 12> kNames{
      "missing",      "unknown-field", "over-specified", "bad-number",      "unknown-unit",       "ambiguous-unit",
      "out-of-range", "unknown-fluid", "wrong-phase",    "valve-too-small", "flow-not-reachable", "too-large"};
  return kNames[static_cast<std::size_t>(code)];
}

std::span<const Wording> wordings() {
  static const auto kAll = [] {
    std::array<Wording, std::size(kPacked)> all{};
    std::transform(std::begin(kPacked), std::end(kPacked), all.begin(), unpacked);
    return all;
  }();
  return kAll;
}

std::vector<std::string_view> parametersOf(const Wording& wording) {
  if (*wording.parameters == '\0') return {};
  std::vector<std::string_view> names = split(wording.parameters, ',');
  for (std::string_view& name : names) name = trimmed(name);
  return names;
}

bool fitsGapsOf(const Wording& wording, std::string_view pattern) {
  const auto names = parametersOf(wording);
  for (auto open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{', open + 1)) {
    const auto opensHere = [rest = pattern.substr(open + 1)](std::string_view name) {
      return rest.starts_with(join({name, "}"})) || rest.starts_with(join({name, ".action}"}));
    };
    if (std::none_of(names.begin(), names.end(), opensHere)) return false;
  }
  return true;
}

std::string_view Translation::termFor(std::string_view english) const {
  for (const auto& [term, words] : terms) {
    if (isSame(term, english)) return words;
  }
  return english;
}

Message::Message(std::uint16_t index, std::initializer_list<Argument> arguments) : wording_(&wordings()[index]) {
  std::size_t room = wording_->finding.size() + 1 + wording_->action.size();
  if (arguments.size() > 0) {
    auto all = std::make_shared<KeptArguments>();
    KeptArgument* kept = all->data();
    for (const Argument& argument : arguments) {
      if (argument.phrase >= 0) {
        kept->wording = &wordings()[argument.phrase];
      } else if (argument.message != nullptr && argument.message->wording_ != nullptr) {
        kept->wording = argument.message->wording_;
        kept->arguments = argument.message->arguments_;
      } else {
        kept->text = wordsOf(argument, false);
      }
      room += wordsOf(argument, false).size() + wordsOf(argument, true).size();
      ++kept;
    }
    arguments_ = std::move(all);
  }
  reserve(room);
  fillIn(false, arguments);
  findingSize_ = size();
  if (!empty()) push_back(' ');
  fillIn(true, arguments);
}

/// A gap that stays empty takes a space with it.
void Message::fillIn(bool action, std::span<const Argument> arguments) {
  bool dropsSpace = false;
  for (auto [words, name, place, wantsAction] : keptPiecesOf(*wording_, action)) {
    if (dropsSpace) consume(words, " ");
    append(words);
    if (name.empty() || arguments.empty()) continue;
    std::string_view filling = wordsOf(arguments[place], wantsAction);
    if (currentTranslation != nullptr && !quotes(*wording_, name)) filling = translated(filling);
    append(filling);
    dropsSpace = filling.empty() && (empty() || back() == ' ');
  }
  if (!empty() && back() == ' ') pop_back();
}

std::string_view Message::action() const {
  if (findingSize_ >= size()) return {};
  return std::string_view(*this).substr(findingSize_ == 0 ? 0 : findingSize_ + 1);
}

Message both(const Message& first, const Message& second) {
  if (first.empty() || second.empty()) return first.empty() ? second : first;
  return say(msg::twoMessages, first, second);
}

Message allOf(std::span<const Message> items) { return listOf(items, msg::andLast); }
Message allOf(std::span<const std::string_view> names) { return listOf(names, msg::andLast); }
Message oneOf(std::span<const Message> items) { return listOf(items, msg::orLast); }
Message oneOf(std::span<const std::string_view> names) { return listOf(names, msg::orLast); }

}  // namespace valvesizer
