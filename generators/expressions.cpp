// Scalars, arrays and the operators over them.
#include "generators/expressions.hpp"

#include <algorithm>

#include "generators/values.hpp"

namespace plexdiff {
namespace {

Expr tame_literal(Scope& at, Type type) { return literal(tame_value(at.context, type)); }

Expr random_leaf(Scope& at, Type type, Reading reading) {
  GeneratorContext& context = at.context;
  const double time = type == Type::Real ? context.rate(Construct::Time) : 0;
  const double elements = context.allows(Op::ArrayElement) ? context.rate(Construct::Arrays) : 0;
  switch (context.dice.weighted(
      {0.2, 2 * context.rate(Construct::Variables), context.rate(Construct::Lookups) / 3, elements, 2 * time})) {
    case 1:
      if (const VisibleVariable* found = at.find_variable(type, Use::Read)) {
        return found->use();
      }
      break;
    case 2:
      return random_lookup(at, type, reading);
    case 3:
      if (const VisibleVariable* found = at.find_variable(array_of(type), Use::Read)) {
        return random_element(at, *found);
      }
      break;
    case 4:
      if (auto moment = context.dice.one_in(3) ? time_lookup(at, reading) : random_timepoint(at, at.any_neighbour())) {
        return *std::move(moment);
      }
      break;
    default:
      break;
  }
  return tame_literal(at, type);
}

std::size_t operand_count(GeneratorContext& context, Op op) {
  const Signature& signature = signature_of(op);
  if (signature.most != unbounded) {
    return signature.most;
  }
  return op == Op::Sub && context.dice.one_in(4)
             ? 1
             : context.dice.one_of<std::size_t>({2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 1, 1, 4, 6});
}

/// One operand has the type of the result, and the others may be Integers that are promoted.
Expr random_function(Scope& at, Op op, Type operand_type, std::size_t depth, Reading reading) {
  Dice& dice = at.context.dice;
  const std::size_t count = operand_count(at.context, op);
  const std::size_t exact = dice.below(count);
  Expr result{.op = op};
  result.operands.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = operand_type == Type::Real && i != exact && dice.one_in(3) ? Type::Integer : operand_type;
    const bool divisor = (op == Op::Div || op == Op::Mod) && i == 1;
    if (divisor && !dice.one_in(4)) {
      result.operands.push_back(literal(promoted(Value{dice.one_of<Integer>({2, 3, -2})}, type)));
    } else {
      result.operands.push_back(random_expression(at, type, dice.below(depth), reading));
    }
  }
  return result;
}

std::optional<Expr> random_array_function(Scope& at, std::optional<Op> op) {
  const VisibleVariable* found = op ? at.find_array() : nullptr;
  if (found == nullptr) {
    return std::nullopt;
  }
  const VisibleVariable array = *found;
  if (signature_of(*op).most == 1) {
    return unary(*op, array.use());
  }
  return binary(*op, array.use(), random_array(at, array.type, array.size));
}

std::optional<Expr> random_integer(Scope& at, std::size_t depth, Reading reading) {
  GeneratorContext& context = at.context;
  std::optional<Op> op;
  Type operand_type = Type::Integer;
  switch (context.dice.weighted({1, context.rate(Construct::Reals) / 2, context.rate(Construct::Strings) / 4,
                                 context.rate(Construct::Arrays) / 2})) {
    case 0:
      op = context.operator_among({Op::Add, Op::Add, Op::Sub, Op::Mul, Op::Div, Op::Mod, Op::Min, Op::Max, Op::Abs});
      break;
    case 1:
      op = context.operator_among({Op::Ceil, Op::Floor, Op::Round, Op::Trunc, Op::RealToInt});
      operand_type = Type::Real;
      break;
    case 2:
      op = context.operator_among({Op::Strlen});
      operand_type = Type::String;
      break;
    default:
      return random_array_function(at, context.operator_among({Op::ArraySize, Op::ArrayMaxSize}));
  }
  if (!op) {
    return std::nullopt;
  }
  Expr result = random_function(at, *op, operand_type, depth, reading);
  if (Expr& first = result.operands[0]; first.op == Op::Timepoint && !context.has(RareForm::BareTimepoints)) {
    first =
        context.allows(Op::Add) ? binary(Op::Add, std::move(first), literal(Value{0.5})) : tame_literal(at, Type::Real);
  }
  return result;
}

std::optional<Expr> random_boolean(Scope& at, std::size_t depth, Reading reading) {
  GeneratorContext& context = at.context;
  switch (
      context.dice.weighted({0.5, 0.3, context.rate(Construct::NodeReferences), context.rate(Construct::Arrays) / 2})) {
    case 0: {
      const Type type = context.scalar_type();
      return random_test(at, random_expression(at, type, depth - 1, reading), type, reading);
    }
    case 1: {
      const std::optional<Op> op = context.operator_among({Op::And, Op::Or, Op::Xor, Op::Not});
      return op ? std::optional(random_function(at, *op, Type::Boolean, depth, reading)) : std::nullopt;
    }
    case 2:
      return random_node_test(at, at.any_neighbour());
    default:
      return random_array_function(at, context.operator_among({Op::EqArray, Op::NeArray, Op::AllKnown, Op::AnyKnown}));
  }
}

std::optional<Expr> random_operation(Scope& at, Type type, std::size_t depth, Reading reading) {
  if (type == Type::Boolean) {
    return random_boolean(at, depth, reading);
  }
  if (type == Type::Integer) {
    return random_integer(at, depth, reading);
  }
  const std::optional<Op> op = type == Type::String
                                   ? at.context.operator_among({Op::Concat})
                                   : at.context.operator_among({Op::Add, Op::Sub, Op::Mul, Op::Div, Op::Mod, Op::Min,
                                                                Op::Max, Op::Abs, Op::Sqrt});
  if (!op) {
    return std::nullopt;
  }
  Expr result = random_function(at, *op, type, depth, reading);
  if (op == Op::Sqrt && at.context.allows(Op::Abs) && !at.context.dice.one_in(4)) {
    result.operands[0] = unary(Op::Abs, std::move(result.operands[0]));
  }
  return result;
}

Expr random_index(Scope& at, std::size_t size) {
  GeneratorContext& context = at.context;
  const auto bound = static_cast<Integer>(size);
  if (context.wants(RareForm::Errors, 4)) {
    return context.dice.one_in(2) ? random_leaf(at, Type::Integer, Reading::Now)
                                  : literal(Value{context.dice.one_of({-1, bound})});
  }
  if (context.allows(Op::Mod) && context.allows(Op::Abs) && context.dice.one_in(4)) {
    return binary(Op::Mod, unary(Op::Abs, random_leaf(at, Type::Integer, Reading::Now)), literal(Value{bound}));
  }
  return literal(Value{static_cast<Integer>(context.dice.below(size))});
}

}  // namespace

