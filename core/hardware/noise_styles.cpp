#include "hardware/noise_styles.hpp"

namespace valvesizer {
namespace {

constexpr NoiseStyle kStyles[] = {
    {"globe-plug", "Globe, parabolic or V-port plug", -4.2, 0.19, -4.6},
    {"globe-cage", "Globe, ported cage", -3.8, 0.2, -4.6},
    {"drilled-cage-open", "Globe, drilled cage, flow to open", -4.8, 0.2, -4.6},
    {"drilled-cage-close", "Globe, drilled cage, flow to close", -4.4, 0.2, -4.6},
    {"butterfly", "Butterfly", -4.2, 0.3, -4.3},
    {"rotary", "Eccentric plug or segmented ball", -3.6, 0.3, {}},
};

}  // namespace

std::span<const NoiseStyle> noiseStyles() { return kStyles; }

const NoiseStyle* noiseStyleFor(const ValveStyle& style) {
  // Table D.2 gives a drilled cage no direction, so it takes the louder one.
  constexpr std::pair<std::string_view, int> kByPrefix[] = {
      {"globe-v-port", 0}, {"globe-contoured", 0}, {"globe-cage", 1},    {"globe-drilled", 3},
      {"butterfly", 4},    {"eccentric", 5},       {"ball-segmented", 5}};
  for (const auto& [prefix, index] : kByPrefix) {
    if (style.id.starts_with(prefix)) return &kStyles[index];
  }
  return nullptr;
}

}  // namespace valvesizer
