#include "selection/rules.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "hardware/pipe_table.hpp"
#include "units/number_text.hpp"

namespace valvesizer {
namespace {

/// An ideal curve is no closer than this to a real one, in percent of travel.
constexpr double kAssumedCurveAllowance = 2;

/// The standard size that was named, or that a bore is nearest to.
Length nominalOf(const Size& size) {
  const auto distance = [&size](const NominalPipe& pipe) {
    return size.dn == pipe.dn ? 0 : std::abs(std::log(pipe.nps * kInch / size.diameter.si));
  };
  const auto pipes = nominalPipes();
  const auto nearest =
      std::min_element(pipes.begin(), pipes.end(), [&](auto& a, auto& b) { return distance(a) < distance(b); });
  return distance(*nearest) < 0.25 ? Length{nearest->nps * kInch} : size.diameter;
}

Length nominalOfValve(const Size& size) {
  for (const NominalPipe& pipe : nominalPipes()) {
    if (size.dn == pipe.dn) return {pipe.nps * kInch};
  }
  return size.diameter;
}

class Judge {
 public:
  Judge(std::span<const Outcome<Result>> results, const Rules& rules, const DisplayUnits& units,
        std::vector<Finding>& findings)
      : results_(results), rules_(rules), units_(units), findings_(findings) {}

  /// Whether it has an answer, within its rated Cv, in every case.
  bool capacity(double rated) {
    for (std::size_t i = 0; i < results_.size(); ++i) {
      if (results_[i]) continue;
      const Refusal& refusal = results_[i].refusal();
      add(refusal.code == ErrorCode::ValveTooSmall ? "capacity" : "data", Severity::Failure, refusal.message, i);
      return false;
    }
    const auto most = *worst([](const Result& r) { return std::optional(r.cv); });
    if (most.value <= rated * (1 + 1e-9)) return true;
    add("capacity", Severity::Failure,
        join({"It needs Cv ", formatNumber(most.value, 3), ", and has ", formatNumber(rated), "."}), most.index);
    return false;
  }

  void travel(const TravelCurve& curve) {
    const auto percent = [&curve](const Result& r) {
      return 100 * r.travel.value_or(r.cv < curve.cvAt(curve.fullTravel()) ? 0 : curve.fullTravel()) /
             curve.fullTravel();
    };
    const auto most = *worst([&](const Result& r) { return std::optional(percent(r)); });
    const auto least = *worst([&](const Result& r) { return std::optional(-percent(r)); });
    const auto report = [&](double excess, Worst at, std::string_view side, double limit) {
      if (excess <= 1e-9) return;
      const bool withinAllowance = curve.ideal() && excess <= kAssumedCurveAllowance;
      const std::string open = at.value == 0 ? "It is below the start of its curve"
                                             : "It is " + formatNumber(std::abs(at.value), 3) + " % open";
      add("travel", withinAllowance ? Severity::Warning : Severity::Failure,
          join({open, side, formatNumber(limit), " %."}), at.index);
    };
    report(most.value - rules_.maxTravel, most, ", above the limit of ", rules_.maxTravel);
    report(rules_.minTravel + least.value, least, ", under the limit of ", rules_.minTravel);
    if (curve.ideal()) add("curve-assumed", Severity::Note, "Its travel is from an ideal curve.");
  }

  void noise() {
    const auto loudest = worst([](const Result& r) { return r.noise ? std::optional(r.noise->dBA) : std::nullopt; });
    if (loudest && std::round(loudest->value) > rules_.maxNoise) {
      add("noise", Severity::Warning,
          join({formatNumber(std::round(loudest->value)), " dB(A), above the limit of ", formatNumber(rules_.maxNoise),
                "."}),
          loudest->index);
    } else if (const auto silent = first([](const Result& r) { return !r.noise; })) {
      add("noise-not-checked", Severity::Note, results_[*silent]->noise.refusal().message, silent);
    }
  }

  void velocity() {
    const auto mach = worst([](const Result& r) { return r.velocity ? r.velocity->machOutlet : std::nullopt; });
    if (mach && mach->value > rules_.maxMach) {
      add("mach", Severity::Warning,
          join({"Outlet Mach ", formatNumber(mach->value, 2), ", above the limit of ", formatNumber(rules_.maxMach),
                "."}),
          mach->index);
    }
    const auto speed = worst([](const Result& r) {
      return r.velocity && r.velocity->outlet && r.method->service != Service::Gas
                 ? std::optional(r.velocity->outlet->si)
                 : std::nullopt;
    });
    if (speed && speed->value > rules_.maxLiquidVelocity.si) {
      add("velocity", Severity::Warning,
          join({"Outlet velocity ", units_.text(Velocity{speed->value}, 3), ", above the limit of ",
                units_.text(rules_.maxLiquidVelocity, 3), "."}),
          speed->index);
    }
  }

