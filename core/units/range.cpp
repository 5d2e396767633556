#include "units/range.hpp"

#include "base/text.hpp"

namespace valvesizer {

void RangeCheck::test(std::string_view field, std::string_view noun, double si, Kind kind, double least, double most,
                      bool leastExcluded) {
  const bool aboveLeast = leastExcluded ? si > least : si >= least;
  if (!aboveLeast || si > most)
    refuseValue(field, noun, {si, kind}, aboveLeast ? most : least, aboveLeast, leastExcluded);
}

void RangeCheck::refuseValue(std::string_view field, std::string_view noun, Measured value, double limit,
                             bool aboveLeast, bool leastExcluded) {
  const auto [si, kind] = std::pair(value.si, value.kind);
  const bool sayZero = leastExcluded && si <= 0;
  const std::string_view lowerBound = leastExcluded ? "above " : "at least ";
  refuse(ErrorCode::OutOfRange, field,
         {noun, " is ", units_.text({si, kind}, 6), ", and must be ", aboveLeast ? "at most " : lowerBound,
          units_.text({sayZero ? 0 : limit, kind}, 6), ". Check the value",
          kind == Kind::Number ? "." : " and its unit."});
}

void RangeCheck::refuse(ErrorCode code, std::string_view field, std::string_view message) {
  refuse(code, field, Words{message});
}

void RangeCheck::refuse(ErrorCode code, std::string_view field, Words message) {
  if (first_) return;
  const std::string row = list_.empty() ? "" : join({list_, ".", std::to_string(row_), "."});
  first_ = refused(code, join({prefix_, row, field}), message);
}

}  // namespace valvesizer
