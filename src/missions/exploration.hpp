// Decides what the next script tries, from what the earlier ones reached.
#pragma once

#include <set>

#include "missions/grower.hpp"

namespace plexdiff::missions {

class Exploration {
 public:
  /// Every script begins with `given`, if there is one. Both must outlive it.
  Exploration(const Stage& stage, const std::optional<Script>& given);

  Recipe next_recipe(Dice& dice);
  /// `run` has played the script of the last recipe.
  void learn(Grown grown, const Course& course, const Execution& run);

 private:
  struct Past {
    Grown grown;
    std::vector<NodeCourse> nodes;
  };

  /// A run in which the plan came up to a node, and did not get past it.
  struct Miss {
    std::size_t run = 0;
    /// The macro step that decided it, and the condition.
    int step = 0;
    Index term = none;
  };

  struct Goal {
    std::vector<Miss> misses;
    std::size_t attempts = 0;
  };

  /// A node, and whether it is to end and not to start.
  using Target = std::pair<Index, bool>;

  [[nodiscard]] std::optional<Miss> miss_of_start(Index node, const Course& course, const View& view) const;
  [[nodiscard]] std::vector<int> branching_steps(const Miss& miss) const;
  void branch_off(Recipe& recipe, std::size_t run, int step) const;
  bool aim_at_goal(Recipe& recipe);
  void depart(Recipe& recipe, Dice& dice);

  const Stage& stage_;
  const Program& program_;
  const std::optional<Script>& given_;
  std::vector<Past> past_;
  /// By node.
  std::vector<std::size_t> subtree_sizes_;
  std::vector<bool> started_;
  std::vector<bool> ended_;
  std::map<Target, Goal> goals_;
  /// The condition that the last recipe turns, and those that have halted a run when they were turned. To do that again
  /// would show nothing new, and leave nothing to compare.
  std::optional<std::pair<Index, Condition>> turned_;
  std::set<std::pair<Index, Condition>> halting_;
};

}  // namespace plexdiff::missions
