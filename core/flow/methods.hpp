#pragma once

#include <span>
#include <string_view>

#include "flow/method.hpp"

namespace valvesizer {

struct MethodEntry {
  Service service;
  std::string_view id;
  std::string_view name;
  /// Refuses a case that lacks what the method needs. The inlet is a sample: its pressure may be only a trial.
  MethodOutcome (*make)(const Problem&, const Inlet&);
};

/// Every method. The first of a service is its default.
std::span<const MethodEntry> methods();

Outcome<const MethodEntry*> methodFor(const Case& input);

}  // namespace valvesizer
