#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace valvesizer {

inline bool isDigit(char c) { return c >= '0' && c <= '9'; }
inline char toLower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

/// Without the call of a general comparison, which costs more than a short name does.
inline bool isSame(std::string_view a, std::string_view b) {
  if (a.size() != b.size()) return false;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] != b[i]) return false;
  }
  return true;
}

/// The same, letter case aside.
bool isSameWord(std::string_view a, std::string_view b);

std::string join(std::initializer_list<std::string_view> parts);
std::string lowerCase(std::string_view text);
std::string inQuotes(std::string_view text);
std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// "a, b or c".
std::string listed(std::span<const std::string_view> items, std::string_view conjunction = "or");

/// Removes `prefix` from the front of `text`, where it stands there.
bool consume(std::string_view& text, std::string_view prefix);

/// Typographic minus signs, spaces, quotes, fractions, superscripts and unit glyphs as plain ASCII.
std::string asciiFolded(std::string_view text);

/// The number of single-letter edits between two words, letter case aside.
std::size_t editDistance(std::string_view a, std::string_view b);

}  // namespace valvesizer
