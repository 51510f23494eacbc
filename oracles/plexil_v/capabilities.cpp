// What PLEXIL-V can be given, and what its output shows.
#include "plexil_v/capabilities.hpp"

#include <algorithm>
#include <set>

#include "plan/walk.hpp"

namespace plexdiff {
namespace {

bool is_plain_name(std::string_view name) {
  constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
  return !name.empty() && name.find_first_not_of(letters) == std::string_view::npos;
}

bool is_plain_value(const Value& value) {
  if (const auto* array = value.get<Array>()) {
    return std::ranges::all_of(array->items, is_plain_value);
  }
  const auto* text = value.get<std::string>();
  return text == nullptr || std::ranges::all_of(*text, [](char letter) {
           return letter >= ' ' && letter <= '~' && letter != '"' && letter != '\\';
         });
}

class TextCheck {
 public:
  explicit TextCheck(const Case& subject) {
    for_each_case_node(subject, [&](const Node& node) { check_node(node); });
    for_each_script_event(subject.script, [&](const ScriptEvent& event) {
      check_name(event.subject.name);
      std::ranges::for_each(event.subject.arguments, [&](const Value& argument) { check_value(argument); });
      check_value(event.value);
    });
  }

  std::string obstacle;

 private:
  void check_name(std::string_view name) {
    obstacle = is_plain_name(name) ? obstacle : "a name with other characters than letters, digits, _ and -";
  }

  void check_value(const Value& value) {
    obstacle = is_plain_value(value) ? obstacle : "a string with quotes, backslashes or other than printable ASCII";
  }

  void check_literal_name(const Expr& name) {
    if (const auto* text = name.literal.get<std::string>()) {
      check_name(*text);
    }
  }

  void check_node(const Node& node) {
    check_name(node.id);
    for (const Declaration& declaration : node.variables) {
      check_name(declaration.name);
    }
    if (const auto* command = std::get_if<CommandBody>(&node.body)) {
      check_literal_name(command->name);
    } else if (const auto* update = std::get_if<UpdateBody>(&node.body)) {
      std::ranges::for_each(update->pairs, [&](const Binding& pair) { check_name(pair.name); });
    } else if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
      std::ranges::for_each(call->aliases, [&](const Binding& alias) { check_name(alias.name); });
    }
    for_each_expression(node, [&](const Expr& expression) {
      check_value(expression.literal);
      if (is_lookup(expression.op)) {
        check_literal_name(expression.operands[0]);
      }
    });
  }
};

}  // namespace

Language plexil_v_language() {
  return {Language().features - EnumSet<Feature>{Feature::ComputedInitializers, Feature::Tolerances,
                                                 Feature::ComputedNames, Feature::Priorities, Feature::NodePriorities,
                                                 Feature::Mutexes, Feature::Resources, Feature::SendPlan,
                                                 Feature::InvalidPlans, Feature::ArrayParameters},
          {Op::Literal,
           Op::Variable,
           Op::ArrayElement,
           Op::LookupNow,
           Op::LookupOnChange,
           Op::StateOf,
           Op::OutcomeOf,
           Op::FailureOf,
           Op::HandleOf,
           Op::Timepoint,
           Op::Finished,
           Op::Succeeded,
           Op::Skipped,
           Op::PostconditionFailed,
           Op::NoChildFailed,
           Op::And,
           Op::Or,
           Op::Not,
           Op::IsKnown,
           Op::EqNumeric,
           Op::NeNumeric,
           Op::EqString,
           Op::NeString,
           Op::EqInternal,
           Op::Lt,
           Op::Le,
           Op::Gt,
           Op::Ge,
           Op::Add,
           Op::Sub,
           Op::Mul,
           Op::Mod,
           Op::Concat}};
}

Visibility plexil_v_visibility() {
  // A Real variable may hold an Integer there, so a command's arguments are compared as text.
  return {Level::Micro,
          {Detail::Transitions, Detail::Outcomes, Detail::FailureTypes, Detail::InterruptCauses, Detail::Commands,
           Detail::ActionNodes},
          Notation::Words};
}

std::string plexil_v_id(std::string id) {
  std::ranges::replace(id, '_', '-');
  return id;
}

std::string plexil_v_obstacle(const Case& subject, const Program& program) {
  if (std::string missing = missing_parts(language_of(subject), plexil_v_language()); !missing.empty()) {
    return missing;
  }
  std::set<std::string> paths;
  for (const LinkedNode& node : program.nodes) {
    if (!paths.insert(plexil_v_id(node.path)).second) {
      return "node ids that differ only in _ and -";
    }
  }
  return TextCheck(subject).obstacle;
}

}  // namespace plexdiff
