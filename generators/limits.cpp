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
  Workshop& shop = at.shop;
  const auto op = static_cast<Op>(shop.dice.between(index_of(Op::Add), index_of(Op::RealToInt)));
  if (!shop.allows(op) || !shop.allows(Feature::Updates)) {
    return false;
  }
  constexpr std::size_t applications = 24;
  std::vector<TypedExpr> values(applications, TypedExpr{{.op = op}});
  for (TypedExpr& value : values) {
    const Type type = shop.allows(Type::Real) && shop.dice.one_in(op >= Op::Sqrt ? 1 : 3) ? Type::Real : Type::Integer;
    while (value.expression.operands.size() < std::min<std::size_t>(2, signature_of(op).most)) {
      value.expression.operands.push_back(literal(extreme_number(shop.dice, type)));
    }
  }
  at.node.body = UpdateBody{};
  fill_report(at, std::move(values));
  return true;
}

bool fill_array_error(Scope& at) {
  Workshop& shop = at.shop;
  if (!shop.allows(Op::ArrayElement) || !shop.allows(Feature::Assignments)) {
    return false;
  }
  const Type type = shop.scalar_type();
  const std::size_t size = shop.dice.between(1, 3);
  const Expr array = at.declare_private(array_of(type), tame_value(shop, array_of(type), size), size);
  const Value index = shop.dice.one_of({Value{-1}, Value{static_cast<Integer>(size)}, Value{INT32_MAX}, Value{}});
  const Expr element = binary(Op::ArrayElement, array,
                              at.declare_private(Type::Integer, index.known() ? std::optional(index) : std::nullopt));
  switch (shop.dice.below(3)) {
    case 0:
      at.node.body = AssignmentBody{at.declare_private(type, std::nullopt), element};
      break;
    case 1:
      at.node.body = AssignmentBody{element, literal(tame_value(shop, type))};
      break;
    default:
      at.node.body = AssignmentBody{
          array, at.declare_private(array_of(type), tame_value(shop, array_of(type), size + 1), size + 1)};
  }
  return true;
}

bool fill_recursive_mutex(Scope& at) {
  if (!at.shop.allows(Feature::Mutexes) || !at.shop.allows(Feature::Lists)) {
    return false;
  }
  at.plan.mutexes = at.node.used_mutexes = {"lock"};
  Node inner{.id = "Inner", .used_mutexes = {"lock"}};
  if (at.shop.dice.one_in(2)) {
    inner = {.id = "Between", .body = ListBody{{inner}}};
  }
  at.node.body = ListBody{{inner}};
  return true;
}

}  // namespace

std::optional<Plan> random_plan_past_limits(Workshop& shop) {
  Plan plan{.root = {.id = "Root"}};
  Scope at(shop, plan);
  const std::array fillers{fill_overflow, fill_array_error, fill_recursive_mutex};
  return fillers.at(shop.dice.weighted({5, 5, 1}))(at) ? std::optional(std::move(plan)) : std::nullopt;
}

}  // namespace plexdiff
