#include "plan/link/terms.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace plexdiff::linking {

Index Terms::add(Term term) {
  Extent extent;
  for (const Index operand : term.operands) {
    extent = {extent.size + extents_[operand].size, std::max(extent.depth, extents_[operand].depth + 1)};
  }
  if (extent.depth > 2 * limits::expression_depth) {
    refuse({}, fmt::format("with its aliases expanded, an expression is deeper than the limit of {}",
                           2 * limits::expression_depth));
  }
  const auto* array = term.literal.get<Array>();
  expanded_terms_ += array != nullptr ? array->items.size() + 1 : 1;
  if (expanded_terms_ > limits::terms) {
    refuse({}, fmt::format("with its libraries expanded, the plan exceeds the limit of {} terms", limits::terms));
  }
  extents_.push_back(extent);
  program_.terms.push_back(std::move(term));
  return static_cast<Index>(program_.terms.size() - 1);
}

Index Terms::link(const Expr& expression) {
  if (has_no_defined_value(expression)) {
    return add({.type = expression.op == Op::Literal ? expression.type : Type::Boolean, .undefined = true});
  }
  if (expression.op == Op::Literal) {
    const auto* text = expression.literal.get<std::string>();
    const bool blank = text != nullptr && text->find_first_not_of(" \t\r\n") == std::string::npos;
    return add({.type = expression.type, .sent_blank = blank && tree_.is_sent(node_), .literal = expression.literal});
  }
  if (expression.op == Op::Variable) {
    return link_variable(expression);
  }
  if (expression.op == Op::ArrayElement) {
    return link_element(expression);
  }
  if (is_lookup(expression.op)) {
    return link_lookup(expression);
  }
  return is_about_node(expression.op) ? link_node_reference(expression) : link_function(expression);
}

Index Terms::link(const Expr& expression, Type wanted, std::string_view role) {
  const Index term = link(expression);
  if (!fits(type_of(term), wanted)) {
    refuse(expression.line, fmt::format("{} must be {}, but is {}", role, name_of(wanted), name_of(type_of(term))));
  }
  return term;
}

bool Terms::writable(const Expr& expression) const {
  const Expr& whole = expression.op == Op::ArrayElement ? expression.operands.at(0) : expression;
  const std::optional<Bound> bound = whole.op == Op::Variable ? scope_.find(whole.name) : std::nullopt;
  return bound && bound->writable;
}

Index Terms::link_target(const Expr& expression) {
  const Index term = link(expression);
  if (!writable(expression)) {
    refuse(expression.line, "what is assigned to must be a local or InOut variable, or an element of one");
  }
  return term;
}

Index Terms::link_variable(const Expr& expression) {
  const std::optional<Bound> bound = scope_.find(expression.name);
  if (!bound) {
    refuse(expression.line, "there is no variable " + expression.name + " in scope");
  }
  const Type type = type_of(bound->term);
  // An Integer is promoted where a Real is wanted, but the element that names a variable gives its declared type.
  const bool right_scalar = bound->alias ? fits(type, expression.type) : type == expression.type;
  if (expression.type == Type::Any ? !accepts(Operands::Array, type) : !right_scalar) {
    refuse(expression.line, fmt::format("the variable {} is {}, but is used as {}", expression.name, name_of(type),
                                        expression.type == Type::Any ? "an array" : name_of(expression.type)));
  }
  expanded_terms_ += extents_[bound->term].size;
  return bound->term;
}

Index Terms::link_element(const Expr& expression) {
  const Index array = link(expression.operands.at(0));
  if (!accepts(Operands::Array, type_of(array))) {
    refuse(expression.line, fmt::format("only an array has elements, but this is {}", name_of(type_of(array))));
  }
  const Index index = link(expression.operands.at(1), Type::Integer, "an index");
  return add({.op = Op::ArrayElement, .type = element_of(type_of(array)), .operands = {array, index}});
}

