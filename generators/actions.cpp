#include "generators/actions.hpp"

#include <algorithm>

#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// A resource has only later ones as its parts.
constexpr std::array resource_names{"body", "arm", "camera", "power", "memory"};

struct Target {
  Expr expression;
  Type type = Type::Any;
  std::size_t size = 0;
  /// Another node may want the variable at the same time.
  bool contested = false;
};

Target random_target(Scope& at, Type wanted) {
  Workshop& shop = at.shop;
  VisibleVariable* found = at.find_variable(wanted, Use::Write);
  if (found == nullptr) {
    const Type type = wanted == Type::Any ? shop.scalar_type() : wanted;
    found = &at.declare({.name = shop.fresh_name("v"), .type = type});
  }
  Target target{found->use(), found->type, found->size, found->has_default_writer || shop.dice.one_in(3)};
  found->has_default_writer |= !target.contested;
  if (is_array(found->type) && shop.allows(Op::ArrayElement) && !shop.dice.one_in(3)) {
    target.type = element_of(found->type);
    target.expression = random_element(at, *found);
    // An Unknown index is an error in a target.
    Expr& index = target.expression.operands[1];
    if (index.op != Op::Literal && !shop.has(Oddity::Errors)) {
      index = at.declare_private(Type::Integer, Value{static_cast<Integer>(shop.dice.below(target.size))});
    }
  }
  return target;
}

void fill_assignment(Scope& at) {
  Workshop& shop = at.shop;
  Target target = random_target(at, Type::Any);
  if (target.contested && !shop.wants(Oddity::Ties, 2)) {
    add_priority(at);
  }
  const Type type = target.type == Type::Real && shop.dice.one_in(6) ? Type::Integer : target.type;
  Expr value = is_array(type) ? random_array(at, type, target.size)
                              : random_expression(at, type, shop.dice.one_of<std::size_t>({0, 0, 1, 1, 2}));
  if (target.type == Type::Integer && value.op < Op::Ceil && is_rounded(value) && !shop.has(Oddity::RoundedArguments)) {
    value = random_expression(at, type, 0);
  }
  if (is_scalar(type) && shop.rate(Construct::Lookups) > 0 &&
      shop.dice.chance(shop.rate(Construct::UndeclaredNames) / 2)) {
    value = undeclared_lookup(at, Reading::Now);
  }
  at.node.body = AssignmentBody{std::move(target.expression), std::move(value)};
}

/// `answered`: a script has to name the values, which it cannot do for Unknown, arrays and the fields of nodes.
TypedExpr random_argument(Scope& at, bool answered) {
  Workshop& shop = at.shop;
  if (!answered || shop.dice.one_in(30)) {
    if (const VisibleVariable* array = shop.wants(Construct::Arrays) ? at.find_array() : nullptr) {
      return {array->use(), array->type};
    }
    if (shop.wants(Oddity::BeyondSchema, 3)) {
      if (const std::optional<Op> field = shop.operator_among({Op::StateOf, Op::OutcomeOf, Op::FailureOf})) {
        return {at.about(*field, at.any_neighbour()), Type::Any};
      }
    }
  }
  const Type type = shop.scalar_type();
  if (answered && !shop.dice.one_in(8)) {
    const VisibleVariable* found = at.find_variable(type, Use::Read);
    return {found != nullptr && found->initialized ? found->use() : literal(tame_value(shop, type)), type};
  }
  return {random_expression(at, type, shop.dice.one_of<std::size_t>({0, 0, 1, 2})), type};
}

std::vector<TypedExpr> random_arguments(Scope& at, bool answered) {
  std::vector<TypedExpr> arguments;
  const bool edges = !answered && at.shop.dice.chance(2 * at.shop.rate(Construct::Edges));
  for (std::size_t count = edges ? at.shop.dice.between(2, 6) : at.shop.dice.below(at.shop.dice.one_in(12) ? 8 : 3);
       count > 0; --count) {
    std::optional<TypedExpr> edge = edges ? random_edge(at) : std::nullopt;
    arguments.push_back(edge ? *std::move(edge) : random_argument(at, answered));
  }
  return arguments;
}

