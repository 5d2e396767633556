#pragma once

#include <map>
#include <string>

namespace valvesizer {

/// The place of each name in some list. Every look-up by name shares this one type, and so its code.
using NameIndex = std::map<std::string, std::size_t, std::less<>>;

}  // namespace valvesizer
