#include "hardware/mechanics.hpp"

namespace valvesizer {

void checkRanges(const DynamicTorque& torque, RangeCheck& check) {
  check("torqueC", "The factor c", torque.c, {-1e3, 1e3});
  check("torqueK", "The factor K", torque.K, {0, 1});
}

void checkRanges(const Mechanics& mechanics, RangeCheck& check) {
  check("port", "The port diameter", mechanics.port, {1e-5, 20});
  check("stem", "The stem diameter", mechanics.stem, {1e-3, 1});
  check("stroke", "The stroke", mechanics.stroke, {1e-4, 5});
  check("unbalanceArea", "The unbalance area", mechanics.unbalanceArea, {0, 10});
  check("torqueA", "The factor a", mechanics.torqueA, {0, 1e3});
  check("torqueB", "The torque b", mechanics.torqueB, {0, 1e7});
  checkRanges(mechanics.dynamic, check);
}

}  // namespace valvesizer
