#include "known_faults/following.hpp"

#include <algorithm>

#include "semantics/run/choices.hpp"

namespace plexdiff::faults {
namespace {

bool reads(const Program& program, const Term& term, const run::Change& change) {
  switch (change.what) {
    case Wake::Variable:
      return term.op == Op::Variable && term.target == change.target;
    case Wake::Handle:
      return term.op == Op::HandleOf && term.target == change.target;
    case Wake::Lookup: {
      const auto* name = is_lookup(term.op) ? program.terms[term.operands[0]].literal.get<std::string>() : nullptr;
      return is_lookup(term.op) && (name == nullptr || *name == change.name);
    }
    default:
      return is_about_node(term.op) && term.op != Op::HandleOf &&
             term.target == (term.op == Op::NoChildFailed ? program.nodes[change.target].parent : change.target);
  }
}

struct Notices {
  /// A variable, node or handle has one set of listeners, however often the condition names it.
  bool shared = false;
  /// Each lookup and timepoint has its own.
  int separate = 0;
};

void count_notices(const Program& program, Index index, const run::Change& change, bool in_lookup, Notices& notices) {
  const Term& term = program.terms[index];
  if (reads(program, term, change)) {
    if (in_lookup || is_lookup(term.op) || term.op == Op::Timepoint) {
      // A lookup whose argument changes reports both the new state and its value.
      notices.separate += in_lookup ? 2 : 1;
    } else {
      notices.shared = true;
    }
  }
  for (const Index operand : term.operands) {
    count_notices(program, operand, change, in_lookup || is_lookup(term.op), notices);
  }
}

}  // namespace

std::optional<bool> was_taken(const run::Run& run, const run::Redex& redex) {
  if (run.options.follow == nullptr) {
    return std::nullopt;
  }
  const Rule& rule = run.rule_of(redex);
  return std::ranges::any_of(followed_events(run, false), [&](const Event& event) {
    return event.kind == EventKind::Transition && event.to == rule.target &&
           (!event.outcome || !rule.outcome || event.outcome == rule.outcome) &&
           event.node == run.program.nodes[redex.node].path;
  });
}

bool is_last_followed_step(const run::Run& run) {
  const Trace* followed = run.options.follow;
  return followed != nullptr && followed->ending == Ending::CutShort && followed->stop == run.step;
}

bool was_overlooked(const run::Run& run, const run::Redex& redex, std::string_view fault, Site site, bool by_default) {
  const bool overlooked = !was_taken(run, redex).value_or(!by_default);
  run.mark(fault, site, overlooked);
  return overlooked;
}

int notices_of(const Program& program, Index term, const run::Change& change) {
  Notices notices;
  if (term != none) {
    count_notices(program, term, change, false, notices);
  }
  return notices.separate + (notices.shared ? 1 : 0);
}

int notices_of(const Program& program, Index node, EnumSet<Condition> conditions, const run::Change& change) {
  int count = 0;
  for (const Condition condition : all_values<Condition>()) {
    count +=
        conditions.contains(condition) ? notices_of(program, program.nodes[node].conditions[condition], change) : 0;
  }
  return count;
}

int inherited_notices_of(const Program& program, Index node, const run::Change& change) {
  int count = 0;
  for (Index above = program.nodes[node].parent; above != none; above = program.nodes[above].parent) {
    count += notices_of(program, above, {Condition::Exit, Condition::Invariant, Condition::End}, change);
  }
  return count;
}

}  // namespace plexdiff::faults
