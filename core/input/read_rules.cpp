#include "input/read_rules.hpp"

namespace valvesizer {

std::span<const RuleNumber> ruleNumbers() {
  static constexpr RuleNumber kNumbers[] = {{"minTravel", &Rules::minTravel},
                                            {"maxTravel", &Rules::maxTravel},
                                            {"minSizeRatio", &Rules::minSizeRatio},
                                            {"maxSizeRatio", &Rules::maxSizeRatio},
                                            {"maxNoise", &Rules::maxNoise},
                                            {"maxMach", &Rules::maxMach},
                                            {"maxGlobeClass", &Rules::maxGlobeClass},
                                            {"maxBallClass", &Rules::maxBallClass},
                                            {"maxButterflyClass", &Rules::maxButterflyClass},
                                            {"damageRatio", &Rules::damageRatio},
                                            {"minGain", &Rules::minGain},
                                            {"maxGain", &Rules::maxGain},
                                            {"maxGainRatio", &Rules::maxGainRatio},
                                            {"minAuthority", &Rules::minAuthority}};
  return kNumbers;
}

Rules readRules(Reader&& reader) {
  Rules rules;
  for (const auto& [key, rule] : ruleNumbers()) rules.*rule = reader.number(key).value_or(rules.*rule);
  rules.maxLiquidVelocity = reader.quantity<Velocity>("maxLiquidVelocity").value_or(rules.maxLiquidVelocity);
  rules.maxFlashingVelocity = reader.quantity<Velocity>("maxFlashingVelocity").value_or(rules.maxFlashingVelocity);
  rules.damageDrop = reader.pressureDrop("damageDrop").value_or(rules.damageDrop);
  rules.rotaryDamageDrop = reader.pressureDrop("rotaryDamageDrop").value_or(rules.rotaryDamageDrop);
  rules.allowChokedCavitation = reader.flag("allowChokedCavitation");
  rules.allowFlashingButterfly = reader.flag("allowFlashingButterfly");
  return rules;
}

Design readDesign(Reader& reader) {
  Design design{reader.pressure("pressure", BarePressure::Refused), reader.quantity<Temperature>("temperature")};
  if (const auto name = reader.text("material")) design.material = reader.take(findMaterial(*name)).value_or(nullptr);
  return design;
}

}  // namespace valvesizer
