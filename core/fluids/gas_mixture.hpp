#pragma once

#include <vector>

#include "fluids/helmholtz/record.hpp"
#include "fluids/model.hpp"

namespace valvesizer {

struct Ingredient {
  helmholtz::Record record;
  double fraction;  ///< By moles.
};

inline constexpr std::size_t kMostIngredients = 40;

/// The fractions must add up to 1. `caution` goes with every look-up, and marks the values as estimates.
std::shared_ptr<const FluidModel> gasMixture(std::string name, std::vector<Ingredient> ingredients,
                                             std::string_view caution = {});

}  // namespace valvesizer
