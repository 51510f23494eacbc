#include "missions/spread_arrays.hpp"

#include <algorithm>

#include "plan/language.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

/// By name; 0 for a variable that is no array.
using ArraySizes = std::map<std::string, std::size_t>;

std::vector<Expr> elements_of(const Expr& argument, const ArraySizes& sizes, const Plan& plan) {
  std::vector<Expr> elements;
  if (const auto* array = argument.literal.get<Array>()) {
    for (const Value& item : array->items) {
      elements.push_back(item.known() ? literal(item) : unknown_literal(array->element));
    }
    return elements;
  }
  std::size_t size = 0;
  if (const auto found = sizes.find(argument.name); argument.op == Op::Variable && found != sizes.end()) {
    size = found->second;
  }
  for (const Prototype& state : plan.lookups) {
    if (is_lookup(argument.op) && argument.operands[0].literal == Value{state.name} && state.result) {
      size = state.result->max_size.value_or(0);
    }
  }
  for (std::size_t i = 0; i < size; ++i) {
    elements.push_back(operation(Op::ArrayElement, {argument, literal(Value{static_cast<Integer>(i)})}));
  }
  return elements;
}

void spread_in(CommandBody& command, const ArraySizes& sizes, Plan& plan) {
  const auto* name = command.name.literal.get<std::string>();
  if (name != nullptr && is_print_command(*name)) {
    return;
  }
  std::vector<Expr> arguments;
  for (const Expr& argument : command.arguments) {
    const std::vector<Expr> elements = elements_of(argument, sizes, plan);
    if (elements.empty()) {
      arguments.push_back(argument);
    }
    arguments.insert(arguments.end(), elements.begin(), elements.end());
  }
  for (Prototype& declared : plan.commands) {
    if (name != nullptr && declared.name == *name && arguments != command.arguments) {
      declared.parameters.clear();
      declared.more_parameters = true;
    }
  }
  command.arguments = std::move(arguments);
}

void spread_below(Node& node, ArraySizes sizes, Plan& plan) {
  for (const Declaration& declared : node.variables) {
    sizes[declared.name] = is_array(declared.type) ? declared.max_size.value_or(0) : 0;
  }
  if (auto* command = std::get_if<CommandBody>(&node.body)) {
    spread_in(*command, sizes, plan);
  } else if (auto* list = std::get_if<ListBody>(&node.body)) {
    for (Node& child : list->children) {
      spread_below(child, sizes, plan);
    }
  }
}

}  // namespace

Case with_arrays_spread(Case subject) {
  for_each_plan(subject, [](Plan& plan) { spread_below(plan.root, {}, plan); });
  return subject;
}

}  // namespace plexdiff