  void cavitation() {
    const auto unknown = first([](const Result& r) {
      return r.inlet.p1 && r.inlet.fluid.vaporPressure && !r.valve.FL && !r.capacity.factors.FLP;
    });
    if (unknown)
      return add("data", Severity::Failure, "The catalog gives no FL, so choking cannot be checked.", unknown);
    const auto cavitates = [](const Result& r) { return r.vaporization == Vaporization::Cavitating; };
    const auto choked = first([&](const Result& r) {
      return cavitates(r) && r.cavitation->choked && r.cavitation->xF >= *r.cavitation->choked;
    });
    const auto damaging = first([&](const Result& r) {
      return cavitates(r) && r.cavitation->damage && r.cavitation->xF > *r.cavitation->damage;
    });
    if (choked && !rules_.allowChokedCavitation)
      return add("cavitation", Severity::Warning, "It cavitates to the point of choking.", choked);
    if (damaging) add("cavitation", Severity::Warning, "It cavitates past the maker's limit for damage.", damaging);
  }

 private:
  struct Worst {
    double value;
    std::size_t index;
  };

  template <class ValueOf>
  std::optional<Worst> worst(const ValueOf& valueOf) const {
    std::optional<Worst> found;
    for (std::size_t i = 0; i < results_.size(); ++i) {
      const std::optional<double> value = valueOf(*results_[i]);
      if (value && (!found || *value > found->value)) found = {*value, i};
    }
    return found;
  }

  template <class Holds>
  std::optional<std::size_t> first(const Holds& holds) const {
    for (std::size_t i = 0; i < results_.size(); ++i) {
      if (holds(*results_[i])) return i;
    }
    return std::nullopt;
  }

  void add(std::string_view rule, Severity severity, std::string message, std::optional<std::size_t> index = {}) {
    const auto milder = std::find_if(findings_.begin(), findings_.end(),
                                     [severity](const Finding& f) { return f.severity > severity; });
    findings_.insert(milder, {rule, severity, std::move(message), index});
  }

  std::span<const Outcome<Result>> results_;
  const Rules& rules_;
  const DisplayUnits& units_;
  std::vector<Finding>& findings_;
};

}  // namespace

Check checkRanges(const Rules& rules, const DisplayUnits& units) {
  RangeCheck check(units);
  check.within("rules.");
  check("minTravel", "The least travel", rules.minTravel, {0, 99});
  check("maxTravel", "The greatest travel", rules.maxTravel, {rules.minTravel, 100, true});
  check("minSizeRatio", "The least size ratio", rules.minSizeRatio, {0, 1});
  check("maxSizeRatio", "The greatest size ratio", rules.maxSizeRatio, {rules.minSizeRatio, 10});
  check("maxNoise", "The noise limit", rules.maxNoise, {0, 200});
  check("maxMach", "The Mach limit", rules.maxMach, positiveUpTo(1));
  check("maxLiquidVelocity", "The velocity limit", rules.maxLiquidVelocity, positiveUpTo(1000));
  return check.result();
}

std::optional<SizeWindow> sizeWindowOf(const Pipe& pipe, const Rules& rules) {
  if (!pipe.inlet && !pipe.outlet) return std::nullopt;
  // Where the two lines differ, the smaller is the line.
  const Length inlet = nominalOf(pipe.inlet ? *pipe.inlet : *pipe.outlet);
  const Length outlet = pipe.outlet ? nominalOf(*pipe.outlet) : inlet;
  return SizeWindow{rules.minSizeRatio * std::min(inlet, outlet), rules.maxSizeRatio * std::min(inlet, outlet)};
}

std::vector<Finding> judgeSize(const Size& valve, const SizeWindow& window) {
  const Length nominal = nominalOfValve(valve);
  if (nominal < (1 - 1e-9) * window.least) return {{"size", Severity::Failure, "It is too small for the line."}};
  if (nominal > (1 + 1e-9) * window.most) return {{"size", Severity::Failure, "It is too large for the line."}};
  return {};
}

void judgeResults(const Valve& valve, std::span<const Outcome<Result>> results, const Rules& rules,
                  const DisplayUnits& units, std::vector<Finding>& findings) {
  Judge judge(results, rules, units, findings);
  if (!judge.capacity(*valve.rated())) return;
  judge.travel(*TravelCurve::of(valve));
  judge.cavitation();
  judge.velocity();
  judge.noise();
}

}  // namespace valvesizer
