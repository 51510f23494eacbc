#include "generators/outside.hpp"

#include <algorithm>
#include <cmath>

#include "generators/values.hpp"
#include "plan/walk.hpp"

namespace plexdiff {
namespace {

constexpr std::size_t longest_script_array = 4;

/// The value as one of the type, if a script can say that.
std::optional<Value> as_type(const Value& value, Type type) {
  const std::optional<double> number = value.number();
  if (number && type == Type::Integer && std::fabs(*number) < INT32_MAX) {
    return Value{static_cast<Integer>(*number)};
  }
  if (is_array(type) || !fits(value.type(), type) || !scriptable(value)) {
    return std::nullopt;
  }
  return promoted(value, type);
}

/// Of at most that size. A script gives an array its type by its known elements, so one of them is known.
Value scripted_array(GeneratorContext& context, Type type, std::size_t size) {
  Value value =
      tame_value(context, type, context.wants(RareForm::ShortArrays, 2) ? context.dice.between(1, size) : size);
  if (std::vector<Value>& items = std::get<Array>(value.data).items;
      items.size() > 1 && context.wants(Construct::Unknowns)) {
    context.dice.pick(items) = {};
  }
  return value;
}

CommandHandle usual_handle(Dice& dice) {
  return static_cast<CommandHandle>(dice.weighted({5, 1, 1, 1, 1.2, 0.6, 0.6, 0.1, 0.1}));
}

Type usual_operand_type(const Program& program, const Term& user) {
  for (const Index operand : user.operands) {
    if (signature_of(user.op).operands != Operands::Anything && program.terms[operand].type != Type::Any) {
      return program.terms[operand].type;
    }
  }
  switch (signature_of(user.op).operands) {
    case Operands::Numeric:
      return Type::Integer;
    case Operands::String:
      return Type::String;
    case Operands::Array:
      return Type::IntegerArray;
    default:
      return Type::Boolean;
  }
}

}  // namespace

Outside::Outside(GeneratorContext& shared, const Case& subject, const Program& linked, const Execution& running)
    : context(shared), program(linked), view(running.view()), execution_(running), last_commands_(linked.nodes.size()) {
  state_types_["time"] = {Type::Real};
  for_each_plan(subject, [&](const Plan& plan) {
    for (const Prototype& state : plan.lookups) {
      if (state.result && state.result->type != Type::Any) {
        state_types_.insert_or_assign(state.name, *state.result);
      }
    }
  });
  for (Index index = 0; index < program.terms.size(); ++index) {
    const Term& term = program.terms[index];
    const bool clock = is_lookup(term.op) && program.terms[term.operands[0]].literal == Value{std::string("time")};
    reads_time_ = reads_time_ || clock || term.op == Op::Timepoint;
    if (is_lookup(term.op) && !clock) {
      lookups_.push_back(index);
    }
  }
  infer_lookup_types();
}

void Outside::infer_lookup_types() {
  const auto expect = [&](Index term, Type type) {
    if (term != none && is_lookup(program.terms[term].op) && program.terms[term].type == Type::Any) {
      inferred_.emplace(term, type);
    }
  };
  for (const LinkedNode& node : program.nodes) {
    for (const Index condition : node.conditions.items) {
      expect(condition, Type::Boolean);
    }
    if (node.value != none) {
      expect(node.value, node.type == NodeType::Assignment ? program.terms[node.target].type : Type::String);
    }
  }
  for (const LinkedVariable& variable : program.variables) {
    expect(variable.initial, variable.type);
  }
  for (const Term& user : program.terms) {
    if (is_function(user.op) && user.op != Op::IsKnown) {
      for (const Index operand : user.operands) {
        expect(operand, usual_operand_type(program, user));
      }
    } else if (!user.operands.empty() && !is_function(user.op)) {
      expect(user.operands[0], is_lookup(user.op) ? Type::String : Type::IntegerArray);
      expect(user.operands.back(), Type::Integer);
    }
  }
}

void Outside::open_step() {
  requests_ = execution_.open_requests();
  for (const OpenRequest& request : requests_) {
    if (request.awaited && request.kind == Input::Ack) {
      last_commands_[request.node] = request.subject;
    }
  }
  std::erase_if(requests_, [&](const OpenRequest& request) {
    const bool current = request.awaited || (request.kind == Input::Ack && is_running(view.state_of(request.node)) &&
                                             last_commands_[request.node] == request.subject);
    return request.ambiguous || !can_be_named(request.subject) || !(current || context.has(RareForm::LateAnswers));
  });
}

bool Outside::add(ScriptEvent event) {
  const bool repeated = std::ranges::any_of(step_, [&](const ScriptEvent& other) {
    return other.kind == event.kind && same_call(other.subject, event.subject);
  });
  if (repeated || !execution_.accepts(event) || (context.avoids_faults && execution_.marks_event(event))) {
    return false;
  }
  step_.push_back(std::move(event));
  return true;
}

std::optional<Call> Outside::state_of(const Term& lookup) const {
  const Value name = view.value_of(lookup.operands[0]);
  if (name.get<std::string>() == nullptr || name.get<std::string>()->empty()) {
    return std::nullopt;
  }
  Call state{*name.get<std::string>(), {}};
  for (std::size_t i = 1; i <= lookup_argument_count(lookup.op, lookup.operands.size()); ++i) {
    state.arguments.push_back(view.value_of(lookup.operands[i]));
  }
  return can_be_named(state) ? std::optional(std::move(state)) : std::nullopt;
}

Parameter Outside::type_of_state(const std::string& name, Index lookup) {
  const auto inferred = inferred_.find(lookup);
  const Type guess = inferred != inferred_.end() ? inferred->second : Type::Integer;
  return state_types_.try_emplace(name, Parameter{is_internal(guess) ? Type::Integer : guess}).first->second;
}

Value Outside::state_value(Index lookup, const Parameter& type, const std::optional<Value>& wanted) {
  if (std::optional<Value> value = wanted ? as_type(*wanted, type.type) : std::nullopt) {
    return *std::move(value);
  }
  if (is_array(type.type)) {
    return scripted_array(context, type.type,
                          std::clamp<std::size_t>(type.max_size.value_or(1), 1, longest_script_array));
  }
  if (context.dice.chance(context.rate(Construct::Unknowns) / 4)) {
    return {};
  }
  const Value now = view.value_of(lookup);
  if (const bool* truth = now.get<bool>(); truth != nullptr && type.type == Type::Boolean) {
    return Value{!*truth};
  }
  // Small changes try the tolerances.
  if (now.number() && is_numeric(type.type) && context.dice.one_in(2)) {
    // Tenths are not exact in binary, so a change by just the tolerance is then a matter of rounding.
    const double parts = type.type == Type::Integer ? 1 : context.has(RareForm::DecimalSteps) ? 10 : 2;
    const double moved = (std::round(*now.number() * parts) + context.dice.one_of({-2, -1, 1, 1, 2, 3})) / parts;
    return as_type(Value{moved}, type.type).value_or(now);
  }
  return tame_value(context, type.type);
}

bool Outside::set_state(Index lookup, const std::optional<Value>& wanted) {
  std::optional<Call> state = state_of(program.terms[lookup]);
  if (!state) {
    return false;
  }
  const Parameter type = type_of_state(state->name, lookup);
  Value value = state_value(lookup, type, wanted);
  if (state->name == "time") {
    time_ = std::max(time_ + 0.25, value.number().value_or(0));
    value = promoted(as_type(Value{time_}, type.type).value_or(Value{}), type.type);
  }
  // A Real state that has a value may next be given an Integer, which is then promoted.
  const Term& term = program.terms[lookup];
  const std::optional<Value> whole = term.type == Type::Real ? as_type(value, Type::Integer) : std::nullopt;
  if (whole && whole->number() == value.number() && term.op != Op::LookupTolerance && state->name != "time" &&
      view.value_of(lookup).known() && context.dice.one_in(6)) {
    return add({Input::State, *std::move(state), *whole, Type::Integer});
  }
  return context.allows(type.type) && add({Input::State, *std::move(state), std::move(value), type.type});
}

void Outside::advance_time() {
  time_ += context.dice.one_of({0.25, 0.5, 0.5, 1.0, 1.0, 2.0, 5.0});
  add({Input::State, {"time", {}}, Value{time_}, Type::Real});
}

Value Outside::result_for(const OpenRequest& request) {
  if (!is_array(request.type)) {
    return context.dice.chance(context.rate(Construct::Unknowns) / 4) ? Value{} : tame_value(context, request.type);
  }
  const LinkedVariable& target = program.variables[program.written_variable(program.nodes[request.node].target)];
  const std::size_t size = std::clamp<std::size_t>(target.max_size.value_or(1), 1, limits::array_size / 100);
  return scripted_array(context, request.type, size);
}

bool Outside::answer(const OpenRequest& request, const std::optional<Value>& wanted) {
  ScriptEvent event{request.kind, request.subject};
  if (request.kind == Input::Result) {
    const std::optional<Value> value = wanted ? as_type(*wanted, request.type) : std::nullopt;
    event.type = request.type;
    event.value = value ? *value : result_for(request);
  } else if (request.kind == Input::Ack) {
    event.type = Type::String;
    event.value = wanted && wanted->type() == Type::CommandHandle ? *wanted : Value{usual_handle(context.dice)};
  } else if (request.kind == Input::AbortAck) {
    event.value = Value{!context.dice.one_in(3)};
  }
  return add(std::move(event));
}

}  // namespace plexdiff
