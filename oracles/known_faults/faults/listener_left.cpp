// When a plan is deleted, a node's grandchildren go before its own conditions stop listening to them.
#include "known_faults/describing.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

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

}  // namespace

std::vector<KnownFault> listener_left_faults() {
  return {{.name = "listener-left-at-exit",
           .in_plan = listeners_of_grandchildren,
           .stops = {{Verdict::Crash, "Expression still has outgoing listeners", Timing::AtExit}}}};
}

}  // namespace plexdiff::faults