void fill_print(Scope& at, std::vector<TypedExpr> arguments) {
  Workshop& shop = at.shop;
  const bool to_string = shop.allows(Type::String) && shop.wants(Construct::Results);
  Prototype prototype{.name = shop.dice.one_of({"print", "pprint"}), .more_parameters = true};
  CommandBody command;
  if (to_string) {
    prototype.name += "ToString";
    prototype.result = Parameter{Type::String};
    command.result = random_target(at, Type::String).expression;
  }
  command.name = literal(Value{prototype.name});
  for (TypedExpr& argument : arguments) {
    command.arguments.push_back(std::move(argument.expression));
  }
  if (std::ranges::count(at.plan.commands, prototype.name, &Prototype::name) == 0) {
    at.plan.commands.insert(at.plan.commands.begin(), std::move(prototype));
  }
  at.node.body = std::move(command);
}

/// Now and then it is the command declared last, so that one name is in use by several nodes.
const Prototype& declare_command(Scope& at, Prototype prototype) {
  std::vector<Prototype>& commands = at.plan.commands;
  if (commands.empty() || commands.back().result != prototype.result ||
      commands.back().parameters != prototype.parameters ||
      commands.back().more_parameters != prototype.more_parameters || is_print_command(commands.back().name) ||
      (prototype.parameters.empty() && !at.shop.dice.one_in(8))) {
    prototype.name = at.shop.fresh_name("act");
    commands.push_back(std::move(prototype));
  }
  return commands.back();
}

void fill_command(Scope& at, std::vector<TypedExpr> arguments) {
  Workshop& shop = at.shop;
  CommandBody command;
  Prototype prototype{.more_parameters = arguments.size() > 2 || shop.dice.one_in(8)};
  for (TypedExpr& argument : arguments) {
    if (!prototype.more_parameters) {
      const bool typed =
          is_scalar(argument.type) && (!is_rounded(argument.expression) || shop.has(Oddity::RoundedArguments));
      prototype.parameters.push_back({typed && !shop.dice.one_in(6) ? argument.type : Type::Any});
    }
    command.arguments.push_back(std::move(argument.expression));
  }
  if (shop.wants(Construct::Results)) {
    Target target = random_target(at, Type::Any);
    prototype.result = Parameter{target.type, is_array(target.type) ? std::optional(target.size) : std::nullopt};
    command.result = std::move(target.expression);
  }
  const bool declared = !shop.wants(Construct::UndeclaredNames);
  command.name =
      name_expression(at, declared ? declare_command(at, std::move(prototype)).name : shop.fresh_name("act"));
  if (shop.allows(Feature::ComputedNames) && shop.wants(Oddity::Errors, 8)) {
    command.name = at.unknown(Type::String).value_or(command.name);
  }
  if (shop.wants(Construct::Resources)) {
    add_resource_uses(at, command, "");
  }
  at.node.body = std::move(command);
}

void fill_update(Scope& at, std::vector<TypedExpr> values) {
  UpdateBody update;
  for (TypedExpr& value : values) {
    update.pairs.push_back({"key" + std::to_string(update.pairs.size()), std::move(value.expression)});
  }
  at.node.body = std::move(update);
}

}  // namespace

Body blank_body(NodeType type) {
  switch (type) {
    case NodeType::Assignment:
      return AssignmentBody{};
    case NodeType::Command:
      return CommandBody{};
    case NodeType::Update:
      return UpdateBody{};
    case NodeType::NodeList:
      return ListBody{};
    case NodeType::LibraryNodeCall:
      return LibraryCallBody{};
    default:
      return EmptyBody{};
  }
}

NodeType random_leaf_type(Workshop& shop) {
  return static_cast<NodeType>(shop.dice.weighted({shop.rate(Construct::EmptyNodes), shop.rate(Construct::Assignments),
                                                   shop.rate(Construct::Commands), shop.rate(Construct::Updates)}));
}

