#include "base/outcome.hpp"

#include <array>

#include "base/text.hpp"

namespace valvesizer {

std::string_view nameOf(ErrorCode code) {
  static constexpr std::array<std::string_view, 12> kNames{
      "missing",      "unknown-field", "over-specified", "bad-number",      "unknown-unit",       "ambiguous-unit",
      "out-of-range", "unknown-fluid", "wrong-phase",    "valve-too-small", "flow-not-reachable", "too-large"};
  return kNames[static_cast<std::size_t>(code)];
}

Refusal refused(ErrorCode code, std::string_view field, Words message) {
  return {code, std::string(field), join(message)};
}
Refusal refused(ErrorCode code, std::string_view field, std::string_view message) {
  return refused(code, field, Words{message});
}

void warn(Warnings& warnings, std::string_view code, Words message) { warnings.push_back({code, join(message)}); }
void warn(Warnings& warnings, std::string_view code, std::string_view message) { warn(warnings, code, Words{message}); }

}  // namespace valvesizer
