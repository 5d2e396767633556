#include "fluids/helmholtz/record.hpp"
#include "fluids/utility_record.hpp"

namespace valvesizer {
namespace {

using helmholtz::BinaryFactor;
using helmholtz::Generalized;
using helmholtz::Record;

#include "fluids/fitted.inc"

}  // namespace

std::span<const Record> helmholtz::records() { return kRecords; }
const Generalized& helmholtz::generalized() { return kGeneralized; }
std::span<const BinaryFactor> helmholtz::binaryFactors() { return kBinaryFactors; }
std::span<const UtilityRecord> utilityRecords() { return kUtilityRecords; }

}  // namespace valvesizer
