#include "generators/cases.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/expressions.hpp"
#include "generators/limits.hpp"
#include "generators/nodes.hpp"
#include "generators/patterns.hpp"
#include "plan/defects.hpp"
#include "plan/schema.hpp"
#include "plan/spelling.hpp"

namespace plexdiff {
namespace {

/// Keeps the libraries that are called, in the order of their first calls, which is how a case is read from files.
void collect_libraries(GeneratorContext& context, Case& subject) {
  std::vector<Plan> available = std::exchange(subject.libraries, {});
  for (GeneratorContext::Library& library : context.libraries) {
    available.push_back(std::move(library.plan));
  }
  context.libraries.clear();
  subject.libraries.reserve(available.size());
  const auto take_called = [&](const Node& node) {
    const auto* call = std::get_if<LibraryCallBody>(&node.body);
    const auto is_called = [&](const Plan& library) { return call != nullptr && library.root.id == call->library; };
    if (const auto found = call != nullptr ? std::ranges::find_if(available, is_called) : available.end();
        found != available.end()) {
      subject.libraries.push_back(std::exchange(*found, {}));
    }
  };
  for_each_node(std::as_const(subject.plan.root), take_called);
  for (const SentPlan& sent : subject.sent) {
    for_each_node(sent.plan.root, take_called);
  }
  // The loop adds to the list, whose capacity is reserved.
  for (std::size_t searched = 0; searched < subject.libraries.size(); ++searched) {
    for_each_node(std::as_const(subject.libraries[searched].root), take_called);
  }
}

void add_resource_file(GeneratorContext& context, Case& subject) {
  if (context.uses_resources && subject.resources.empty() && !context.dice.one_in(4)) {
    subject.resources = random_resources(context);
  }
}

/// The schema has STRLEN only where a number is wanted.
void keep_within_schema(GeneratorContext& context, Case& subject) {
  if (context.has(RareForm::BeyondSchema)) {
    return;
  }
  for_each_case_node(subject, [&](Node& node) {
    for_each_untyped_place(node, [&](Expr& expression, bool /*in_known_test*/) {
      if (expression.op == Op::Strlen) {
        const std::optional<Op> op = context.operator_among({Op::Abs, Op::Add, Op::Max});
        expression = op ? unary(*op, std::move(expression)) : literal(Value{Integer{0}});
      }
    });
  });
}

void choose_styles(GeneratorContext& context, Case& subject) {
  EnumSet<Style> styles;
  for (const Style style : all_values<Style>()) {
    if (context.wants(style < Style::LeadingZeros ? RareForm::Spellings : RareForm::RareSpellings, 2)) {
      styles.insert(style);
    }
  }
  if (!styles.empty()) {
    for_each_plan(subject, [&](Plan& plan) { set_styles(plan, styles); });
  }
}

/// Kinds with few forms would otherwise hardly be drawn.
const Defect& random_defect(Dice& dice) {
  const std::span<const Defect> all = all_defects();
  std::vector<double> weights;
  while (weights.size() < all.size()) {
    const auto forms = std::ranges::count(all, all[weights.size()].kind(), &Defect::kind);
    weights.insert(weights.end(), static_cast<std::size_t>(forms), 1 / std::sqrt(static_cast<double>(forms)));
  }
  return all[dice.weighted(weights)];
}

/// A small plan, with the defect in any of its lists.
std::optional<Plan> random_invalid_plan(GeneratorContext& context) {
  const Defect& defect = random_defect(context.dice);
  const EnumSet<Feature> needed = features_of(defect);
  if (!std::ranges::all_of(all_values<Feature>(),
                           [&](Feature each) { return !needed.contains(each) || context.allows(each); })) {
    return std::nullopt;
  }
  Plan plan = random_plan(context, context.dice.between(1, 8), false);
  if (plan.root.type() != NodeType::NodeList) {
    plan.root = {.id = context.fresh_name("Root"), .body = ListBody{{std::move(plan.root)}}};
  }
  std::vector<std::vector<Node>*> lists;
  for_each_node(plan.root, [&](Node& node) {
    if (auto* list = std::get_if<ListBody>(&node.body)) {
      lists.push_back(&list->children);
    }
  });
  std::vector<Node>& siblings = *context.dice.pick(lists);
  const auto position = static_cast<std::ptrdiff_t>(context.dice.below(siblings.size() + 1));
  siblings.insert(siblings.begin() + position, defective_node(context.fresh_name("Invalid"), defect));
  return plan;
}

void mutate_list(Scope& at) {
  GeneratorContext& context = at.context;
  std::vector<Node>& children = std::get<ListBody>(at.node.body).children;
  const double existing = children.empty() ? 0 : 1;
  const std::size_t child = context.dice.below(children.size());
  switch (context.dice.weighted({0.2, existing * 2 * context.rate(Construct::Interruptions),
                                 existing * context.rate(Construct::Observers),
                                 existing * context.rate(Construct::Repeat)})) {
    case 0: {
      const std::size_t nodes = context.dice.one_of<std::size_t>({1, 1, 1, 3});
      children.push_back(blank_child(at, nodes));
      Scope added(at, children.back());
      return fill_node(added, nodes);
    }
    case 1:
      return add_interruption(at, child);
    case 2:
      return add_observer(at, child);
    default:
      return add_counted_loop(at, child);
  }
}

void mutate_node(Scope& at) {
  GeneratorContext& context = at.context;
  const auto condition = static_cast<Condition>(context.dice.below(index_of(Condition::Repeat)));
  std::optional<Expr>& slot = at.node.conditions[condition];
  if (at.node.type() == NodeType::NodeList && !context.dice.one_in(3)) {
    mutate_list(at);
  } else if (at.node.conditions[Condition::Repeat] && condition <= Condition::Pre) {
    // These may be what makes the loop end.
    return;
  } else if (slot && context.dice.one_in(2)) {
    slot.reset();
  } else if (context.allows(condition)) {
    slot = random_condition(at, condition);
  }
}

void mutate_tree(Scope& at, double chance) {
  if (auto* list = std::get_if<ListBody>(&at.node.body)) {
    for (Node& child : list->children) {
      Scope below(at, child);
      mutate_tree(below, chance);
    }
  }
  if (at.context.dice.chance(chance)) {
    mutate_node(at);
  }
}

}  // namespace

Case random_case(GeneratorContext& context, std::size_t nodes) {
  constexpr std::size_t largest_sent_plan = 8;
  Case subject;
  std::optional<Plan> special = context.has(RareForm::InvalidPlans) && context.allows(Feature::InvalidPlans)
                                    ? random_invalid_plan(context)
                                : context.has(RareForm::Limits) ? random_plan_past_limits(context)
                                                                : std::nullopt;
  const bool sends = !special && context.allows(Feature::SendPlan) && context.has(RareForm::SentPlans);
  for (std::size_t count = sends ? context.dice.between(1, 3) : 0; count > 0 && nodes > 1; --count) {
    const std::size_t size =
        context.dice.one_in(2) ? 1 : context.dice.between(1, std::min(nodes / 2, largest_sent_plan));
    nodes -= size;
    subject.sent.push_back({"sent-" + std::to_string(subject.sent.size() + 1) + ".xml",
                            random_plan(context, size, true), !context.has(RareForm::UnwrappedSentPlans)});
  }
  subject.plan = special ? *std::move(special) : random_plan(context, nodes, false);
  collect_libraries(context, subject);
  add_resource_file(context, subject);
  keep_within_schema(context, subject);
  if (defect_of(subject) == nullptr) {
    choose_styles(context, subject);
  }
  return subject;
}

Case mutated_case(GeneratorContext& context, Case subject) {
  context.reserve_names_of(subject);
  const double chance = context.dice.one_of({0.05, 0.1, 0.2}) + 1 / static_cast<double>(node_count(subject));
  for_each_plan(subject, [&](Plan& plan) {
    Scope at(context, plan);
    mutate_tree(at, chance);
  });
  collect_libraries(context, subject);
  keep_within_schema(context, subject);
  add_resource_file(context, subject);
  return subject;
}

}  // namespace plexdiff
