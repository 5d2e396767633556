#pragma once

#include <optional>
#include <span>

#include "base/outcome.hpp"
#include "rating/tables.hpp"
#include "units/quantity.hpp"

namespace valvesizer {

/// A material of a valve's shell.
struct Material {
  std::string_view id;
  std::string_view name;
  std::string_view otherNames;  ///< Forged and EN grades that are rated as it is, separated by "|".
  const RatingTable* asme;
  const RatingTable* en;  ///< Null where none is built in.
  /// In °C: past these it is not to be used without more thought, though the table may go on.
  std::optional<double> coldest, hottest;
};

std::span<const Material> materials();

/// By its id or another name, with or without its specification: "WCB", "ASTM A216 Gr. WCB", "1.0619".
Outcome<const Material*> findMaterial(std::string_view name);

/// WCB; WC9 above 425 °C; CF8M below -29 °C or above 595 °C.
const Material& usualMaterial(Temperature coldest, Temperature hottest);

}  // namespace valvesizer
