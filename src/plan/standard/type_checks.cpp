// plexilc checks types more strictly than the executive, and converts some literals. It drops `== true` and `+ 0` only
// after that, and does not look up a name in parentheses, so these get an expression through unchanged.
#include "plan/standard/adaptation.hpp"
#include "plan/walk.hpp"

namespace plexdiff::standard {
namespace {

void pass_tolerance(Expr& lookup, const Plan& plan) {
  const Prototype* declared = lookup.op == Op::LookupTolerance ? declaration_of(lookup, plan) : nullptr;
  if (declared == nullptr || !declared->result) {
    return;
  }
  const Expr& tolerance = lookup.operands.back();
  const bool plain = tolerance.op == Op::Literal || tolerance.op == Op::Variable;
  if (!plain || tolerance.type != declared->result->type) {
    lookup.operands[0].type = Type::Any;
  }
}

void pass_aliases(LibraryCallBody& call, const Plan& plan) {
  const auto library = std::ranges::find(plan.libraries, call.library, &LibraryDeclaration::name);
  for (Binding& alias : call.aliases) {
    const auto is_real_parameter = [&](const Declaration& each) {
      return each.name == alias.name && each.type == Type::Real;
    };
    if (alias.value.op == Op::Literal && alias.value.type == Type::Integer && library != plan.libraries.end() &&
        std::ranges::any_of(library->interface, is_real_parameter)) {
      alias.value = operation(Op::Add, {alias.value, literal(Value{0})});
    }
  }
}

}  // namespace

const Prototype* declaration_of(const Expr& lookup, const Plan& plan) {
  const auto* name = lookup.operands.empty() ? nullptr : lookup.operands[0].literal.get<std::string>();
  const auto found = name != nullptr ? std::ranges::find(plan.lookups, *name, &Prototype::name) : plan.lookups.end();
  return found != plan.lookups.end() ? &*found : nullptr;
}

void pass_type_checks(Plan& plan) {
  for_each_node(plan.root, [&](Node& node) {
    for_each_expression(node, [&](Expr& expression) { pass_tolerance(expression, plan); });
    for (std::optional<Expr>& condition : node.conditions.items) {
      if (condition && is_lookup(condition->op) && declaration_of(*condition, plan) == nullptr) {
        condition = operation(Op::EqBoolean, {*condition, literal(Value{true})});
      }
    }
    if (auto* call = std::get_if<LibraryCallBody>(&node.body)) {
      pass_aliases(*call, plan);
    }
  });
}

}  // namespace plexdiff::standard
