#include "verdict/offer.hpp"

#include <algorithm>

#include "actuator/seals.hpp"
#include "base/text.hpp"
#include "rating/materials.hpp"
#include "verdict/rule_table.hpp"

namespace valvesizer {
namespace {

bool isSameGrade(std::string_view offered, std::string_view required) {
  const auto a = findMaterial(offered);
  const auto b = findMaterial(required);
  return a && b ? *a == *b : isSameWord(offered, required);
}

bool isAsTight(std::string_view offered, std::string_view required) {
  const auto rankOf = [](std::string_view name) {
    return std::find_if(std::begin(kLeakageClassNames), std::end(kLeakageClassNames),
                        [name](std::string_view known) { return isSameWord(known, name); });
  };
  return rankOf(offered) != std::end(kLeakageClassNames) && rankOf(offered) >= rankOf(required);
}

constexpr OrderTerm kOrderTerms[] = {
    {"material", msg::termMaterial, isSameGrade},
    {"characteristic", msg::termCharacteristic, isSameWord},
    {"flowDirection", msg::termFlowDirection, isSameWord, true},
    {"plug", msg::termPlug, isSameWord, true},
    {"packing", msg::termPacking, isSameWord, true},
    {"leakageClass", msg::termLeakageClass, isAsTight},
    {"actuatorType", msg::termActuatorType, isSameWord},
    {"failAction", msg::termFailAction, isSameWord},
    {"sour", msg::termSour, isSameWord},
    {"cleaning", msg::termCleaning, isSameWord},
    {"bonnet", msg::termBonnet, isSameWord},
    {"hardTrim", msg::termHardTrim, isSameWord},
};

/// Where an offer falls short of its terms.
class Shortfalls {
 public:
  explicit Shortfalls(const Offer& offer) : offer_(offer), unread_(offer.unread.begin(), offer.unread.end()) {}

  /// Whatever an unread answer says, it is not checked.
  void record(std::string_view key, Phrase name, Status status) {
    if (offer_.isUnread(key)) {
      std::replace(unread_.begin(), unread_.end(), Message(std::string(key)), Message(name));
      status = Status::NotChecked;
    } else if (status == Status::Fails) {
      deviations_.emplace_back(name);
    } else if (status == Status::NotChecked) {
      silences_.emplace_back(name);
    }
    if (status != Status::DoesNotApply) outcomes.push_back({key, status});
  }

  Mark mark() const {
    const std::vector<Message> changed(offer_.changed.begin(), offer_.changed.end());
    const auto of = [](auto key, const Message& list) { return list.empty() ? Message() : say(key, list); };
    const Message departs = both(of(msg::offerDeviates, allOf(deviations_)), of(msg::offerChanges, allOf(changed)));
    const Message open = both(of(msg::offerIsUnread, allOf(unread_)), of(msg::offerIsSilent, oneOf(silences_)));
    if (!deviations_.empty() || !changed.empty()) return {Status::Fails, both(departs, open)};
    if (!unread_.empty() || !silences_.empty()) return notChecked(open);
    return {outcomes.empty() ? Status::DoesNotApply : Status::Passes};
  }

  std::vector<TermOutcome> outcomes;

