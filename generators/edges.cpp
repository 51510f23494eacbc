#include "generators/edges.hpp"

#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

struct Operand {
  Value value;
  Type type = Type::Any;
};

Type edge_operand_type(GeneratorContext& context, Op op) {
  switch (signature_of(op).operands) {
    case Operands::Boolean:
      return Type::Boolean;
    case Operands::String:
      return Type::String;
    case Operands::Numeric: {
      const bool converts = signature_of(op).result == Type::Integer;
      return context.allows(Type::Real) && context.dice.chance(converts ? 0.9 : 0.5) ? Type::Real : Type::Integer;
    }
    case Operands::Array:
      return array_of(context.scalar_type());
    default:
      return context.scalar_type();
  }
}

/// An array whose last elements may be Unknown, as a short initial value leaves them.
Value edge_array(GeneratorContext& context, Type type) {
  const std::size_t size = context.dice.between(1, 3);
  Value value = tame_value(context, type, context.dice.one_in(2) ? size : context.dice.below(size));
  std::get<Array>(value.data).items.resize(size);
  return value;
}

std::vector<Operand> edge_operands(GeneratorContext& context, Op op) {
  const Signature& signature = signature_of(op);
  const std::size_t count = signature.most != unbounded ? signature.most
                            : context.dice.one_in(2)    ? 2
                                                        : context.dice.between(signature.least, 6);
  const Type usual = edge_operand_type(context, op);
  const double unknowns = !context.allows(Op::Variable) ? 0 : usual == Type::Boolean || is_array(usual) ? 0.33 : 0.12;
  // Many operands are seldom all alike by chance, and that is what decides a long AND or OR.
  const bool alike = count > 2 && context.dice.one_in(3);
  std::vector<Operand> operands;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = is_numeric(usual) && context.dice.one_in(4) ? edge_operand_type(context, op) : usual;
    if (i > 0 && (alike || context.dice.one_in(4)) && fits(operands[0].type, type)) {
      operands.push_back({promoted(operands[0].value, type), type});
    } else if (is_array(type)) {
      const bool unknown = context.allows(Op::LookupNow) && context.dice.chance(unknowns);
      operands.push_back({unknown ? Value{} : edge_array(context, type), type});
    } else {
      operands.push_back({context.dice.chance(unknowns) ? Value{} : edge_value(context, type), type});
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
  if (at.context.allows(Op::ArrayElement) && at.context.dice.one_in(16)) {
    const Expr array = at.declare_private(array_of(operand.type), Value{Array{operand.type, {operand.value}}}, 1);
    return binary(Op::ArrayElement, array, literal(Value{Integer{0}}));
  }
  if (at.context.allows(Op::Variable) && at.context.dice.one_in(8)) {
    return at.declare_private(operand.type, std::move(operand.value));
  }
  return literal(std::move(operand.value));
}

}  // namespace

std::optional<TypedExpr> random_edge(Scope& at) {
  GeneratorContext& context = at.context;
  constexpr int tries = 8;
  for (int i = 0; i < tries; ++i) {
    const auto op = context.dice.one_in(12)
                        ? context.dice.one_of({Op::And, Op::Or})
                        : static_cast<Op>(context.dice.between(index_of(Op::And), count_of<Op> - 1));
    if (!context.allows(op) || signature_of(op).operands == Operands::Internal) {
      continue;
    }
    std::vector<Operand> operands = edge_operands(context, op);
    TypedExpr result{{.op = op}, edge_result_type(op, operands)};
    if (context.has(RareForm::Errors) || is_defined(context.model, op, operands, result.type)) {
      for (Operand& operand : operands) {
        result.expression.operands.push_back(operand_expression(at, std::move(operand)));
      }
      return result;
    }
  }
  return std::nullopt;
}

}  // namespace plexdiff
