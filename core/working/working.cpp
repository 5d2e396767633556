#include "working/working.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/text.hpp"

namespace valvesizer {
namespace {

constexpr std::string_view kTimes = " * ";

bool isFlowEquation(const Step& step) {
  const Kind kind = step.result.kind;
  return (kind == Kind::MassFlow || kind == Kind::VolumeFlow || kind == Kind::StandardFlow) &&
         step.formula.starts_with(join({step.result.symbol, " = C_"}));
}

/// The distinct symbols of a formula, in order: the words that are neither numbers nor functions.
std::vector<std::string_view> symbolsOf(std::string_view formula) {
  std::vector<std::string_view> symbols;
  while (!formula.empty()) {
    const std::size_t end = std::min(formula.find_first_of(" =+-*/^(),"), formula.size());
    const std::string_view word = formula.substr(0, end);
    const bool isSymbol = !word.empty() && !isDigit(word.front()) && !formula.substr(end).starts_with('(');
    if (isSymbol && word != "π" && std::find(symbols.begin(), symbols.end(), word) == symbols.end()) {
      symbols.push_back(word);
    }
    formula.remove_prefix(std::min(end + 1, formula.size()));
  }
  return symbols;
}

Term termOf(const Operand& operand) {
  if (operand.dimension == nullptr) return operand.si;
  const Dimension& dimension = *operand.dimension;
  Term term(Constant{operand.si, dimension});
  if (dimension[0].exponent == 1 && dimension[1].exponent == 0) term.kind = dimension[0].kind;
  return term;
}

}  // namespace

double Term::shownIn(const DisplayUnits& units) const {
  double shown = si;
  for (const Power& power : dimension) shown /= std::pow(units.absoluteUnitOf(power.kind).scale, power.exponent);
  return shown;
}

void Working::record(const Equation& equation, std::initializer_list<Operand> operands) const {
  Step step{equation.name,
            equation.source,
            equation.number,
            std::string(equation.formula),
            termOf(*operands.begin()),
            {},
            {}};
  for (const Operand& operand : std::span(operands.begin() + 1, operands.end())) step.values.push_back(termOf(operand));
  const auto symbols = symbolsOf(equation.formula);
  step.result.symbol = symbols.front();
  for (std::size_t i = 0; i < step.values.size() && i + 1 < symbols.size(); ++i) step.values[i].symbol = symbols[i + 1];
  const auto same = [&step](const Step& s) { return s.formula == step.formula && s.result.si == step.result.si; };
  if (std::none_of(steps_->begin(), steps_->end(), same)) steps_->push_back(std::move(step));
}

void Working::note(std::string_view remark) const {
  if (!recording() || steps_->empty()) return;
  std::string& note = steps_->back().note;
  note += join({note.empty() ? "" : " ", remark});
}

void Working::restateForCoefficient(std::string_view name, std::string_view symbol) const {
  if (!recording()) return;
  Step* least = nullptr;
  for (Step& step : *steps_) {
    if (isFlowEquation(step) && (least == nullptr || step.result.si <= least->result.si)) least = &step;
  }
  if (least == nullptr) return;
  const std::string rest = least->formula.substr(least->formula.find(kTimes) + kTimes.size());
  std::swap(least->result, least->values.front());
  if (!symbol.empty()) least->result.symbol = symbol;
  least->formula = join({least->result.symbol, " = ", least->values.front().symbol, " / (", rest, ")"});
  least->name = name;
}

}  // namespace valvesizer
