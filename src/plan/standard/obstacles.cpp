// What release 6.0's plexilc refuses, or compiles to something else. Each rule was found by compiling printed plans.
#include <span>

#include "plan/print_names.hpp"
#include "plan/standard/adaptation.hpp"
#include "plan/standard/scopes.hpp"

namespace plexdiff::standard {
namespace {

/// To plexilc, a quotient is Real even where the executive computes an Integer.
bool has_quotient(const Expr& expression) {
  const bool passes_type_on = expression.op >= Op::Add && expression.op <= Op::Abs;
  return expression.op == Op::Div || (passes_type_on && std::ranges::any_of(expression.operands, has_quotient));
}

class ObstacleFinder {
 public:
  ObstacleFinder(const Plan& plan, Obstacles& obstacles) : plan_(plan), obstacles_(obstacles) {}

  void run() {
    for (const std::vector<Prototype>* prototypes : {&plan_.commands, &plan_.lookups}) {
      for (const Prototype& prototype : *prototypes) {
        check_name(prototype.name);
        note(prototype.result && prototype.result->type == Type::Any, "a result of any type");
      }
    }
    std::ranges::for_each(plan_.mutexes, [&](const std::string& name) { check_name(name); });
    scope_.walk(plan_.root, [&](const Node& node) { check_node(node); });
  }

 private:
  void note(bool found, const char* obstacle) {
    if (found) {
      obstacles_.insert(obstacle);
    }
  }

  void check_name(const std::string& name) { note(!is_identifier(name), "a name that is a keyword or no identifier"); }

  void check_use(const Expr& value, Type wanted) {
    note(wanted == Type::Integer && has_quotient(value), "a quotient where an Integer is needed");
  }

  void check_arguments(const std::vector<Prototype>& prototypes, const Expr& name, std::span<const Expr> arguments) {
    const auto* text = name.literal.get<std::string>();
    const auto declared = text != nullptr ? std::ranges::find(prototypes, *text, &Prototype::name) : prototypes.end();
    for (std::size_t i = 0; declared != prototypes.end() && i < std::min(arguments.size(), declared->parameters.size());
         ++i) {
      check_use(arguments[i], declared->parameters[i].type);
    }
  }

  void check_aliases(const LibraryCallBody& call) {
    check_name(call.library);
    const auto library = std::ranges::find(plan_.libraries, call.library, &LibraryDeclaration::name);
    for (const Declaration& parameter : library->interface) {
      if (const auto alias = std::ranges::find(call.aliases, parameter.name, &Binding::name);
          alias != call.aliases.end()) {
        check_use(alias->value, parameter.type);
      }
    }
  }

  void check_node(const Node& node) {
    check_name(node.id);
    std::ranges::for_each(node.mutexes, [&](const std::string& name) { check_name(name); });
    std::ranges::for_each(node.variables, [&](const Declaration& declared) { check_declaration(declared); });
    for_each_expression(node, [&](const Expr& expression) { check_expression(expression); });
    if (const auto* command = std::get_if<CommandBody>(&node.body)) {
      const auto* name = command->name.literal.get<std::string>();
      note(command->result && (name == nullptr || !is_bare_callee(*name)),
           "the result of a command with a computed name");
      check_arguments(plan_.commands, command->name, command->arguments);
      for (const ResourceUse& use : command->resources) {
        const bool of_release_46 = use.priority || use.lower_bound;
        note(of_release_46, "the priority of a resource to release 6's plexilc");
        note(!of_release_46 && !node.priority, "a resource without a Priority");
      }
    } else if (const auto* update = std::get_if<UpdateBody>(&node.body)) {
      std::ranges::for_each(update->pairs, [&](const Binding& pair) { check_name(pair.name); });
    } else if (const auto* assignment = std::get_if<AssignmentBody>(&node.body)) {
      check_use(assignment->value, scope_.type_of_place(assignment->target).type);
    } else if (const auto* call = std::get_if<LibraryCallBody>(&node.body)) {
      check_aliases(*call);
    } else if (const auto* list = std::get_if<ListBody>(&node.body)) {
      note(list->children.empty(), "a list without children");
    }
  }

