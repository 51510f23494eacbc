#include "generators/avoidance.hpp"

#include <algorithm>

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/nodes.hpp"
#include "generators/patterns.hpp"
#include "generators/values.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

/// By node, the conditions to draw again, and as an empty entry the body.
using MarkedParts = std::multimap<const Node*, std::optional<Condition>>;

void redraw_condition(Scope& at, Condition condition) {
  auto& conditions = at.node.conditions;
  const bool repeats = conditions[Condition::Repeat].has_value();
  if (condition == Condition::Repeat || (repeats && condition <= Condition::Pre)) {
    // These may be what makes the loop end, so the loop is made anew, as one that waits for the script.
    conditions[condition].reset();
    conditions[Condition::Repeat].reset();
    add_own_loop(at);
  } else if (conditions[condition]) {
    conditions[condition] = random_condition(at, condition);
  }
}

/// A node that waited in a queue, or kept a mutex, is at fault by when it does so and not by what it does.
void redraw_timing(Scope& at) {
  if (!at.node.used_mutexes.empty() && at.context.dice.one_in(2)) {
    at.node.used_mutexes.pop_back();
  } else if (!at.node.conditions[Condition::Repeat]) {
    at.node.conditions[Condition::Start] = random_condition(at, Condition::Start);
  }
}

void redraw_body(Scope& at) {
  for (Declaration& declaration : at.node.variables) {
    if (declaration.initial && (declaration.initial->op != Op::Literal ||
                                declaration.initial->type != declaration.type || is_array(declaration.type))) {
      declaration.initial = literal(tame_value(at.context, declaration.type, declaration.max_size.value_or(0)));
    }
  }
  if (at.node.type() == NodeType::LibraryNodeCall) {
    redraw_aliases(at);
  }
  if (!at.node.used_mutexes.empty()) {
    redraw_timing(at);
  }
  // An assignment that repeats may be the counter of a loop.
  if (at.node.type() != NodeType::Assignment || !at.node.conditions[Condition::Repeat] ||
      at.node.conditions[Condition::End]) {
    fill_action(at);
  } else {
    redraw_condition(at, Condition::Repeat);
  }
}

void redraw_below(Scope& at, const MarkedParts& parts) {
  if (auto* list = std::get_if<ListBody>(&at.node.body)) {
    for (Node& child : list->children) {
      Scope below(at, child);
      redraw_below(below, parts);
    }
  }
  for (auto [part, end] = parts.equal_range(&at.node); part != end; ++part) {
    if (part->second) {
      redraw_condition(at, *part->second);
    } else {
      redraw_body(at);
    }
  }
}

}  // namespace

void redraw_sites(GeneratorContext& context, Case& subject, const std::vector<Mark>& marks) {
  const std::vector<WrittenNode> written = written_nodes(subject);
  MarkedParts parts;
  for (const Mark& mark : marks) {
    const MarkedParts::value_type part{written[mark.site.node].node, mark.site.condition};
    const auto [first, end] = parts.equal_range(part.first);
    if (std::find(first, end, part) == end) {
      parts.insert(part);
    }
  }
  for_each_plan(subject, [&](Plan& plan) {
    Scope at(context, plan);
    redraw_below(at, parts);
  });
}

}  // namespace plexdiff
