// Plans and scripts to XML.
#include <fmt/format.h>
#include <pugixml.hpp>

#include "plan/schema.hpp"
#include "plan/script_types.hpp"
#include "plan/write.hpp"
#include "plan/xml/respelling.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff {
namespace {

using pugi::xml_node;

/// Every name passed here is a literal or a whole std::string, and so ends in a zero.
xml_node add(xml_node parent, std::string_view name) { return parent.append_child(name.data()); }

xml_node add_text(xml_node parent, std::string_view name, std::string_view text) {
  xml_node element = add(parent, name);
  if (!text.empty()) {
    element.text().set(text.data(), text.size());
  }
  return element;
}

void set(xml_node element, const char* name, std::string_view value) {
  element.append_attribute(name).set_value(value.data(), value.size());
}

/// pugixml writes a carriage return in text as it is, and a reader would take that for a line break.
class TextSink : public pugi::xml_writer {
 public:
  void write(const void* data, std::size_t size) override { text_.append(static_cast<const char*>(data), size); }

  std::string take() {
    for (std::size_t at = 0; (at = text_.find('\r', at)) != std::string::npos;) {
      text_.replace(at, 1, "&#13;");
    }
    for (std::size_t at = 0; (at = text_.find(xml::written_reference_start, at)) != std::string::npos;) {
      text_.replace(at, xml::written_reference_start.size(), "&#");
    }
    return std::move(text_);
  }

 private:
  std::string text_;
};

std::string serialized(pugi::xml_document& document, Layout layout) {
  xml_node declaration = document.prepend_child(pugi::node_declaration);
  set(declaration, "version", "1.0");
  set(declaration, "encoding", "UTF-8");
  TextSink sink;
  document.save(sink, " ", layout == Layout::Indented ? pugi::format_indent : pugi::format_raw, pugi::encoding_utf8);
  return sink.take();
}

void add_expression(xml_node parent, const Expr& expression);

void add_wrapped(xml_node parent, std::string_view wrapper, const std::optional<Expr>& expression) {
  if (expression) {
    add_expression(add(parent, wrapper), *expression);
  }
}

void add_literal(xml_node parent, const Value& value, Type type) {
  if (const auto* array = value.get<Array>()) {
    const xml_node element = add(parent, "ArrayValue");
    set(element, "Type", name_of(array->element));
    for (const Value& item : array->items) {
      add_literal(element, item, array->element);
    }
  } else {
    add_text(parent, std::string(name_of(type)) + "Value", xml::scalar_text(value));
  }
}

void add_node_reference(xml_node element, const Expr& expression) {
  if (expression.direction == Direction::ById) {
    add_text(element, "NodeId", expression.name);
  } else {
    set(add_text(element, "NodeRef", expression.name), "dir", name_of(expression.direction));
  }
  if (expression.op == Op::Timepoint) {
    add_text(element, "NodeStateValue", name_of(expression.state));
    add_text(element, "Timepoint", expression.at_end ? "END" : "START");
  }
}

void add_lookup(xml_node parent, const Expr& expression) {
  const xml_node element = add(parent, expression.op == Op::LookupNow ? "LookupNow" : "LookupOnChange");
  add_expression(add(element, "Name"), expression.operands[0]);
  if (expression.op == Op::LookupTolerance) {
    add_expression(add(element, "Tolerance"), expression.operands.back());
  }
  const std::size_t count = lookup_argument_count(expression.op, expression.operands.size());
  const xml_node arguments = count > 0 ? add(element, "Arguments") : xml_node();
  for (std::size_t i = 1; i <= count; ++i) {
    add_expression(arguments, expression.operands[i]);
  }
}

void add_expression(xml_node parent, const Expr& expression) {
  if (expression.op == Op::Literal) {
    add_literal(parent, expression.literal, expression.type);
  } else if (expression.op == Op::Variable) {
    const std::string kind(expression.type == Type::Any ? "Array" : name_of(expression.type));
    add_text(parent, kind + "Variable", expression.name);
  } else if (is_lookup(expression.op)) {
    add_lookup(parent, expression);
  } else if (is_about_node(expression.op)) {
    add_node_reference(add(parent, name_of(expression.op)), expression);
  } else {
    const xml_node element = add(parent, name_of(expression.op));
    for (const Expr& operand : expression.operands) {
      const bool is_index = expression.op == Op::ArrayElement && &operand == &expression.operands.back();
      add_expression(is_index ? add(element, "Index") : element, operand);
    }
  }
}

void add_type(xml_node element, Type type, const std::optional<std::size_t>& max_size) {
  add_text(element, "Type", name_of(is_array(type) ? element_of(type) : type));
  if (max_size) {
    add_text(element, "MaxSize", std::to_string(*max_size));
  }
}

xml_node child_or_new(xml_node parent, const char* name) {
  const xml_node last = parent.last_child();
  return std::string_view(last.name()) == name ? last : add(parent, name);
}

void add_variables(xml_node parent, const std::vector<Declaration>& declarations) {
  for (const Declaration& declaration : declarations) {
    const xml_node group =
        declaration.access == Access::Local
            ? child_or_new(parent, "VariableDeclarations")
            : child_or_new(child_or_new(parent, "Interface"), declaration.access == Access::In ? "In" : "InOut");
    const xml_node element = add(group, is_array(declaration.type) ? "DeclareArray" : "DeclareVariable");
    add_text(element, "Name", declaration.name);
    add_type(element, declaration.type, declaration.max_size);
    if (has_bare_values(declaration)) {
      const xml_node initial = add(element, "InitialValue");
      for (const Value& item : declaration.initial->literal.get<Array>()->items) {
        add_literal(initial, item, element_of(declaration.type));
      }
    } else {
      add_wrapped(element, "InitialValue", declaration.initial);
    }
  }
}

void add_resources(xml_node parent, const std::vector<ResourceUse>& resources) {
  for (const ResourceUse& use : resources) {
    const xml_node element = add(child_or_new(parent, "ResourceList"), "Resource");
    add_expression(add(element, "ResourceName"), use.name);
    add_wrapped(element, "ResourcePriority", use.priority);
    add_wrapped(element, "ResourceLowerBound", use.lower_bound);
    add_wrapped(element, "ResourceUpperBound", use.amount);
    add_wrapped(element, "ResourceReleaseAtTermination", use.release);
  }
}

void add_bindings(xml_node parent, const char* name, const char* label, const std::vector<Binding>& bindings) {
  for (const Binding& binding : bindings) {
    const xml_node element = add(parent, name);
    add_text(element, label, binding.name);
    add_expression(element, binding.value);
  }
}

/// Writes nodes. It tracks the arrays in scope, since the wrapper of an assigned value is named after its type.
class NodeWriter {
 public:
  void add_node(xml_node parent, const Node& node) {
    const xml_node element = add(parent, "Node");
    set(element, "NodeType", name_of(node.type()));
    add_attributes(element, node);
    scopes_.push_back(&node);
    if (node.type() != NodeType::Empty) {
      const xml_node body = add(add(element, "NodeBody"), name_of(node.type()));
      std::visit([this, body](const auto& held) { this->add_body(body, held); }, node.body);
    }
    scopes_.pop_back();
  }

