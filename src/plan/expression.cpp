#include "plan/expression.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

constexpr EnumMap<Op, Signature> make_signatures() {
  EnumMap<Op, Signature> table;
  table[Op::StateOf] = {Operands::None, 0, 0, Type::NodeState, "state"};
  table[Op::OutcomeOf] = {Operands::None, 0, 0, Type::Outcome, "outcome"};
  table[Op::FailureOf] = {Operands::None, 0, 0, Type::FailureType, "failure"};
  table[Op::HandleOf] = {Operands::None, 0, 0, Type::CommandHandle, "command_handle"};
  table[Op::Timepoint] = {Operands::None, 0, 0, Type::Real, ""};
  table[Op::Inactive] = {Operands::None, 0, 0, Type::Boolean, "NodeInactive"};
  table[Op::Waiting] = {Operands::None, 0, 0, Type::Boolean, "NodeWaiting"};
  table[Op::Executing] = {Operands::None, 0, 0, Type::Boolean, "NodeExecuting"};
  table[Op::IterationEnded] = {Operands::None, 0, 0, Type::Boolean, "NodeIterationEnded"};
  table[Op::Finished] = {Operands::None, 0, 0, Type::Boolean, "NodeFinished"};
  table[Op::Succeeded] = {Operands::None, 0, 0, Type::Boolean, "NodeSucceeded"};
  table[Op::Failed] = {Operands::None, 0, 0, Type::Boolean, "NodeFailed"};
  table[Op::Skipped] = {Operands::None, 0, 0, Type::Boolean, "NodeSkipped"};
  table[Op::PostconditionFailed] = {Operands::None, 0, 0, Type::Boolean, "NodePostconditionFailed"};
  table[Op::NoChildFailed] = {Operands::None, 0, 0, Type::Boolean, "NoChildFailed"};

  table[Op::And] = {Operands::Boolean, 1, unbounded, Type::Boolean, "&&", true};
  table[Op::Or] = {Operands::Boolean, 1, unbounded, Type::Boolean, "||", true};
  table[Op::Xor] = {Operands::Boolean, 1, unbounded, Type::Boolean, "XOR", true};
  table[Op::Not] = {Operands::Boolean, 1, 1, Type::Boolean, "!"};
  table[Op::IsKnown] = {Operands::Anything, 1, 1, Type::Boolean, "isKnown"};
  table[Op::EqBoolean] = {Operands::Boolean, 2, 2, Type::Boolean, "==", true};
  table[Op::EqNumeric] = {Operands::Numeric, 2, 2, Type::Boolean, "==", true};
  table[Op::EqString] = {Operands::String, 2, 2, Type::Boolean, "==", true};
  table[Op::EqInternal] = {Operands::Internal, 2, 2, Type::Boolean, "==", true};
  table[Op::EqArray] = {Operands::Array, 2, 2, Type::Boolean, "==", true};
  table[Op::NeBoolean] = {Operands::Boolean, 2, 2, Type::Boolean, "!=", true};
  table[Op::NeNumeric] = {Operands::Numeric, 2, 2, Type::Boolean, "!=", true};
  table[Op::NeString] = {Operands::String, 2, 2, Type::Boolean, "!=", true};
  table[Op::NeInternal] = {Operands::Internal, 2, 2, Type::Boolean, "!=", true};
  table[Op::NeArray] = {Operands::Array, 2, 2, Type::Boolean, "!=", true};
  table[Op::Lt] = {Operands::Numeric, 2, 2, Type::Boolean, "<", true};
  table[Op::Le] = {Operands::Numeric, 2, 2, Type::Boolean, "<=", true};
  table[Op::Gt] = {Operands::Numeric, 2, 2, Type::Boolean, ">", true};
  table[Op::Ge] = {Operands::Numeric, 2, 2, Type::Boolean, ">=", true};

  table[Op::Add] = {Operands::Numeric, 1, unbounded, Type::Any, "+", true};
  table[Op::Sub] = {Operands::Numeric, 1, unbounded, Type::Any, "-", true};
  table[Op::Mul] = {Operands::Numeric, 1, unbounded, Type::Any, "*", true};
  table[Op::Div] = {Operands::Numeric, 2, 2, Type::Any, "/", true};
  table[Op::Mod] = {Operands::Numeric, 2, 2, Type::Any, "mod", true};
  table[Op::Min] = {Operands::Numeric, 1, unbounded, Type::Any, "min"};
  table[Op::Max] = {Operands::Numeric, 1, unbounded, Type::Any, "max"};
  table[Op::Abs] = {Operands::Numeric, 1, 1, Type::Any, "abs"};
  table[Op::Sqrt] = {Operands::Numeric, 1, 1, Type::Real, "sqrt"};
  table[Op::Ceil] = {Operands::Numeric, 1, 1, Type::Integer, "ceil"};
  table[Op::Floor] = {Operands::Numeric, 1, 1, Type::Integer, "floor"};
  table[Op::Round] = {Operands::Numeric, 1, 1, Type::Integer, "round"};
  table[Op::Trunc] = {Operands::Numeric, 1, 1, Type::Integer, "trunc"};
  table[Op::RealToInt] = {Operands::Numeric, 1, 1, Type::Integer, "real_to_int"};

  table[Op::Concat] = {Operands::String, 0, unbounded, Type::String, "+", true};
  table[Op::Strlen] = {Operands::String, 1, 1, Type::Integer, "strlen"};
  table[Op::ArraySize] = {Operands::Array, 1, 1, Type::Integer, "arraySize"};
  table[Op::ArrayMaxSize] = {Operands::Array, 1, 1, Type::Integer, "arrayMaxSize"};
  table[Op::AllKnown] = {Operands::Array, 1, 1, Type::Boolean, "ALL_KNOWN"};
  table[Op::AnyKnown] = {Operands::Array, 1, 1, Type::Boolean, "ANY_KNOWN"};
  return table;
}

