// The states that Maude's search has found so far, and ways through them.
#pragma once

#include <functional>

#include "plan/program.hpp"

namespace plexdiff {

/// A state of PLEXIL-VERIFY: one of the plan, or a *move*, which lies between two of those and has the inputs.
struct GraphState {
  /// The truth of each proposition; a move has those of where it leads. The first state has none.
  std::vector<bool> labels;
  /// Why the run stops here, if it does, and whether the language forbids that or only leaves it undefined.
  std::string halt;
  bool plan_error = false;
  bool between_macro_steps = false;

  /// Of a move.
  ScriptStep inputs;
  bool begins_macro_step = false;
  /// Time stands still, although a deadline lies ahead.
  bool stalls = false;
  bool ends_quiescent = false;
  bool settles_tie = false;
  /// It settles one in another order than that of the plan.
  bool reorders = false;

  std::vector<Index> successors;
};

/// States in their order. A run that goes on for ever repeats the last `loop` of them.
struct GraphPath {
  std::vector<Index> states;
  std::size_t loop = 0;
};

using StateTest = std::function<bool(const GraphState&)>;

struct StateGraph {
  /// The first is where every run begins.
  std::vector<GraphState> states;
  /// So many of them have all their successors.
  std::size_t explored = 0;

  [[nodiscard]] bool complete() const { return !states.empty() && explored == states.size(); }
  /// Every run of so many macro steps lies within the explored part.
  [[nodiscard]] std::size_t depth() const;

  /// Both keep to the order of the plan in ties if they can, since an executive is most likely to do the same.
  [[nodiscard]] std::optional<GraphPath> path_to(const StateTest& goal) const;
  /// A path to a loop that stays `within`, and has a state that is `recurring`.
  [[nodiscard]] std::optional<GraphPath> lasso(const StateTest& within, const StateTest& recurring) const;
};

/// Reads the reply to `show search graph`, with the phases concealed. Throws UnreadableTerm.
StateGraph read_search_graph(std::string_view text, bool exhausted);

}  // namespace plexdiff
