#include "checks/spectrum.hpp"

#include <cmath>
#include <numbers>

namespace valvesizer {
namespace {

// IEC 61672-1: each nominal frequency, and its A-weighting in dB.
constexpr double kWeightings[kBands][2] = {
    {12.5, -63.4}, {16, -56.7},   {20, -50.5},   {25, -44.7},   {31.5, -39.4}, {40, -34.6},  {50, -30.2},
    {63, -26.2},   {80, -22.5},   {100, -19.1},  {125, -16.1},  {160, -13.4},  {200, -10.9}, {250, -8.6},
    {315, -6.6},   {400, -4.8},   {500, -3.2},   {630, -1.9},   {800, -0.8},   {1000, 0},    {1250, 0.6},
    {1600, 1.0},   {2000, 1.2},   {2500, 1.3},   {3150, 1.2},   {4000, 1.0},   {5000, 0.5},  {6300, -0.1},
    {8000, -1.1},  {10000, -2.5}, {12500, -4.3}, {16000, -6.6}, {20000, -9.3}};

double decibels(double energy) { return 10 * std::log10(energy + 1e-30); }

}  // namespace

const std::array<Band, kBands>& bands() {
  static const auto kAll = [] {
    std::array<Band, kBands> all{};
    for (std::size_t i = 0; i < kBands; ++i) {
      const auto [frequency, weighting] = kWeightings[i];
      all[i] = {frequency, std::sqrt(frequency), std::pow(frequency, 1.7), std::pow(10, weighting / 10)};
    }
    return all;
  }();
  return kAll;
}

double PipeWall::ringFrequency() const { return kSoundSpeed / (std::numbers::pi * bore.si); }

double Spectrum::dBA() const {
  const auto& all = bands();
  double sum = 0;
  for (std::size_t i = 0; i < kBands; ++i) sum += energy[i] * all[i].weightingA;
  return decibels(sum);
}

double Spectrum::level(std::size_t band) const { return decibels(energy[band]); }
double Spectrum::weightedLevel(std::size_t band) const { return decibels(energy[band] * bands()[band].weightingA); }

}  // namespace valvesizer
