// Expressions about other nodes.
#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

std::optional<Op> predicate_for(NodeState state) {
  switch (state) {
    case NodeState::Inactive:
      return Op::Inactive;
    case NodeState::Waiting:
      return Op::Waiting;
    case NodeState::Executing:
      return Op::Executing;
    case NodeState::IterationEnded:
      return Op::IterationEnded;
    case NodeState::Finished:
      return Op::Finished;
    default:
      return std::nullopt;
  }
}

std::optional<Expr> random_field_test(Scope& at, const Neighbour& neighbour) {
  GeneratorContext& context = at.context;
  const std::optional<Op> field =
      neighbour.type == NodeType::Command
          ? context.operator_among({Op::OutcomeOf, Op::FailureOf, Op::HandleOf, Op::HandleOf})
          : context.operator_among({Op::StateOf, Op::OutcomeOf, Op::FailureOf});
  const std::optional<Op> op = context.operator_among({Op::EqInternal, Op::EqInternal, Op::NeInternal, Op::IsKnown});
  if (!field || !op) {
    return std::nullopt;
  }
  Expr subject = at.about(*field, neighbour);
  if (op == Op::IsKnown) {
    // The schema's IsKnown takes every field but the failure type.
    const bool valid = field != Op::FailureOf || context.has(RareForm::BeyondSchema);
    return valid ? std::optional(unary(*op, std::move(subject))) : std::nullopt;
  }
  if (context.dice.one_in(6)) {
    const Neighbour other = at.any_neighbour();
    if (field != Op::HandleOf || other.type == NodeType::Command) {
      return binary(*op, std::move(subject), at.about(*field, other));
    }
  }
  return binary(*op, std::move(subject), literal(tame_value(context, signature_of(*field).result)));
}

}  // namespace

std::optional<Expr> random_timepoint(Scope& at, const Neighbour& neighbour) {
  if (!at.context.allows(Op::Timepoint)) {
    return std::nullopt;
  }
  Dice& dice = at.context.dice;
  Expr timepoint = at.about(Op::Timepoint, neighbour);
  timepoint.state = dice.one_in(3) ? NodeState::Executing : static_cast<NodeState>(dice.below(count_of<NodeState>));
  timepoint.at_end = dice.one_in(2);
  return timepoint;
}

std::optional<Expr> has_value(Scope& at, const Neighbour& neighbour, Op field, Value value) {
  if (!at.context.allows(field) || !at.context.allows(Op::EqInternal)) {
    return std::nullopt;
  }
  return binary(Op::EqInternal, at.about(field, neighbour), literal(std::move(value)));
}

std::optional<Expr> is_in_state(Scope& at, const Neighbour& neighbour, NodeState state) {
  GeneratorContext& context = at.context;
  const std::optional<Op> predicate = predicate_for(state);
  const bool comparable = context.allows(Op::StateOf) && context.allows(Op::EqInternal);
  if (predicate && context.allows(*predicate) && (!comparable || !context.dice.one_in(3))) {
    return at.about(*predicate, neighbour);
  }
  return has_value(at, neighbour, Op::StateOf, Value{state});
}

std::optional<Expr> random_node_test(Scope& at, const Neighbour& neighbour) {
  GeneratorContext& context = at.context;
  switch (context.dice.weighted({0.3, 0.4, 0.3, context.rate(Construct::Time)})) {
    case 0:
      return is_in_state(at, neighbour, static_cast<NodeState>(context.dice.below(count_of<NodeState>)));
    case 1:
      return random_field_test(at, neighbour);
    case 2: {
      const std::optional<Op> op =
          neighbour.type >= NodeType::NodeList && context.dice.one_in(2)
              ? context.operator_among({Op::NoChildFailed})
              : context.operator_among({Op::Succeeded, Op::Failed, Op::Skipped, Op::PostconditionFailed});
      return op ? std::optional(at.about(*op, neighbour)) : std::nullopt;
    }
    default: {
      std::optional<Expr> timepoint = random_timepoint(at, neighbour);
      return timepoint ? random_test(at, *std::move(timepoint), Type::Real, Reading::Now) : std::nullopt;
    }
  }
}

}  // namespace plexdiff
