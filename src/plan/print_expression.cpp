// Expressions as Standard PLEXIL. Parentheses keep the shape of the tree: `a + b + c` is one ADD of three operands.
#include <algorithm>
#include <span>

#include "plan/print.hpp"
#include "plan/print_names.hpp"

namespace plexdiff {
namespace {

/// From the loosest binding to the tightest.
enum class Precedence : std::uint8_t { Or, Xor, And, Equality, Order, Sum, Product, Prefix, Atom };

bool is_negation(const Expr& expression) {
  return (expression.op == Op::Not || expression.op == Op::Sub) && expression.operands.size() == 1;
}

Precedence precedence_of(const Expr& expression) {
  if (is_negation(expression)) {
    return Precedence::Prefix;
  }
  if (!signature_of(expression.op).infix || expression.operands.size() < 2) {
    return Precedence::Atom;
  }
  switch (expression.op) {
    case Op::Or:
      return Precedence::Or;
    case Op::Xor:
      return Precedence::Xor;
    case Op::And:
      return Precedence::And;
    case Op::Lt:
    case Op::Le:
    case Op::Gt:
    case Op::Ge:
      return Precedence::Order;
    case Op::Add:
    case Op::Sub:
    case Op::Concat:
      return Precedence::Sum;
    case Op::Mul:
    case Op::Div:
    case Op::Mod:
      return Precedence::Product;
    default:
      return Precedence::Equality;
  }
}

std::string print_grouped(const Expr& expression, bool parentheses) {
  return parentheses ? "(" + print_expression(expression) + ")" : print_expression(expression);
}

/// Few readers know how XOR ranks, or how a comparison of comparisons groups, so these get parentheses too.
bool needs_parentheses(Precedence inner, Precedence outer) {
  return inner <= outer || inner <= Precedence::And || (inner == Precedence::Order && outer == Precedence::Equality);
}

std::string print_infix(const Expr& expression) {
  const std::string sign = " " + std::string(signature_of(expression.op).symbol) + " ";
  std::string text;
  for (const Expr& operand : expression.operands) {
    text += text.empty() ? "" : sign;
    text += print_grouped(operand, needs_parentheses(precedence_of(operand), precedence_of(expression)));
  }
  return text;
}

std::string print_prefix(const Expr& expression) {
  const Expr& operand = expression.operands.front();
  if (expression.op == Op::Not) {
    return "!" + print_grouped(operand, precedence_of(operand) != Precedence::Atom);
  }
  // `-1` would be a literal, and the grammar has no `-a[0]`.
  return "-" + print_grouped(operand, precedence_of(operand) != Precedence::Atom || operand.op == Op::Literal ||
                                          operand.op == Op::ArrayElement);
}

std::string print_lookup(const Expr& expression) {
  const std::size_t count = lookup_argument_count(expression.op, expression.operands.size());
  std::string text = expression.op == Op::LookupNow ? "LookupNow(" : "LookupOnChange(";
  text += print_callee(expression.operands.front());
  if (count > 0) {
    text += "(" + print_list(std::span(expression.operands).subspan(1, count), print_expression) + ")";
  }
  if (expression.op == Op::LookupTolerance) {
    text += ", " + print_expression(expression.operands.back());
  }
  return text + ")";
}

std::string print_node_reference(const Expr& expression) {
  switch (expression.direction) {
    case Direction::Self:
      return "Self";
    case Direction::Parent:
      return "Parent";
    case Direction::Child:
      return "Child(" + print_name(expression.name) + ")";
    case Direction::Sibling:
      return "Sibling(" + print_name(expression.name) + ")";
    case Direction::ById:
      break;
  }
  return print_name(expression.name);
}

std::string print_about_node(const Expr& expression) {
  const std::string node = print_node_reference(expression);
  if (expression.op == Op::Timepoint) {
    return node + "." + std::string(name_of(expression.state)) + (expression.at_end ? ".END" : ".START");
  }
  const Signature& signature = signature_of(expression.op);
  const std::string symbol(signature.symbol);
  return signature.result == Type::Boolean ? symbol + "(" + node + ")" : node + "." + symbol;
}

/// An infix operator with fewer than two operands has no Standard form, and goes by its Core name: `AND(x)`.
std::string print_function(const Expr& expression) {
  const Signature& signature = signature_of(expression.op);
  // The grammar gives min and max two operands, and plexilc joins nested ones.
  if ((expression.op == Op::Min || expression.op == Op::Max) && expression.operands.size() > 2) {
    std::string text = print_expression(expression.operands[0]);
    for (const Expr& operand : std::span(expression.operands).subspan(1)) {
      text.insert(0, std::string(signature.symbol) + "(").append(", ").append(print_expression(operand)).append(")");
    }
    return text;
  }
  const auto print_operand = [&](const Expr& operand) {
    return print_grouped(operand, expression.op == Op::IsKnown && precedence_of(operand) != Precedence::Atom);
  };
  return std::string(signature.infix ? name_of(expression.op) : signature.symbol) + "(" +
         print_list(expression.operands, print_operand) + ")";
}

}  // namespace

std::string print_callee(const Expr& name) {
  const auto* text = name.op == Op::Literal ? name.literal.get<std::string>() : nullptr;
  const bool bare = text != nullptr && name.type == Type::String && is_bare_callee(*text);
  return bare ? *text : print_grouped(name, true);
}

std::string print_expression(const Expr& expression) {
  if (expression.op == Op::Literal) {
    return to_text(expression.literal);
  }
  if (expression.op == Op::Variable) {
    return print_name(expression.name);
  }
  if (expression.op == Op::ArrayElement) {
    // Only the short keyword may be indexed.
    std::string array = print_expression(expression.operands[0]);
    if (expression.operands[0].op == Op::LookupOnChange) {
      array.replace(0, name_of(Op::LookupOnChange).size(), "Lookup");
    }
    return array + "[" + print_expression(expression.operands[1]) + "]";
  }
  if (is_lookup(expression.op)) {
    return print_lookup(expression);
  }
  if (is_about_node(expression.op)) {
    return print_about_node(expression);
  }
  const Precedence precedence = precedence_of(expression);
  if (precedence == Precedence::Atom) {
    return print_function(expression);
  }
  return precedence == Precedence::Prefix ? print_prefix(expression) : print_infix(expression);
}

}  // namespace plexdiff
