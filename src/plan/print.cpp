// Plans as Standard PLEXIL. Each Core node is one named action, and a NodeList is a Concurrence.
#include "plan/print.hpp"

#include "plan/print_names.hpp"

namespace plexdiff {
namespace {

/// A leaf node goes on one line if it ends before this column.
constexpr std::size_t printed_width = 80;

std::string print_scalar_type(Type type) { return std::string(name_of(is_array(type) ? element_of(type) : type)); }

std::string print_bounds(Type type, const std::optional<std::size_t>& max_size) {
  return is_array(type) ? "[" + (max_size ? std::to_string(*max_size) : "") + "]" : "";
}

std::string print_declaration(const Declaration& declared) {
  std::string text = declared.access == Access::Local ? "" : declared.access == Access::In ? "In " : "InOut ";
  text += print_scalar_type(declared.type) + " " + print_name(declared.name);
  text += print_bounds(declared.type, declared.max_size);
  return declared.initial ? text + " = " + print_expression(*declared.initial) : text;
}

std::string print_parameter(const Parameter& parameter) {
  return print_scalar_type(parameter.type) + print_bounds(parameter.type, parameter.max_size);
}

std::string print_binding(const Binding& binding) {
  return print_name(binding.name) + " = " + print_expression(binding.value);
}

std::string print_resource_use(const ResourceUse& use) {
  const auto field = [](const std::string& name, const std::optional<Expr>& value) {
    return value ? ", " + name + " = " + print_expression(*value) : "";
  };
  return "Resource Name = " + print_expression(use.name) + field("LowerBound", use.lower_bound) +
         field("UpperBound", use.amount) + field("ReleaseAtTermination", use.release) +
         field("Priority", use.priority) + ";";
}

std::string print_prototype(const Prototype& prototype, const std::string& keyword) {
  std::string parameters = print_list(prototype.parameters, print_parameter);
  if (prototype.more_parameters) {
    parameters += parameters.empty() ? "..." : ", ...";
  }
  std::string text = prototype.result ? print_parameter(*prototype.result) + " " : "";
  text += keyword + " " + print_name(prototype.name);
  text += parameters.empty() && keyword == "Lookup" ? ";" : "(" + parameters + ");";
  for (const ResourceUse& use : prototype.resources) {
    text += "  // " + print_resource_use(use);
  }
  return text + "\n";
}

/// The statement of a leaf node; empty for the others.
struct StatementPrinter {
  std::string operator()(const EmptyBody& /*body*/) const { return ""; }
  std::string operator()(const ListBody& /*body*/) const { return ""; }
  std::string operator()(const AssignmentBody& body) const {
    return print_expression(body.target) + " = " + print_expression(body.value) + ";";
  }
  std::string operator()(const CommandBody& body) const {
    return (body.result ? print_expression(*body.result) + " = " : "") + print_callee(body.name) + "(" +
           print_list(body.arguments, print_expression) + ");";
  }
  std::string operator()(const UpdateBody& body) const {
    return body.pairs.empty() ? "Update;" : "Update " + print_list(body.pairs, print_binding) + ";";
  }
  std::string operator()(const LibraryCallBody& body) const {
    return "LibraryCall " + print_name(body.library) + "(" + print_list(body.aliases, print_binding) + ");";
  }
};

/// What stands before the body, in the order that the grammar asks for.
std::vector<std::string> print_attributes(const Node& node) {
  std::vector<std::string> lines;
  if (!node.comment.empty()) {
    lines.push_back("Comment " + quoted_text(node.comment) + ";");
  }
  for (const Declaration& declared : node.variables) {
    lines.push_back(print_declaration(declared) + ";");
  }
  if (!node.mutexes.empty()) {
    lines.push_back("Mutex " + print_list(node.mutexes, print_name) + ";");
  }
  if (!node.used_mutexes.empty()) {
    lines.push_back("Using " + print_list(node.used_mutexes, print_name) + ";");
  }
  if (node.priority) {
    lines.push_back("Priority " + std::to_string(*node.priority) + ";");
  }
  for (const Condition condition : all_values<Condition>()) {
    if (const auto& expression = node.conditions[condition]) {
      lines.push_back(std::string(name_of(condition)) + " " + print_expression(*expression) + ";");
    }
  }
  if (const auto* command = std::get_if<CommandBody>(&node.body)) {
    for (const ResourceUse& use : command->resources) {
      lines.push_back(print_resource_use(use));
    }
  }
  for (const Binding& annotation : node.annotations) {
    lines.push_back("// " + annotation.name + " " + print_expression(annotation.value));
  }
  return lines;
}

void print_node(const Node& node, const std::string& indent, std::string& text) {
  const auto* list = std::get_if<ListBody>(&node.body);
  const std::string head = indent + print_name(node.id) + (list != nullptr ? ": Concurrence " : ": ");
  const std::string statement = std::visit(StatementPrinter{}, node.body);
  std::vector<std::string> lines = print_attributes(node);
  const bool childless = list == nullptr || list->children.empty();
  if (childless && lines.empty()) {
    text += head + (statement.empty() ? "{}" : statement) + "\n";
    return;
  }
  if (!statement.empty()) {
    lines.push_back(statement);
  }
  std::string one_line = head + "{";
  for (const std::string& line : lines) {
    one_line += " " + line;
  }
  one_line += " }\n";
  if (childless && node.annotations.empty() && one_line.size() <= printed_width) {
    text += one_line;
    return;
  }
  const std::string inner = indent + "  ";
  text += head + "{\n";
  for (const std::string& line : lines) {
    text.append(inner).append(line).append("\n");
  }
  if (list != nullptr) {
    for (const Node& child : list->children) {
      print_node(child, inner, text);
    }
  }
  text += indent + "}\n";
}

}  // namespace

std::string print_plan(const Plan& plan) {
  std::string text;
  for (const Prototype& command : plan.commands) {
    text += print_prototype(command, "Command");
  }
  for (const Prototype& state : plan.lookups) {
    text += print_prototype(state, "Lookup");
  }
  for (const LibraryDeclaration& library : plan.libraries) {
    text += "LibraryNode " + print_name(library.name) + "(" + print_list(library.interface, print_declaration) + ");\n";
  }
  if (!plan.mutexes.empty()) {
    text += "Mutex " + print_list(plan.mutexes, print_name) + ";\n";
  }
  text += text.empty() ? "" : "\n";
  print_node(plan.root, "", text);
  return text;
}

}  // namespace plexdiff
