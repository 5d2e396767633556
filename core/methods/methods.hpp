#pragma once

#include <span>
#include <string_view>

#include "methods/makers.hpp"

namespace valvesizer {

struct MethodEntry {
  Service service;
  std::string_view id;
  std::string_view name;
  MakeMethod* make;

  // How it goes about things, to say why methods differ. Each completes "This method ...".
  std::string_view basis;
  std::string_view onFittings;
  std::string_view onViscosity = {};
};

/// Every method. The first of a service is its default.
std::span<const MethodEntry> methods();

Outcome<const MethodEntry*> methodFor(const Case& input);

}  // namespace valvesizer
