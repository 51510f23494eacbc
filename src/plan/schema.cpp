#include "plan/schema.hpp"

namespace plexdiff {

EnumSet<Departure> schema_departures(const Plan& plan) {
  EnumSet<Departure> found;
  const auto note = [&](Departure departure, bool seen) {
    if (seen) {
      found.insert(departure);
    }
  };
  for (const Prototype& state : plan.lookups) {
    note(Departure::LooseResult, !state.result || state.result->type == Type::Any);
  }
  for (const Prototype& command : plan.commands) {
    note(Departure::LooseResult, command.result && command.result->type == Type::Any);
  }
  for_each_node(plan.root, [&](const Node& node) {
    for_each_expression(node, [&](const Expr& expression) {
      const auto* array = expression.literal.get<Array>();
      note(Departure::UnknownLiteral, expression.op == Op::Literal && !expression.literal.known());
      note(Departure::UnknownLiteral, array != nullptr && !std::ranges::all_of(array->items, &Value::known));
      note(Departure::EmptyArray, array != nullptr && array->items.empty());
    });
    for_each_untyped_place(node, [&](const Expr& expression, bool in_known_test) {
      const bool field = expression.op >= Op::StateOf && expression.op <= Op::HandleOf;
      note(Departure::UntypedLength, expression.op == Op::Strlen);
      note(Departure::UntypedField, field && (!in_known_test || expression.op == Op::FailureOf));
      note(Departure::UntypedField, expression.op == Op::Literal && is_internal(expression.type));
    });
  });
  return found;
}

EnumSet<Departure> schema_departures(const Case& subject) {
  EnumSet<Departure> found;
  for_each_plan(subject, [&](const Plan& plan) { found = found | schema_departures(plan); });
  return found;
}

std::vector<std::string> departure_reasons(EnumSet<Departure> departures) {
  std::vector<std::string> reasons;
  for (const Departure departure : all_values<Departure>()) {
    if (departures.contains(departure)) {
      reasons.emplace_back(name_of(departure));
    }
  }
  return reasons;
}

}  // namespace plexdiff
