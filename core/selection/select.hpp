#pragma once

#include "hardware/catalog.hpp"
#include "selection/rules.hpp"

namespace valvesizer {

inline constexpr std::size_t kMostCases = 12;

enum class Verdict : std::uint8_t {
  Best,    ///< The smallest of its family that meets the capacity, travel and size rules.
  Larger,  ///< It meets them too.
  Fails,
};

/// It refers to the catalog, which must outlive it.
struct Candidate {
  const Family* family;
  const CatalogValve* entry;
  Valve valve;  ///< As it was sized, for this service.
  Verdict verdict = Verdict::Fails;
  std::vector<Outcome<Result>> results = {};
  std::vector<Finding> findings = {};
};

struct Selection {
  /// The best of each family, in rank; then all others, in the catalog's order.
  std::vector<Candidate> candidates;
  std::optional<double> rangeability = {};  ///< The greatest Cv that the cases need, over the least.
  std::string advice = {};                  ///< What would fit, where nothing does.

  const Candidate* recommended() const {
    return !candidates.empty() && candidates.front().verdict == Verdict::Best ? &candidates.front() : nullptr;
  }
};

/// A brief selection does not size a valve that its size alone rules out.
enum class Depth : std::uint8_t { Whole, Brief };

/// Sizes each valve of the catalog, or of its family `family`, in each of a tag's cases.
Outcome<Selection> select(std::vector<Case> cases, const Catalog& catalog, std::string_view family = {},
                          const Rules& rules = {}, Depth depth = Depth::Whole);

}  // namespace valvesizer
