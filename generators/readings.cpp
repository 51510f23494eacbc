#include "generators/readings.hpp"

#include "generators/values.hpp"

namespace plexdiff {
namespace {

TypedExpr array_reading(Scope& at, const VisibleVariable& array) {
  GeneratorContext& context = at.context;
  if (context.dice.one_in(3)) {
    if (const std::optional<Op> op = context.operator_among({Op::AllKnown, Op::AnyKnown, Op::ArraySize, Op::EqArray})) {
      Expr whole = op == Op::EqArray ? binary(*op, array.use(), random_array(at, array.type, array.size))
                                     : unary(*op, array.use());
      return {std::move(whole), signature_of(*op).result};
    }
  }
  return {random_element(at, array), element_of(array.type)};
}

/// Executives keep lists of a few operands otherwise than longer ones.
TypedExpr among_operands(Scope& at, TypedExpr scalar) {
  GeneratorContext& context = at.context;
  const std::optional<Op> op = scalar.type == Type::String ? context.operator_among({Op::Concat})
                               : scalar.type == Type::Boolean
                                   ? context.operator_among({Op::And})
                                   : context.operator_among({Op::Add, Op::Sub, Op::Min, Op::Max});
  if (!op) {
    return scalar;
  }
  const bool promotes = scalar.type == Type::Integer && context.allows(Type::Real) && context.dice.one_in(4);
  TypedExpr result{{.op = *op}, promotes ? Type::Real : scalar.type};
  std::vector<Expr>& operands = result.expression.operands;
  for (std::size_t others = context.dice.between(promotes ? 1 : 0, 6); others > 0; --others) {
    operands.push_back(literal(result.type == Type::Boolean ? Value{true} : tame_value(context, result.type)));
  }
  const auto position = static_cast<std::ptrdiff_t>(context.dice.below(operands.size() + 1));
  operands.insert(operands.begin() + position, std::move(scalar.expression));
  return result;
}

}  // namespace

TypedExpr random_reading(Scope& at, const VisibleVariable& subject) {
  TypedExpr scalar = is_array(subject.type) ? array_reading(at, subject) : TypedExpr{subject.use(), subject.type};
  return at.context.dice.one_in(3) ? among_operands(at, std::move(scalar)) : std::move(scalar);
}

TypedExpr lookup_through(Scope& at, TypedExpr scalar, Reading reading) {
  GeneratorContext& context = at.context;
  const bool watches =
      (reading == Reading::Watch && context.allows(Op::LookupOnChange)) || !context.allows(Op::LookupNow);
  const bool tolerant = watches && context.rate(Construct::Tolerances) > 0 && !context.dice.one_in(4);
  Prototype state{.name = context.fresh_name("state"), .result = Parameter{context.scalar_type()}};
  Type& type = state.result->type;
  Expr result = lookup(watches ? Op::LookupOnChange : Op::LookupNow, state.name);
  std::optional<Expr> tolerance;
  if (is_numeric(scalar.type) && tolerant && !context.dice.one_in(3)) {
    type = context.allows(Type::Real) && context.dice.one_in(3) ? Type::Real : scalar.type;
    tolerance = std::move(scalar.expression);
  } else if (scalar.type == Type::String && context.rate(Construct::ComputedNames) > 0 && context.allows(Op::Concat) &&
             !is_numeric(type)) {
    result.operands[0] = binary(Op::Concat, literal(Value{state.name + "_"}), std::move(scalar.expression));
  } else if (context.rate(Construct::LookupParameters) > 0) {
    for (std::size_t others = context.dice.one_of<std::size_t>({0, 0, 0, 1, 2, 3, 5}); others > 0; --others) {
      state.parameters.push_back({context.scalar_type()});
      result.operands.push_back(literal(tame_value(context, state.parameters.back().type)));
    }
    state.parameters.push_back({scalar.type});
    result.operands.push_back(std::move(scalar.expression));
    if (is_numeric(type) && tolerant) {
      tolerance = literal(tame_tolerance(context, type));
    }
  }
  if (tolerance) {
    result.op = Op::LookupTolerance;
    result.operands.push_back(*std::move(tolerance));
  }
  at.plan.lookups.push_back(state);
  return {std::move(result), type};
}

std::optional<Expr> equality(GeneratorContext& context, bool equal, const TypedExpr& left, Expr right) {
  const auto [same, different] = is_array(left.type)          ? std::pair(Op::EqArray, Op::NeArray)
                                 : left.type == Type::Boolean ? std::pair(Op::EqBoolean, Op::NeBoolean)
                                 : left.type == Type::String  ? std::pair(Op::EqString, Op::NeString)
                                                              : std::pair(Op::EqNumeric, Op::NeNumeric);
  const Op op = equal ? same : different;
  return context.allows(op) ? std::optional(binary(op, left.expression, std::move(right))) : std::nullopt;
}

}  // namespace plexdiff
