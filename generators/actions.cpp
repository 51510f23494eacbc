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
  GeneratorContext& context = at.context;
  VisibleVariable* found = at.find_variable(wanted, Use::Write);
  if (found == nullptr) {
    const Type type = wanted == Type::Any ? context.scalar_type() : wanted;
    found = &at.declare({.name = context.fresh_name("v"), .type = type});
  }
  Target target{found->use(), found->type, found->size, found->has_default_writer || context.dice.one_in(3)};
  found->has_default_writer |= !target.contested;
  if (is_array(found->type) && context.allows(Op::ArrayElement) && !context.dice.one_in(3)) {
    target.type = element_of(found->type);
    target.expression = random_element(at, *found);
    // An Unknown index is an error in a target.
    Expr& index = target.expression.operands[1];
    if (index.op != Op::Literal && !context.has(RareForm::Errors)) {
      index = at.declare_private(Type::Integer, Value{static_cast<Integer>(context.dice.below(target.size))});
    }
  }
  return target;
}

void fill_assignment(Scope& at) {
  GeneratorContext& context = at.context;
  Target target = random_target(at, Type::Any);
  if (target.contested && !context.wants(RareForm::Ties, 2)) {
    add_priority(at);
  }
  const Type type = target.type == Type::Real && context.dice.one_in(6) ? Type::Integer : target.type;
  Expr value = is_array(type) ? random_array(at, type, target.size)
                              : random_expression(at, type, context.dice.one_of<std::size_t>({0, 0, 1, 1, 2}));
  if (target.type == Type::Integer && value.op < Op::Ceil && is_rounded(value) &&
      !context.has(RareForm::RoundedArguments)) {
    value = random_expression(at, type, 0);
  }
  if (is_scalar(type) && context.rate(Construct::Lookups) > 0 &&
      context.dice.chance(context.rate(Construct::UndeclaredNames) / 2)) {
    value = undeclared_lookup(at, Reading::Now);
  }
  at.node.body = AssignmentBody{std::move(target.expression), std::move(value)};
}

/// `answered`: a script has to name the values, which it cannot do for Unknown, arrays and the fields of nodes.
TypedExpr random_argument(Scope& at, bool answered) {
  GeneratorContext& context = at.context;
  if (!answered || context.dice.one_in(30)) {
    if (const VisibleVariable* array = context.wants(Construct::Arrays) ? at.find_array() : nullptr) {
      return {array->use(), array->type};
    }
    if (context.wants(RareForm::BeyondSchema, 3)) {
      if (const std::optional<Op> field = context.operator_among({Op::StateOf, Op::OutcomeOf, Op::FailureOf})) {
        return {at.about(*field, at.any_neighbour()), Type::Any};
      }
    }
  }
  const Type type = context.scalar_type();
  if (answered && !context.dice.one_in(8)) {
    const VisibleVariable* found = at.find_variable(type, Use::Read);
    return {found != nullptr && found->initialized ? found->use() : literal(tame_value(context, type)), type};
  }
  return {random_expression(at, type, context.dice.one_of<std::size_t>({0, 0, 1, 2})), type};
}

std::vector<TypedExpr> random_arguments(Scope& at, bool answered) {
  std::vector<TypedExpr> arguments;
  const bool edges = !answered && at.context.dice.chance(2 * at.context.rate(Construct::Edges));
  for (std::size_t count = edges ? at.context.dice.between(2, 6)
                                 : at.context.dice.below(at.context.dice.one_in(12) ? 8 : 3);
       count > 0; --count) {
    std::optional<TypedExpr> edge = edges ? random_edge(at) : std::nullopt;
    arguments.push_back(edge ? *std::move(edge) : random_argument(at, answered));
  }
  return arguments;
}

void fill_print(Scope& at, std::vector<TypedExpr> arguments) {
  GeneratorContext& context = at.context;
  const bool to_string = context.allows(Type::String) && context.wants(Construct::Results);
  Prototype prototype{.name = context.dice.one_of({"print", "pprint"}), .more_parameters = true};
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
      (prototype.parameters.empty() && !at.context.dice.one_in(8))) {
    prototype.name = at.context.fresh_name("act");
    commands.push_back(std::move(prototype));
  }
  return commands.back();
}

