// Standard PLEXIL has no literal for Unknown, and plexilc turns `x + 0`, `x && true` and their like into `x`. A
// variable that is never assigned has the same value, and survives.
#include "plan/standard/adaptation.hpp"
#include "plan/walk.hpp"

namespace plexdiff::standard {
namespace {

/// Whether plexilc would drop or change the operator for this operand.
bool is_simplified(Op op, const Value& operand) {
  switch (op) {
    case Op::And:
      return operand == Value{true};
    case Op::Or:
      return operand == Value{false};
    case Op::EqBoolean:
    case Op::NeBoolean:
      return operand.get<bool>() != nullptr;
    case Op::Add:
    case Op::Sub:
      return operand.number() == 0;
    case Op::Mul:
    case Op::Div:
      return operand.number() == 1;
    default:
      return false;
  }
}

std::string stand_in_name(const Expr& constant) {
  const Value& value = constant.literal;
  const std::string type(name_of(constant.type));
  if (const auto* truth = value.get<bool>()) {
    return *truth ? "yes" : "no";
  }
  return (!value.known() ? "unknown" : value.number() == 0 ? "zero" : "one") + type;
}

class LiteralReplacer {
 public:
  LiteralReplacer(const Plan& plan, Obstacles& obstacles) : obstacles_(obstacles) {
    for_each_node(plan.root, [&](const Node& node) {
      for (const Declaration& declared : node.variables) {
        taken_.insert(declared.name);
      }
      for_each_expression(node, [&](const Expr& expression) { taken_.insert(expression.name); });
    });
  }

  void replace_in(Node& node) {
    for (Declaration& declared : node.variables) {
      drop_unknowns(declared);
    }
    const auto is_initial = [&](const Expr& root) {
      return std::ranges::any_of(node.variables,
                                 [&](const Declaration& each) { return each.initial && &*each.initial == &root; });
    };
    for_each_root_expression(node, [&](Expr& root) {
      if (!is_initial(root)) {
        replace(root, Op::Literal);
      }
    });
  }

  std::vector<Declaration> stand_ins;

 private:
  /// A variable without an initial value is Unknown, and so are the elements beyond an initial array.
  static void drop_unknowns(Declaration& declared) {
    if (!declared.initial || declared.initial->op != Op::Literal || declared.access != Access::Local) {
      return;
    }
    if (auto* array = std::get_if<Array>(&declared.initial->literal.data)) {
      while (declared.max_size && !array->items.empty() && !array->items.back().known()) {
        array->items.pop_back();
      }
      if (array->items.empty() && declared.max_size) {
        declared.initial.reset();
      }
    } else if (!declared.initial->literal.known()) {
      declared.initial.reset();
    }
  }

  void replace(Expr& expression, Op user) {
    for (Expr& operand : expression.operands) {
      replace(operand, expression.op);
    }
    if (expression.op != Op::Literal || !is_scalar(expression.type) ||
        (expression.literal.known() && !is_simplified(user, expression.literal))) {
      return;
    }
    // An executive may treat a state whose name is all constants in a way of its own.
    if (is_lookup(user)) {
      obstacles_.insert("the constant Unknown in a lookup");
    }
    expression = variable(stand_in_for(expression), expression.type);
  }

  std::string stand_in_for(const Expr& constant) {
    const std::optional<Expr> initial = constant.literal.known() ? std::optional(constant) : std::nullopt;
    const auto same = std::ranges::find_if(stand_ins, [&](const Declaration& each) {
      return each.type == constant.type &&
             (each.initial ? to_text(each.initial->literal) : "") == (initial ? to_text(initial->literal) : "");
    });
    if (same != stand_ins.end()) {
      return same->name;
    }
    std::string name = stand_in_name(constant);
    while (!taken_.insert(name).second) {
      name += '_';
    }
    stand_ins.push_back({.name = name, .type = constant.type, .initial = initial});
    return name;
  }

  Obstacles& obstacles_;
  std::set<std::string> taken_;
};

}  // namespace

void replace_literals(Plan& plan, Obstacles& obstacles) {
  LiteralReplacer replacer(plan, obstacles);
  for_each_node(plan.root, [&](Node& node) { replacer.replace_in(node); });
  plan.root.variables.insert(plan.root.variables.end(), replacer.stand_ins.begin(), replacer.stand_ins.end());
}

}  // namespace plexdiff::standard
