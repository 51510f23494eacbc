// Faults around a write that TestExec's log hides: the log names no element and no restored value, and to write it,
// TestExec reads the element.
#include <utility>

#include <fmt/format.h>

#include "known_faults/describing.hpp"
#include "semantics/run/choices.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view past_end = "write-past-end-is-dropped";
constexpr std::string_view named_late = "element-named-after-write";
constexpr std::string_view stale_restored = "restored-unknown-reported-as-value";

/// Trigger: an element beyond the end of an array is written.
struct WritePastEnd : FaultHook<WritePastEnd> {
  void admit(Run& run, const run::Write& write, const run::Place& place, bool& does) override {
    const auto* array = run.state.variables[place.variable].get<Array>();
    if (array != nullptr && place.element && std::cmp_greater_equal(*place.element, array->items.size())) {
      run.mark(past_end, {write.node});
      does = false;
    }
  }
};

/// Trigger: a write changes the index of its own element.
struct ElementNamedLate : FaultHook<ElementNamedLate> {
  void report(Run& run, const run::Write& write, Event& event) override {
    const Term& target = run.program.terms[run.program.nodes[write.node].target];
    if (target.op != Op::ArrayElement) {
      return;
    }
    const Value index = run::RunView(run).value_of(target.operands[1]);
    std::string name = fmt::format("{}[{}]", event.name.substr(0, event.name.rfind('[')),
                                   index.known() ? to_text(index) : "[unknown_value]");
    if (name != event.name) {
      run.mark(named_late, {write.node});
      event.name = std::move(name);
    }
  }
};

/// Trigger: a retraction makes a variable Unknown again. Listeners get whatever its memory held, so the trace says
/// what.
struct StaleRestoredValue : FaultHook<StaleRestoredValue> {
  void report(Run& run, const run::Write& write, Event& event) override {
    const Term& target = run.program.terms[run.program.nodes[write.node].target];
    if (write.effect != Effect::Retract || target.op == Op::ArrayElement || event.values[0].known()) {
      return;
    }
    // An array that has never been saved is reported as Unknown.
    const EnumMap<Type, Value> zeros{{Value{}, Value{false}, Value{0}, Value{0.0}, Value{std::string()}}};
    event.values[0] = zeros[target.type];
    for (const Event& seen : run.options.follow != nullptr ? followed_events(run, false) : std::span<const Event>{}) {
      if (seen.kind == EventKind::Retraction && seen.node == run.program.nodes[write.node].path &&
          seen.values.size() == 1 && (seen.values[0].type() == target.type || !seen.values[0].known())) {
        event.values = seen.values;
      }
    }
    run.mark(stale_restored, {write.node}, event.values[0].known());
  }
};

}  // namespace

std::vector<KnownFault> reported_writes_faults() {
  const std::string listeners = "manual, API Reference: ExecListener";
  return {behaviour<WritePastEnd>(
              past_end, "an assignment to an element beyond the end of an array did nothing, and were no error",
              "observed: to read that element is an error"),
          behaviour<ElementNamedLate>(
              named_late, "listeners were told the index of an assigned element as it is after the write", listeners),
          behaviour<StaleRestoredValue>(stale_restored,
                                        "listeners were told a value when a retraction restores Unknown", listeners)};
}

}  // namespace plexdiff::faults