Index Terms::link_lookup(const Expr& expression) {
  const Expr& name = expression.operands.at(0);
  Term term{.op = expression.op, .operands = {link(name, Type::String, "the name of a lookup")}};
  const std::size_t count = lookup_argument_count(expression.op, expression.operands.size());
  for (std::size_t i = 1; i <= count; ++i) {
    term.operands.push_back(link(expression.operands.at(i)));
  }
  if (const Prototype* declared = prototype(name, &Plan::lookups)) {
    check_arguments(*declared, std::span(term.operands).subspan(1), expression.line);
    term.type = declared->result ? declared->result->type : Type::Any;
  }
  if (expression.op == Op::LookupTolerance) {
    term.operands.push_back(link(expression.operands.back(), Type::Real, "a tolerance"));
  }
  return add(std::move(term));
}

Index Terms::link_node_reference(const Expr& expression) {
  const Index target = tree_.resolve(node_, expression);
  if (target == none) {
    const bool by_id = expression.direction == Direction::ById;
    refuse(expression.line,
           fmt::format("there is no {} {}", by_id ? "node in reach named" : name_of(expression.direction),
                       expression.name));
  }
  if (expression.op == Op::HandleOf && program_.nodes[target].type != NodeType::Command) {
    refuse(expression.line, "only a Command node has a command handle, and " + program_.nodes[target].id + " is none");
  }
  return add({.op = expression.op,
              .type = signature_of(expression.op).result,
              .state = expression.state,
              .at_end = expression.at_end,
              .target = target});
}

Index Terms::link_function(const Expr& expression) {
  const Signature& signature = signature_of(expression.op);
  const std::string_view name = name_of(expression.op);
  if (expression.operands.size() < signature.least || expression.operands.size() > signature.most) {
    refuse(expression.line,
           fmt::format("{} takes {}{} operands, but has {}", name, signature.most == unbounded ? "at least " : "",
                       signature.least, expression.operands.size()));
  }
  Term term{.op = expression.op, .type = signature.result};
  EnumSet<Type> types;
  for (const Expr& operand : expression.operands) {
    term.operands.push_back(link(operand));
    const Type type = type_of(term.operands.back());
    if (!accepts(signature.operands, type)) {
      refuse(operand.line, fmt::format("{} cannot take an operand of type {}", name, name_of(type)));
    }
    types.insert(type);
  }
  if (signature.operands == Operands::Internal && type_of(term.operands[0]) != type_of(term.operands[1])) {
    refuse(expression.line, fmt::format("{} cannot compare {} with {}", name, name_of(type_of(term.operands[0])),
                                        name_of(type_of(term.operands[1]))));
  }
  if (term.type == Type::Any && (types.contains(Type::Real) || !types.contains(Type::Any))) {
    term.type = types.contains(Type::Real) ? Type::Real : Type::Integer;
  }
  return add(std::move(term));
}

const Prototype* Terms::prototype(const Expr& name, std::vector<Prototype> Plan::*kind) {
  const Plan& plan = *tree_.source(node_).plan;
  const auto [entry, fresh] = prototypes_.try_emplace(&(plan.*kind));
  if (fresh) {
    for (const Prototype& declared : plan.*kind) {
      entry->second.emplace(declared.name, &declared);
    }
  }
  const auto* text = name.op == Op::Literal ? name.literal.get<std::string>() : nullptr;
  const auto found = text != nullptr ? entry->second.find(*text) : entry->second.end();
  return found != entry->second.end() ? found->second : nullptr;
}

void Terms::check_arguments(const Prototype& prototype, std::span<const Index> arguments, Line line) const {
  const std::size_t declared = prototype.parameters.size();
  if (arguments.size() < declared || (arguments.size() > declared && !prototype.more_parameters)) {
    refuse(line, fmt::format("{} is declared with {}{} parameters, but is given {}", prototype.name,
                             prototype.more_parameters ? "at least " : "", declared, arguments.size()));
  }
  for (std::size_t i = 0; i < declared; ++i) {
    if (!fits(type_of(arguments[i]), prototype.parameters[i].type)) {
      refuse(line, fmt::format("argument {} of {} must be {}, but is {}", i + 1, prototype.name,
                               name_of(prototype.parameters[i].type), name_of(type_of(arguments[i]))));
    }
  }
}

void Terms::refuse(Line line, const std::string& cause) const {
  const Tree::Source& at = tree_.source(node_);
  throw InputError(at.plan->origin.file, line.number > 0 ? line : at.node->line, "node " + at.node->id + ": " + cause);
}

}  // namespace plexdiff::linking
