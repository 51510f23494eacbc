// Expressions that read the outside world, and the declarations that they need.
#include <algorithm>

#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// Only the states declared last are read again, so each part of a large plan has a few that its nodes share.
constexpr std::size_t nearby_states = 5;

Prototype state_of_type(Scope& at, Type type, bool with_parameters) {
  GeneratorContext& context = at.context;
  std::vector<Prototype>& states = at.plan.lookups;
  for (std::size_t tries = 0; tries < nearby_states && !states.empty(); ++tries) {
    const Prototype& state = states[states.size() - 1 - context.dice.below(std::min(states.size(), nearby_states))];
    const bool scalar_parameters =
        std::ranges::all_of(state.parameters, [](const Parameter& parameter) { return !is_array(parameter.type); });
    if (state.result && state.result->type == type && state.parameters.empty() != with_parameters &&
        scalar_parameters && state.name != "time" && !context.dice.one_in(3)) {
      return state;
    }
  }
  Prototype state{.name = context.fresh_name("state"),
                  .result = Parameter{type, is_array(type) ? std::optional(outside_array_size) : std::nullopt}};
  for (std::size_t count = with_parameters ? context.dice.between(1, 2) : 0; count > 0; --count) {
    state.parameters.push_back({context.dice.one_in(3) ? Type::Any : context.scalar_type()});
  }
  states.push_back(state);
  return state;
}

Op lookup_operator(GeneratorContext& context, Reading reading) {
  const bool watch = (reading == Reading::Watch) != context.dice.one_in(12);
  return (watch && context.allows(Op::LookupOnChange)) || !context.allows(Op::LookupNow) ? Op::LookupOnChange
                                                                                         : Op::LookupNow;
}

void add_tolerance(Scope& at, Expr& reading, Type type) {
  GeneratorContext& context = at.context;
  if (reading.op != Op::LookupOnChange || !is_numeric(type) || !context.wants(Construct::Tolerances)) {
    return;
  }
  const bool real = type == Type::Real || (context.allows(Type::Real) && context.has(RareForm::RealTolerances));
  const Type unit = real && !context.dice.one_in(4) ? Type::Real : Type::Integer;
  const VisibleVariable* found = context.dice.one_in(5) ? at.find_variable(unit, Use::Read) : nullptr;
  reading.op = Op::LookupTolerance;
  reading.operands.push_back(found != nullptr ? found->use() : literal(tame_tolerance(context, unit)));
}

}  // namespace

Expr name_expression(Scope& at, const std::string& name) {
  GeneratorContext& context = at.context;
  if (context.wants(Construct::ComputedNames)) {
    if (context.allows(Op::Variable) && context.dice.one_in(2)) {
      return at.declare_private(Type::String, Value{name});
    }
    if (context.allows(Op::Concat)) {
      return binary(Op::Concat, literal(Value{name.substr(0, 1)}), literal(Value{name.substr(1)}));
    }
  }
  return literal(Value{name});
}

Expr plain_lookup(Scope& at, Type type, Reading reading) {
  const Op op = lookup_operator(at.context, reading);
  return lookup(op, state_of_type(at, type, false).name);
}

Expr undeclared_lookup(Scope& at, Reading reading) {
  const Op op = lookup_operator(at.context, reading);
  return lookup(op, at.context.fresh_name("open"));
}

Expr random_lookup(Scope& at, Type type, Reading reading) {
  GeneratorContext& context = at.context;
  const Prototype state = state_of_type(at, type, context.wants(Construct::LookupParameters));
  Expr result = lookup(lookup_operator(context, reading), state.name);
  for (const Parameter& parameter : state.parameters) {
    // One name then has states with arguments of several types, which must not be taken for each other.
    const bool promotes = parameter.type == Type::Real && context.dice.one_in(3);
    const Type given = parameter.type == Type::Any ? context.scalar_type() : promotes ? Type::Integer : parameter.type;
    const VisibleVariable* found = context.dice.one_in(2) ? at.find_variable(given, Use::Read) : nullptr;
    result.operands.push_back(found != nullptr ? found->use() : literal(tame_value(context, given)));
  }
  add_tolerance(at, result, type);
  // A lookup with a computed name has no static type, which leaves that of arithmetic on it open.
  if (!is_numeric(type)) {
    result.operands[0] = name_expression(at, state.name);
    if (context.allows(Op::Concat) && context.wants(Construct::ComputedNames)) {
      if (const VisibleVariable* suffix = at.find_variable(Type::String, Use::Read)) {
        result.operands[0] = binary(Op::Concat, literal(Value{state.name + "_"}), suffix->use());
      }
    }
  }
  return result;
}

std::optional<Expr> time_lookup(Scope& at, Reading reading) {
  if (!at.context.allows(Feature::Lookups)) {
    return std::nullopt;
  }
  if (std::ranges::count(at.plan.lookups, "time", &Prototype::name) == 0) {
    at.plan.lookups.insert(at.plan.lookups.begin(), {.name = "time", .result = Parameter{Type::Real}});
  }
  Expr result = lookup(lookup_operator(at.context, reading), "time");
  add_tolerance(at, result, Type::Real);
  return result;
}

}  // namespace plexdiff
