// Maude's LTL model checker, on the states that a search has found.
#pragma once

#include "maude/property.hpp"
#include "maude/session.hpp"
#include "maude/state_graph.hpp"

namespace plexdiff {

/// The terms of the formula's propositions, in the order in which a state's labels must give them.
std::vector<Index> propositions_of(const Formula& formula);

class ModelChecker {
 public:
  /// Throws CannotStart.
  ModelChecker(const Theory& theory, const OracleSettings& settings);

  /// A run of the graph that refutes the formula, and in which time does not stand still for ever. It has no loop if
  /// it refutes the formula whatever follows. Throws NoAnswer and UnreadableTerm.
  std::optional<GraphPath> counterexample(const StateGraph& graph, const Formula& formula);

 private:
  MaudeSession session_;
  std::chrono::milliseconds time_;
};

}  // namespace plexdiff
