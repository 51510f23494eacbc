#include "generators/patterns.hpp"

#include <algorithm>

#include "generators/actions.hpp"
#include "generators/conditions.hpp"
#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

std::vector<Node>& children_in(Scope& list) { return std::get<ListBody>(list.node.body).children; }

Neighbour child_as(Direction direction, Scope& list, std::size_t child) {
  const Node& node = children_in(list)[child];
  return {direction, node.id, node.type()};
}

/// One of the states that a node of this type passes through.
NodeState random_state(Dice& dice, NodeType type) {
  const double finishing = type == NodeType::Command || type >= NodeType::NodeList ? 1 : 0;
  const double failing = type == NodeType::Empty ? 0 : 0.3;
  return static_cast<NodeState>(dice.weighted({0.3, 0.8, 1.2, finishing, failing, 0.8, 0.2}));
}

/// True while `count` is below `bound`.
std::optional<Expr> is_below(GeneratorContext& context, const Expr& count, Integer bound) {
  const std::optional<Op> op = context.operator_among({Op::Lt, Op::Le, Op::NeNumeric});
  return op ? std::optional(binary(*op, count, literal(Value{op == Op::Le ? bound - 1 : bound}))) : std::nullopt;
}

/// Only a parent's repeat condition can see why the parent's own failure or exit stopped a child.
std::optional<Expr> extra_repeat_test(Scope& at) {
  GeneratorContext& context = at.context;
  const std::optional<Neighbour> child = at.child();
  if (child && context.wants(Construct::Observers)) {
    return has_value(at, *child, Op::FailureOf,
                     Value{context.dice.one_of({FailureType::ParentExited, FailureType::ParentFailed})});
  }
  return context.dice.one_in(5) ? std::optional(random_condition(at, Condition::Repeat)) : std::nullopt;
}

/// Whether each iteration of the node waits for the script.
bool awaits_script(const Node& node) {
  const auto* command = std::get_if<CommandBody>(&node.body);
  const auto* name = command != nullptr ? command->name.literal.get<std::string>() : nullptr;
  const bool answered = name != nullptr && !is_print_command(*name) && command->resources.empty();
  return (answered || node.type() == NodeType::Update) && !node.conditions[Condition::Pre];
}

void spring_on(Scope& at, const Neighbour& victim, NodeState state, Condition condition) {
  GeneratorContext& context = at.context;
  std::optional<Expr> moment = context.allows(condition) ? is_in_state(at, victim, state) : std::nullopt;
  if (!moment) {
    return;
  }
  Expr trap = both(context, *std::move(moment), context.dice.one_in(4) ? at.unknown(Type::Boolean) : std::nullopt);
  std::optional<Expr>& slot = at.node.conditions[condition];
  if (condition == Condition::Invariant || condition == Condition::Pre) {
    slot = both(context, negated(context, std::move(trap)), std::move(slot));
  } else if (condition == Condition::End && !slot && victim.direction == Direction::Child) {
    slot = either(context, std::move(trap), is_in_state(at, victim, NodeState::Finished));
  } else {
    slot = either(context, std::move(trap), std::move(slot));
  }
}

std::vector<TypedExpr> hidden_state(Scope& at, const Neighbour& subject) {
  GeneratorContext& context = at.context;
  std::vector<TypedExpr> values;
  const auto add = [&](std::optional<Expr> value, Type type) {
    if (value) {
      values.push_back({*std::move(value), type});
    }
  };
  const FailureType cause = context.dice.one_of({FailureType::Exited, FailureType::Exited, FailureType::ParentExited});
  add(has_value(at, subject, Op::FailureOf, Value{cause}), Type::Boolean);
  add(has_value(at, subject, Op::OutcomeOf, tame_value(context, Type::Outcome)), Type::Boolean);
  if (subject.type == NodeType::Command) {
    add(has_value(at, subject, Op::HandleOf, tame_value(context, Type::CommandHandle)), Type::Boolean);
    add(has_value(at, subject, Op::HandleOf, tame_value(context, Type::CommandHandle)), Type::Boolean);
  }
  add(random_timepoint(at, subject), Type::Real);
  add(random_node_test(at, subject), Type::Boolean);
  for (int i = 0; i < 2; ++i) {
    const VisibleVariable* found = at.find_variable(Type::Any, Use::Read);
    if (found != nullptr && !is_array(found->type)) {
      add(found->use(), found->type);
    } else if (found != nullptr && context.allows(Op::ArrayElement)) {
      add(random_element(at, *found), element_of(found->type));
    }
  }
  std::rotate(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(context.dice.below(values.size())),
              values.end());
  return values;
}

}  // namespace

Node& append_child(Scope& list, std::string_view prefix, NodeType type) {
  std::vector<Node>& children = children_in(list);
  children.push_back({.id = list.child_id(prefix, children.size()), .body = blank_body(type)});
  return children.back();
}

