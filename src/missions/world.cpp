#include "missions/world.hpp"

#include <algorithm>

#include "semantics/run/evaluate.hpp"

namespace plexdiff::missions {
namespace {

/// Times are multiples of this, so that their differences are exact.
constexpr double clock_tick = 1.0 / 64;

const Range* range_for(const std::map<std::string, Range>& ranges, const std::string& name, Type type) {
  const auto found = ranges.find(name);
  return found != ranges.end() && found->second.suits(type) ? &found->second : nullptr;
}

/// Unknown if no script can give the value with that type.
Value converted(const Value& value, Type type) {
  if (const std::optional<double> number = value.number(); number && is_numeric(type)) {
    return type == Type::Real ? Value{*number} : Value{static_cast<Integer>(std::clamp<double>(*number, -1e9, 1e9))};
  }
  if (const auto* array = value.get<Array>(); array != nullptr && is_array(type) && !array->items.empty()) {
    Array items{element_of(type), {}};
    for (const Value& item : array->items) {
      items.items.push_back(converted(item, items.element));
    }
    return Value{std::move(items)};
  }
  return value.type() == type && !is_array(type) ? value : Value{};
}

/// `whole` with what the wish asks of it. A script cannot give an array that is Unknown as a whole.
Value with_wish(Value whole, const Wish& wish, Type type) {
  auto* array = std::get_if<Array>(&whole.data);
  if (!wish.element || array == nullptr) {
    const Value value = converted(wish.value, type);
    return value.known() || (!wish.value.known() && array == nullptr) ? value : whole;
  }
  if (const auto position = static_cast<std::size_t>(*wish.element); position < array->items.size()) {
    array->items[position] = converted(wish.value, array->element);
  }
  return whole;
}

Value within(const Range* range, const Value& value, Type type) {
  return range != nullptr ? range->nearest(value, type) : value;
}

class OnDemand : public run::HookBase<OnDemand> {
 public:
  OnDemand(const Influence& influence, World* const* world) : influence_(&influence), world_(world) {}

  void begin_micro_step(run::Run& run) override { run_ = &run; }

  [[nodiscard]] bool revises(const run::Run& run, Index term) const override {
    return is_lookup(run.program.terms[term].op) && !influence_->names_one_state(term);
  }

  void revise_value(const run::Evaluator& evaluator, Index term, Value& value) override {
    if (!value.known() && !evaluator.is_quiet() && supply(term)) {
      value = evaluator.in_mode(run::Mode::Plain).value(term);
    }
  }

  void read(run::Run& /*run*/, Index term, run::Reading& /*reading*/) override {
    if (!influence_->names_one_state(term)) {
      supply(term);
    }
  }

 private:
  bool supply(Index lookup) {
    const std::optional<Call> named =
        *world_ != nullptr && run_ != nullptr ? (*world_)->state_of(lookup, run::RunView(*run_)) : std::nullopt;
    if (!named || run_->state.external.contains(call_key(*named))) {
      return false;
    }
    run_->state.external.emplace(call_key(*named), (*world_)->read(lookup, *named));
    return true;
  }

