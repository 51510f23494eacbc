// What a run may forget once a node and all below it have finished, because nothing can read it again.
#pragma once

#include "plan/program.hpp"

namespace plexdiff {

struct Spent {
  /// An outcome goes with its failure type. NoChildFailed needs to know only whether it is FAILURE.
  enum class Kind : std::uint8_t { Variable, Outcome, OutcomeUnlessFailure, Handle, Timepoint };

  Kind kind = Kind::Variable;
  /// The variable or node.
  Index target = none;
  /// Of a timepoint.
  NodeState state = NodeState::Inactive;
  bool at_end = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): the check mistakes the 0 in the generated comparison for a pointer.
  auto operator<=>(const Spent&) const = default;
};

using SpentByNode = std::map<Index, std::vector<Spent>>;

/// Nothing is spent that one of the `observed` terms reads.
SpentByNode spent_by_node(const Program& program, const std::vector<Index>& observed);

}  // namespace plexdiff