 private:
  const Offer& offer_;
  std::vector<Message> unread_, deviations_, silences_;
};

std::string_view offeredIn(const Offer& offer, std::string_view key) {
  if (offer.isUnread(key)) return {};
  for (const Stipulation& one : offer.stipulations) {
    if (one.term->key == key) return one.offered;
  }
  return {};
}

Status worseOf(Status a, Status b) {
  for (const Status status : {Status::Fails, Status::NotChecked, Status::Passes}) {
    if (a == status || b == status) return status;
  }
  return Status::DoesNotApply;
}

Status statusOf(const Stipulation& stipulation, bool rotary) {
  const auto& [term, required, offered] = stipulation;
  if (term->key == "material" && offered.empty()) return Status::NotChecked;
  if (required.empty() || (rotary && term->ofSlidingStem)) return Status::DoesNotApply;
  if (offered.empty()) return Status::NotChecked;
  return term->meets(offered, required) ? Status::Passes : Status::Fails;
}

template <class Q>
Status statusOfMinimum(std::optional<Q> minimum, std::optional<Q> offered) {
  // A figure that is copied from a sheet is rounded to three digits.
  constexpr double kRounded = 0.995;
  if (!minimum) return Status::DoesNotApply;
  if (!offered) return Status::NotChecked;
  return *offered >= kRounded * *minimum ? Status::Passes : Status::Fails;
}

}  // namespace

std::span<const OrderTerm> orderTerms() { return kOrderTerms; }

bool Offer::isUnread(std::string_view key) const {
  return std::find(unread.begin(), unread.end(), key) != unread.end();
}

Status ServiceNeed::statusIn(const Offer& offer) const {
  const auto isIn = [offered = offeredIn(offer, key)](std::string_view entries) {
    const auto each = split(entries, '|');
    return !offered.empty() && std::find(each.begin(), each.end(), offered) != each.end();
  };
  return isIn(meets) ? Status::Passes : isIn(misses) ? Status::Fails : Status::NotChecked;
}

std::vector<ServiceNeed> serviceNeedsOf(const Provisions& provisions) {
  std::vector<ServiceNeed> needs;
  if (provisions.sour) needs.push_back({"sour", "yes", "no"});
  if (provisions.cleaning == Cleaning::Oxygen) needs.push_back({"cleaning", "oxygen", "degreased|ordinary"});
  if (provisions.cleaning == Cleaning::Degreased) needs.push_back({"cleaning", "degreased|oxygen", "ordinary"});
  if (provisions.bonnet == Bonnet::Cryogenic) needs.push_back({"bonnet", "cryogenic", "extended|plain"});
  if (provisions.bonnet == Bonnet::Extended) needs.push_back({"bonnet", "extended|cryogenic", "plain"});
  if (provisions.hardTrim) needs.push_back({"hardTrim", "yes", "no"});
  // The check of the seals says whether another packing fails.
  if (provisions.graphitePacking) needs.push_back({"packing", "graphite|double-graphite|live-loaded-graphite", ""});
  return needs;
}

std::vector<TermOutcome> ruleOnOffer(const Offer& offer, const Valve& valve, bool rotary, const Provisions& provisions,
                                     Assessment& assessment) {
  Shortfalls shortfalls(offer);
  const std::vector<ServiceNeed> needs = serviceNeedsOf(provisions);
  for (const Stipulation& stipulation : offer.stipulations) {
    Status status = statusOf(stipulation, rotary);
    for (const ServiceNeed& need : needs) {
      if (need.key == stipulation.term->key) status = worseOf(status, need.statusIn(offer));
    }
    shortfalls.record(stipulation.term->key, stipulation.term->name, status);
  }
  shortfalls.record("stages", msg::termStages, statusOfMinimum(offer.stages, valve.stages));
  shortfalls.record("outletArea", msg::termOutlet, statusOfMinimum(offer.outletArea, valve.outletArea));
  // The check of the class speaks for one that is merely not stated.
  shortfalls.record("classes", msg::termClass, Status::DoesNotApply);
  assessment.add({Topic::Terms, shortfalls.mark()});
  std::vector<TermOutcome> outcomes = std::move(shortfalls.outcomes);

  const bool statesMaterial = !offeredIn(offer, "material").empty();
  for (Ruling& ruling : assessment.rulings) {
    // With no class stated, the rule only finds that one would serve.
    const bool holdsClass = ruling.topic == Topic::Class && ruling.status() == Status::Passes;
    if (holdsClass && offer.isUnread("classes")) {
      ruling = {Topic::Class, notChecked(say(msg::offerIsUnread, msg::termClass))};
    } else if (holdsClass && valve.limits.classes.empty()) {
      ruling = {Topic::Class, notChecked(msg::offerStatesNoClass)};
      outcomes.push_back({"classes", Status::NotChecked});
    }
    const bool restsOnMaterial =
        ruling.topic == Topic::Material || ruling.topic == Topic::Class || ruling.topic == Topic::OxygenVelocity;
    if (restsOnMaterial && !statesMaterial && ruling.status() == Status::Passes)
      ruling = {ruling.topic, notChecked(msg::offerStatesNoMaterial)};
    if (!ruleOf(ruling.topic).offerMustShow) continue;
    for (Mark& mark : ruling.cases) mark.cautions = mark.status == Status::NotChecked;
  }
  return outcomes;
}

}  // namespace valvesizer
