// A PreCondition wakes nothing, so a node that waits for a variable or mutex keeps its decision to start.
#include <utility>

#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"
#include "semantics/run/agenda.hpp"
#include "semantics/run/contention.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view keeps_precondition = "waiter-keeps-precondition";

/// Trigger: the PreCondition of a node that is waiting no longer holds. If something else wakes it, it fails after all.
struct KeptPrecondition : FaultHook<KeptPrecondition> {
  static constexpr int order = -1;

  void begin_micro_step(Run& run) override {
    for (const Index node : state) {
      wake(run, node);
    }
  }

  void choose(Run& run, std::vector<Redex>& redexes) override {
    const std::set<Index> waiting = std::exchange(state, {});
    for (Redex& redex : redexes) {
      const RuleList& rules = run.rules_of(redex.node);
      const auto start = std::ranges::find(rules, NodeState::Executing, &Rule::target);
      if (waiting.contains(redex.node) && rules[redex.rule].failure == FailureType::PreCondition &&
          start != rules.end() && !is_last_followed_step(run) &&
          was_overlooked(run, redex, keeps_precondition, {redex.node, Condition::Pre}, true)) {
        redex.rule = static_cast<Index>(start - rules.begin());
      }
      if (run.program.nodes[redex.node].conditions[Condition::Pre] != none && competes(run, redex)) {
        state.insert(redex.node);
      }
    }
  }

  void chosen(Run& /*run*/, std::span<const Redex> redexes) override {
    for (const Redex& redex : redexes) {
      state.erase(redex.node);
    }
  }

  /// The nodes that have a PreCondition, wanted to start, and could not.
  std::set<Index> state;
};

}  // namespace

std::vector<KnownFault> kept_precondition_faults() {
  return {behaviour<KeptPrecondition>(keeps_precondition,
                                      "a node that waits for a variable or mutex did not test its precondition again",
                                      "manual, Node State Diagrams: WAITING")};
}

}  // namespace plexdiff::faults
