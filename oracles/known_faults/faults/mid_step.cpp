// The executive applies the transitions and writes of a step one by one, and evaluates expressions in between.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view body_reads_mid_step = "body-reads-mid-step";
constexpr std::string_view index_read_at_write = "index-read-at-write";

/// Trigger: a body has another value after its own node's transition, and those before it, than before the step.
struct BodyReadsMidStep : FaultHook<BodyReadsMidStep> {
  void chosen(Run& /*run*/, std::span<const Redex> redexes) override {
    left_to_move = redexes.size();
    started.clear();
  }

  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    if (transition.action && can_change_mid_step(run, transition.node)) {
      if (!has_action(run, transition, *transition.action)) {
        run.mark(body_reads_mid_step, {transition.node});
        transition.action = action_of(run, transition);
      }
      started.push_back(transition);
    }
    // Without a trace the order is not known, so a body may as well come last.
    if (--left_to_move == 0 && run.options.follow == nullptr) {
      for (const Transition& earlier : started) {
        if (earlier.action && !has_action(run, earlier, *earlier.action)) {
          run.mark(body_reads_mid_step, {earlier.node}, false);
        }
      }
    }
  }

  /// Other nodes' transitions change only their states, and the variables that a child they left behind can read.
  static bool can_change_mid_step(const Run& run, Index node) {
    const auto can_change = [&](const Term& term) {
      return is_about_node(term.op) ||
             (term.op == Op::Variable && run.agenda.left_children[run.program.variables[term.target].owner]);
    };
    return std::ranges::any_of(body_terms(run.program.nodes[node]),
                               [&](Index term) { return has_term(run.program, term, can_change); });
  }

  static bool has_action(const Run& run, const Transition& transition, const run::Action& action) {
    try {
      return action_of(run, transition) == action;
    } catch (const Halt&) {
      return false;
    }
  }

  std::size_t left_to_move = 0;
  std::vector<Transition> started;
};

/// Trigger: the index of an assigned element has changed by the time of the write or its retraction.
struct IndexReadAtWrite : FaultHook<IndexReadAtWrite> {
  void write(Run& run, const run::Write& write, run::Place& place, Value& /*value*/) override {
    if (!place.element) {
      return;
    }
    const Index target = run.program.nodes[write.node].target;
    if (run::RunView(run).value_of(run.program.terms[target].operands[1]) != Value{*place.element}) {
      run.mark(index_read_at_write, {write.node});
      place = Evaluator(run).place(target);
    }
  }
};

}  // namespace

std::vector<KnownFault> mid_step_faults() {
  const std::string source = "manual, PLEXIL Semantics: Micro Steps";
  return {behaviour<BodyReadsMidStep>(
              body_reads_mid_step, "a node's body saw its own transition, and those before it in the same micro step",
              source),
          behaviour<IndexReadAtWrite>(index_read_at_write,
                                      "the index of an assigned element were evaluated when it is written", source)};
}

}  // namespace plexdiff::faults
