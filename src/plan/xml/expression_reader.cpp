#include "plan/xml/expression_reader.hpp"

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff::xml {
namespace {

Expr read_at_depth(const Element& element, std::size_t depth);

std::optional<Type> type_before(std::string_view name, std::string_view suffix) {
  if (!name.ends_with(suffix)) {
    return std::nullopt;
  }
  name.remove_suffix(suffix.size());
  const std::optional<Type> type = name == "Date" || name == "Duration" ? Type::Real : parse_enum<Type>(name);
  return type && (is_scalar(*type) || is_internal(*type)) ? type : std::nullopt;
}

Expr read_literal(const Element& element, Type type) {
  std::string text = element.text();
  if (type == Type::String) {
    return literal(Value{std::move(text)});
  }
  if (is_scalar(type) && trimmed(text) == "UNKNOWN") {
    return unknown_literal(type);
  }
  std::optional<Value> value = parse_scalar(text, type);
  if (!value && type == Type::Real) {
    value = parse_special_real(text);
  }
  if (!value) {
    element.refuse(fmt::format("found \"{:.40}\" in <{}>, expected {}", text, element.name(), expected_spelling(type)));
  }
  return literal(*std::move(value));
}

Expr read_node_reference(Op op, const Element& reference) {
  if (reference.name() == "NodeId") {
    return about_node(op, Direction::ById, reference.word());
  }
  if (reference.name() != "NodeRef") {
    reference.refuse_unexpected("<NodeId> or <NodeRef>");
  }
  const std::string spelled = reference.required_attribute("dir");
  const std::optional<Direction> direction = parse_enum<Direction>(spelled);
  if (!direction) {
    reference.refuse(fmt::format("found dir=\"{}\", expected self, parent, child or sibling", spelled));
  }
  const bool named = *direction == Direction::Child || *direction == Direction::Sibling;
  return about_node(op, *direction, named ? reference.word() : "");
}

Expr read_timepoint(const Element& element) {
  const Fields fields(element, {"NodeId", "NodeRef", "NodeStateValue", "Timepoint"});
  const std::optional<Element> by_id = fields.optional("NodeId");
  if (by_id && fields.optional("NodeRef")) {
    element.refuse("<NodeTimepointValue> has both <NodeId> and <NodeRef>");
  }
  Expr timepoint = read_node_reference(Op::Timepoint, by_id ? *by_id : fields.required("NodeRef"));
  timepoint.state = *read_literal(fields.required("NodeStateValue"), Type::NodeState).literal.get<NodeState>();
  const Element edge = fields.required("Timepoint");
  if (edge.word() != "START" && edge.word() != "END") {
    edge.refuse(fmt::format("found the timepoint \"{}\", expected START or END", edge.word()));
  }
  timepoint.at_end = edge.word() == "END";
  return timepoint;
}

Expr read_lookup(const Element& element, Op op, std::size_t depth) {
  const Fields fields = op == Op::LookupNow ? Fields(element, {"Name", "Arguments"})
                                            : Fields(element, {"Name", "Tolerance", "Arguments"});
  Expr result{.op = op};
  result.operands.push_back(read_at_depth(fields.required("Name").only_child(), depth));
  if (const auto arguments = fields.optional("Arguments")) {
    for (const Element& argument : arguments->children()) {
      result.operands.push_back(read_at_depth(argument, depth));
    }
  }
  if (const auto tolerance = fields.optional("Tolerance")) {
    result.op = Op::LookupTolerance;
    result.operands.push_back(read_at_depth(tolerance->only_child(), depth));
  }
  return result;
}

Expr read_array_element(const Element& element, std::size_t depth) {
  const std::vector<Element> parts = element.children();
  if (parts.size() != 2 || parts[1].name() != "Index") {
    element.refuse("<ArrayElement> must hold an array, or its <Name>, and then an <Index>");
  }
  Expr result{.op = Op::ArrayElement};
  result.operands.push_back(parts[0].name() == "Name" ? variable(parts[0].word(), Type::Any)
                                                      : read_at_depth(parts[0], depth));
  result.operands[0].line = parts[0].line();
  result.operands.push_back(read_at_depth(parts[1].only_child(), depth));
  return result;
}

Expr read_operator(const Element& element, Op op, std::size_t depth) {
  if (op == Op::ArrayElement) {
    return read_array_element(element, depth);
  }
  if (is_lookup(op)) {
    return read_lookup(element, op, depth);
  }
  if (is_about_node(op)) {
    return op == Op::Timepoint ? read_timepoint(element) : read_node_reference(op, element.only_child());
  }
  Expr result{.op = op};
  const std::vector<Element> operands = element.children();
  result.operands.reserve(operands.size());
  for (const Element& operand : operands) {
    result.operands.push_back(read_at_depth(operand, depth));
  }
  return result;
}

Expr read_unplaced(const Element& element, std::size_t depth) {
  const std::string_view name = element.name();
  if (const auto type = type_before(name, "Value")) {
    return read_literal(element, *type);
  }
  if (const auto type = type_before(name, "Variable"); type && is_scalar(*type)) {
    return variable(element.word(), *type);
  }
  if (name == "ArrayVariable") {
    return variable(element.word(), Type::Any);
  }
  if (name == "ArrayValue") {
    return read_array_literal(element, read_scalar_type(element, element.required_attribute("Type")),
                              element.children());
  }
  const std::optional<Op> op = parse_enum<Op>(name);
  if (op && op != Op::Literal && op != Op::Variable && op != Op::LookupTolerance) {
    return read_operator(element, *op, depth);
  }
  if (name == "Lookup" || name == "EQ" || name == "NE" || name.starts_with("Node") || name == "MessageReceived") {
    element.refuse(fmt::format("<{}> is no Core PLEXIL expression; compile Extended PLEXIL with plexilc", name));
  }
  element.refuse_unexpected("an expression");
}

Expr read_at_depth(const Element& element, std::size_t depth) {
  if (depth >= limits::expression_depth) {
    element.refuse(fmt::format("expressions nest deeper than the limit of {}", limits::expression_depth));
  }
  Expr expression = read_unplaced(element, depth + 1);
  expression.line = element.line();
  return expression;
}

}  // namespace

Expr read_expression(const Element& element) { return read_at_depth(element, 0); }

Expr read_wrapped_expression(const Element& wrapper) { return read_expression(wrapper.only_child()); }

Type read_scalar_type(const Element& where, const std::string& name) {
  const std::optional<Type> type = type_before(name, "");
  if (!type || !is_scalar(*type)) {
    where.refuse(fmt::format("found the type \"{}\", expected Boolean, Integer, Real or String", name));
  }
  return *type;
}

Expr read_array_literal(const Element& where, Type element, const std::vector<Element>& items) {
  if (items.size() > limits::array_size) {
    where.refuse(fmt::format("the array exceeds the limit of {} elements", limits::array_size));
  }
  Array array{element, {}};
  for (const Element& item : items) {
    const std::optional<Type> type = type_before(item.name(), "Value");
    if (!type || !fits(*type, element)) {
      item.refuse_unexpected(fmt::format("<{}Value>", name_of(element)));
    }
    array.items.push_back(promoted(read_literal(item, *type).literal, element));
  }
  Expr result = literal(Value{std::move(array)});
  result.line = where.line();
  return result;
}

}  // namespace plexdiff::xml
