#include "base/outcome.hpp"

#include <array>

namespace valvesizer {

std::string_view nameOf(ErrorCode code) {
  static constexpr std::array<std::string_view, 12> kNames{
      "missing",      "unknown-field", "over-specified", "bad-number",      "unknown-unit",       "ambiguous-unit",
      "out-of-range", "unknown-fluid", "wrong-phase",    "valve-too-small", "flow-not-reachable", "too-large"};
  return kNames[static_cast<std::size_t>(code)];
}

}  // namespace valvesizer
