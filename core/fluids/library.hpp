#pragma once

#include <vector>

#include "fluids/model.hpp"
#include "fluids/oil.hpp"

// Refusals are at the fields of a fluid, such as "name" or "composition.ethane".
namespace valvesizer {

/// What some fluids need beside their name.
struct FluidDetails {
  std::optional<double> specificGravity;  ///< Natural gas.
  std::optional<double> concentration;    ///< Solutions, in percent by mass.
  std::optional<double> apiGravity;       ///< Oil.
  std::vector<ViscosityPoint> viscosityPoints;
};

ModelOutcome fluidNamed(std::string_view name, const FluidDetails& details = {}, const DisplayUnits& units = {});

struct MoleFraction {
  std::string name;
  double fraction;
};

/// The fractions must add up to 1 within 0.1 %.
ModelOutcome mixtureOf(const std::vector<MoleFraction>& composition);

/// Scaled to add up to 1.
Outcome<std::vector<MoleFraction>> normalized(std::vector<MoleFraction> composition);

}  // namespace valvesizer