void fill_command(Scope& at, std::vector<TypedExpr> arguments) {
  GeneratorContext& context = at.context;
  CommandBody command;
  Prototype prototype{.more_parameters = arguments.size() > 2 || context.dice.one_in(8)};
  for (TypedExpr& argument : arguments) {
    if (!prototype.more_parameters) {
      const bool typed =
          is_scalar(argument.type) && (!is_rounded(argument.expression) || context.has(RareForm::RoundedArguments));
      prototype.parameters.push_back({typed && !context.dice.one_in(6) ? argument.type : Type::Any});
    }
    command.arguments.push_back(std::move(argument.expression));
  }
  if (context.wants(Construct::Results)) {
    Target target = random_target(at, Type::Any);
    prototype.result = Parameter{target.type, is_array(target.type) ? std::optional(target.size) : std::nullopt};
    command.result = std::move(target.expression);
  }
  const bool declared = !context.wants(Construct::UndeclaredNames);
  command.name =
      name_expression(at, declared ? declare_command(at, std::move(prototype)).name : context.fresh_name("act"));
  if (context.allows(Feature::ComputedNames) && context.wants(RareForm::Errors, 8)) {
    command.name = at.unknown(Type::String).value_or(command.name);
  }
  if (context.wants(Construct::Resources)) {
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

NodeType random_leaf_type(GeneratorContext& context) {
  return static_cast<NodeType>(
      context.dice.weighted({context.rate(Construct::EmptyNodes), context.rate(Construct::Assignments),
                             context.rate(Construct::Commands), context.rate(Construct::Updates)}));
}

void fill_action(Scope& at) {
  GeneratorContext& context = at.context;
  if (at.node.type() == NodeType::Assignment) {
    if (std::optional<TypedExpr> edge =
            context.dice.chance(context.rate(Construct::Edges) / 2) ? random_edge(at) : std::nullopt) {
      fill_report(at, {*std::move(edge)});
    } else {
      fill_assignment(at);
    }
  } else if (at.node.type() == NodeType::Update) {
    fill_update(at, random_arguments(at, false));
  } else if (at.node.type() == NodeType::Command && context.wants(Construct::Print)) {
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
  } else if (at.context.allows(Condition::Post)) {
    at.node.conditions[Condition::Post] =
        random_test(at, std::move(values[0].expression), values[0].type, Reading::Now);
  }
}

void add_priority(Scope& at) {
  GeneratorContext& context = at.context;
  if (context.allows(at.node.type() == NodeType::Assignment ? Feature::Priorities : Feature::NodePriorities)) {
    // The range reaches past the priority of a node that gives none.
    const auto range = static_cast<std::size_t>(context.model.policy.default_priority) * 5 / 4 + 1000;
    at.node.priority = static_cast<Integer>(context.dice.below(context.has(RareForm::Ties) ? 3 : range));
  }
}

void add_resource_uses(Scope& at, CommandBody& command, const std::string& pool) {
  GeneratorContext& context = at.context;
  Dice& dice = context.dice;
  context.uses_resources = true;
  add_priority(at);
  const std::size_t first = dice.below(resource_names.size());
  const std::size_t count = dice.one_in(4) ? 2 : 1;
  for (std::size_t i = 0; i < count; ++i) {
    const bool pooled = i == 0 && !pool.empty();
    ResourceUse use{name_expression(at, pooled ? pool : resource_names[(first + i) % resource_names.size()])};
    if (context.allows(Type::Real) && pooled) {
      use.amount = literal(Value{dice.one_of({0.25, 0.5, 0.5, 0.5, 0.75, 1.0, -0.25, -0.5, -0.5})});
    } else if (context.allows(Type::Real) && !dice.one_in(3)) {
      use.amount = literal(Value{dice.one_of({0.25, 0.25, 0.5, 0.5, 0.5, 0.75, 1.0, 2.0, 0.0, -0.5})});
    }
    if (dice.one_in(pooled ? 2 : 4)) {
      use.release = literal(Value{!pooled && !dice.one_in(3)});
    }
    if (context.allows(Feature::ResourcePriorities)) {
      use.priority = literal(Value{static_cast<Integer>(dice.below(context.has(RareForm::Ties) ? 3 : 100'000))});
    }
    command.resources.push_back(std::move(use));
  }
}

std::vector<ResourceLimit> random_resources(GeneratorContext& context) {
  Dice& dice = context.dice;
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
