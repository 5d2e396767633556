#pragma once

#include "hardware/catalog.hpp"
#include "input/reader.hpp"

namespace valvesizer {

/// Reads and checks a catalog.
Catalog readCatalog(Reader& reader);

}  // namespace valvesizer
