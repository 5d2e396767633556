#pragma once

#include "input/reader.hpp"
#include "verdict/rules.hpp"
#include "verdict/shell.hpp"

namespace valvesizer {

/// A rule that is a plain number, by its public name.
struct RuleNumber {
  std::string_view key;
  double Rules::*number;
};
std::span<const RuleNumber> ruleNumbers();

Rules readRules(Reader&& reader);

/// The fields "pressure", "temperature" and "material".
Design readDesign(Reader& reader);

}  // namespace valvesizer
