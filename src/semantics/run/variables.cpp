#include "semantics/run/variables.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "relations/strategy.hpp"
#include "semantics/run/agenda.hpp"
#include "semantics/run/evaluate.hpp"

namespace plexdiff::run {
namespace {

Value converted(Value value, Type type) {
  if (!fits(value.type(), type)) {
    throw Halt{Ending::Undefined,
               fmt::format("a variable of type {} is given a value of type {}", name_of(type), name_of(value.type()))};
  }
  return promoted(std::move(value), type);
}

/// An array that is smaller than its variable is filled up with Unknown.
Value fitted(Value value, const LinkedVariable& variable) {
  value = converted(std::move(value), variable.type);
  auto* array = std::get_if<Array>(&value.data);
  if (array != nullptr && variable.max_size) {
    if (array->items.size() > *variable.max_size) {
      throw Halt{Ending::PlanError, fmt::format("{} elements do not fit into the array {}, which holds {}",
                                                array->items.size(), variable.name, *variable.max_size)};
    }
    array->items.resize(*variable.max_size);
  }
  return value;
}

std::string place_name(const Run& run, const Place& place) {
  const std::string& name = run.program.variables[place.variable].name;
  return place.element ? fmt::format("{}[{}]", name, *place.element) : name;
}

Value& slot_of(Run& run, const Place& place) {
  Value& whole = run.state.variables[place.variable];
  if (!place.element) {
    return whole;
  }
  if (!whole.known()) {
    throw Halt{Ending::Undefined, "the array of the element to be written is Unknown"};
  }
  const std::size_t index = checked_index(whole, *place.element);
  return std::get<Array>(whole.data).items[index];
}

void perform_write(Run& run, const Write& write, const Action& action) {
  NodeStatus& status = run.state.nodes[write.node];
  const bool retraction = write.effect == Effect::Retract;
  Value value = retraction ? status.previous : write.effect == Effect::Assign ? action.call.arguments[0] : Value{};
  const Index target = run.program.nodes[write.node].target;
  Place place = action.place;
  Value previous;
  bool admitted = true;
  run.hooks.call(Point::Admit, &Hook::admit, run, write, place, admitted);
  if (admitted) {
    previous = slot_of(run, place);
    run.hooks.call(Point::Write, &Hook::write, run, write, place, value);
    store(run, place, value, Wake::Variable);
  }
  const Type type = run.program.terms[target].type;
  Event event{.kind = retraction ? EventKind::Retraction : EventKind::Assignment,
              .name = place_name(run, place),
              .values = {promoted(value, type)}};
  run.hooks.call(Point::Report, &Hook::report, run, write, event);
  run.record(std::move(event), write.node);
  if (!retraction) {
    status.previous = std::move(previous);
  }
}

/// The paper's rule, for writers that have not acquired their variable: only the best priority counts.
std::vector<Write> uncontested(Run& run, const std::vector<Write>& writes) {
  const auto variable_of = [&](const Write& write) {
    return std::array{run.program.written_variable(run.program.nodes[write.node].target)};
  };
  return relations::maximal_redexes(writes, variable_of, [&](const Write& write) { return -run.rank_of(write.node); });
}

}  // namespace

Value initial_value(const Evaluator& evaluator, Index index) {
  const LinkedVariable& variable = evaluator.run().program.variables[index];
  if (variable.initial != none) {
    Value value = fitted(evaluator.value(variable.initial), variable);
    // Where values may stand bare, one alone is only the first element.
    auto* array = variable.scalar_initial ? std::get_if<Array>(&value.data) : nullptr;
    if (array != nullptr && !array->items.empty() &&
        !evaluator.run().semantics.language.features.contains(Feature::BareArrayValues)) {
      std::ranges::fill(array->items, Value(array->items.front()));
    }
    return value;
  }
  return variable.max_size ? fitted(Value{Array{element_of(variable.type), {}}}, variable) : Value{};
}

void store(Run& run, const Place& place, Value value, Wake cause) {
  const LinkedVariable& variable = run.program.variables[place.variable];
  Value& slot = slot_of(run, place);
  value = place.element ? converted(std::move(value), element_of(variable.type)) : fitted(std::move(value), variable);
  if (slot != value) {
    wake(run, run.wiring->variables[place.variable], cause);
    announce(run, {Wake::Variable, place.variable});
  }
  ++run.version;
  slot = std::move(value);
}

void perform_writes(Run& run) {
  const std::vector<Write> writes = std::exchange(run.outbox.writes, {});
  for (const Write& write : run.policy.tie == Tie::NeitherWrites ? uncontested(run, writes) : writes) {
    if (const std::optional<Action>& action = run.state.nodes[write.node].action) {
      perform_write(run, write, *action);
    }
  }
  for (const Write& write : writes) {
    NodeStatus& status = run.state.nodes[write.node];
    (write.effect == Effect::Retract ? status.aborted : status.acknowledged) = true;
    wake(run, write.node, Wake::Acknowledgement);
  }
}

}  // namespace plexdiff::run
