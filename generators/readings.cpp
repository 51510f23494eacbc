#include "generators/readings.hpp"

#include "generators/values.hpp"

namespace plexdiff {
namespace {

TypedExpr array_reading(Scope& at, const VisibleVariable& array) {
  Workshop& shop = at.shop;
  if (shop.dice.one_in(3)) {
    if (const std::optional<Op> op = shop.operator_among({Op::AllKnown, Op::AnyKnown, Op::ArraySize, Op::EqArray})) {
      Expr whole = op == Op::EqArray ? binary(*op, array.use(), random_array(at, array.type, array.size))
                                     : unary(*op, array.use());
      return {std::move(whole), signature_of(*op).result};
    }
  }
  return {random_element(at, array), element_of(array.type)};
}

/// Executives keep lists of a few operands otherwise than longer ones.
TypedExpr among_operands(Scope& at, TypedExpr scalar) {
  Workshop& shop = at.shop;
  const std::optional<Op> op = scalar.type == Type::String ? shop.operator_among({Op::Concat})
                               : scalar.type == Type::Boolean
                                   ? shop.operator_among({Op::And})
                                   : shop.operator_among({Op::Add, Op::Sub, Op::Min, Op::Max});
  if (!op) {
    return scalar;
  }
  const bool promotes = scalar.type == Type::Integer && shop.allows(Type::Real) && shop.dice.one_in(4);
  TypedExpr result{{.op = *op}, promotes ? Type::Real : scalar.type};
  std::vector<Expr>& operands = result.expression.operands;
  for (std::size_t others = shop.dice.between(promotes ? 1 : 0, 6); others > 0; --others) {
    operands.push_back(literal(result.type == Type::Boolean ? Value{true} : tame_value(shop, result.type)));
  }
  const auto position = static_cast<std::ptrdiff_t>(shop.dice.below(operands.size() + 1));
  operands.insert(operands.begin() + position, std::move(scalar.expression));
  return result;
}

}  // namespace

TypedExpr random_reading(Scope& at, const VisibleVariable& subject) {
  TypedExpr scalar = is_array(subject.type) ? array_reading(at, subject) : TypedExpr{subject.use(), subject.type};
  return at.shop.dice.one_in(3) ? among_operands(at, std::move(scalar)) : std::move(scalar);
}

TypedExpr lookup_through(Scope& at, TypedExpr scalar, Reading reading) {
  Workshop& shop = at.shop;
  const bool watches = (reading == Reading::Watch && shop.allows(Op::LookupOnChange)) || !shop.allows(Op::LookupNow);
  const bool tolerant = watches && shop.rate(Construct::Tolerances) > 0 && !shop.dice.one_in(4);
  Prototype state{.name = shop.fresh_name("state"), .result = Parameter{shop.scalar_type()}};
  Type& type = state.result->type;
  Expr result = lookup(watches ? Op::LookupOnChange : Op::LookupNow, state.name);
  std::optional<Expr> tolerance;
  if (is_numeric(scalar.type) && tolerant && !shop.dice.one_in(3)) {
    type = shop.allows(Type::Real) && shop.dice.one_in(3) ? Type::Real : scalar.type;
    tolerance = std::move(scalar.expression);
  } else if (scalar.type == Type::String && shop.rate(Construct::ComputedNames) > 0 && shop.allows(Op::Concat) &&
             !is_numeric(type)) {
    result.operands[0] = binary(Op::Concat, literal(Value{state.name + "_"}), std::move(scalar.expression));
  } else if (shop.rate(Construct::LookupParameters) > 0) {
    for (std::size_t others = shop.dice.one_of<std::size_t>({0, 0, 0, 1, 2, 3, 5}); others > 0; --others) {
      state.parameters.push_back({shop.scalar_type()});
      result.operands.push_back(literal(tame_value(shop, state.parameters.back().type)));
    }
    state.parameters.push_back({scalar.type});
    result.operands.push_back(std::move(scalar.expression));
    if (is_numeric(type) && tolerant) {
      tolerance = literal(tame_tolerance(shop, type));
    }
  }
  if (tolerance) {
    result.op = Op::LookupTolerance;
    result.operands.push_back(*std::move(tolerance));
  }
  at.plan.lookups.push_back(state);
  return {std::move(result), type};
}

std::optional<Expr> equality(Workshop& shop, bool equal, const TypedExpr& left, Expr right) {
  const auto [same, different] = is_array(left.type)          ? std::pair(Op::EqArray, Op::NeArray)
                                 : left.type == Type::Boolean ? std::pair(Op::EqBoolean, Op::NeBoolean)
                                 : left.type == Type::String  ? std::pair(Op::EqString, Op::NeString)
                                                              : std::pair(Op::EqNumeric, Op::NeNumeric);
  const Op op = equal ? same : different;
  return shop.allows(op) ? std::optional(binary(op, left.expression, std::move(right))) : std::nullopt;
}

}  // namespace plexdiff