void add_own_loop(Scope& at) {
  GeneratorContext& context = at.context;
  auto& conditions = at.node.conditions;
  if (context.has(RareForm::Errors) || (awaits_script(at.node) && context.dice.one_in(2))) {
    conditions[Condition::Repeat] = random_condition(at, Condition::Repeat);
  } else if (context.allows(Feature::Lookups) && context.allows(Op::Not)) {
    // The node starts when the gate is open and repeats when it is shut, so each iteration takes the script's help.
    const Expr gate = plain_lookup(at, Type::Boolean, Reading::Watch);
    conditions[Condition::Start] = gate;
    conditions[Condition::Repeat] = both(context, negated(context, gate), extra_repeat_test(at));
    if (!conditions[Condition::End] && at.node.type() < NodeType::NodeList) {
      conditions[Condition::End] = negated(context, gate);
    }
  }
}

void add_counted_loop(Scope& list, std::size_t child) {
  GeneratorContext& context = list.context;
  const bool counts = context.allows(Feature::Assignments) && context.allows(Op::Add) &&
                      (context.allows(Op::Lt) || context.allows(Op::Le) || context.allows(Op::NeNumeric));
  if (Scope looping(list, children_in(list)[child]); !counts || looping.has_interface()) {
    add_own_loop(looping);
    return;
  }
  VisibleVariable& counter =
      list.declare({.name = context.fresh_name("count"), .type = Type::Integer, .initial = literal(Value{Integer{0}})});
  counter.writable = false;
  const Expr count = counter.use();
  const auto bound = static_cast<Integer>(context.dice.between(1, 3));
  {
    Scope looping(list, children_in(list)[child]);
    Expr unfinished = *is_below(context, count, bound);
    looping.node.conditions[Condition::Repeat] = both(context, std::move(unfinished), extra_repeat_test(looping));
  }
  const Neighbour counted = child_as(Direction::Sibling, list, child);
  Scope at(list, append_child(list, "Count", NodeType::Assignment));
  at.node.body = AssignmentBody{count, binary(Op::Add, count, literal(Value{Integer{1}}))};
  at.node.conditions[Condition::Repeat] = is_below(context, count, bound);
  if (std::optional<Expr> ended = is_in_state(at, counted, NodeState::IterationEnded)) {
    at.node.conditions[Condition::Start] =
        either(context, *std::move(ended), is_in_state(at, counted, NodeState::Finished));
  }
}

void add_interruption(Scope& list, std::size_t child) {
  Dice& dice = list.context.dice;
  const Neighbour victim = child_as(Direction::Child, list, child);
  const NodeState state = random_state(dice, victim.type);
  for (const Condition condition : {Condition::Exit, Condition::Invariant, Condition::End}) {
    if (dice.one_in(3)) {
      spring_on(list, victim, state, condition);
    }
  }
  Scope at(list, children_in(list)[child]);
  const bool waits = state == NodeState::Waiting;
  for (const Condition condition : {Condition::Exit, waits ? Condition::Skip : Condition::Invariant}) {
    if (dice.one_in(3)) {
      spring_on(at, at.self(), state, condition);
    }
  }
  if (waits && dice.one_in(4)) {
    spring_on(at, at.self(), state, Condition::Pre);
  }
  if (state == NodeState::Failing) {
    spring_on(at, at.self(), NodeState::Executing, dice.one_of({Condition::Exit, Condition::Invariant}));
  }
}

void add_observer(Scope& list, std::size_t child) {
  GeneratorContext& context = list.context;
  const Neighbour subject = child_as(Direction::Sibling, list, child);
  const bool subject_repeats = children_in(list)[child].conditions[Condition::Repeat].has_value();
  const auto type = static_cast<NodeType>(context.dice.weighted({0.01, context.allows(Feature::Assignments) ? 0.3 : 0,
                                                                 context.allows(Feature::Commands) ? 0.15 : 0,
                                                                 context.allows(Feature::Updates) ? 1.0 : 0}));
  Scope at(list, append_child(list, "Watch", type));
  fill_report(at, hidden_state(at, subject));
  std::optional<Expr> finished = is_in_state(at, subject, NodeState::Finished);
  if (!finished) {
    return;
  }
  if (subject_repeats && awaits_script(at.node) && context.allows(Op::Not)) {
    at.node.conditions[Condition::Repeat] = negated(context, *finished);
  }
  const bool early = subject_repeats || context.dice.one_in(2);
  std::optional<Expr> moment =
      early ? is_in_state(at, subject, random_state(context.dice, subject.type)) : std::nullopt;
  at.node.conditions[Condition::Start] = either(context, *std::move(finished), std::move(moment));
}

}  // namespace plexdiff
