#include "flow/methods.hpp"

#include "base/text.hpp"
#include "flow/iec.hpp"

namespace valvesizer {
namespace {

MethodOutcome iec(const Problem& problem, const Inlet& inlet) { return makeIec(problem, inlet, {}); }

constexpr MethodEntry kMethods[] = {
    {Service::Liquid, "iec", "IEC 60534-2-1", iec},
    {Service::Gas, "iec", "IEC 60534-2-1", iec},
};

}  // namespace

std::span<const MethodEntry> methods() { return kMethods; }

Outcome<const MethodEntry*> methodFor(const Case& input) {
  std::vector<std::string_view> offered;
  for (const MethodEntry& entry : kMethods) {
    if (entry.service != input.service) continue;
    if (input.method.empty() || entry.id == input.method) return &entry;
    offered.push_back(entry.id);
  }
  return Refusal{ErrorCode::OutOfRange, "method",
                 join({inQuotes(input.method), " is not a method for this service. Use ", listed(offered), "."})};
}

}  // namespace valvesizer
