// When a plan is deleted, a node's grandchildren go before its own conditions stop listening to them.
#include "known_faults/describing.hpp"
#include "plan/interface.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view listener_left = "listener-left-at-exit";

/// Trigger: a node waits on NoChildFailed of one of its own children, which has children.
std::vector<Site> listeners_of_grandchildren(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (const Term& term : program.terms) {
    const Index node = term.op == Op::NoChildFailed ? program.nodes[term.target].parent : none;
    if (node == none || program.nodes[term.target].children.empty()) {
      continue;
    }
    for (const Condition condition : all_values<Condition>()) {
      if (!run::is_check(condition) && has_term(program, program.nodes[node].conditions[condition],
                                                [&](const Term& inner) { return &inner == &term; })) {
        sites.push_back({node, condition});
      }
    }
  }
  return sites;
}

/// A loop that goes idle deletes a finished plan then, and not only at exit.
struct DeletedEarly : FaultHook<DeletedEarly> {
  static bool is_needed(const Run& run) {
    return run.program.interface.contains(InterfaceSetting::SleepsBetweenInputs);
  }

  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    if (transition.rule->target != NodeState::Finished || run.program.nodes[transition.node].parent != none) {
      return;
    }
    for (const Site& site : listeners_of_grandchildren({}, run.program)) {
      if ((std::ranges::upper_bound(run.program.roots, site.node, {}, &Program::Root::node) - 1)->node ==
          transition.node) {
        finished_.push_back(site);
      }
    }
  }

  void begin_micro_step(Run& run) override {
    for (const Site& site : run.step.micro == 0 ? finished_ : std::vector<Site>{}) {
      run.mark(listener_left, site, false);
    }
  }

 private:
  std::vector<Site> finished_;
};

}  // namespace

std::vector<KnownFault> listener_left_faults() {
  const std::string message = "Expression still has outgoing listeners";
  return {{.name = std::string(listener_left),
           .in_run = with_hook<DeletedEarly>(listener_left),
           .in_plan = listeners_of_grandchildren,
           .stops = {{Verdict::Crash, message, Timing::AtExit}, {Verdict::Crash, message}}}};
}

}  // namespace plexdiff::faults
