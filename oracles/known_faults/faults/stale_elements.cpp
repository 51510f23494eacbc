// An array keeps its elements apart from the flags that say which are known, and equality compares both in full.
#include "known_faults/describing.hpp"
#include "semantics/run/agenda.hpp"
#include "semantics/run/variables.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view compares_stale = "unknown-elements-compared";
/// That fault brings back an older storage, and so shows what its Unknown elements held.
constexpr std::string_view restores_first_storage = "retraction-restores-first-array";

/// What lies in an array's storage, by position. Where there is no entry it is false, zero or the empty string.
using Storage = std::map<std::size_t, Value>;

void put_in_storage(Storage& storage, std::size_t position, const Value& item) {
  if (item == Value{false} || item == Value{std::string()} || item.number() == 0.0) {
    storage.erase(position);
  } else if (item.known()) {
    storage[position] = item.number() ? Value{*item.number()} : item;
  }
}

/// Trigger: two equal arrays are compared, and an Unknown element of one last held another value than the other's.
struct StaleElements : FaultHook<StaleElements> {
  static bool compares_arrays(const Term& term) { return term.op == Op::EqArray || term.op == Op::NeArray; }
  static bool restores_first(const Run& run) {
    return std::ranges::count(run.semantics.variants, restores_first_storage) > 0;
  }
  static bool is_needed(const Run& run) {
    return restores_first(run) || std::ranges::any_of(run.program.terms, compares_arrays);
  }
  static constexpr int order = 1;

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return compares_arrays(run.program.terms[term]);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Program& program = evaluator.run().program;
    const Term& term = program.terms[index];
    if (value != Value{term.op == Op::EqArray}) {
      return;
    }
    const Value both = evaluator.in_mode(run::Mode::Quiet).value_or_unknown(term.operands[0]);
    if (filled(storage_of(program, term.operands[0]), both) != filled(storage_of(program, term.operands[1]), both)) {
      revise(evaluator, compares_stale, index, value, Value{term.op != Op::EqArray});
    }
  }

  void initialize(const Run& run, Index /*node*/, const Rule& /*rule*/, std::vector<Index>& variables) override {
    for (const Index index : variables) {
      const LinkedVariable& variable = run.program.variables[index];
      if (!is_array(variable.type) || variable.initial == none) {
        continue;
      }
      if (const Value value = Evaluator(run, {}, run::Mode::Quiet).value_or_unknown(variable.initial); value.known()) {
        state.stored[index] = filled(storage_of(run.program, variable.initial), value);
      }
    }
  }

  /// An Assignment copies its value when it starts.
  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    const LinkedNode& node = run.program.nodes[transition.node];
    if (node.type == NodeType::Assignment && is_array(run.program.terms[node.target].type) &&
        run.state.nodes[transition.node].state == NodeState::Executing) {
      state.held[transition.node] = storage_of(run.program, node.value);
    }
  }

  void write(Run& run, const run::Write& write, run::Place& place, Value& value) override {
    if (!is_array(run.program.variables[place.variable].type)) {
      return;
    }
    if (write.effect == Effect::Retract && !place.element && restores_first(run)) {
      restore_from(run, write.node, value);
    }
    Storage before = state.stored[place.variable];
    note_write(run, place, value, state.held[write.node]);
    if (restores_first(run) && !place.element) {
      before = state.first_saved.try_emplace(place.variable, before).first->second;
    }
    state.held[write.node] = std::move(before);
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    const Index target = event.kind == Input::Result && node != none ? run.program.nodes[node].target : none;
    if (target == none || !is_array(run.program.variables[run.program.written_variable(target)].type)) {
      return;
    }
    const Evaluator quiet(run, {}, run::Mode::Quiet);
    const Term& term = run.program.terms[target];
    if (term.op != Op::ArrayElement || quiet.value_or_unknown(term.operands[1]).known()) {
      note_write(run, quiet.place(target), event.value, {});
    }
  }

  struct State {
    /// By variable.
    std::map<Index, Storage> stored;
    std::map<Index, Storage> first_saved;
    /// By Assignment: that of the array that it will write, and afterwards that of the one that it would restore.
    std::map<Index, Storage> held;

    bool operator==(const State&) const = default;
  } state;

 private:
  static Storage filled(Storage storage, const Value& value) {
    if (const auto* array = value.get<Array>()) {
      for (std::size_t i = 0; i < array->items.size(); ++i) {
        put_in_storage(storage, i, array->items[i]);
      }
    }
    return storage;
  }

  [[nodiscard]] Storage storage_of(const Program& program, Index index) const {
    const Term& term = program.terms[index];
    const auto found = term.op == Op::Variable ? state.stored.find(term.target) : state.stored.end();
    return found != state.stored.end() ? found->second : Storage{};
  }

  void restore_from(const Run& run, Index writer, Value& value) {
    auto* array = std::get_if<Array>(&value.data);
    for (const auto& [position, stored] : array != nullptr ? state.held[writer] : Storage{}) {
      const Value item =
          array->element == Type::Integer ? Value{static_cast<Integer>(stored.number().value_or(0))} : stored;
      if (position < array->items.size() && array->items[position].known() && array->items[position] != item) {
        array->items[position] = item;
        run.mark(restores_first_storage, {writer});
      }
    }
  }

  void note_write(Run& run, const run::Place& place, const Value& value, const Storage& source) {
    Storage& storage = state.stored[place.variable];
    // What a print command returns is written without a hook being told.
    storage = filled(std::move(storage), run.state.variables[place.variable]);
    const Storage before = storage;
    if (place.element) {
      put_in_storage(storage, static_cast<std::size_t>(*place.element), value);
    } else if (value.known()) {
      storage = filled(source, value);
    }
    if (storage != before) {
      wake(run, run.wiring->variables[place.variable], Wake::Variable);
    }
  }
};

}  // namespace

std::vector<KnownFault> stale_elements_faults() {
  return {behaviour<StaleElements>(compares_stale, "arrays were compared by what their Unknown elements last held too",
                                   "manual, PLEXIL Reference: Arrays")};
}

}  // namespace plexdiff::faults
