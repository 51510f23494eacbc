// The executive decides at loading as which type each lookup is read, and fails a check if its state has another.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view wrong_type = "state-of-wrong-type";
constexpr std::string_view beside_integer = "real-lookup-beside-integer";

/// The type that a place needs of a lookup without a static type; `Any` if all will do, and Real for any number.
Type type_needed_by(const Program& program, const Term& user, std::size_t position) {
  if (!is_function(user.op)) {
    const bool is_name = is_lookup(user.op) && position == 0;
    return is_name ? Type::String : user.op == Op::ArrayElement && position == 1 ? Type::Integer : Type::Any;
  }
  switch (signature_of(user.op).operands) {
    case Operands::Boolean:
      return Type::Boolean;
    case Operands::String:
      return Type::String;
    case Operands::Numeric:
      return Type::Real;
    case Operands::Array:
      return program.terms[user.operands[user.operands.size() - 1 - position]].type;
    default:
      return Type::Any;
  }
}

/// Release 6 takes the Integer form of an ordering whose right side is an Integer, and of arithmetic that starts with
/// one.
bool reads_as_integer(const Program& program, const Term& user, std::size_t position) {
  const auto type_of = [&](Index operand) { return program.terms[operand].type; };
  if (user.op >= Op::Lt && user.op <= Op::Ge) {
    return position == 0 && type_of(user.operands[1]) == Type::Integer;
  }
  return is_arithmetic(user.op) && type_of(user.operands[0]) == Type::Integer &&
         std::ranges::count(user.operands, Type::Real, type_of) == 0;
}

struct LookupTypes : FaultHook<LookupTypes> {
  /// Trigger: an undeclared lookup is evaluated, and its state has a type that the place is not read as.
  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return is_lookup(run.program.terms[term].op) && run.program.terms[term].type == Type::Any;
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Program& program = evaluator.run().program;
    if (!value.known() || evaluator.is_quiet()) {
      return;
    }
    const Site site = uses(program).site_of(index);
    const LinkedNode& node = program.nodes[site.node];
    const Index user = uses(program).user_of(index);
    Type needed = site.condition                                          ? Type::Boolean
                  : node.value == index && node.type == NodeType::Command ? Type::String
                                                                          : Type::Any;
    if (user != none) {
      const Term& term = program.terms[user];
      const auto position = static_cast<std::size_t>(std::ranges::find(term.operands, index) - term.operands.begin());
      needed = type_needed_by(program, term, position);
      if (value.type() == Type::Real && reads_as_integer(program, term, position) && has(beside_integer)) {
        mark_term(evaluator, beside_integer, index);
      }
    }
    if (!fits(value.type(), needed) && has(wrong_type)) {
      mark_term(evaluator, wrong_type, index);
    }
  }

  /// Trigger: a state has a value of another type than it is declared with.
  void deliver(Run& run, const ScriptEvent& event, Index /*node*/) override {
    if (event.kind != Input::State) {
      return;
    }
    const std::map<std::string_view, Index>& typed =
        declared ? *declared : declared.emplace(typed_lookups(run.program));
    const auto found = typed.find(event.subject.name);
    if (found != typed.end() && !fits(event.value.type(), run.program.terms[found->second].type)) {
      mistyped.insert(found->second);
      begin_micro_step(run);
    }
  }

  void begin_micro_step(Run& run) override {
    for (const Index lookup : has(wrong_type) ? mistyped : std::set<Index>{}) {
      run.mark(wrong_type, uses(run.program).site_of(lookup), false);
    }
  }

  static std::map<std::string_view, Index> typed_lookups(const Program& program) {
    std::map<std::string_view, Index> typed;
    for (Index index = 0; index < program.terms.size(); ++index) {
      const Term& term = program.terms[index];
      const auto* name = is_lookup(term.op) ? program.terms[term.operands[0]].literal.get<std::string>() : nullptr;
      if (name != nullptr && term.type != Type::Any) {
        typed.emplace(*name, index);
      }
    }
    return typed;
  }

  /// By the name of a state, a lookup that has its declared type.
  std::optional<std::map<std::string_view, Index>> declared;
  std::set<Index> mistyped;
};

/// The term itself or, for an In variable that nothing is bound to, its default.
const Term& behind_default(const Program& program, Index index) {
  const Term& term = program.terms[index];
  const LinkedVariable* variable = term.op == Op::Variable ? &program.variables[term.target] : nullptr;
  return variable != nullptr && variable->constant && variable->initial != none ? program.terms[variable->initial]
                                                                                : term;
}

bool is_constant(const Program& program, Index index) {
  const Term& term = behind_default(program, index);
  return term.op == Op::Literal || (term.op == Op::ArrayElement && is_constant(program, term.operands[0]) &&
                                    is_constant(program, term.operands[1]));
}

/// A lookup whose name and arguments are all constants is resolved when the plan is loaded. These are the ones that
/// have such a constant, which is given with whether it is the default of an In variable.
std::vector<Site> constant_lookups(const Program& program, bool (*is_such)(const Term& constant, bool is_default)) {
  return sites_where(program, [&](const Term& term) {
    const std::span<const Index> state =
        is_lookup(term.op) ? std::span(term.operands).first(1 + lookup_argument_count(term.op, term.operands.size()))
                           : std::span<const Index>{};
    return std::ranges::all_of(state, [&](Index operand) { return is_constant(program, operand); }) &&
           std::ranges::any_of(state, [&](Index operand) {
             return is_such(behind_default(program, operand), program.terms[operand].op == Op::Variable);
           });
  });
}

std::vector<Site> constant_unknown_lookups(const Case& /*subject*/, const Program& program) {
  return constant_lookups(program, [](const Term& constant, bool /*is_default*/) {
    return constant.op == Op::Literal && !constant.literal.known();
  });
}

/// All plans share the commonest constants. Such a default is wrapped in an alias, which is Unknown while loading.
std::vector<Site> lookups_of_shared_defaults(const Case& /*subject*/, const Program& program) {
  return constant_lookups(program, [](const Term& constant, bool is_default) {
    const auto* number = constant.literal.get<Integer>();
    return is_default &&
           (constant.literal.type() == Type::Boolean || (number != nullptr && *number >= -1 && *number <= 1));
  });
}

/// An element, too, is Unknown while loading.
std::vector<Site> lookups_of_constant_elements(const Case& /*subject*/, const Program& program) {
  return constant_lookups(program,
                          [](const Term& constant, bool /*is_default*/) { return constant.op == Op::ArrayElement; });
}

}  // namespace

std::vector<KnownFault> lookup_types_faults() {
  const Stop while_loading{Verdict::Disagree, "State is constant but state name or some parameter is unknown"};
  return {stop<LookupTypes>(wrong_type, {{Verdict::Crash, "trying to get a"}}),
          stop<LookupTypes>(beside_integer, {{Verdict::Crash, "trying to get a Integer value from a Real"}}),
          {.name = "constant-unknown-lookup", .in_plan = constant_unknown_lookups, .stops = {while_loading}},
          {.name = "default-as-lookup-argument", .in_plan = lookups_of_shared_defaults, .stops = {while_loading}},
          {.name = "element-as-lookup-argument", .in_plan = lookups_of_constant_elements, .stops = {while_loading}}};
}

}  // namespace plexdiff::faults
