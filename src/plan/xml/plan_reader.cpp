// Core PLEXIL XML to nodes and plans.
#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "plan/read.hpp"
#include "plan/xml/declaration_reader.hpp"
#include "plan/xml/expression_reader.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff {
namespace {

using xml::Element;
using xml::Fields;

constexpr auto extended_actions =
    spellings("Concurrence", "Sequence", "CheckedSequence", "UncheckedSequence", "Try", "If", "While", "Do", "For",
              "Wait", "OnCommand", "OnMessage", "SynchronousCommand");
constexpr auto right_hand_sides = spellings("BooleanRHS", "NumericRHS", "StringRHS", "ArrayRHS", "LookupRHS", "RHS");

/// `unread` is how many more nodes the file may hold.
Node read_node(const Element& element, std::size_t depth, std::size_t& unread);

void require_node(const Element& element) {
  if (std::ranges::find(extended_actions, element.name()) != extended_actions.end()) {
    element.refuse(
        fmt::format("<{}> is Extended PLEXIL; compile the plan to Core PLEXIL with plexilc", element.name()));
  }
  if (element.name() != "Node") {
    element.refuse_unexpected("<Node>");
  }
}

/// An element that holds a name, in `<label>`, and then one expression.
Binding read_binding(const Element& element, std::string_view label) {
  const std::vector<Element> parts = element.children();
  if (parts.size() != 2 || parts[0].name() != label) {
    element.refuse(fmt::format("<{}> must hold a <{}> and then one expression", element.name(), label));
  }
  return {parts[0].word(), xml::read_expression(parts[1])};
}

AssignmentBody read_assignment(const Element& element) {
  const std::vector<Element> parts = element.children();
  if (parts.size() != 2 || std::ranges::find(right_hand_sides, parts[1].name()) == right_hand_sides.end()) {
    element.refuse(
        "<Assignment> must hold a variable and then a <BooleanRHS>, <NumericRHS>, <StringRHS> or <ArrayRHS>");
  }
  return {xml::read_expression(parts[0]), xml::read_wrapped_expression(parts[1])};
}

CommandBody read_command(const Element& element) {
  const Fields fields(element, {"ResourceList", "BooleanVariable", "IntegerVariable", "RealVariable", "StringVariable",
                                "ArrayVariable", "ArrayElement", "Name", "Arguments"});
  CommandBody command{.name = xml::read_wrapped_expression(fields.required("Name"))};
  for (const Element& part : element.children()) {
    if (part.name().ends_with("Variable") || part.name() == "ArrayElement") {
      if (command.result) {
        part.refuse("<Command> has a second variable for its result");
      }
      command.result = xml::read_expression(part);
    }
  }
  if (const auto arguments = fields.optional("Arguments")) {
    for (const Element& argument : arguments->children()) {
      command.arguments.push_back(xml::read_expression(argument));
    }
  }
  if (const auto resources = fields.optional("ResourceList")) {
    command.resources = xml::read_resource_list(*resources);
  }
  return command;
}

UpdateBody read_update(const Element& element) {
  UpdateBody update;
  for (const Element& pair : element.children_named("Pair")) {
    update.pairs.push_back(read_binding(pair, "Name"));
  }
  return update;
}

LibraryCallBody read_library_call(const Element& element) {
  const Fields fields(element, {"NodeId", "Alias"});
  LibraryCallBody call{.library = fields.required("NodeId").word()};
  for (const Element& alias : fields.all("Alias")) {
    call.aliases.push_back(read_binding(alias, "NodeParameter"));
  }
  return call;
}

Body read_body(const Element& node, const std::optional<Element>& wrapper, std::size_t depth, std::size_t& unread) {
  const std::string spelled = node.required_attribute("NodeType");
  const std::optional<NodeType> type = parse_enum<NodeType>(spelled);
  if (!type) {
    node.refuse(
        fmt::format("found NodeType=\"{}\", expected one of {}", spelled, fmt::join(Spelling<NodeType>::names, ", ")));
  }
  if (*type == NodeType::Empty) {
    if (wrapper && !wrapper->children().empty()) {
      wrapper->refuse("an Empty node has no body");
    }
    return EmptyBody{};
  }
  if (!wrapper) {
    node.refuse(fmt::format("the {} node lacks its <NodeBody>", spelled));
  }
  const Element body = wrapper->only_child();
  if (body.name() != spelled) {
    body.refuse_unexpected(fmt::format("<{}>, as NodeType says", spelled));
  }
  switch (*type) {
    case NodeType::Assignment:
      return read_assignment(body);
    case NodeType::Command:
      return read_command(body);
    case NodeType::Update:
      return read_update(body);
    case NodeType::LibraryNodeCall:
      return read_library_call(body);
    default:
      break;
  }
  ListBody list;
  const std::vector<Element> children = body.children();
  if (children.size() > unread) {
    children[unread].refuse(fmt::format("the plan exceeds the limit of {} nodes", limits::nodes));
  }
  unread -= children.size();
  list.children.reserve(children.size());
  for (const Element& child : children) {
    list.children.push_back(read_node(child, depth + 1, unread));
  }
  return list;
}

void read_attributes(const Fields& fields, Node& node) {
  if (const auto comment = fields.optional("Comment")) {
    node.comment = comment->text();
  }
  if (const auto priority = fields.optional("Priority")) {
    node.priority = xml::read_natural_number(*priority);
  }
  if (const auto interface = fields.optional("Interface")) {
    node.variables = xml::read_interface(*interface);
  }
  if (const auto declarations = fields.optional("VariableDeclarations")) {
    xml::read_local_declarations(*declarations, node);
  }
  for (const Element& use : fields.all("UsingMutex")) {
    for (const Element& name : use.children_named("Name")) {
      node.used_mutexes.push_back(name.word());
    }
  }
  for (const Condition condition : all_values<Condition>()) {
    if (const auto given = fields.optional(name_of(condition))) {
      node.conditions[condition] = xml::read_wrapped_expression(*given);
    }
  }
  for (const char* name : {"Assume", "Desire", "Expect"}) {
    for (const Element& annotation : fields.all(name)) {
      node.annotations.push_back({name, xml::read_wrapped_expression(annotation)});
    }
  }
}

/// These attributes only help a reader, so one that makes no sense is passed over.
SourcePlace read_source_place(const Element& element) {
  const std::optional<Value> line = xml::parse_scalar(element.attribute("LineNo").value_or(""), Type::Integer);
  return {element.attribute("FileName").value_or(""), line ? std::max(0, *line->get<Integer>()) : 0};
}

Node read_node(const Element& element, std::size_t depth, std::size_t& unread) {
  require_node(element);
  if (depth >= limits::node_depth) {
    element.refuse(fmt::format("nodes nest deeper than the limit of {}", limits::node_depth));
  }
  const Fields fields(
      element, {"NodeId", "NodeBody", "StartCondition", "EndCondition", "VariableDeclarations", "SkipCondition",
                "PreCondition", "ExitCondition", "InvariantCondition", "PostCondition", "RepeatCondition", "Interface",
                "Priority", "UsingMutex", "Comment", "Assume", "Desire", "Expect"});
  const Element id = fields.required("NodeId");
  Node node{.id = id.word(), .line = element.line(), .source = read_source_place(element)};
  const std::optional<std::string> generated = id.attribute("generated");
  node.source.generated = generated == "1" || generated == "true";
  read_attributes(fields, node);
  node.body = read_body(element, fields.optional("NodeBody"), depth, unread);
  return node;
}

Plan read_plan_element(const Element& element, const std::string& file) {
  if (element.name() == "PLEXILScript") {
    element.refuse("this is a script (<PLEXILScript>), expected a plan; give the plan first and the script second");
  }
  if (element.name() != "PlexilPlan") {
    element.refuse(fmt::format("found the root element <{}>, expected <PlexilPlan>", element.name()));
  }
  Plan plan{.origin = {file}};
  bool has_root = false;
  for (const Element& part : element.children()) {
    if (part.name() == "GlobalDeclarations") {
      xml::read_global_declarations(part, plan);
    } else {
      std::size_t unread = limits::nodes - 1;
      plan.root = read_node(part, 0, unread);
      if (std::exchange(has_root, true)) {
        part.refuse("the plan has a second root node");
      }
    }
  }
  if (!has_root) {
    element.refuse("<PlexilPlan> lacks its <Node>");
  }
  if (plan.root.source.file.empty()) {
    plan.root.source.file = read_source_place(element).file;
  }
  return plan;
}

}  // namespace

Plan read_plan(std::string bytes, const std::string& file) {
  const xml::Document document(std::move(bytes), file);
  return read_plan_element(document.root(), file);
}

SentPlan read_sent_plan(std::string bytes, const std::string& file) {
  const xml::Document document(std::move(bytes), file);
  const Element root = document.root();
  const bool wrapped = root.name() != "PlexilPlan" && root.name() != "PLEXILScript";
  return {file.substr(file.rfind('/') + 1), read_plan_element(wrapped ? root.only_child() : root, file), wrapped};
}

}  // namespace plexdiff
