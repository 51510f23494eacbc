// Traversals of plans. Each works on constant and on mutable trees.
#pragma once

#include <type_traits>

#include "plan/case.hpp"

namespace plexdiff {

/// Calls `visit` on the node and every node below it, parents first. Library calls are not followed.
template <class AnyNode, class Visit>
void for_each_node(AnyNode& node, const Visit& visit) {
  visit(node);
  if (auto* list = std::get_if<ListBody>(&node.body)) {
    for (auto& child : list->children) {
      for_each_node(child, visit);
    }
  }
}

/// Calls `visit` on the main plan, each library and each sent plan.
template <class AnyCase, class Visit>
void for_each_plan(AnyCase& subject, const Visit& visit) {
  visit(subject.plan);
  for (auto& library : subject.libraries) {
    visit(library);
  }
  for (auto& sent : subject.sent) {
    visit(sent.plan);
  }
}

template <class AnyCase, class Visit>
void for_each_case_node(AnyCase& subject, const Visit& visit) {
  for_each_plan(subject, [&](auto& plan) { for_each_node(plan.root, visit); });
}

/// Calls `visit` on each outermost expression of one node.
template <class AnyNode, class Visit>
void for_each_root_expression(AnyNode& node, const Visit& visit) {
  const auto visit_if_given = [&](auto& expression) {
    if (expression) {
      visit(*expression);
    }
  };
  const auto visit_bindings = [&](auto& bindings) {
    for (auto& binding : bindings) {
      visit(binding.value);
    }
  };
  for (auto& declaration : node.variables) {
    visit_if_given(declaration.initial);
  }
  for (auto& condition : node.conditions.items) {
    visit_if_given(condition);
  }
  visit_bindings(node.annotations);
  if (auto* assignment = std::get_if<AssignmentBody>(&node.body)) {
    visit(assignment->target);
    visit(assignment->value);
  } else if (auto* command = std::get_if<CommandBody>(&node.body)) {
    visit(command->name);
    for (auto& argument : command->arguments) {
      visit(argument);
    }
    visit_if_given(command->result);
    for (auto& resource : command->resources) {
      visit(resource.name);
      visit_if_given(resource.amount);
      visit_if_given(resource.release);
      visit_if_given(resource.priority);
      visit_if_given(resource.lower_bound);
    }
  } else if (auto* update = std::get_if<UpdateBody>(&node.body)) {
    visit_bindings(update->pairs);
  } else if (auto* call = std::get_if<LibraryCallBody>(&node.body)) {
    visit_bindings(call->aliases);
  }
}

/// Calls `visit` on the expression and every one inside it, outer ones first.
template <class AnyExpr, class Visit>
void for_each_subexpression(AnyExpr& expression, const Visit& visit) {
  visit(expression);
  for (auto& operand : expression.operands) {
    for_each_subexpression(operand, visit);
  }
}

/// Calls `visit` on every expression of one node, at any depth.
template <class AnyNode, class Visit>
void for_each_expression(AnyNode& node, const Visit& visit) {
  for_each_root_expression(node, [&](auto& root) { for_each_subexpression(root, visit); });
}

template <class AnyScript, class Visit>
void for_each_script_event(AnyScript& script, const Visit& visit) {
  for (auto& event : script.initial) {
    visit(event);
  }
  for (auto& step : script.steps) {
    for (auto& event : step) {
      visit(event);
    }
  }
}

/// The nodes written in the case's files.
inline std::size_t node_count(const Case& subject) {
  std::size_t count = 0;
  for_each_case_node(subject, [&](const Node& /*node*/) { ++count; });
  return count;
}

}  // namespace plexdiff
