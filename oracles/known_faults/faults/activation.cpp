// The executive initializes a variable when the first expression takes it into use, and not when the rules say.
#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view repeat_sees_initial = "repeat-sees-initial-values";
constexpr std::string_view exit_fixes_initial = "exit-fixes-initial-values";
constexpr std::string_view exit_stays_active = "command-exit-stays-active";
constexpr std::string_view finished_root_woken = "finished-root-woken";

std::set<Index> variables_in(const Run& run, Index node, Condition condition) {
  std::set<Index> read;
  collect_variables(run.program, run.program.nodes[node].conditions[condition], read);
  return read;
}

/// Trigger: an iteration ends, and a variable of its node that the RepeatCondition reads has left its initial value.
struct RepeatSeesInitialValues : FaultHook<RepeatSeesInitialValues> {
  static constexpr int order = -1;

  void initialize(const Run& run, Index node, const Rule& rule, std::vector<Index>& variables) override {
    if (rule.target != NodeState::IterationEnded) {
      return;
    }
    const std::set<Index> read = variables_in(run, node, Condition::Repeat);
    std::ranges::copy_if(run.program.nodes[node].variables, std::back_inserter(variables),
                         [&](Index variable) { return read.contains(variable); });
  }

  void reduced(Run& run, Transition& transition) override {
    const auto is_new = [&](const run::InitialValue& initial) {
      return initial.value != run.state.variables[initial.variable];
    };
    if (transition.rule->target == NodeState::IterationEnded &&
        std::ranges::any_of(transition.initial_values, is_new)) {
      run.mark(repeat_sees_initial, {transition.node, Condition::Repeat});
    }
  }
};

/// Trigger: a node starts, and a variable of its own that the ExitCondition reads would now get another initial value.
struct ExitFixesInitialValues : FaultHook<ExitFixesInitialValues> {
  void initialize(const Run& run, Index node, const Rule& rule, std::vector<Index>& variables) override {
    if (rule.target != NodeState::Executing) {
      return;
    }
    for (const Index variable : variables_in(run, node, Condition::Exit)) {
      leave_uninitialized(run, variable, variables, exit_fixes_initial, {node, Condition::Exit});
    }
  }
};

/// A Command's ExitCondition is taken into use twice and put out of use once.
struct CommandExitStaysActive : FaultHook<CommandExitStaysActive> {
  /// Trigger: a variable that it reads would be initialized again, to another value.
  void initialize(const Run& run, Index /*node*/, const Rule& /*rule*/, std::vector<Index>& variables) override {
    for (const auto& [variable, command] : state.pinned) {
      leave_uninitialized(run, variable, variables, exit_stays_active, {command, Condition::Exit});
    }
  }

  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    if (transition.effects.contains(Effect::SendCommand) && has(exit_stays_active)) {
      for (const Index variable : variables_in(run, transition.node, Condition::Exit)) {
        state.pinned.emplace(variable, transition.node);
      }
    }
  }

  void hold(Run& run, Index node, const run::Wiring::HeldLookup& held, bool active, bool& counts) override {
    if (!counts || held.condition != Condition::Exit || run.program.nodes[node].type != NodeType::Command ||
        !has(exit_stays_active)) {
      return;
    }
    const auto kept = state.lookups.find(held.term);
    if (active && kept != state.lookups.end()) {
      kept->second = true;
    } else if (!active && kept == state.lookups.end() && run.state.nodes[node].action) {
      state.lookups.emplace(held.term, false);
      counts = false;
    }
  }

  /// Trigger: a lookup in it is read in a later iteration, with a tolerance that counts from an earlier one.
  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return run.program.terms[term].op == Op::LookupTolerance;
  }
  void revise_value(const Evaluator& evaluator, Index term, Value& /*value*/) override {
    if (const auto kept = state.lookups.find(term); kept != state.lookups.end() && kept->second) {
      mark_term(evaluator, exit_stays_active, term, true);
    }
  }

  /// Trigger of the crash: such a command is a root that has finished, and something that the condition reads is set.
  void changed(Run& run, const Change& change) override {
    for (const Program::Root& root : run.program.roots) {
      const run::NodeStatus& status = run.state.nodes[root.node];
      if (run.program.nodes[root.node].type == NodeType::Command && status.state == NodeState::Finished &&
          status.action && notices_of(run.program, root.node, {Condition::Exit}, change) > 0 &&
          has(finished_root_woken)) {
        run.mark(finished_root_woken, {root.node, Condition::Exit}, false);
      }
    }
  }

  struct Kept {
    /// Each variable, with the command that keeps it in use.
    std::map<Index, Index> pinned;
    /// Each lookup that was not stopped, and whether its condition has become active again.
    std::map<Index, bool> lookups;

    bool operator==(const Kept&) const = default;
  } state;
};

}  // namespace

std::vector<KnownFault> activation_faults() {
  const std::string source = "manual, PLEXIL Reference: Variables";
  return {
      behaviour<RepeatSeesInitialValues>(
          repeat_sees_initial, "a node's variables got their initial values back before its RepeatCondition is tested",
          source),
      behaviour<ExitFixesInitialValues>(
          exit_fixes_initial,
          "a computed initial value were that from before the start, if the node's ExitCondition reads the variable",
          "no document; other variables get the value at the start"),
      behaviour<CommandExitStaysActive>(
          exit_stays_active,
          "the variables and lookups in a Command's ExitCondition were never initialized again once it has started",
          source),
      stop<CommandExitStaysActive>(finished_root_woken, {{Verdict::Crash, "is on delete queue and ineligible"}})};
}

}  // namespace plexdiff::faults
