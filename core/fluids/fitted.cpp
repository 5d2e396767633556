#include "fluids/helmholtz/record.hpp"
#include "fluids/mixture/pairs.hpp"
#include "fluids/utility_record.hpp"

namespace valvesizer {
namespace {

using helmholtz::Generalized;
using helmholtz::Record;
using mixture::DepartureTerm;
using mixture::Pair;

#include "fluids/fitted.inc"

}  // namespace

std::span<const Record> helmholtz::records() { return kRecords; }
const Generalized& helmholtz::generalized() { return kGeneralized; }
std::span<const Pair> mixture::pairs() { return kPairs; }
std::span<const DepartureTerm> mixture::departureTerms() { return kDepartureTerms; }
std::span<const UtilityRecord> utilityRecords() { return kUtilityRecords; }

}  // namespace valvesizer
