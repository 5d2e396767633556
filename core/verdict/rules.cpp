#include "verdict/rules.hpp"

#include <algorithm>
#include <cmath>

namespace valvesizer {
namespace {

/// The standard size that was named, or that a bore is nearest to.
Length nominalOfLine(const Size& size) {
  const auto distance = [&size](const NominalPipe& pipe) {
    return size.dn == pipe.dn ? 0 : std::abs(std::log(pipe.nps * kInch / size.diameter.si));
  };
  const auto pipes = nominalPipes();
  const auto nearest =
      std::min_element(pipes.begin(), pipes.end(), [&](auto& a, auto& b) { return distance(a) < distance(b); });
  return distance(*nearest) < 0.25 ? Length{nearest->nps * kInch} : size.diameter;
}

}  // namespace

double Rules::maxClassOf(BodyKind kind) const {
  if (kind == BodyKind::Globe || kind == BodyKind::Angle) return maxGlobeClass;
  return kind == BodyKind::Butterfly ? maxButterflyClass : maxBallClass;
}

Check checkRanges(const Rules& rules, const DisplayUnits& units) {
  constexpr Range kClass{150, 4500};
  constexpr Range kDrop{0, 1e9};
  RangeCheck check(units);
  check.within("rules.");
  check("minTravel", "The least travel", rules.minTravel, {0, 99});
  check("maxTravel", "The greatest travel", rules.maxTravel, {rules.minTravel, 100, true});
  check("minSizeRatio", "The least size ratio", rules.minSizeRatio, {0, 1});
  check("maxSizeRatio", "The greatest size ratio", rules.maxSizeRatio, {rules.minSizeRatio, 10});
  check("maxNoise", "The noise limit", rules.maxNoise, {0, 200});
  check("maxMach", "The Mach limit", rules.maxMach, positiveUpTo(1));
  check("maxLiquidVelocity", "The velocity limit", rules.maxLiquidVelocity, positiveUpTo(1000));
  check("maxGlobeClass", "The class", rules.maxGlobeClass, kClass);
  check("maxBallClass", "The class", rules.maxBallClass, kClass);
  check("maxButterflyClass", "The class", rules.maxButterflyClass, kClass);
  check("damageRatio", "The ratio", rules.damageRatio, {0.05, 1});
  check("damageDrop", "The drop", rules.damageDrop, kDrop);
  check("rotaryDamageDrop", "The drop", rules.rotaryDamageDrop, kDrop);
  check("maxFlashingVelocity", "The velocity limit", rules.maxFlashingVelocity, positiveUpTo(1000));
  check("minGain", "The least gain", rules.minGain, {0, 100});
  check("maxGain", "The greatest gain", rules.maxGain, {rules.minGain, 1000, true});
  check("maxGainRatio", "The ratio of gains", rules.maxGainRatio, {1, 1000});
  check("minAuthority", "The least authority", rules.minAuthority, {0, 1});
  return check.result();
}

std::optional<SizeWindow> sizeWindowOf(const Pipe& pipe, const Rules& rules) {
  if (!pipe.inlet && !pipe.outlet) return std::nullopt;
  const Length inlet = nominalOfLine(pipe.inlet ? *pipe.inlet : *pipe.outlet);
  const Length outlet = pipe.outlet ? nominalOfLine(*pipe.outlet) : inlet;
  const Length line = std::min(inlet, outlet);
  return SizeWindow{rules.minSizeRatio * line, rules.maxSizeRatio * line, line, inlet, outlet};
}

Length nominalLengthOf(const Size& valve) {
  const NominalPipe* nominal = nominalOf(valve);
  return nominal != nullptr ? Length{nominal->nps * kInch} : valve.diameter;
}

std::string nameOfNominal(Length nominal, const DisplayUnits& units) {
  for (const NominalPipe& pipe : nominalPipes()) {
    if (pipe.nps * kInch == nominal.si) return nameOf(pipe, units);
  }
  return units.text(nominal);
}

}  // namespace valvesizer
