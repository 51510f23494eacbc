// A path through a plan's states as a script.
#pragma once

#include "maude/environment.hpp"
#include "maude/state_graph.hpp"

namespace plexdiff {

struct Counterexample {
  Script script;
  /// So many steps at its end belong to the path's loop.
  std::size_t loop_steps = 0;
  /// Why an executive that is given the script may take another path, in sentences.
  std::vector<std::string> obstacles;
  /// The script ends before the path does.
  bool cut_off = false;
};

Counterexample counterexample_of(const StateGraph& graph, const GraphPath& path, const Environment& environment,
                                 const Program& program);

}  // namespace plexdiff
