// An orphan is a node whose parent has ended while it has not. The diagrams allow this: a list ends once its children
// are WAITING or FINISHED, and a WAITING child may stay so, or start in that very step. The executive has by then put
// the list's conditions and variables out of use.
#include <utility>

#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view misses_ancestors = "orphan-misses-ancestors";
constexpr std::string_view loses_variables = "orphan-loses-in-variables";
constexpr std::string_view keeps_variables = "orphan-keeps-variables";
constexpr std::string_view orphan_crash = "orphan-crash";
constexpr std::string_view wakes_root = "orphan-wakes-finished-root";

constexpr EnumSet<Condition> inherited_conditions{Condition::Exit, Condition::Invariant, Condition::End};

constexpr bool is_acting(NodeState state) { return state >= NodeState::Executing && state <= NodeState::Failing; }

/// The node's own conditions that are in use in that state.
EnumSet<Condition> conditions_in_use(NodeState state) {
  if (state == NodeState::Waiting) {
    return {Condition::Skip, Condition::Start, Condition::Pre, Condition::Exit};
  }
  if (state == NodeState::IterationEnded) {
    return {Condition::Repeat};
  }
  return is_acting(state) ? inherited_conditions | EnumSet{Condition::Post} : EnumSet<Condition>{};
}

/// Whether the executive checks, in the node's present state, that its ancestors' conditions are in use.
bool checks_ancestors(const Run& run, Index node) {
  const NodeState state = run.state.nodes[node].state;
  const NodeType type = run.program.nodes[node].type;
  const bool is_release_46 = !run.policy.writers_hold;
  return state == NodeState::Waiting || state == NodeState::IterationEnded ||
         (state == NodeState::Executing && type == NodeType::Empty) ||
         (is_release_46 && (state == NodeState::Executing || state == NodeState::Finishing));
}

bool tests_ancestors(const Rule& rule) {
  return std::ranges::any_of(rule.guard, [](const Test& test) {
    return test.signal >= Signal::AncestorExit && test.signal <= Signal::AncestorEnd;
  });
}

/// Every rule that fails a node takes it to FAILING. Which of them it was shows only when the node leaves that state.
bool was_moved_by_ancestor(const Run& run, const Redex& redex) {
  const Rule& rule = run.rule_of(redex);
  const Trace* trace = run.options.follow;
  if (trace != nullptr && trace->shows.level == Level::Micro && rule.target == NodeState::Failing) {
    const auto later =
        std::ranges::partition_point(trace->events, [&](const Event& event) { return event.step <= run.step; });
    const auto next = std::find_if(later, trace->events.end(), [&](const Event& event) {
      return event.kind == EventKind::Transition && event.node == run.program.nodes[redex.node].path;
    });
    if (next != trace->events.end() &&
        (next->to != NodeState::Finished || (next->outcome && next->outcome != rule.outcome))) {
      return false;
    }
  }
  return was_taken(run, redex).value_or(true);
}

struct Orphans : FaultHook<Orphans> {
  static constexpr int order = -3;

  /// Trigger of the crash: a child of a list that has ended is looked at, in a state whose rules check that the
  /// ancestors' conditions are in use, and there are such conditions.
  void begin_micro_step(Run& run) override {
    for (const Index list : lists) {
      // A child that is in the queue for a mutex or variable is looked at without being told of a change.
      std::ranges::copy_if(run.program.nodes[list].children, std::inserter(told, told.end()), [&](Index child) {
        const LinkedNode& linked = run.program.nodes[child];
        return run.state.nodes[child].state == NodeState::Waiting &&
               (!linked.mutexes.empty() || linked.type == NodeType::Assignment);
      });
    }
    for (const Index node : std::exchange(told, {})) {
      if (checks_ancestors(run, node) && !run.state.nodes[run.program.nodes[node].parent].acting && has(orphan_crash)) {
        run.mark(orphan_crash, cause_of(run, node), false);
      }
    }
  }

