#pragma once

#include <optional>
#include <string>
#include <vector>

#include "units/display_units.hpp"

namespace valvesizer {

/// From best to worst. Not checked is never a pass.
enum class Status : std::uint8_t { DoesNotApply, Passes, NotChecked, Fails };

/// What is checked. Those from Gain on are advice: they rank and warn, and do not bear on whether a valve suits.
enum class Topic : std::uint8_t {
  Capacity,
  Travel,
  Size,
  Class,
  TemperatureRange,
  GreatestDrop,
  Cavitation,
  Flashing,
  OutletVelocity,
  Mach,
  Noise,
  Thrust,
  ShaftTorque,
  Gain,
  Authority,
  ActuatorToChoose,
  OwnWarnings,
  ClaimedCv,
  ClaimedNoise,
};

constexpr bool isAdvice(Topic topic) { return topic >= Topic::Gain; }

struct TopicNames {
  std::string_view id;
  std::string_view notChecked;  ///< The rule of a finding that it is not checked.
  std::string_view title;
};
const TopicNames& namesOf(Topic topic);

/// One check of one case.
struct Mark {
  Status status;
  std::string message = {};                      ///< Why; of a pass, any caveat.
  std::optional<double> value = {}, limit = {};  ///< In SI units.
  double breach = 0;  ///< How far past the limit, as the logarithm of their ratio; for noise, in bels.
  bool rulesOut = false;
};

Mark notChecked(std::string message);
Mark doesNotApply(std::string message = {});

/// One check of all cases.
struct Ruling {
  Topic topic;
  std::vector<Mark> cases;  ///< One mark alone stands for every case.
  std::size_t worstCase = 0;
  std::optional<double> least = {}, most = {};  ///< Of the values.

  Ruling(Topic of, std::vector<Mark> marks);
  Ruling(Topic of, Mark ofEveryCase);

  const Mark& worst() const { return cases[worstCase]; }
  Status status() const { return worst().status; }
};

/// What was found, in a few characters: "22 to 64 %". Empty where the check has no figure.
std::string figureOf(const Ruling& ruling, const DisplayUnits& units);

/// Every check of a valve.
struct Assessment {
  std::vector<Ruling> rulings;  ///< In the order of their topics.

  const Ruling* find(Topic topic) const;
  bool fails(Topic topic) const;

  /// The worst of the checks that are not advice.
  Status status() const;
  bool suitable() const { return status() == Status::Passes; }
  bool ruledOut() const;
};

}  // namespace valvesizer
