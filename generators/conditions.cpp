#include "generators/conditions.hpp"

#include "generators/readings.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// True once the script says so.
std::optional<Expr> outside_event(Scope& at, Reading reading) {
  if (!at.context.allows(Feature::Lookups)) {
    return std::nullopt;
  }
  const Type type = at.context.dice.one_in(3) ? Type::Boolean : at.context.scalar_type();
  if (at.context.wants(Construct::UndeclaredNames)) {
    const TypedExpr open{undeclared_lookup(at, reading), type};
    return type == Type::Boolean ? open.expression
                                 : equality(at.context, true, open, literal(tame_value(at.context, type)));
  }
  Expr state = random_lookup(at, type, reading);
  return type == Type::Boolean ? std::move(state) : random_test(at, std::move(state), type, reading);
}

/// True some time after a neighbour's timepoint, as Wait and Timeout are.
std::optional<Expr> deadline_event(Scope& at, Reading reading) {
  GeneratorContext& context = at.context;
  const std::optional<Op> op = context.operator_among({Op::Ge, Op::Gt});
  std::optional<Expr> now = op ? time_lookup(at, reading) : std::nullopt;
  if (!now) {
    return std::nullopt;
  }
  Expr deadline = literal(Value{context.dice.one_of({0.5, 1.0, 2.0, 5.0})});
  if (context.allows(Op::Timepoint) && context.allows(Op::Add)) {
    Expr start = at.about(Op::Timepoint, at.self());
    start.state = context.dice.one_of({NodeState::Waiting, NodeState::Waiting, NodeState::Executing});
    deadline = binary(Op::Add, std::move(start), std::move(deadline));
  }
  return binary(*op, *std::move(now), std::move(deadline));
}

std::optional<Expr> variable_event(Scope& at, Reading reading) {
  const VisibleVariable* found = at.find_variable(Type::Any, Use::Read);
  if (found == nullptr || (is_array(found->type) && !at.context.allows(Op::ArrayElement))) {
    return std::nullopt;
  }
  const Type type = is_array(found->type) ? element_of(found->type) : found->type;
  Expr subject = is_array(found->type) ? random_element(at, *found) : found->use();
  return type == Type::Boolean ? std::move(subject) : random_test(at, std::move(subject), type, reading);
}

/// Something that may come true during the run.
Expr random_event(Scope& at, Reading reading) {
  GeneratorContext& context = at.context;
  std::optional<Expr> event;
  switch (context.dice.weighted({0.1, context.rate(Construct::NodeReferences), context.rate(Construct::Lookups),
                                 context.rate(Construct::Variables), context.rate(Construct::Time), 0.12})) {
    case 1:
      event = random_node_test(at, at.any_neighbour());
      break;
    case 2:
      event = outside_event(at, reading);
      break;
    case 3:
      event = variable_event(at, reading);
      break;
    case 4:
      event = deadline_event(at, reading);
      break;
    case 5:
      if (const std::optional<Op> op = context.operator_among({Op::And, Op::Or, Op::Or});
          op && context.dice.chance(0.7)) {
        Expr first = random_event(at, reading);
        event = binary(*op, std::move(first), random_event(at, reading));
      }
      break;
    default:
      break;
  }
  return event ? *std::move(event) : random_expression(at, Type::Boolean, 2, reading);
}

/// Something that nearly always comes true: the neighbour finishes, or the script gives the sign.
std::optional<Expr> sure_event(Scope& at, const std::optional<Neighbour>& neighbour) {
  GeneratorContext& context = at.context;
  const double nodes = neighbour ? 2 * context.rate(Construct::NodeReferences) : 0;
  switch (context.dice.weighted({0.01, nodes, context.rate(Construct::Lookups)})) {
    case 1:
      return is_in_state(at, *neighbour, NodeState::Finished);
    case 2:
      return outside_event(at, Reading::Watch);
    default:
      return std::nullopt;
  }
}

Expr random_gate(Scope& at, std::optional<Expr> sure) {
  if (sure && at.context.dice.one_in(2)) {
    return *std::move(sure);
  }
  if (!sure || at.context.dice.one_in(12)) {
    return random_event(at, Reading::Watch);
  }
  return either(at.context, *std::move(sure), random_event(at, Reading::Watch));
}

/// A command node often waits for a handle or for its result.
std::optional<Expr> answer_event(Scope& at, const CommandBody& command) {
  GeneratorContext& context = at.context;
  if (command.result && context.allows(Op::IsKnown) && context.dice.one_in(3)) {
    return unary(Op::IsKnown, *command.result);
  }
  const CommandHandle handle = context.dice.one_of(
      {CommandHandle::Success, CommandHandle::Success, CommandHandle::Accepted, CommandHandle::ReceivedBySystem});
  return has_value(at, at.self(), Op::HandleOf, Value{handle});
}

Expr random_end(Scope& at) {
  const auto* command = std::get_if<CommandBody>(&at.node.body);
  if (command != nullptr && at.context.dice.one_in(2)) {
    return random_gate(at, answer_event(at, *command));
  }
  const std::optional<Neighbour> child = at.child();
  return random_gate(at, sure_event(at, child ? child : at.earlier_sibling()));
}

}  // namespace

Expr either(GeneratorContext& context, Expr left, std::optional<Expr> right) {
  return right && context.allows(Op::Or) ? binary(Op::Or, std::move(left), *std::move(right)) : std::move(left);
}

Expr both(GeneratorContext& context, Expr left, std::optional<Expr> right) {
  return right && context.allows(Op::And) ? binary(Op::And, std::move(left), *std::move(right)) : std::move(left);
}

Expr negated(GeneratorContext& context, Expr operand) {
  return context.allows(Op::Not) ? unary(Op::Not, std::move(operand)) : std::move(operand);
}

Expr random_condition(Scope& at, Condition condition) {
  switch (condition) {
    case Condition::Start:
      return random_gate(at, sure_event(at, at.earlier_sibling()));
    case Condition::End:
      return random_end(at);
    case Condition::Invariant:
      if (at.node.type() >= NodeType::NodeList && at.context.allows(Op::NoChildFailed) && at.context.dice.one_in(5)) {
        return at.about(Op::NoChildFailed, at.self());
      }
      return negated(at.context, random_event(at, Reading::Now));
    case Condition::Pre:
      return negated(at.context, random_event(at, Reading::Now));
    case Condition::Post:
      return random_event(at, Reading::Now);
    default:
      return random_event(at, Reading::Watch);
  }
}

void add_conditions(Scope& at, std::size_t nodes) {
  constexpr double expendable_nodes = 8;
  const double restraint = std::min(1.0, expendable_nodes / static_cast<double>(nodes));
  // Lists are few, and their conditions reach all nodes below them.
  const double reach = at.node.type() >= NodeType::NodeList ? 1.5 : 1;
  for (const Condition condition : all_values<Condition>()) {
    const double rate = at.context.rate(static_cast<Construct>(condition));
    const double factor = condition == Condition::Start  ? restraint
                          : condition == Condition::Post ? 1
                                                         : restraint * reach;
    if (condition != Condition::Repeat && at.context.dice.chance(rate * factor)) {
      at.node.conditions[condition] = random_condition(at, condition);
    }
  }
}

}  // namespace plexdiff
