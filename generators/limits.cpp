#include "generators/limits.hpp"

#include <limits>

#include "generators/actions.hpp"
#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

Value extreme_number(Dice& dice, Type type) {
  using Integers = std::numeric_limits<Integer>;
  using Reals = std::numeric_limits<double>;
  if (type == Type::Integer) {
    return Value{dice.one_of({Integers::min(), Integers::min(), Integers::max(), -1, -1, 0, 1})};
  }
  return Value{dice.one_of({Reals::max(), Reals::lowest(), Reals::min(), 2147483648.0, -2147483649.0, -1.0, 0.0})};
}

bool fill_overflow(Scope& at) {
  GeneratorContext& context = at.context;
  const auto op = static_cast<Op>(context.dice.between(index_of(Op::Add), index_of(Op::RealToInt)));
  if (!context.allows(op) || !context.allows(Feature::Updates)) {
    return false;
  }
  constexpr std::size_t applications = 24;
  std::vector<TypedExpr> values(applications, TypedExpr{{.op = op}});
  for (TypedExpr& value : values) {
    const Type type =
        context.allows(Type::Real) && context.dice.one_in(op >= Op::Sqrt ? 1 : 3) ? Type::Real : Type::Integer;
    while (value.expression.operands.size() < std::min<std::size_t>(2, signature_of(op).most)) {
      value.expression.operands.push_back(literal(extreme_number(context.dice, type)));
    }
  }
  at.node.body = UpdateBody{};
  fill_report(at, std::move(values));
  return true;
}

bool fill_array_error(Scope& at) {
  GeneratorContext& context = at.context;
  if (!context.allows(Op::ArrayElement) || !context.allows(Feature::Assignments)) {
    return false;
  }
  const Type type = context.scalar_type();
  const std::size_t size = context.dice.between(1, 3);
  const Expr array = at.declare_private(array_of(type), tame_value(context, array_of(type), size), size);
  const Value index = context.dice.one_of({Value{-1}, Value{static_cast<Integer>(size)}, Value{INT32_MAX}, Value{}});
  const Expr element = binary(Op::ArrayElement, array,
                              at.declare_private(Type::Integer, index.known() ? std::optional(index) : std::nullopt));
  switch (context.dice.below(3)) {
    case 0:
      at.node.body = AssignmentBody{at.declare_private(type, std::nullopt), element};
      break;
    case 1:
      at.node.body = AssignmentBody{element, literal(tame_value(context, type))};
      break;
    default:
      at.node.body = AssignmentBody{
          array, at.declare_private(array_of(type), tame_value(context, array_of(type), size + 1), size + 1)};
  }
  return true;
}

bool fill_recursive_mutex(Scope& at) {
  if (!at.context.allows(Feature::Mutexes) || !at.context.allows(Feature::Lists)) {
    return false;
  }
  at.plan.mutexes = at.node.used_mutexes = {"lock"};
  Node inner{.id = "Inner", .used_mutexes = {"lock"}};
  if (at.context.dice.one_in(2)) {
    inner = {.id = "Between", .body = ListBody{{inner}}};
  }
  at.node.body = ListBody{{inner}};
  return true;
}

}  // namespace

std::optional<Plan> random_plan_past_limits(GeneratorContext& context) {
  Plan plan{.root = {.id = "Root"}};
  Scope at(context, plan);
  const std::array fillers{fill_overflow, fill_array_error, fill_recursive_mutex};
  return fillers.at(context.dice.weighted({5, 5, 1}))(at) ? std::optional(std::move(plan)) : std::nullopt;
}

}  // namespace plexdiff
