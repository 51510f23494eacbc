// Expressions that read the outside world, and the declarations that they need.
#include <algorithm>

#include "generators/expressions.hpp"
#include "generators/values.hpp"

namespace plexdiff {
namespace {

/// Only the states declared last are read again, so each part of a large plan has a few that its nodes share.
constexpr std::size_t nearby_states = 5;

Prototype state_of_type(Scope& at, Type type, bool with_parameters) {
  Workshop& shop = at.shop;
  std::vector<Prototype>& states = at.plan.lookups;
  for (std::size_t tries = 0; tries < nearby_states && !states.empty(); ++tries) {
    const Prototype& state = states[states.size() - 1 - shop.dice.below(std::min(states.size(), nearby_states))];
    const bool scalar_parameters =
        std::ranges::all_of(state.parameters, [](const Parameter& parameter) { return !is_array(parameter.type); });
    if (state.result && state.result->type == type && state.parameters.empty() != with_parameters &&
        scalar_parameters && state.name != "time" && !shop.dice.one_in(3)) {
      return state;
    }
  }
  Prototype state{.name = shop.fresh_name("state"),
                  .result = Parameter{type, is_array(type) ? std::optional(outside_array_size) : std::nullopt}};
  for (std::size_t count = with_parameters ? shop.dice.between(1, 2) : 0; count > 0; --count) {
    state.parameters.push_back({shop.dice.one_in(3) ? Type::Any : shop.scalar_type()});
  }
  states.push_back(state);
  return state;
}

Op lookup_operator(Workshop& shop, Reading reading) {
  const bool watch = (reading == Reading::Watch) != shop.dice.one_in(12);
  return (watch && shop.allows(Op::LookupOnChange)) || !shop.allows(Op::LookupNow) ? Op::LookupOnChange : Op::LookupNow;
}

void add_tolerance(Scope& at, Expr& reading, Type type) {
  Workshop& shop = at.shop;
  if (reading.op != Op::LookupOnChange || !is_numeric(type) || !shop.wants(Construct::Tolerances)) {
    return;
  }
  const bool real = type == Type::Real || (shop.allows(Type::Real) && shop.has(Oddity::RealTolerances));
  const Type unit = real && !shop.dice.one_in(4) ? Type::Real : Type::Integer;
  const VisibleVariable* found = shop.dice.one_in(5) ? at.find_variable(unit, Use::Read) : nullptr;
  reading.op = Op::LookupTolerance;
  reading.operands.push_back(found != nullptr ? found->use() : literal(tame_tolerance(shop, unit)));
}

}  // namespace

Expr name_expression(Scope& at, const std::string& name) {
  Workshop& shop = at.shop;
  if (shop.wants(Construct::ComputedNames)) {
    if (shop.allows(Op::Variable) && shop.dice.one_in(2)) {
      return at.declare_private(Type::String, Value{name});
    }
    if (shop.allows(Op::Concat)) {
      return binary(Op::Concat, literal(Value{name.substr(0, 1)}), literal(Value{name.substr(1)}));
    }
  }
  return literal(Value{name});
}

Expr plain_lookup(Scope& at, Type type, Reading reading) {
  const Op op = lookup_operator(at.shop, reading);
  return lookup(op, state_of_type(at, type, false).name);
}

Expr undeclared_lookup(Scope& at, Reading reading) {
  const Op op = lookup_operator(at.shop, reading);
  return lookup(op, at.shop.fresh_name("open"));
}

Expr random_lookup(Scope& at, Type type, Reading reading) {
  Workshop& shop = at.shop;
  const Prototype state = state_of_type(at, type, shop.wants(Construct::LookupParameters));
  Expr result = lookup(lookup_operator(shop, reading), state.name);
  for (const Parameter& parameter : state.parameters) {
    // One name then has states with arguments of several types, which must not be taken for each other.
    const bool promotes = parameter.type == Type::Real && shop.dice.one_in(3);
    const Type given = parameter.type == Type::Any ? shop.scalar_type() : promotes ? Type::Integer : parameter.type;
    const VisibleVariable* found = shop.dice.one_in(2) ? at.find_variable(given, Use::Read) : nullptr;
    result.operands.push_back(found != nullptr ? found->use() : literal(tame_value(shop, given)));
  }
  add_tolerance(at, result, type);
  // A lookup with a computed name has no static type, which leaves that of arithmetic on it open.
  if (!is_numeric(type)) {
    result.operands[0] = name_expression(at, state.name);
    if (shop.allows(Op::Concat) && shop.wants(Construct::ComputedNames)) {
      if (const VisibleVariable* suffix = at.find_variable(Type::String, Use::Read)) {
        result.operands[0] = binary(Op::Concat, literal(Value{state.name + "_"}), suffix->use());
      }
    }
  }
  return result;
}

std::optional<Expr> time_lookup(Scope& at, Reading reading) {
  if (!at.shop.allows(Feature::Lookups)) {
    return std::nullopt;
  }
  if (std::ranges::count(at.plan.lookups, "time", &Prototype::name) == 0) {
    at.plan.lookups.insert(at.plan.lookups.begin(), {.name = "time", .result = Parameter{Type::Real}});
  }
  Expr result = lookup(lookup_operator(at.shop, reading), "time");
  add_tolerance(at, result, Type::Real);
  return result;
}

}  // namespace plexdiff
