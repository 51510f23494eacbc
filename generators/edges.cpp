#include "generators/edges.hpp"

#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

struct Operand {
  Value value;
  Type type = Type::Any;
};

Type edge_operand_type(Workshop& shop, Op op) {
  switch (signature_of(op).operands) {
    case Operands::Boolean:
      return Type::Boolean;
    case Operands::String:
      return Type::String;
    case Operands::Numeric: {
      const bool converts = signature_of(op).result == Type::Integer;
      return shop.allows(Type::Real) && shop.dice.chance(converts ? 0.9 : 0.5) ? Type::Real : Type::Integer;
    }
    case Operands::Array:
      return array_of(shop.scalar_type());
    default:
      return shop.scalar_type();
  }
}

/// An array whose last elements may be Unknown, as a short initial value leaves them.
Value edge_array(Workshop& shop, Type type) {
  const std::size_t size = shop.dice.between(1, 3);
  Value value = tame_value(shop, type, shop.dice.one_in(2) ? size : shop.dice.below(size));
  std::get<Array>(value.data).items.resize(size);
  return value;
}

std::vector<Operand> edge_operands(Workshop& shop, Op op) {
  const Signature& signature = signature_of(op);
  const std::size_t count = signature.most != unbounded ? signature.most
                            : shop.dice.one_in(2)       ? 2
                                                        : shop.dice.between(signature.least, 6);
  const Type usual = edge_operand_type(shop, op);
  const double unknowns = !shop.allows(Op::Variable) ? 0 : usual == Type::Boolean || is_array(usual) ? 0.33 : 0.12;
  // Many operands are seldom all alike by chance, and that is what decides a long AND or OR.
  const bool alike = count > 2 && shop.dice.one_in(3);
  std::vector<Operand> operands;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = is_numeric(usual) && shop.dice.one_in(4) ? edge_operand_type(shop, op) : usual;
    if (i > 0 && (alike || shop.dice.one_in(4)) && fits(operands[0].type, type)) {
      operands.push_back({promoted(operands[0].value, type), type});
    } else if (is_array(type)) {
      const bool unknown = shop.allows(Op::LookupNow) && shop.dice.chance(unknowns);
      operands.push_back({unknown ? Value{} : edge_array(shop, type), type});
    } else {
      operands.push_back({shop.dice.chance(unknowns) ? Value{} : edge_value(shop, type), type});
    }
  }
  return operands;
}

Type edge_result_type(Op op, const std::vector<Operand>& operands) {
  Type type = signature_of(op).result == Type::Any ? Type::Integer : signature_of(op).result;
  for (const Operand& operand : operands) {
    type = signature_of(op).result == Type::Any && operand.type == Type::Real ? Type::Real : type;
  }
  return type;
}

bool is_defined(const Semantics& model, Op op, const std::vector<Operand>& operands, Type type) {
  std::vector<Value> values;
  values.reserve(operands.size());
  for (const Operand& operand : operands) {
    values.push_back(operand.value);
  }
  try {
    model.operators[op](values, type);
    return true;
  } catch (const Halt&) {
    return false;
  }
}

Expr operand_expression(Scope& at, Operand operand) {
  if (auto* array = std::get_if<Array>(&operand.value.data)) {
    const std::size_t size = array->items.size();
    std::erase(array->items, Value{});
    const bool empty = array->items.empty();
    return at.declare_private(operand.type, empty ? std::nullopt : std::optional(std::move(operand.value)), size);
  }
  if (is_array(operand.type)) {
    // An array variable is never Unknown at first, but a state that the script has not set is.
    return plain_lookup(at, operand.type, Reading::Now);
  }
  if (!operand.value.known()) {
    return *at.unknown(operand.type);
  }
  if (at.shop.allows(Op::ArrayElement) && at.shop.dice.one_in(16)) {
    const Expr array = at.declare_private(array_of(operand.type), Value{Array{operand.type, {operand.value}}}, 1);
    return binary(Op::ArrayElement, array, literal(Value{Integer{0}}));
  }
  if (at.shop.allows(Op::Variable) && at.shop.dice.one_in(8)) {
    return at.declare_private(operand.type, std::move(operand.value));
  }
  return literal(std::move(operand.value));
}

}  // namespace

std::optional<TypedExpr> random_edge(Scope& at) {
  Workshop& shop = at.shop;
  constexpr int tries = 8;
  for (int i = 0; i < tries; ++i) {
    const auto op = shop.dice.one_in(12) ? shop.dice.one_of({Op::And, Op::Or})
                                         : static_cast<Op>(shop.dice.between(index_of(Op::And), count_of<Op> - 1));
    if (!shop.allows(op) || signature_of(op).operands == Operands::Internal) {
      continue;
    }
    std::vector<Operand> operands = edge_operands(shop, op);
    TypedExpr result{{.op = op}, edge_result_type(op, operands)};
    if (shop.has(Oddity::Errors) || is_defined(shop.model, op, operands, result.type)) {
      for (Operand& operand : operands) {
        result.expression.operands.push_back(operand_expression(at, std::move(operand)));
      }
      return result;
    }
  }
  return std::nullopt;
}

}  // namespace plexdiff
