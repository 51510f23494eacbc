// What each node of a plan did in one run.
#pragma once

#include "missions/steering.hpp"

namespace plexdiff::missions {

/// The numbers are macro steps, and 0 for what never happened.
struct NodeCourse {
  std::vector<int> starts;
  Step first_start;
  /// When it first became WAITING, and when an iteration first ended.
  int waited = 0;
  int ended = 0;
  /// When it was first passed over without starting, and the signal that decided it.
  int skipped = 0;
  Signal skipped_by = Signal::Skip;
  /// Just then, the outside could have made its StartCondition true.
  bool could_have_started = false;
  /// Its own conditions that have ended an iteration.
  EnumSet<Signal> stopped_by;
  /// How many transitions the run had taken when the node last repeated.
  std::size_t last_repeat = 0;
};

class Course : public Observer {
 public:
  /// All must outlive it. `also` is told everything too.
  Course(const Influence& influence, const Semantics& semantics, Observer* also = nullptr)
      : nodes(influence.program.nodes.size()), influence_(influence), semantics_(semantics), also_(also) {}

  void on_micro_step(const View& view) override;
  void on_tried(const View& view, Index node, Index rule) override;
  void on_fired(const View& view, Index node, Index rule) override;
  void on_contention(Index node, Index holder, Holding holding) override;
  void on_operator(Op op, std::span<const Value> operands, const Value& result) override;

  /// For a run that never ends: the outermost node that keeps repeating.
  [[nodiscard]] Index spinning_node() const;

  std::vector<NodeCourse> nodes;
  /// Counts each node's first start and first end.
  std::size_t progress = 0;
  Index last_moved = 0;
  /// The last macro step that has an element of the script.
  int last_input = 0;

 private:
  const Influence& influence_;
  const Semantics& semantics_;
  Observer* also_;
  std::size_t transitions_ = 0;
  /// The count at the start of the present macro step, or of the step `last_input` if that is earlier.
  std::size_t undisturbed_from_ = 0;
  int macro_ = 0;
};

/// Users' plans are run up to this many events.
inline constexpr std::size_t longest_mission_run = 150'000;

inline bool never_ends(const Trace& trace) { return trace.ending == Ending::Endless || trace.ending == Ending::Limit; }

inline int last_step_of(const Script& script) { return static_cast<int>(script.steps.size()) + 1; }

/// Its elements for the macro steps up to this one.
Script script_until(const Script& script, int macro);

}  // namespace plexdiff::missions
