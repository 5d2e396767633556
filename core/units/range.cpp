#include "units/range.hpp"

#include "base/text.hpp"

namespace valvesizer {

void RangeCheck::operator()(std::string_view field, std::string_view noun, Measured value, Range range) {
  const bool aboveLeast = range.leastExcluded ? value.si > range.least : value.si >= range.least;
  if (aboveLeast && value.si <= range.most) return;
  const bool sayZero = range.leastExcluded && value.si <= 0;
  const double limit = aboveLeast ? range.most : range.least;
  const std::string_view lowerBound = range.leastExcluded ? "above " : "at least ";
  refuse(ErrorCode::OutOfRange, field,
         join({noun, " is ", units_.text(value, 6), ", and must be ", aboveLeast ? "at most " : lowerBound,
               units_.text({sayZero ? 0 : limit, value.kind}, 6), ". Check the value",
               value.kind == Kind::Number ? "." : " and its unit."}));
}

void RangeCheck::refuse(ErrorCode code, std::string_view field, std::string message) {
  if (first_) return;
  const std::string row = list_.empty() ? "" : join({list_, ".", std::to_string(row_), "."});
  first_ = Refusal{code, join({prefix_, row, field}), std::move(message)};
}

}  // namespace valvesizer
