// One run, and the five relations that move it: atomic, micro, quiescence, macro and, in execution.hpp, execution.
#pragma once

#include "semantics/execution.hpp"
#include "semantics/run/hook.hpp"

namespace plexdiff::run {

/// What transitions have left to be done, by node.
struct Outbox {
  std::vector<Write> writes;
  std::vector<Index> commands;
  std::vector<Index> aborts;
  std::vector<Index> updates;
};

/// A request as the script sees it.
struct Posted {
  Call subject;
  Index node = none;
  int macro = 0;
  bool ambiguous = false;
  bool answered = false;
};

/// An answer that a handler has given, and that the executive has yet to read.
struct Queued {
  Index node = none;
  ScriptEvent answer;
  Step since;
};

/// Which nodes have to be tried in the next micro step. It never changes what a dialect does.
struct Agenda {
  std::vector<Index> woken;
  std::vector<bool> is_woken;
  /// What the rules of each type and state test.
  EnumMap<NodeType, EnumMap<NodeState, EnumSet<Signal>>> tested;
  /// The node or a descendant has ended before all its children had finished.
  std::vector<bool> left_children;
  /// The nodes that wait for each of `State::holders`.
  std::vector<std::vector<Index>> blocked;
  /// Unless `Policy::writers_hold`: the writers that wait, which are tried in every micro step.
  std::vector<Index> outranked;
  /// Conditions that descendants inherit and that may have changed, and the value that they last saw.
  Watches inherited;
  std::map<std::pair<Index, Condition>, Truth> last_seen;
};

/// An ancestor signal as the children of one node see it, valid while `Run::version` stays the same.
struct Remembered {
  std::uint64_t version = 0;
  Truth truth = Truth::Unknown;
};

struct Run {
  Run(const Program& linked, const Semantics& meaning, const RunOptions& chosen);

  const Program& program;
  const Semantics& semantics;
  const Policy& policy;
  RunOptions options;
  std::shared_ptr<const Wiring> wiring;

  State state;
  Outbox outbox;
  /// By `call_key`, for each kind of answer.
  EnumMap<Input, std::map<std::string, Posted>> posted;
  /// See input_queue.hpp.
  std::vector<Queued> queue;
  bool script_has_ended = false;
  Agenda agenda;
  Step step{0, 0};
  Trace trace;
  /// What the trace holds in values, and in paths and names.
  std::size_t value_bytes = 0;
  std::size_t name_bytes = 0;
  bool met_choice = false;
  Hooks hooks;
  mutable std::vector<Mark> marks;

  /// Counts the changes of the state.
  std::uint64_t version = 1;
  /// A hash of all nodes' states.
  std::uint64_t fingerprint = 0;
  mutable std::vector<std::array<Remembered, 3>> ancestors;

  [[nodiscard]] const RuleList& rules_of(Index node) const {
    return semantics.rules[program.nodes[node].type][state.nodes[node].state];
  }
  [[nodiscard]] Integer priority_of(Index node) const {
    return program.nodes[node].priority.value_or(policy.default_priority);
  }
  /// The best priority has the lowest rank.
  [[nodiscard]] std::int64_t rank_of(Index node) const {
    return policy.higher_priority_wins ? -std::int64_t{priority_of(node)} : priority_of(node);
  }
  [[nodiscard]] const Rule& rule_of(Redex redex) const { return rules_of(redex.node)[redex.rule]; }
  /// Adds to the trace, at the current step. Throws Halt if the trace would hold too much.
  void record(Event event, Index node);
  /// For hooks: adds to `marks`, at the current step.
  void mark(std::string_view variant, Site site, bool changed = true) const;
};

/// The atomic relation: the first rule of the node's list that applies, or `none`, and what it makes of the node. Both
/// only read the run.
Index applicable_rule(const Run& run, Index node, Index first = 0);
Transition reduce(const Run& run, Redex redex);
/// What the transition's node will assign or send. Its own variables have the transition's initial values.
Action action_of(const Run& run, const Transition& transition);

/// Makes the changes of one transition. The others are parts of that.
void apply(Run& run, Transition& transition);
void apply_initial_values(Run& run, Transition& transition);
void post_action(Run& run, Transition& transition);

/// The micro relation: all maximal redexes move at once. False if there is none.
bool micro_step(Run& run);

/// The quiescence relation: micro steps until none is left or a request ends the macro step. False if it took none.
bool run_to_quiescence(Run& run);

/// The macro relation: quiescence, and then the writes and requests that it left. False if nothing happened.
bool macro_step(Run& run);

/// Notices that a sequence of steps has come back to a state that it was in.
class CycleDetector {
 public:
  /// Throws Halt if it has.
  void visit(const Run& run);

 private:
  std::size_t visits_ = 0;
  std::size_t next_snapshot_ = 32;
  std::uint64_t fingerprint_ = 0;
  std::optional<State> snapshot_;
  std::optional<Hooks> hooks_;
};

}  // namespace plexdiff::run
