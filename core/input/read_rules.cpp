#include "input/read_rules.hpp"

#include "base/text.hpp"

namespace valvesizer {

Rules readRules(Reader&& reader) {
  Rules rules;
  reader.numbers(rules, kRuleLimits);
  for (const RuleAllowance& allowance : kRuleAllowances) rules.*allowance.allowed = reader.flag(allowance.key);
  return rules;
}

Offer readOffer(Reader&& reader) {
  Reader order = reader.record("required");
  Reader offer = reader.record("stated");
  std::vector<Stipulation> stipulations;
  for (const OrderTerm& term : orderTerms()) {
    const std::string_view required = trimmed(order.text(term.key).value_or(""));
    const std::string_view offered = trimmed(offer.text(term.key).value_or(""));
    stipulations.push_back({&term, std::string(required), std::string(offered)});
  }
  constexpr std::size_t kMostLines = 200;
  return {std::move(stipulations), order.number("stages"), order.quantity<Area>("outletArea"),
          reader.texts("changed", kMostLines), reader.texts("unread", kMostLines)};
}

Design readDesign(Reader& reader) {
  Design design{reader.pressure("pressure", BarePressure::Refused), reader.quantity<Temperature>("temperature")};
  design.rating = reader.pressure("rating", BarePressure::Refused);
  const auto name = reader.text("material");
  if (!name) return design;
  if (const auto known = findMaterial(*name)) {
    design.material = *known;
  } else if (trimmed(*name).empty()) {
    reader.refuse(known.refusal());
  } else if (!isSameWord(trimmed(*name), materialToBeSpecified().id)) {
    design.otherMaterial = std::make_shared<OtherMaterial>(*name);
    design.material = &design.otherMaterial->material;
  } else {
    design.material = &materialToBeSpecified();
  }
  return design;
}

}  // namespace valvesizer
