#pragma once

#include <cstdint>
#include <span>

// The binary parameters of GERG-2008 (Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032), with the later ones of
// Gernert (2013) and of Tkaczuk and others (2020).
namespace valvesizer::mixture {

/// Swapping the two components inverts both betas.
struct Pair {
  std::uint8_t first, second;  ///< Places in `helmholtz::records()`.
  std::uint8_t departure;      ///< Which departure function; any where F is 0.
  float betaT, gammaT, betaV, gammaV, F;
};

/// n δ^d τ^t exp(-δ^l - η (δ - ε)² - β (τ - γ)² - b (δ - g)), with no δ^l where l is 0.
struct DepartureTerm {
  std::uint8_t departure, d, l;
  float n, t, eta, epsilon, beta, gamma, b, g;
};

inline constexpr std::size_t kMostDepartures = 16;

std::span<const Pair> pairs();
std::span<const DepartureTerm> departureTerms();

}  // namespace valvesizer::mixture