void fill_action(Scope& at) {
  Workshop& shop = at.shop;
  if (at.node.type() == NodeType::Assignment) {
    if (std::optional<TypedExpr> edge =
            shop.dice.chance(shop.rate(Construct::Edges) / 2) ? random_edge(at) : std::nullopt) {
      fill_report(at, {*std::move(edge)});
    } else {
      fill_assignment(at);
    }
  } else if (at.node.type() == NodeType::Update) {
    fill_update(at, random_arguments(at, false));
  } else if (at.node.type() == NodeType::Command && shop.wants(Construct::Print)) {
    fill_print(at, random_arguments(at, false));
  } else if (at.node.type() == NodeType::Command) {
    fill_command(at, random_arguments(at, true));
  }
}

void fill_report(Scope& at, std::vector<TypedExpr> values) {
  if (values.empty()) {
    fill_action(at);
  } else if (at.node.type() == NodeType::Assignment) {
    at.node.body = AssignmentBody{at.declare_private(values[0].type, std::nullopt), std::move(values[0].expression)};
  } else if (at.node.type() == NodeType::Update) {
    fill_update(at, std::move(values));
  } else if (at.node.type() == NodeType::Command) {
    fill_command(at, std::move(values));
  } else if (at.shop.allows(Condition::Post)) {
    at.node.conditions[Condition::Post] =
        random_test(at, std::move(values[0].expression), values[0].type, Reading::Now);
  }
}

void add_priority(Scope& at) {
  Workshop& shop = at.shop;
  if (shop.allows(at.node.type() == NodeType::Assignment ? Feature::Priorities : Feature::NodePriorities)) {
    // The range reaches past the priority of a node that gives none.
    const auto range = static_cast<std::size_t>(shop.model.policy.default_priority) * 5 / 4 + 1000;
    at.node.priority = static_cast<Integer>(shop.dice.below(shop.has(Oddity::Ties) ? 3 : range));
  }
}

void add_resource_uses(Scope& at, CommandBody& command, const std::string& pool) {
  Workshop& shop = at.shop;
  Dice& dice = shop.dice;
  shop.uses_resources = true;
  add_priority(at);
  const std::size_t first = dice.below(resource_names.size());
  const std::size_t count = dice.one_in(4) ? 2 : 1;
  for (std::size_t i = 0; i < count; ++i) {
    const bool pooled = i == 0 && !pool.empty();
    ResourceUse use{name_expression(at, pooled ? pool : resource_names[(first + i) % resource_names.size()])};
    if (shop.allows(Type::Real) && pooled) {
      use.amount = literal(Value{dice.one_of({0.25, 0.5, 0.5, 0.5, 0.75, 1.0, -0.25, -0.5, -0.5})});
    } else if (shop.allows(Type::Real) && !dice.one_in(3)) {
      use.amount = literal(Value{dice.one_of({0.25, 0.25, 0.5, 0.5, 0.5, 0.75, 1.0, 2.0, 0.0, -0.5})});
    }
    if (dice.one_in(pooled ? 2 : 4)) {
      use.release = literal(Value{!pooled && !dice.one_in(3)});
    }
    if (shop.allows(Feature::ResourcePriorities)) {
      use.priority = literal(Value{static_cast<Integer>(dice.below(shop.has(Oddity::Ties) ? 3 : 100'000))});
    }
    command.resources.push_back(std::move(use));
  }
}

std::vector<ResourceLimit> random_resources(Workshop& shop) {
  Dice& dice = shop.dice;
  std::vector<ResourceLimit> limits;
  for (std::size_t i = 0; i < resource_names.size(); ++i) {
    if (dice.one_in(4)) {
      continue;
    }
    ResourceLimit limit{resource_names[i], dice.one_of({1.0, 1.0, 2.0, 2.0, 0.5, 5.0})};
    for (std::size_t part = i + 1; part < resource_names.size(); ++part) {
      if (dice.one_in(part == i + 1 ? 2 : 6)) {
        limit.parts.push_back({resource_names[part], dice.one_of({1.0, 0.5, 0.25})});
      }
    }
    limits.push_back(std::move(limit));
  }
  return limits;
}

}  // namespace plexdiff