  /// Trigger: an ancestor's condition would move an orphan. Where the trace does not show that, its next rule applies.
  void choose(Run& run, std::vector<Redex>& redexes) override {
    // A waiter that is passed over now is looked at again in the next step, by when its list may have ended.
    for (const Redex& redex : redexes) {
      if (!run.wiring->claims[redex.node].empty() && run.state.nodes[redex.node].state == NodeState::Waiting &&
          tests_ancestors(run.rule_of(redex))) {
        told.insert(redex.node);
      }
    }
    if (lists.empty() || !has(misses_ancestors)) {
      return;
    }
    for (Redex& redex : redexes) {
      while (redex.rule != none && tests_ancestors(run.rule_of(redex)) && ended_ancestor(run, redex.node) != none) {
        const bool missed = !was_moved_by_ancestor(run, redex);
        run.mark(misses_ancestors, cause_of(run, redex.node), missed);
        if (!missed) {
          break;
        }
        redex.rule = applicable_rule(run, redex.node, redex.rule + 1);
      }
    }
    std::erase_if(redexes, [](const Redex& redex) { return redex.rule == none; });
  }

  void chosen(Run& /*run*/, std::span<const Redex> redexes) override {
    left_to_move = redexes.size();
    movers.clear();
  }

  /// Trigger: a list would initialize a variable that an orphan of its last iteration has in use, to another value.
  void initialize(const Run& run, Index node, const Rule& /*rule*/, std::vector<Index>& variables) override {
    if (!run.agenda.left_children[node] || !has(keeps_variables)) {
      return;
    }
    std::set<Index> in_use;
    collect_in_use(run, node, in_use);
    for (const Index variable : in_use) {
      leave_uninitialized(run, variable, variables, keeps_variables,
                          causes.contains(node) ? causes.at(node) : Site{node, Condition::End});
    }
  }

  void moved(Run& run, Transition& transition, NodeState from) override {
    const Index node = transition.node;
    const run::NodeStatus& status = run.state.nodes[node];
    if (!run.program.nodes[node].children.empty()) {
      note_cause(run, node, *transition.rule, from);
    }
    if (status.acting) {
      lists.erase(node);
    } else if (is_acting(from) && status.finished_children != run.program.nodes[node].children.size()) {
      lists.insert(node);
    }
    movers.push_back(node);
    if (--left_to_move == 0) {
      after_step(run);
    }
  }

  void changed(Run& run, const Change& change) override {
    changes.push_back(change);
    if (left_to_move == 0) {
      pass_on_changes(run);
    }
  }

 private:
  static Index ended_ancestor(const Run& run, Index node) {
    Index above = run.program.nodes[node].parent;
    while (above != none && run.state.nodes[above].acting) {
      above = run.program.nodes[above].parent;
    }
    return above;
  }

  /// The condition that ended the list which left the node behind.
  [[nodiscard]] Site cause_of(const Run& run, Index node) const {
    const auto found = causes.find(ended_ancestor(run, node));
    return found != causes.end() ? found->second : Site{node, Condition::Start};
  }

  void note_cause(const Run& run, Index list, const Rule& rule, NodeState from) {
    if (!is_acting(from) || !is_acting(rule.target)) {
      return;
    }
    const Condition condition = rule.target == NodeState::Finishing    ? Condition::End
                                : rule.outcome == Outcome::Interrupted ? Condition::Exit
                                                                       : Condition::Invariant;
    const bool inherited = rule.failure == FailureType::ParentExited || rule.failure == FailureType::ParentFailed;
    Index owner = inherited ? run.program.nodes[list].parent : list;
    while (inherited && owner != none && run.program.nodes[owner].conditions[condition] == none) {
      owner = run.program.nodes[owner].parent;
    }
    causes[list] = {owner != none ? owner : list, condition};
  }

  void after_step(Run& run) {
    std::erase_if(lists, [&](Index list) {
      return run.state.nodes[list].finished_children == run.program.nodes[list].children.size();
    });
    pass_on_changes(run);
    for (const Index node : lists.empty() ? std::vector<Index>{} : movers) {
      if (ended_ancestor(run, node) == none) {
        continue;
      }
      told.insert(node);
      // Trigger: an orphan executes with variables from outside. Whether they still have their values depends on what
      // else reads them, so nothing can be predicted from here on.
      if (run.state.nodes[node].acting && reads_from_outside(run, node) && has(loses_variables)) {
        run.mark(loses_variables, cause_of(run, node));
        if (run.options.follow != nullptr) {
          throw Halt{Ending::Undefined, "the executive has put a variable out of use that a node still reads"};
        }
      }
    }
  }

