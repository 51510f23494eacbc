// Which mutants a case can tell from the sound semantics at all, found from one sound run.
#pragma once

#include "mutants/mutants.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

/// Observes a run. A mutant that it does not reach would have taken the very same transitions, and need not be run.
class MutantReach : public Observer {
 public:
  /// Both must outlive it.
  MutantReach(const Program& program, const Semantics& semantics);

  void on_tried(const View& view, Index node, Index rule) override;
  void on_operator(Op op, std::span<const Value> operands, const Value& result) override;

  [[nodiscard]] bool reaches(const Mutant& mutant) const;

 private:
  struct Tried {
    std::vector<Signal> signals;
    std::vector<Situation> situations;
  };

  const Program& program_;
  const Semantics& semantics_;
  EnumMap<NodeType, EnumMap<NodeState, Tried>> tried_;
  EnumSet<Op> applied_;
};

/// Events that a mutant's run may have, given the sound run: enough to show a difference, and few enough to stop a
/// loop.
inline std::size_t mutant_event_limit(const Trace& sound) { return 2 * sound.events.size() + 200; }

}  // namespace plexdiff