  /// An evaluator gives the run only for reading.
  run::Run* run_ = nullptr;
  const Influence* influence_;
  World* const* world_;
};

}  // namespace

std::string_view Stage::obstacle_to(const Call& call) const {
  for (const Value& argument : call.arguments) {
    if (is_array(argument.type()) && !names_arrays) {
      return "an array";
    }
  }
  for (const Value& argument : call.arguments) {
    if (!argument.known()) {
      return "Unknown";
    }
    if (!is_array(argument.type()) && !scriptable(argument)) {
      return is_internal(argument.type()) ? "a node's state, outcome or handle" : "the string UNKNOWN";
    }
  }
  return "";
}

void World::observe(const ScriptStep& events) {
  constexpr std::size_t longest_departure = 40;
  for (const ScriptEvent& event : events) {
    if (event.kind != Input::State) {
      continue;
    }
    const std::string key = call_key(event.subject);
    const auto usual = usual_.find(key);
    const bool departs = usual != usual_.end() && usual->second != event.value && !is_clock(event.subject);
    states_[key] = {event.subject, event.type, event.value,
                    departs ? std::optional(steps_ + longest_departure) : std::nullopt};
  }
  ++steps_;
}

bool World::add(ScriptEvent event) {
  const bool repeated = std::ranges::any_of(step_, [&](const ScriptEvent& other) {
    return other.kind == event.kind && same_call(other.subject, event.subject);
  });
  if (!repeated) {
    step_.push_back(std::move(event));
  }
  return !repeated;
}

ScriptStep World::take_step() {
  ++steps_;
  return std::exchange(step_, {});
}

std::optional<Call> World::state_of(Index lookup, const View& view) const {
  const Term& term = stage_.influence.program.terms[lookup];
  const Value name = view.value_of(term.operands[0]);
  if (name.get<std::string>() == nullptr || name.get<std::string>()->empty()) {
    return std::nullopt;
  }
  Call state{*name.get<std::string>(), {}};
  for (std::size_t i = 1; i <= lookup_argument_count(term.op, term.operands.size()); ++i) {
    state.arguments.push_back(view.value_of(term.operands[i]));
  }
  return stage_.obstacle_to(state).empty() ? std::optional(std::move(state)) : std::nullopt;
}

const Value& World::usual_value(Index lookup, const Call& state) {
  constexpr std::size_t unknown_one_in = 12;
  const std::string key = call_key(state);
  const Parameter type = stage_.influence.state_type(lookup);
  if (const auto known = states_.find(key); known != states_.end()) {
    usual_.emplace(key, known->second.value);
  } else if (!usual_.contains(key)) {
    const Range* range = range_for(stage_.ranges.lookups, state.name, type.type);
    const bool varies = varied_ && !is_clock(state);
    const bool unknown = varies && range == nullptr && stage_.influence.names_one_state(lookup) &&
                         !is_array(type.type) && dice_.one_in(unknown_one_in);
    const Value plain = is_clock(state) ? converted(Value{0}, type.type) : plain_value(type);
    usual_[key] = unknown                     ? Value{}
                  : varies && dice_.one_in(2) ? random_state(lookup, state)
                                              : within(range, plain, type.type);
  }
  return usual_.at(key);
}

const Value& World::read(Index lookup, const Call& state) {
  const std::string key = call_key(state);
  if (!states_.contains(key)) {
    const Known known{state, stage_.influence.state_type(lookup).type, usual_value(lookup, state)};
    states_.emplace(key, known);
    if (known.value.known()) {
      add({Input::State, state, known.value, known.type});
    }
  }
  return states_.at(key).value;
}

Value World::wished_state(const Wish& wish, const Call& state) const {
  const Parameter type = stage_.influence.state_type(wish.source);
  const auto known = states_.find(call_key(state));
  const Value now = known != states_.end() && known->second.value.known() ? known->second.value : plain_value(type);
  Value value = wish.element && !wish.value.known() ? now : with_wish(now, wish, type.type);
  if (is_clock(state)) {
    const double tick = type.type == Type::Integer ? 1 : clock_tick;
    const double earliest = known != states_.end() ? known->second.value.number().value_or(0) : 0;
    value = converted(Value{std::max(earliest, std::ceil(wish.value.number().value_or(0) / tick) * tick)}, type.type);
  }
  return within(range_for(stage_.ranges.lookups, state.name, type.type), value, type.type);
}

void World::prefer(const Wish& wish, const View& view) {
  const std::optional<Call> state = wish.kind == Input::State ? state_of(wish.source, view) : std::nullopt;
  if (state && !is_clock(*state) && wish.value.known() && !states_.contains(call_key(*state))) {
    usual_.emplace(call_key(*state), wished_state(wish, *state));
  }
}

bool World::grant(const Wish& wish, const View& view, std::optional<std::size_t> lifetime) {
  const std::optional<Call> state = state_of(wish.source, view);
  if (!state) {
    return false;
  }
  const std::string key = call_key(*state);
  const bool is_usual = !lifetime || is_clock(*state);
  const Value usual = usual_value(wish.source, *state);
  Known next{*state, stage_.influence.state_type(wish.source).type, wished_state(wish, *state)};
  const auto known = states_.find(key);
  const bool changes = (known != states_.end() ? known->second.value : Value{}) != next.value;
  if (changes && !add({Input::State, *state, next.value, next.type})) {
    return false;
  }
  if (!is_usual && next.value != usual) {
    next.until = steps_ + *lifetime;
  } else if (!is_clock(*state)) {
    usual_[key] = next.value;
  }
  states_[key] = std::move(next);
  return changes;
}

void World::restore(bool all) {
  for (auto& [key, known] : states_) {
    if (known.until && (all || *known.until < steps_) && add({Input::State, known.call, usual_.at(key), known.type})) {
      known.value = usual_.at(key);
      known.until.reset();
    }
  }
}

void World::prolong() {
  for (auto& [key, known] : states_) {
    if (known.until) {
      ++*known.until;
    }
  }
}

Value World::random_value(const std::string& name, const Parameter& type, const Range* range) {
  if (is_array(type.type)) {
    Array array = std::get<Array>(plain_value(type).data);
    for (Value& item : array.items) {
      item = random_value(name, {array.element}, range);
    }
    return Value{std::move(array)};
  }
  if (range != nullptr && !range->choices.empty()) {
    return promoted(dice_.pick(range->choices), type.type);
  }
  std::vector<Value> compared = stage_.influence.compared_with(name);
  std::erase_if(compared, [&](const Value& value) { return !converted(value, type.type).known(); });
  const Value near = !compared.empty() && !dice_.one_in(4) ? dice_.pick(compared) : Value{};
  if (type.type == Type::Boolean) {
    return Value{dice_.one_in(2)};
  }
  if (type.type == Type::String) {
    return near.known() ? near : Value{std::string(dice_.one_of({"text", "other"}))};
  }
  constexpr std::size_t shares = 8;
  const double share = static_cast<double>(dice_.below(shares + 1)) / shares;
  double number = near.number().value_or(1) + dice_.one_of({-1, 0, 0, 1, 2});
  if (range != nullptr && range->least && range->most && !near.known()) {
    number = *range->least * (1 - share) + *range->most * share;
  }
  return within(range, converted(Value{number}, type.type), type.type);
}

Value World::random_state(Index lookup, const Call& state) {
  const Parameter type = stage_.influence.state_type(lookup);
  return random_value(state.name, type, range_for(stage_.ranges.lookups, state.name, type.type));
}

Value World::result(const OpenRequest& request, const std::vector<Wish>& wishes, bool random) {
  const Parameter type = stage_.influence.result_type(request.node);
  const Range* range = range_for(stage_.ranges.results, request.subject.name, type.type);
  // A command that returns a Boolean mostly says whether it has worked.
  const Value plain = type.type == Type::Boolean ? Value{true} : plain_value(type);
  Value value = random ? random_value(request.subject.name, type, range) : plain;
  for (const Wish& wish : wishes) {
    if (wish.kind == Input::Result && wish.source == request.node) {
      value = with_wish(std::move(value), wish, type.type);
    }
  }
  // Elements that are to stay Unknown do so just as well if there is no result. TestExec's scripts take Unknown only at
  // the start of an array that has some known element.
  const auto* array = value.get<Array>();
  const bool withheld = range == nullptr && array != nullptr &&
                        (!array->items.back().known() || !std::ranges::is_sorted(array->items, {}, &Value::known));
  return withheld ? Value{} : within(range, value, type.type);
}

Semantics reading_on_demand(Semantics semantics, const Influence& influence, World* const* world) {
  const auto make = [&influence, world](run::Run& /*run*/, const HookSource& /*source*/) {
    return std::make_unique<OnDemand>(influence, world);
  };
  add_hook(semantics, {.name = "states-on-demand", .order = INT32_MIN, .make = make});
  return semantics;
}

}  // namespace plexdiff::missions