  void check_declaration(const Declaration& declared) {
    check_name(declared.name);
    note(is_array(declared.type) && !declared.max_size, "an array without a size");
    note(is_array(declared.type) && declared.access != Access::Local && scope_.nodes().size() > 1,
         "an array in the interface of an inner node");
    note(has_bare_values(declared), "initial values without an ArrayValue");
    note(declared.initial && declared.initial->op != Op::Literal, "an initial value that is not a literal");
    if (declared.initial && is_scalar(declared.type)) {
      note(declared.access != Access::Local, "the default of an interface variable");
      note(declared.type == Type::Real && declared.initial->type == Type::Integer,
           "an Integer as the initial value of a Real");
    }
  }

  void check_expression(const Expr& expression) {
    note(has_no_defined_value(expression), "NaN, INF or an operator without operands");
    if (expression.op == Op::Literal) {
      const auto* array = expression.literal.get<Array>();
      note(!expression.literal.known(), "the literal Unknown");
      note(array != nullptr && !std::ranges::all_of(array->items, &Value::known), "Unknown in an array");
      note(array != nullptr && array->items.empty(), "an empty array");
      note(expression.literal == Value{INT32_MIN}, "the least Integer");
    } else if (expression.op == Op::Variable) {
      note(scope_.find(expression.name) == nullptr, "a variable that the plan does not declare");
    } else if (expression.op == Op::ArrayElement) {
      const Op array = expression.operands.front().op;
      note(array != Op::Variable && array != Op::LookupOnChange, "an element of what is no variable or Lookup");
      check_use(expression.operands.back(), Type::Integer);
    } else if (is_lookup(expression.op)) {
      const std::size_t count = lookup_argument_count(expression.op, expression.operands.size());
      check_arguments(plan_.lookups, expression.operands[0], std::span(expression.operands).subspan(1, count));
    } else if (is_function(expression.op)) {
      check_function(expression);
    }
  }

  void check_function(const Expr& call) {
    const std::size_t count = call.operands.size();
    const bool flattened = call.op == Op::And || call.op == Op::Or || call.op == Op::Add || call.op == Op::Mul ||
                           call.op == Op::Concat || call.op == Op::Min || call.op == Op::Max;
    const auto is_alike = [&](const Expr& operand) { return operand.op == call.op; };
    note(call.op == Op::AllKnown || call.op == Op::AnyKnown, "ALL_KNOWN or ANY_KNOWN");
    note((flattened || call.op == Op::Xor) && count < 2, "an operator with fewer than two operands");
    const auto is_untyped = [&](const Expr& operand) {
      return is_lookup(operand.op) && declaration_of(operand, plan_) == nullptr;
    };
    note(call.op == Op::Concat && std::ranges::any_of(call.operands, is_untyped),
         "a lookup without a declaration in a string");
    note(call.op == Op::Xor && count > 2, "XOR of more than two operands");
    note((flattened && std::ranges::any_of(call.operands, is_alike)) ||
             (call.op == Op::Sub && count > 1 && is_alike(call.operands[0]) && call.operands[0].operands.size() > 1),
         "an operator directly inside the same operator");
  }

  const Plan& plan_;
  Obstacles& obstacles_;
  Ancestry scope_;
};

}  // namespace

void find_obstacles(const Plan& plan, Obstacles& obstacles) { ObstacleFinder(plan, obstacles).run(); }

void find_obstacles(const Script& script, Obstacles& obstacles) {
  for_each_script_event(script, [&](const ScriptEvent& event) {
    if (event.kind == Input::SendPlan) {
      obstacles.insert("SendPlan");
    } else if (!is_script_identifier(event.subject.name)) {
      obstacles.insert("a name that Plexilscript does not allow");
    }
    if (std::ranges::any_of(event.subject.arguments, [](const Value& argument) { return is_array(argument.type()); })) {
      obstacles.insert("an array as a parameter in the script");
    }
  });
}

}  // namespace plexdiff::standard
