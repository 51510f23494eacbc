// When a plan is deleted, an expression that still has a listener fails a check.
#include "known_faults/describing.hpp"
#include "plan/interface.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view listener_left = "listener-left-at-exit";
constexpr std::string_view long_lookup = "long-lookup-keeps-listener";

/// A node's grandchildren go before its own conditions stop listening to them.
/// Trigger: a node waits on NoChildFailed of one of its own children, which has children.
std::vector<Site> listeners_of_grandchildren(const Program& program) {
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

/// A list of five or more expressions adds the listener that it is asked to remove.
/// Trigger: a condition has a lookup with so many arguments, of which one can change.
std::vector<Site> listeners_of_long_lookups(const Program& program) {
  constexpr std::size_t most_in_short_list = 4;
  const auto is_long_lookup = [&](const Term& term) {
    const std::size_t count = is_lookup(term.op) ? lookup_argument_count(term.op, term.operands.size()) : 0;
    return count > most_in_short_list &&
           std::ranges::any_of(std::span(term.operands).subspan(1, count),
                               [&](Index argument) { return program.terms[argument].op != Op::Literal; });
  };
  std::vector<Site> sites;
  for (Index node = std::ranges::any_of(program.terms, is_long_lookup) ? 0 : none; node < program.nodes.size();
       ++node) {
    for (const Condition condition : all_values<Condition>()) {
      if (has_term(program, program.nodes[node].conditions[condition], is_long_lookup)) {
        sites.push_back({node, condition});
      }
    }
  }
  return sites;
}

using Trigger = std::vector<Site> (*)(const Program&);

/// A loop that goes idle deletes a finished plan then, and not only at exit.
template <const std::string_view& Name, Trigger Sites>
struct DeletedEarly : FaultHook<DeletedEarly<Name, Sites>> {
  static bool is_needed(const Run& run) {
    return run.program.interface.contains(InterfaceSetting::SleepsBetweenInputs);
  }

  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    if (transition.rule->target != NodeState::Finished || run.program.nodes[transition.node].parent != none) {
      return;
    }
    for (const Site& site : Sites(run.program)) {
      if ((std::ranges::upper_bound(run.program.roots, site.node, {}, &Program::Root::node) - 1)->node ==
          transition.node) {
        finished_.push_back(site);
      }
    }
  }

  void begin_micro_step(Run& run) override {
    for (const Site& site : run.step.micro == 0 ? finished_ : std::vector<Site>{}) {
      run.mark(Name, site, false);
    }
  }

 private:
  std::vector<Site> finished_;
};

template <const std::string_view& Name, Trigger Sites>
KnownFault left_listener() {
  const std::string message = "Expression still has outgoing listeners";
  return {.name = std::string(Name),
          .in_run = with_hook<DeletedEarly<Name, Sites>>(Name),
          .in_plan = [](const Case& /*subject*/, const Program& program) { return Sites(program); },
          .stops = {{Verdict::Crash, message, Timing::AtExit}, {Verdict::Crash, message}}};
}

}  // namespace

std::vector<KnownFault> listener_left_faults() {
  return {left_listener<listener_left, listeners_of_grandchildren>(),
          left_listener<long_lookup, listeners_of_long_lookups>()};
}

}  // namespace plexdiff::faults