 private:
  static void add_attributes(xml_node element, const Node& node) {
    add_text(element, "NodeId", node.id);
    if (!node.comment.empty()) {
      add_text(element, "Comment", node.comment);
    }
    if (node.priority) {
      add_text(element, "Priority", std::to_string(*node.priority));
    }
    add_variables(element, node.variables);
    for (const std::string& mutex : node.mutexes) {
      add_text(add(child_or_new(element, "VariableDeclarations"), "DeclareMutex"), "Name", mutex);
    }
    for (const std::string& mutex : node.used_mutexes) {
      add_text(child_or_new(element, "UsingMutex"), "Name", mutex);
    }
    for (const Condition condition : all_values<Condition>()) {
      add_wrapped(element, name_of(condition), node.conditions[condition]);
    }
    for (const Binding& annotation : node.annotations) {
      add_expression(add(element, annotation.name), annotation.value);
    }
  }

  [[nodiscard]] Type element_type(const std::string& array) const {
    for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope) {
      for (const Declaration& declaration : (*scope)->variables) {
        if (declaration.name == array) {
          return element_of(declaration.type);
        }
      }
    }
    return Type::Real;
  }

  static void add_body(xml_node /*element*/, const EmptyBody& /*body*/) {}

  void add_body(xml_node element, const AssignmentBody& body) const {
    const Type type =
        body.target.op == Op::ArrayElement ? element_type(body.target.operands[0].name) : body.target.type;
    add_expression(element, body.target);
    add_expression(add(element, is_numeric(type)        ? "NumericRHS"
                                : type == Type::Boolean ? "BooleanRHS"
                                : type == Type::String  ? "StringRHS"
                                                        : "ArrayRHS"),
                   body.value);
  }

  static void add_body(xml_node element, const CommandBody& body) {
    add_resources(element, body.resources);
    if (body.result) {
      add_expression(element, *body.result);
    }
    add_expression(add(element, "Name"), body.name);
    for (const Expr& argument : body.arguments) {
      add_expression(child_or_new(element, "Arguments"), argument);
    }
  }

  static void add_body(xml_node element, const UpdateBody& body) { add_bindings(element, "Pair", "Name", body.pairs); }

  void add_body(xml_node element, const ListBody& body) {
    for (const Node& child : body.children) {
      add_node(element, child);
    }
  }

  static void add_body(xml_node element, const LibraryCallBody& body) {
    add_text(element, "NodeId", body.library);
    add_bindings(element, "Alias", "NodeParameter", body.aliases);
  }

  std::vector<const Node*> scopes_;
};