  void pass_on_changes(const Run& run) {
    for (const Change& change : lists.empty() ? std::vector<Change>{} : changes) {
      for (const Index list : lists) {
        for (const Index child : run.program.nodes[list].children) {
          if (notices_of(run.program, child, conditions_in_use(run.state.nodes[child].state), change) +
                  inherited_notices_of(run.program, child, change) >
              0) {
            told.insert(child);
          }
          check_root(run, child, change);
        }
      }
    }
    changes.clear();
  }

  /// Trigger of the other crash: an orphan that is an executing list keeps the conditions of a finished root in use,
  /// and something that they read is set.
  void check_root(const Run& run, Index orphan, const Change& change) const {
    Index root = orphan;
    while (run.program.nodes[root].parent != none) {
      root = run.program.nodes[root].parent;
    }
    if (run.state.nodes[root].state == NodeState::Finished && run.state.nodes[orphan].acting &&
        run.program.nodes[orphan].type >= NodeType::NodeList &&
        notices_of(run.program, root, inherited_conditions, change) > 0 && has(wakes_root)) {
      run.mark(wakes_root, cause_of(run, orphan), false);
    }
  }

  static bool reads_from_outside(const Run& run, Index node) {
    for (Index inner = node; ended_ancestor(run, inner) != none; inner = run.program.nodes[inner].parent) {
      if (run.program.nodes[inner].has_in_variables) {
        return true;
      }
    }
    const auto is_out_of_use = [&](const Term& term) {
      return term.op == Op::Variable && !run.state.nodes[run.program.variables[term.target].owner].acting;
    };
    const LinkedNode& linked = run.program.nodes[node];
    return std::ranges::any_of(body_terms(linked), [&](Index term) {
      return term != linked.target && has_term(run.program, term, is_out_of_use);
    });
  }

  /// The variables that the conditions and bodies of the node's descendants have in use.
  static void collect_in_use(const Run& run, Index node, std::set<Index>& found) {
    for (const Index child : run.program.nodes[node].children) {
      const LinkedNode& linked = run.program.nodes[child];
      for (const Condition condition : all_values<Condition>()) {
        if (conditions_in_use(run.state.nodes[child].state).contains(condition)) {
          collect_variables(run.program, linked.conditions[condition], found);
        }
      }
      for (const Index term : run.state.nodes[child].acting ? body_terms(linked) : std::vector<Index>{}) {
        collect_variables(run.program, term, found);
      }
      collect_in_use(run, child, found);
    }
  }

  /// The lists that have ended and left children behind, and for every list what last made it end.
  std::set<Index> lists;
  std::map<Index, Site> causes;
  /// The orphans that the executive looks at in the next micro step.
  std::set<Index> told;
  /// Of the micro step that is being applied.
  std::size_t left_to_move = 0;
  std::vector<Index> movers;
  std::vector<Change> changes;
};

}  // namespace

std::vector<KnownFault> orphans_faults() {
  return {
      behaviour<Orphans>(misses_ancestors, "a node whose parent has ended could miss its ancestors' conditions",
                         "manual, Node State Diagrams"),
      behaviour<Orphans>(loses_variables,
                         "a node whose parent has ended could lose the values of its ancestors' variables",
                         "manual, PLEXIL Reference: Interface"),
      behaviour<Orphans>(keeps_variables, "a list that repeats kept the variables that a child it left behind reads",
                         "manual, PLEXIL Reference: Variables"),
      stop<Orphans>(orphan_crash, {{Verdict::Crash, "is inactive."}}),
      stop<Orphans>(wakes_root, {{Verdict::Crash, "is on delete queue and ineligible"}})};
}

}  // namespace plexdiff::faults
