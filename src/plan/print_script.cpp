// Scripts as Plexilscript, the language of `.pst` files.
#include <fmt/format.h>
#include <utf8.h>

#include "plan/interface.hpp"
#include "plan/print.hpp"
#include "plan/print_names.hpp"
#include "plan/script_types.hpp"

namespace plexdiff {
namespace {

/// Plexilscript has no escapes, but copies a string into the XML as it is. So XML's own escapes serve.
std::string print_script_string(std::string_view text) {
  std::string printed = "\"";
  std::string valid;
  utf8::replace_invalid(text.begin(), text.end(), std::back_inserter(valid));
  for (auto next = valid.cbegin(); next != valid.cend();) {
    const std::uint32_t code = utf8::next(next, valid.cend());
    const bool plain =
        code >= ' ' && code <= '~' && std::string_view("\"&<>").find(static_cast<char>(code)) == std::string_view::npos;
    printed += plain ? std::string(1, static_cast<char>(code)) : fmt::format("&#{};", code);
  }
  return printed + "\"";
}

std::string print_script_value(const Value& value) {
  if (const auto* array = value.get<Array>()) {
    return "(" + print_list(array->items, print_script_value) + ")";
  }
  if (!value.known()) {
    return "<unknown>";
  }
  if (const auto* text = value.get<std::string>()) {
    return print_script_string(*text);
  }
  // A number with an exponent can only be written as a string.
  const std::string text = to_text(value);
  const bool quoted = is_internal(value.type()) || (value.type() == Type::Real && text.find('e') != std::string::npos);
  return quoted ? quoted_text(text) : text;
}

/// TestExec reads a Boolean parameter only as a digit, and `<unknown>` only as a value.
std::string print_script_parameter(const Value& argument, Type type) {
  const auto* truth = argument.get<bool>();
  const std::string text = truth != nullptr    ? std::string(*truth ? "1" : "0")
                           : !argument.known() ? quoted_text(unknown_script_parameter)
                                               : print_script_value(argument);
  return text + " : " + std::string(script_type_name(type));
}

std::string print_typed_value(const Value& value, Type type) {
  return print_script_value(value) + " : " + std::string(script_type_name(type));
}

/// The short form of an acknowledgement, for the handles that have one.
std::string_view acknowledgement_keyword(const ScriptEvent& event) {
  const auto* handle = event.value.get<CommandHandle>();
  if (event.kind != Input::Ack || handle == nullptr) {
    return "";
  }
  constexpr EnumMap<CommandHandle, std::string_view> keywords{{"command-success", "command-sent-to-system",
                                                               "command-accepted", "command-rcvd-by-system",
                                                               "command-failed", "command-denied"}};
  return keywords[*handle];
}

/// Plexilscript has no form of SendPlan; `send-plan` is ours.
std::string print_script_event(const ScriptEvent& event) {
  constexpr EnumMap<Input, std::string_view> keywords{
      {"state", "command", "command-ack", "command-abort", "update-ack", "send-plan"}};
  const std::string keyword(keywords[event.kind]);
  std::string subject = " " + (is_script_identifier(event.subject.name) && event.kind != Input::SendPlan
                                   ? event.subject.name
                                   : quoted_text(event.subject.name));
  if (event.kind == Input::UpdateAck || event.kind == Input::SendPlan) {
    return keyword + subject + ";";
  }
  std::size_t position = 0;
  const auto print_argument = [&](const Value& argument) {
    return print_script_parameter(argument, event.subject.argument_type(position++));
  };
  subject += "(" + print_list(event.subject.arguments, print_argument) + ")";
  if (const std::string_view short_form = acknowledgement_keyword(event); !short_form.empty()) {
    return std::string(short_form) + subject + ";";
  }
  return keyword + subject + " = " + print_typed_value(event.value, event.type) + ";";
}

std::string print_event_block(const std::string& keyword, const ScriptStep& events, const std::string& indent) {
  std::string text = keyword + " {\n";
  for (const ScriptEvent& event : events) {
    text += indent + "  " + print_script_event(event) + "\n";
  }
  return text + indent + "}";
}

}  // namespace

std::string print_script_step(const ScriptStep& step, const std::string& indent) {
  if (step.empty()) {
    return "delay;";
  }
  return step.size() == 1 ? print_script_event(step.front()) : print_event_block("simultaneous", step, indent);
}

/// PLEXILScript has no place for the settings, so they are a comment.
std::string print_interface(const Script& script) {
  const InterfaceSettings settings = read_interface(script.interface);
  std::string names;
  for (const InterfaceSetting setting : all_values<InterfaceSetting>()) {
    if (settings.contains(setting)) {
      names += fmt::format("{}{}", names.empty() ? "" : ", ", name_of(setting));
    }
  }
  return names.empty() ? "" : "// interface: " + names + "\n";
}

std::string print_script(const Script& script) {
  std::string text = print_interface(script);
  text += script.initial.empty() ? "" : print_event_block("initial-state", script.initial, "") + "\n";
  text += script.steps.empty() ? "script {" : "script {\n";
  for (const ScriptStep& step : script.steps) {
    text += "  " + print_script_step(step, "  ") + "\n";
  }
  return text + "}\n";
}

}  // namespace plexdiff