void add_prototype(xml_node element, const Prototype& prototype) {
  add_text(element, "Name", prototype.name);
  if (prototype.result) {
    add_type(add(element, "Return"), prototype.result->type, prototype.result->max_size);
  }
  for (const Parameter& parameter : prototype.parameters) {
    add_type(add(element, "Parameter"), parameter.type, parameter.max_size);
  }
  if (prototype.more_parameters) {
    add(element, "AnyParameters");
  }
  add_resources(element, prototype.resources);
}

void add_plan(xml_node parent, const Plan& plan, Layout layout) {
  for (const std::string& reason :
       departure_reasons(layout == Layout::Indented ? schema_departures(plan) : EnumSet<Departure>{})) {
    parent.append_child(pugi::node_comment).set_value((" Not valid by the schema: " + reason + ". ").c_str());
  }
  const xml_node element = add(parent, "PlexilPlan");
  const auto declare = [&](const char* name) { return add(child_or_new(element, "GlobalDeclarations"), name); };
  for (const Prototype& command : plan.commands) {
    add_prototype(declare("CommandDeclaration"), command);
  }
  for (const Prototype& state : plan.lookups) {
    add_prototype(declare("StateDeclaration"), state);
  }
  for (const LibraryDeclaration& library : plan.libraries) {
    const xml_node declaration = declare("LibraryNodeDeclaration");
    add_text(declaration, "Name", library.name);
    add_variables(declaration, library.interface);
  }
  for (const std::string& mutex : plan.mutexes) {
    add_text(declare("DeclareMutex"), "Name", mutex);
  }
  NodeWriter().add_node(element, plan.root);
  xml::respell(element, styles_of(plan));
}

void add_parameter(xml_node element, const Value& argument, Type type) {
  if (const auto* array = argument.get<Array>()) {
    const xml_node parameter = add(element, "Param");
    set(parameter, "type", script_type_name(type));
    for (const Value& item : array->items) {
      add_text(parameter, "Value", item.known() ? xml::scalar_text(item) : unknown_script_value);
    }
    return;
  }
  // TestExec reads a Boolean parameter only as a digit.
  const auto* flag = argument.get<bool>();
  const std::string text = flag != nullptr ? std::string(*flag ? "1" : "0") : xml::scalar_text(argument);
  set(add_text(element, "Param", text), "type", script_type_name(type));
}

void add_event(xml_node parent, const ScriptEvent& event) {
  const xml_node element = add(parent, name_of(event.kind));
  set(element, event.kind == Input::SendPlan ? "file" : "name", event.subject.name);
  if (event.kind == Input::SendPlan || event.kind == Input::UpdateAck) {
    return;
  }
  set(element, "type", script_type_name(event.type));
  for (std::size_t i = 0; i < event.subject.arguments.size(); ++i) {
    add_parameter(element, event.subject.arguments[i], event.subject.argument_type(i));
  }
  const auto* array = event.value.get<Array>();
  for (const Value& item : array != nullptr ? array->items : std::vector{event.value}) {
    add_text(element, event.kind == Input::State ? "Value" : "Result",
             item.known() ? xml::scalar_text(item) : unknown_script_value);
  }
}

}  // namespace

std::string write_plan(const Plan& plan, Layout layout) {
  pugi::xml_document document;
  add_plan(document.root(), plan, layout);
  return serialized(document, layout);
}

std::string write_sent_plan(const SentPlan& sent, Layout layout) {
  pugi::xml_document document;
  add_plan(sent.wrapped ? add(document.root(), "Plans") : document.root(), sent.plan, layout);
  return serialized(document, layout);
}

std::string write_script(const Script& script, Layout layout) { return write_script(script, layout, {}); }

std::string write_script(const Script& script, Layout layout, EnumSet<Style> styles) {
  pugi::xml_document document;
  const xml_node root = add(document.root(), "PLEXILScript");
  for (const ScriptEvent& event : script.initial) {
    add_event(child_or_new(root, "InitialState"), event);
  }
  const xml_node steps = add(root, "Script");
  for (const ScriptStep& step : script.steps) {
    const xml_node parent = step.size() == 1 ? steps : add(steps, step.empty() ? "Delay" : "Simultaneous");
    for (const ScriptEvent& event : step) {
      add_event(parent, event);
    }
  }
  xml::respell(root, styles);
  return serialized(document, layout);
}

std::string write_resources(const std::vector<ResourceLimit>& resources) { return write_resources(resources, {}); }

std::string write_resources(const std::vector<ResourceLimit>& resources, EnumSet<Style> styles) {
  std::string text;
  for (const ResourceLimit& resource : resources) {
    text += styles.contains(Style::Remarks) ? fmt::format("% {} 0\n\n  ", resource.name) : "";
    text += fmt::format("{} {}", resource.name, real_text(resource.maximum));
    for (const ResourceLimit::Part& part : resource.parts) {
      text += fmt::format(" {} {}", real_text(part.weight), part.name);
    }
    text += '\n';
  }
  return text;
}

}  // namespace plexdiff