constexpr EnumMap<Op, Signature> signatures = make_signatures();

}  // namespace

const Signature& signature_of(Op op) { return signatures[op]; }

bool accepts(Operands operands, Type type) {
  switch (operands) {
    case Operands::None:
      return false;
    case Operands::Anything:
      return true;
    case Operands::Boolean:
      return fits(type, Type::Boolean);
    case Operands::Numeric:
      return fits(type, Type::Real);
    case Operands::String:
      return fits(type, Type::String);
    case Operands::Internal:
      return is_internal(type);
    case Operands::Array:
      return is_array(type) || type == Type::Any;
  }
  return false;
}

bool has_no_defined_value(const Expr& expression) {
  if (expression.op != Op::Literal) {
    return expression.operands.empty() && expression.op >= Op::And && expression.op <= Op::Xor;
  }
  const auto is_not_finite = [](const Value& value) { return !std::isfinite(value.number().value_or(0)); };
  const auto* array = expression.literal.get<Array>();
  return array != nullptr ? std::ranges::any_of(array->items, is_not_finite) : is_not_finite(expression.literal);
}

Expr literal(Value value) {
  const Type type = value.type();
  return {.op = Op::Literal, .type = type, .literal = std::move(value)};
}

Expr unknown_literal(Type type) { return {.op = Op::Literal, .type = type}; }

Expr variable(std::string name, Type type) {
  return {.op = Op::Variable, .type = is_array(type) ? Type::Any : type, .name = std::move(name)};
}

Expr operation(Op op, std::vector<Expr> operands) { return {.op = op, .operands = std::move(operands)}; }

Expr about_node(Op op, Direction direction, std::string id) {
  const bool named = direction != Direction::Self && direction != Direction::Parent;
  return {.op = op, .direction = direction, .name = named ? std::move(id) : ""};
}

Expr lookup(Op op, std::string name, std::vector<Expr> rest) {
  rest.insert(rest.begin(), literal(Value{std::move(name)}));
  return operation(op, std::move(rest));
}

}  // namespace plexdiff
