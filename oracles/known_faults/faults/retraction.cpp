// Release 4.6 keeps the value for a retraction with the variable, and not with the node that wrote it.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view one_saved_value = "one-saved-value";
constexpr std::string_view restores_first_array = "retraction-restores-first-array";

/// Of an array that is saved a second time, only which elements are known is noted.
Value with_elements_of(const Array& first, Value value) {
  std::vector<Value>& items = std::get<Array>(value.data).items;
  const EnumMap<Type, Value> zeros{{Value{}, Value{false}, Value{0}, Value{0.0}, Value{std::string()}}};
  for (std::size_t i = 0; i < std::min(first.items.size(), items.size()); ++i) {
    items[i] = !items[i].known() ? Value{} : first.items[i].known() ? first.items[i] : zeros[first.element];
  }
  return value;
}

/// Trigger: a whole variable is retracted, and what is kept with it is not what the node overwrote.
struct SavedValue : FaultHook<SavedValue> {
  void write(Run& run, const run::Write& write, run::Place& place, Value& value) override {
    if (place.element) {
      return;
    }
    if (write.effect != Effect::Retract) {
      return save(run, write.node, place.variable);
    }
    const Saved& saved = state.by_node[write.node];
    if (saved.value != value) {
      run.mark(saved.writer != write.node ? one_saved_value : restores_first_array, {write.node});
      value = saved.value;
    }
  }

  void save(const Run& run, Index writer, Index variable) {
    Value previous = run.state.variables[variable];
    if (const auto* array = previous.get<Array>(); array != nullptr && has(restores_first_array)) {
      const auto [first, fresh] = state.first_arrays.try_emplace(variable, *array);
      previous = fresh ? previous : with_elements_of(first->second, previous);
    }
    state.by_node[writer] = {variable, writer, previous};
    for (auto& [node, saved] : state.by_node) {
      if (saved.variable == variable && has(one_saved_value)) {
        saved = {variable, writer, previous};
      }
    }
  }

  struct Saved {
    Index variable = none;
    /// The node whose write saved it.
    Index writer = none;
    Value value;

    bool operator==(const Saved&) const = default;
  };
  struct AllSaved {
    /// What each node would restore.
    std::map<Index, Saved> by_node;
    std::map<Index, Array> first_arrays;

    bool operator==(const AllSaved&) const = default;
  } state;
};

}  // namespace

std::vector<KnownFault> retraction_faults() {
  const std::string source = "manual, Node State Diagrams: FAILING, Assignment";
  return {
      behaviour<SavedValue>(
          one_saved_value,
          "a retraction restored what the last writer of the variable overwrote, even if that is another node", source),
      behaviour<SavedValue>(restores_first_array,
                            "a retraction restored the elements that the first assignment to the array overwrote",
                            source)};
}

}  // namespace plexdiff::faults
