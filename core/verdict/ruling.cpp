#include "verdict/ruling.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "base/text.hpp"
#include "units/number_text.hpp"
#include "verdict/rules.hpp"

namespace valvesizer {
namespace {

constexpr TopicNames kActuator{"actuator", "actuator-not-checked", "Actuator"};
constexpr TopicNames kTopics[] = {
    {"capacity", "capacity-not-checked", "Capacity"},
    {"travel", "travel-not-checked", "Travel"},
    {"size", "size-not-checked", "Size in the line"},
    {"class", "class-not-checked", "Pressure class"},
    {"temperature", "temperature-not-checked", "Temperature range"},
    {"drop", "drop-not-checked", "Greatest drop"},
    {"cavitation", "cavitation-not-checked", "Cavitation"},
    {"flashing", "flashing-not-checked", "Flashing"},
    {"velocity", "velocity-not-checked", "Outlet velocity"},
    {"mach", "mach-not-checked", "Outlet Mach number"},
    {"noise", "noise-not-checked", "Noise"},
    kActuator,
    kActuator,
    {"gain", "gain-not-checked", "Installed gain"},
    {"authority", "authority-not-checked", "Authority"},
    kActuator,
    {"warnings", "warnings-not-checked", "Other warnings"},
    {"claimed-cv", "", "Claimed Cv"},
    {"claimed-noise", "", "Claimed noise"},
};

std::string spanOf(const std::string& least, const std::string& most) {
  return least == most ? most : join({least, " to ", most});
}

}  // namespace

const TopicNames& namesOf(Topic topic) { return kTopics[static_cast<std::size_t>(topic)]; }

Mark notChecked(std::string message) { return {Status::NotChecked, std::move(message)}; }
Mark doesNotApply(std::string message) { return {Status::DoesNotApply, std::move(message)}; }

Ruling::Ruling(Topic of, std::vector<Mark> marks) : topic(of), cases(std::move(marks)) {
  const auto badness = [](const Mark& mark) {
    return std::tuple(mark.status, mark.rulesOut, mark.breach, !mark.message.empty(), mark.value.value_or(0));
  };
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (badness(cases[i]) > badness(worst())) worstCase = i;
    const auto value = cases[i].value;
    if (!value) continue;
    least = std::min(*value, least.value_or(*value));
    most = std::max(*value, most.value_or(*value));
  }
}

Ruling::Ruling(Topic of, Mark ofEveryCase) : topic(of), least(ofEveryCase.value), most(ofEveryCase.value) {
  cases.push_back(std::move(ofEveryCase));
}

std::string figureOf(const Ruling& ruling, const DisplayUnits& units) {
  const auto offCurve = [](const Mark& mark) { return mark.status == Status::Fails && !mark.value; };
  if (ruling.topic == Topic::Travel && std::any_of(ruling.cases.begin(), ruling.cases.end(), offCurve))
    return "Off its curve";
  if (!ruling.most) return {};
  const double least = *ruling.least;
  const double most = *ruling.most;
  const auto limit = ruling.worst().limit;
  const auto whole = [](double value) { return formatNumber(std::round(value), 6); };
  switch (ruling.topic) {
    case Topic::Capacity: return join({"Cv ", formatNumber(most, 3), limit ? " of " + formatNumber(*limit, 3) : ""});
    case Topic::Travel:
      // Outward where it fails, so that 9.6 does not read as the limit of 10.
      return (ruling.status() == Status::Fails ? spanOf(whole(std::floor(least)), whole(std::ceil(most)))
                                               : spanOf(whole(least), whole(most))) +
             " %";
    case Topic::Size:
      return join({nameOfNominal({most}, units), limit ? ", line " + nameOfNominal({*limit}, units) : ""});
    case Topic::Class: return "Class " + whole(most);
    case Topic::TemperatureRange: return units.text(Temperature{most}, 3);
    case Topic::GreatestDrop: return units.text(PressureDrop{most}, 3);
    case Topic::Cavitation: return "xF " + formatNumber(most, 2);
    case Topic::Flashing: return formatNumber(100 * most, 2) + " % vapor";
    case Topic::OutletVelocity: return units.text(Velocity{most}, 3);
    case Topic::Thrust:
    case Topic::ShaftTorque: {
      const Kind kind = ruling.topic == Topic::Thrust ? Kind::Force : Kind::Torque;
      return join({units.text({most, kind}, 3), " of ", units.text({*limit, kind}, 3)});
    }
    case Topic::ClaimedCv: return spanOf(formatNumber(least, 3), formatNumber(most, 3));
    case Topic::ClaimedNoise:
    case Topic::Noise: return whole(most) + " dB(A)";
    case Topic::Gain: return spanOf(formatNumber(least, 2), formatNumber(most, 2));
    default: return formatNumber(most, 2);
  }
}

const Ruling* Assessment::find(Topic topic) const {
  const auto found =
      std::find_if(rulings.begin(), rulings.end(), [topic](const Ruling& r) { return r.topic == topic; });
  return found == rulings.end() ? nullptr : &*found;
}

bool Assessment::fails(Topic topic) const {
  const Ruling* ruling = find(topic);
  return ruling != nullptr && ruling->status() == Status::Fails;
}

Status Assessment::status() const {
  Status worst = rulings.empty() ? Status::NotChecked : Status::Passes;
  for (const Ruling& ruling : rulings) {
    if (!isAdvice(ruling.topic)) worst = std::max(worst, ruling.status());
  }
  return worst;
}

bool Assessment::ruledOut() const {
  const auto rulesOut = [](const Mark& mark) { return mark.rulesOut; };
  return std::any_of(rulings.begin(), rulings.end(),
                     [&](const Ruling& r) { return std::any_of(r.cases.begin(), r.cases.end(), rulesOut); });
}

}  // namespace valvesizer
