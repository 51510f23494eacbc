// PLEXILScript XML to scripts.
#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <strings.h>

#include "plan/read.hpp"
#include "plan/script_types.hpp"
#include "plan/text_file.hpp"
#include "plan/xml/element.hpp"
#include "plan/xml/scalars.hpp"

namespace plexdiff {
namespace {

using xml::Element;
using xml::Fields;

Type read_type(const Element& element, const std::string& name) {
  const auto* found = std::ranges::find(script_type_names, name);
  if (found == script_type_names.end()) {
    element.refuse(fmt::format("found type=\"{}\", expected one of {}", name, fmt::join(script_type_names, ", ")));
  }
  return static_cast<Type>(found - script_type_names.begin() + 1);
}

Value read_scalar(const Element& element, Type type, std::string_view unknown) {
  std::string text = element.text();
  const std::string word(type == Type::String ? text : trimmed(text));
  if (word == unknown || (unknown == unknown_script_value && strcasecmp(word.c_str(), unknown.data()) == 0)) {
    return {};
  }
  if (type == Type::String) {
    return Value{std::move(text)};
  }
  std::optional<Value> value = xml::parse_scalar(text, type);
  if (!value) {
    element.refuse(
        fmt::format("found \"{:.40}\" in <{}>, expected {}", text, element.name(), xml::expected_spelling(type)));
  }
  return *std::move(value);
}

void read_parameter(const Element& element, Call& call) {
  const Type type = read_type(element, element.attribute("type").value_or("string"));
  if (!is_array(type)) {
    call.add_argument(read_scalar(element, type, unknown_script_parameter), type);
    return;
  }
  // The schema gives an array no form here. This one is plexdiff's own, and TestExec does not read it.
  Array array{element_of(type), {}};
  for (const Element& item : element.children_named("Value")) {
    array.items.push_back(read_scalar(item, array.element, unknown_script_value));
  }
  call.add_argument(Value{std::move(array)}, type);
}

Value read_payload(const Element& element, const Fields& fields, std::string_view label, const ScriptEvent& event) {
  const bool is_handle = event.kind == Input::Ack && event.type == Type::String;
  if (!is_array(event.type)) {
    return read_scalar(fields.required(label), is_handle ? Type::CommandHandle : event.type, unknown_script_value);
  }
  Array array{element_of(event.type), {}};
  for (const Element& item : fields.all(label)) {
    array.items.push_back(read_scalar(item, array.element, unknown_script_value));
  }
  if (array.items.empty() || array.items.size() > limits::array_size) {
    element.refuse(fmt::format("<{}> must hold from 1 to {} <{}> elements", element.name(), limits::array_size, label));
  }
  return Value{std::move(array)};
}

ScriptEvent read_event(const Element& element) {
  const std::optional<Input> kind = parse_enum<Input>(element.name());
  if (!kind) {
    element.refuse_unexpected(
        fmt::format("<{}>, <Simultaneous> or <Delay>", fmt::join(Spelling<Input>::names, ">, <")));
  }
  ScriptEvent event{.kind = *kind, .line = element.line()};
  event.subject.name = element.required_attribute(*kind == Input::SendPlan ? "file" : "name");
  if (*kind == Input::SendPlan || *kind == Input::UpdateAck) {
    for (const Element& child : element.children()) {
      child.refuse_unexpected("nothing");
    }
    return event;
  }
  const std::string_view label = *kind == Input::State ? "Value" : "Result";
  const Fields fields(element, {"Param", label});
  for (const Element& parameter : fields.all("Param")) {
    read_parameter(parameter, event.subject);
  }
  event.type = read_type(element, element.required_attribute("type"));
  event.value = read_payload(element, fields, label, event);
  // Scripts of release 4.6 give a number here.
  if (const auto* number = event.value.get<Integer>(); number != nullptr && *kind == Input::AbortAck) {
    event.value = Value{*number != 0};
    event.type = Type::Boolean;
  }
  if (*kind == Input::AbortAck && event.value.get<bool>() == nullptr) {
    element.refuse("the result of <CommandAbort> must be true or false, with type=\"bool\"");
  }
  return event;
}

ScriptStep read_step(const Element& element) {
  if (element.name() == "Delay") {
    // Scripts write a length of time here, but a Delay only takes a step.
    [[maybe_unused]] const std::string length = element.text();
    return {};
  }
  if (element.name() != "Simultaneous") {
    return {read_event(element)};
  }
  ScriptStep step;
  for (const Element& child : element.children()) {
    if (child.name() == "SendPlan" || child.name() == "Simultaneous" || child.name() == "Delay") {
      child.refuse(fmt::format("<{}> cannot stand inside <{}>", child.name(), element.name()));
    }
    step.push_back(read_event(child));
  }
  return step;
}

}  // namespace

Script read_script(std::string bytes, const std::string& file) {
  const xml::Document document(std::move(bytes), file);
  const Element root = document.root();
  if (root.name() == "PlexilPlan") {
    root.refuse("this is a plan (<PlexilPlan>), expected a script; give the plan first and the script second");
  }
  if (root.name() != "PLEXILScript") {
    root.refuse(fmt::format("found the root element <{}>, expected <PLEXILScript>", root.name()));
  }
  const Fields fields(root, {"InitialState", "Script"});
  Script script{.origin = {file}};
  if (const auto initial = fields.optional("InitialState")) {
    for (const Element& state : initial->children_named("State")) {
      script.initial.push_back(read_event(state));
    }
  }
  for (const Element& element : fields.required("Script").children()) {
    script.steps.push_back(read_step(element));
  }
  return script;
}

}  // namespace plexdiff
