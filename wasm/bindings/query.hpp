#pragma once

#include "input/reader.hpp"
#include "verdict/assess.hpp"

namespace valvesizer::wasm {

/// A tag's cases, and what they are judged by.
struct Query {
  std::vector<Case> cases;
  Rules rules;
  Design design;
  Order order = {};
};

/// Also gives the reader the first case's units and atmosphere.
std::vector<Case> readCases(Reader& reader, const DisplayUnits& preferred, bool withValves);

Query readQuery(Reader& reader, const DisplayUnits& preferred, bool withValves);

/// The options of a call that can show its working.
struct Shown {
  DisplayUnits units;
  bool explain;
};
Outcome<Shown> readShown(const Value& options);

/// A query of the cases' own valve.
Outcome<Query> readValveQuery(const Value& input, const DisplayUnits& preferred);

}  // namespace valvesizer::wasm