Expr unary(Op op, Expr operand) {
  Expr result{.op = op};
  result.operands.push_back(std::move(operand));
  return result;
}

Expr binary(Op op, Expr left, Expr right) {
  Expr result{.op = op};
  result.operands.reserve(2);
  result.operands.push_back(std::move(left));
  result.operands.push_back(std::move(right));
  return result;
}

bool is_rounded(const Expr& expression) {
  const bool arithmetic = expression.op >= Op::Add && expression.op <= Op::Abs;
  return (expression.op >= Op::Ceil && expression.op <= Op::RealToInt) ||
         (arithmetic && std::ranges::any_of(expression.operands, is_rounded));
}

Expr random_expression(Scope& at, Type type, std::size_t depth, Reading reading) {
  if (depth > 0) {
    if (std::optional<Expr> result = random_operation(at, type, depth, reading)) {
      return *std::move(result);
    }
  }
  return random_leaf(at, type, reading);
}

Expr random_array(Scope& at, Type type, std::size_t size) {
  GeneratorContext& context = at.context;
  if (context.wants(RareForm::ShortArrays, 2)) {
    size = context.dice.between(1, size);
  }
  if (size == outside_array_size && context.wants(Construct::Lookups)) {
    return plain_lookup(at, type, Reading::Now);
  }
  const VisibleVariable* found = context.dice.one_in(2) ? at.find_variable(type, Use::Read, size) : nullptr;
  return found != nullptr ? found->use() : literal(tame_value(context, type, size));
}

Expr random_element(Scope& at, const VisibleVariable& array) {
  Expr whole = array.use();
  return binary(Op::ArrayElement, std::move(whole), random_index(at, array.size));
}

std::optional<Expr> random_test(Scope& at, Expr subject, Type type, Reading reading) {
  GeneratorContext& context = at.context;
  if (context.allows(Op::IsKnown) && context.dice.one_in(8)) {
    return unary(Op::IsKnown, std::move(subject));
  }
  const std::optional<Op> op =
      type == Type::Boolean  ? context.operator_among({Op::EqBoolean, Op::NeBoolean})
      : type == Type::String ? context.operator_among({Op::EqString, Op::EqString, Op::NeString})
                             : context.operator_among({Op::EqNumeric, Op::NeNumeric, Op::Lt, Op::Le, Op::Gt, Op::Ge});
  if (!op) {
    return std::nullopt;
  }
  const Type other_type = type == Type::Real && context.dice.one_in(4) ? Type::Integer : type;
  Expr other = context.dice.one_in(4) ? random_leaf(at, other_type, reading) : tame_literal(at, other_type);
  if (context.dice.one_in(5)) {
    std::swap(subject, other);
  }
  if (subject.op == Op::Timepoint && (op == Op::EqNumeric || op == Op::NeNumeric) &&
      !context.has(RareForm::BareTimepoints)) {
    std::swap(subject, other);
    if (subject.op == Op::Timepoint) {
      return std::nullopt;
    }
  }
  return binary(*op, std::move(subject), std::move(other));
}

}  // namespace plexdiff
