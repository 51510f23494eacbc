// The order in which one case is simpler than another.
#include "shrink/size.hpp"

#include <algorithm>
#include <cmath>

#include "plan/spelling.hpp"
#include "shrink/scope.hpp"

namespace plexdiff {
namespace {

std::size_t one_if(bool present) { return present ? 1 : 0; }

std::size_t number_intricacy(double number) {
  constexpr double largest = 1e12;
  constexpr std::size_t fraction_digit = 20;
  const auto whole = static_cast<std::size_t>(std::isfinite(number) ? std::min(std::fabs(number), largest) : largest);
  const bool plain = std::trunc(number) == number && std::fabs(number) < largest;
  return 2 * whole + one_if(std::signbit(number)) + (plain ? 0 : fraction_digit * real_text(number).size());
}

std::size_t expression_weight(const Expr& expression) {
  switch (expression.op) {
    case Op::Literal:
      return 1;
    case Op::LookupOnChange:
    case Op::LookupTolerance:
      return 4;
    default:
      return 2 + one_if(is_about_node(expression.op) && expression.direction == Direction::ById);
  }
}

void measure_body(const Node& node, CaseSize& size) {
  if (const auto* command = std::get_if<CommandBody>(&node.body)) {
    size.parts += command->arguments.size() + one_if(command->result.has_value()) + command->resources.size();
  } else if (const auto* update = std::get_if<UpdateBody>(&node.body)) {
    size.parts += update->pairs.size();
  } else if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
    size.parts += call->aliases.size();
    ++size.structure;
  }
  size.structure += one_if(node.type() != NodeType::Empty);
}

void measure_node(const Node& node, CaseSize& size) {
  ++size.nodes;
  measure_body(node, size);
  size.parts += one_if(!node.comment.empty()) + one_if(node.priority.has_value()) + node.mutexes.size() +
                node.used_mutexes.size() + node.annotations.size();
  size.values += intricacy(Value{node.priority.value_or(0)});
  for (const std::optional<Expr>& condition : node.conditions.items) {
    size.parts += one_if(condition.has_value());
  }
  for (const Declaration& declaration : node.variables) {
    size.parts += 1 + one_if(declaration.access != Access::Local);
    size.values += declaration.max_size.value_or(0);
  }
  for_each_expression(node, [&](const Expr& expression) {
    size.expressions += expression_weight(expression);
    size.values += expression.op == Op::Literal ? intricacy(expression.literal) : 0;
  });
}

}  // namespace

std::size_t intricacy(const Value& value) {
  if (const std::optional<double> number = value.number()) {
    return number_intricacy(*number);
  }
  if (const auto* text = value.get<std::string>()) {
    return 2 * text->size() + one_if(text->find_first_not_of('a') != std::string::npos);
  }
  if (const auto* array = value.get<Array>()) {
    std::size_t sum = array->items.size();
    for (const Value& item : array->items) {
      sum += intricacy(item);
    }
    return sum;
  }
  const auto* flag = value.get<bool>();
  return flag != nullptr ? one_if(*flag) : 3;
}

CaseSize size_of(const Case& subject) {
  CaseSize size;
  for_each_plan(subject, [&](const Plan& plan) {
    ++size.structure;
    size.parts += plan.libraries.size() + plan.mutexes.size();
    for (const Style style : all_values<Style>()) {
      size.parts += one_if(styles_of(plan).contains(style));
    }
    for (const std::vector<Prototype>* prototypes : {&plan.commands, &plan.lookups}) {
      for (const Prototype& prototype : *prototypes) {
        size.parts += 1 + prototype.parameters.size() + prototype.resources.size();
      }
    }
    for_each_node(plan.root, [&](const Node& node) { measure_node(node, size); });
  });
  for (const SentPlan& sent : subject.sent) {
    size.parts += one_if(sent.wrapped);
  }
  for (const ResourceLimit& resource : subject.resources) {
    size.parts += 1 + resource.parts.size();
  }
  size.parts += subject.script.interface.size();
  size.script = subject.script.steps.size();
  for_each_script_event(subject.script, [&](const ScriptEvent& event) {
    ++size.script;
    size.values += intricacy(event.value);
  });
  return size;
}

}  // namespace plexdiff
