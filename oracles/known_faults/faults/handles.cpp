// Command handles that are not set, or are set without anybody being told.
#include <utility>

#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view cleared_silently = "handle-cleared-silently";
constexpr std::string_view abort_sets_no_handle = "abort-sets-no-handle";
constexpr std::string_view refused_abort = "refused-abort-never-ends";

/// Trigger: a command starts again, and a node that reads its handle could then move, but nothing else has woken it.
struct HandleClearedSilently : FaultHook<HandleClearedSilently> {
  static constexpr int order = -2;

  void chosen(Run& /*run*/, std::span<const Redex> /*redexes*/) override { moving = true; }
  void begin_micro_step(Run& /*run*/) override { moving = false; }
  void deliver(Run& /*run*/, const ScriptEvent& /*event*/, Index /*node*/) override { moving = false; }

  /// Only a transition clears a handle. An action that sets one wakes its own node first.
  void wakes(Run& /*run*/, Index node, Wake cause, bool& does) override {
    moving = moving && cause != Wake::Acknowledgement;
    if (moving && cause == Wake::Handle) {
      does = false;
      untold.insert(node);
    }
  }

  void choose(Run& run, std::vector<Redex>& redexes) override {
    for (const Index reader : std::exchange(untold, {})) {
      look_below(run, reader, reader, redexes);
    }
  }

  void finish(Run& run) override {
    std::vector<Redex> nothing;
    choose(run, nothing);
  }

  static void look_below(const Run& run, Index reader, Index node, const std::vector<Redex>& redexes) {
    if (std::ranges::count(redexes, node, &Redex::node) == 0 && applicable_rule(run, node) != none) {
      for (const Condition condition : all_values<Condition>()) {
        if (has_term(run.program, run.program.nodes[reader].conditions[condition],
                     [](const Term& term) { return term.op == Op::HandleOf; })) {
          run.mark(cleared_silently, {reader, condition});
        }
      }
    }
    for (const Index child : run.state.nodes[node].acting ? run.program.nodes[node].children : std::vector<Index>{}) {
      look_below(run, reader, child, redexes);
    }
  }

  bool moving = false;
  std::set<Index> untold;
};

/// Trigger: a handle is read after the answer to an abort, and the earlier one gives its expression another value.
struct AbortSetsNoHandle : FaultHook<AbortSetsNoHandle> {
  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    if (node != none && event.kind == Input::AbortAck) {
      state.try_emplace(node, value_or_unknown(run.state.nodes[node].handle));
    } else if (event.kind == Input::Ack) {
      state.erase(node);
    }
  }

  void moved(Run& /*run*/, Transition& transition, NodeState /*from*/) override {
    if (transition.forgets.contains(Leftover::Handle)) {
      state.erase(transition.node);
    }
  }

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return run.program.terms[term].op == Op::HandleOf;
  }
  void revise_value(const Evaluator& evaluator, Index term, Value& value) override {
    if (const auto kept = state.find(evaluator.run().program.terms[term].target); kept != state.end()) {
      revise(evaluator, abort_sets_no_handle, term, value, kept->second);
    }
  }

  /// By node, the handle from before the answer.
  std::map<Index, Value> state;
};

/// Trigger: the script answers an abort with false.
struct RefusedAbort : FaultHook<RefusedAbort> {
  [[nodiscard]] bool would_mark(const Run& /*run*/, const ScriptEvent& event, Index node) const override {
    return node != none && event.kind == Input::AbortAck && event.value != Value{true};
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    if (would_mark(run, event, node)) {
      run.mark(refused_abort, {node});
      refused.push_back(node);
    }
  }

  void begin_micro_step(Run& run) override {
    for (const Index node : std::exchange(refused, {})) {
      run.state.nodes[node].aborted = false;
    }
  }

  std::vector<Index> refused;
};

}  // namespace

std::vector<KnownFault> handles_faults() {
  const std::string source = "manual, Resource Model: Aborting a command";
  return {behaviour<HandleClearedSilently>(cleared_silently,
                                           "no condition were told that a handle is Unknown again when its node starts",
                                           "manual, PLEXIL Semantics: Node Transitions"),
          behaviour<AbortSetsNoHandle>(abort_sets_no_handle, "the answer to an abort did not change the command handle",
                                       source),
          behaviour<RefusedAbort>(refused_abort, "a node stayed FAILING for ever if its abort is answered with false",
                                  source)};
}

}  // namespace plexdiff::faults
