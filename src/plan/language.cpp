#include "plan/language.hpp"

#include "plan/defects.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

class UsedLanguage {
 public:
  explicit UsedLanguage(const Case& subject) {
    note(Feature::SendPlan, !subject.sent.empty());
    note(Feature::Resources, !subject.resources.empty());
    if (const Defect* defect = defect_of(subject)) {
      language.features = language.features | features_of(*defect);
    }
    for_each_plan(subject, [&](const Plan& plan) { note(Feature::Mutexes, !plan.mutexes.empty()); });
    for_each_case_node(subject, [&](const Node& node) { note_node(node); });
    for_each_script_event(subject.script, [&](const ScriptEvent& event) {
      note_type(event.kind == Input::Ack ? Type::Any : event.type);
      for (const Value& argument : event.subject.arguments) {
        note(Feature::ArrayParameters, is_array(argument.type()));
      }
    });
  }

  Language language{{}, {}};

 private:
  void note(Feature feature, bool used) {
    if (used) {
      language.features.insert(feature);
    }
  }

  void note_type(Type type) {
    const Type scalar = is_array(type) ? element_of(type) : type;
    note(Feature::Arrays, is_array(type));
    note(Feature::Reals, scalar == Type::Real);
    note(Feature::Strings, scalar == Type::String);
  }

  /// A literal name is no use of strings.
  void note_name(const Expr& name) {
    if (name.op != Op::Literal) {
      note(Feature::ComputedNames, true);
      note_expression(name);
    }
  }

  void note_expression(const Expr& expression) {
    language.operators.insert(expression.op);
    note_type(expression.type);
    note(Feature::UndefinedValues, has_no_defined_value(expression));
    note(Feature::NodeReferences, is_about_node(expression.op));
    note(Feature::Timepoints, expression.op == Op::Timepoint);
    note(Feature::Arrays, expression.op == Op::ArrayElement);
    const bool lookup = is_lookup(expression.op) && !expression.operands.empty();
    if (lookup) {
      note(Feature::Lookups, true);
      note(Feature::Tolerances, expression.op == Op::LookupTolerance);
      note(Feature::LookupParameters, lookup_argument_count(expression.op, expression.operands.size()) > 0);
      note_name(expression.operands[0]);
    }
    for (std::size_t i = lookup ? 1 : 0; i < expression.operands.size(); ++i) {
      note_expression(expression.operands[i]);
    }
  }

  void note_node(const Node& node) {
    note(Feature::Lists, node.type() == NodeType::NodeList);
    note(Feature::Assignments, node.type() == NodeType::Assignment);
    note(Feature::Updates, node.type() == NodeType::Update);
    note(Feature::Libraries, node.type() == NodeType::LibraryNodeCall);
    note(node.type() == NodeType::Assignment ? Feature::Priorities : Feature::NodePriorities,
         node.priority.has_value());
    note(Feature::Mutexes, !node.mutexes.empty() || !node.used_mutexes.empty());
    note(Feature::SkipConditions, node.conditions[Condition::Skip].has_value());
    note(Feature::ExitConditions, node.conditions[Condition::Exit].has_value());
    note(Feature::Invariants, node.conditions[Condition::Invariant].has_value());
    note(Feature::Checks, node.conditions[Condition::Pre] || node.conditions[Condition::Post]);
    note(Feature::Repeats, node.conditions[Condition::Repeat].has_value());
    for (const Declaration& declaration : node.variables) {
      note_type(declaration.type);
      note(Feature::BareArrayValues, has_bare_values(declaration));
      note(Feature::Interfaces, declaration.access != Access::Local);
      note(Feature::ComputedInitializers, declaration.initial && declaration.initial->op != Op::Literal);
    }
    const auto* command = std::get_if<CommandBody>(&node.body);
    if (command != nullptr) {
      const auto* name = command->name.literal.get<std::string>();
      note(Feature::Commands, true);
      note(Feature::Print, name != nullptr && is_print_command(*name));
      note(Feature::CommandResults, command->result.has_value());
      note(Feature::Resources, !command->resources.empty());
      for (const ResourceUse& use : command->resources) {
        note(Feature::ResourcePriorities, use.priority || use.lower_bound);
      }
    }
    for_each_root_expression(node, [&](const Expr& root) {
      if (command != nullptr && &root == &command->name) {
        note_name(root);
      } else {
        note_expression(root);
      }
    });
  }
};

template <class Enum>
void append_names(EnumSet<Enum> members, std::string& text) {
  for (const Enum member : all_values<Enum>()) {
    if (members.contains(member)) {
      text += text.empty() ? "" : ", ";
      text += name_of(member);
    }
  }
}

}  // namespace

Language language_of(const Case& subject) { return UsedLanguage(subject).language; }

std::string missing_parts(const Language& used, const Language& supported) {
  std::string text;
  append_names(used.features - supported.features, text);
  append_names(used.operators - supported.operators, text);
  return text;
}

bool is_print_command(std::string_view name) {
  return name == "print" || name == "pprint" || name == "printToString" || name == "pprintToString";
}

}  // namespace plexdiff
