#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "verdict/provisions.hpp"
#include "verdict/ruling.hpp"

// A maker's offer, against what the order states and what the service needs.
namespace valvesizer {

/// Something that an order may state or a service may need, and that an offer must then meet.
struct OrderTerm {
  std::string_view key;
  Phrase name;
  bool (*meets)(std::string_view offered, std::string_view required);
  bool ofSlidingStem = false;
};

std::span<const OrderTerm> orderTerms();

struct Stipulation {
  const OrderTerm* term;
  std::string required;  ///< Empty where the order is silent.
  std::string offered;   ///< Empty where the offer is.
};

struct Offer {
  std::vector<Stipulation> stipulations;  ///< One for each term.
  /// The minimum that the order states. The offer's own are its valve's.
  std::optional<double> stages = {};
  std::optional<Area> outletArea = {};
  /// The names of other lines of the order that the maker has overwritten, and the buyer has not accepted.
  std::vector<std::string> changed = {};
  /// The answers that could not be read: the key of a term, or else a name.
  std::vector<std::string> unread = {};

  bool isUnread(std::string_view key) const;
};

/// A term that the service needs, whatever the order states.
struct ServiceNeed {
  std::string_view key;
  std::string_view meets;   ///< The entries that meet it, the plainest first, separated by "|".
  std::string_view misses;  ///< Those that are known not to.

  std::string_view wanted() const { return meets.substr(0, meets.find('|')); }
  Status statusIn(const Offer& offer) const;
};

std::vector<ServiceNeed> serviceNeedsOf(const Provisions& provisions);

struct TermOutcome {
  std::string_view key;
  Status status;
};

/// Adds the check of the terms, and holds the assessment to what an offer must show: a material, a class, an actuator
/// and its own sizing. `valve` is the offer's.
std::vector<TermOutcome> ruleOnOffer(const Offer& offer, const Valve& valve, bool rotary, const Provisions& provisions,
                                     Assessment& assessment);

}  // namespace valvesizer
