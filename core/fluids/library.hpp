#pragma once

#include <vector>

#include "fluids/model.hpp"
#include "fluids/names.hpp"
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
ModelOutcome modelOf(const FluidName& fluid, const FluidDetails& details, const DisplayUnits& units);

struct MoleFraction {
  std::string name;
  double fraction;
};

inline constexpr std::size_t kMostIngredients = 40;

enum class CompositionBy : std::uint8_t { Mole, Mass };

/// The fractions must add up to 1 or to 100, within 0.1 %.
ModelOutcome mixtureOf(const std::vector<MoleFraction>& composition, CompositionBy by = CompositionBy::Mole);

/// The equation of a pure fluid, as a component.
helmholtz::Record recordOf(const FluidName& fluid);

/// Scaled to add up to 1.
Outcome<std::vector<MoleFraction>> normalized(std::vector<MoleFraction> composition);

}  // namespace valvesizer
