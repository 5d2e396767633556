#pragma once

#include "hardware/catalog.hpp"
#include "input/reader.hpp"
#include "selection/rules.hpp"

namespace valvesizer {

/// Reads and checks a catalog.
Catalog readCatalog(Reader& reader);

Rules readRules(Reader&& reader);

}  // namespace valvesizer
