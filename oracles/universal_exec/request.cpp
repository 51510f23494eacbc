#include "universal_exec/request.hpp"

#include <fmt/format.h>

#include "plan/case_files.hpp"
#include "plan/interface.hpp"

namespace plexdiff::universal_exec {
namespace {

class RequestWriter {
 public:
  void word(std::string_view text) { text_ += fmt::format("{}:{}", text.size(), text); }
  void count(std::size_t number) { word(std::to_string(number)); }

  void words(const std::vector<std::string>& texts) {
    count(texts.size());
    for (const std::string& text : texts) {
      word(text);
    }
  }

  void element(const ScriptStep& events) {
    count(events.size());
    for (const ScriptEvent& event : events) {
      word(name_of(event.kind));
      word(event.subject.name);
      count(event.subject.arguments.size());
      for (std::size_t i = 0; i < event.subject.arguments.size(); ++i) {
        value(event.subject.arguments[i], event.subject.argument_type(i));
      }
      value(event.value, Type::Any);
    }
  }

  std::string take() && { return std::move(text_); }

 private:
  /// Two words, and then the items of an array. A command handle goes as its name.
  void value(const Value& given, Type type_if_unknown) {
    word(!given.known() ? "Unknown" : is_internal(given.type()) ? "String" : name_of(given.type()));
    if (const auto* array = given.get<Array>()) {
      count(array->items.size());
      for (const Value& item : array->items) {
        value(item, array->element);
      }
    } else if (const auto* text = given.get<std::string>()) {
      word(*text);
    } else {
      word(given.known() ? to_text(given) : std::string(name_of(type_if_unknown)));
    }
  }

  std::string text_;
};

std::string attribute_text(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    const bool special = letter == '"' || letter == '&' || letter == '<' || (letter >= 0 && letter < ' ');
    escaped += special ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return escaped;
}

}  // namespace

std::string interface_configuration(const std::filesystem::path& plugin) {
  return fmt::format(
      R"(<Interfaces><Adapter AdapterType="Utility"/><Adapter AdapterType="Plexdiff" LibPath="{}"/></Interfaces>)",
      attribute_text(plugin.string()));
}

std::string write_request(const Job& job, std::size_t byte_limit) {
  const Script& script = job.subject.script;
  RequestWriter writer;
  writer.count(job.event_limit);
  writer.count(byte_limit);
  writer.words(write_interface(job.program.interface));
  std::vector<std::string> libraries;
  libraries.reserve(job.subject.libraries.size());
  for (const Plan& library : job.subject.libraries) {
    libraries.push_back(library.root.id + ".plx");
  }
  writer.words(libraries);
  writer.word(job.subject.resources.empty() ? "" : resource_file_name);
  writer.count(1 + script.steps.size());
  ScriptStep first{{Input::SendPlan, {std::string(plan_file_name), {}}}};
  first.insert(first.end(), script.initial.begin(), script.initial.end());
  writer.element(first);
  for (const ScriptStep& step : script.steps) {
    writer.element(step);
  }
  return std::move(writer).take();
}

}  // namespace plexdiff::universal_exec
