// The thresholds that universalExec gives an adapter hide changes that a lookup has to see. A lookup that becomes
// active fetches the hidden value again, in an order that no trace shows, so what follows a trigger is not predicted.
#include <cmath>

#include "known_faults/describing.hpp"
#include "plan/interface.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view outlive_lookup = "thresholds-outlive-lookup";
constexpr std::string_view outlive_value = "thresholds-outlive-value";
constexpr std::string_view ignore_plain_lookup = "thresholds-ignore-plain-lookup";
constexpr std::string_view ignore_new_tolerance = "thresholds-ignore-new-tolerance";

/// What one lookup with a tolerance adds to the thresholds of its state.
struct Bounds {
  double base = 0;
  /// The largest since it took on that value, since a change of it reaches the adapter only by chance.
  double tolerance = 0;

  [[nodiscard]] bool hold(double number) const { return base - tolerance < number && number < base + tolerance; }
  bool operator==(const Bounds&) const = default;
};

struct AdapterThresholds : FaultHook<AdapterThresholds> {
  /// After the hooks that change a reading.
  static constexpr int order = 100;
  static bool is_needed(const Run& run) { return run.program.interface.contains(InterfaceSetting::HonoursThresholds); }

  void read(Run& run, Index index, run::Reading& reading) override {
    const Term& lookup = run.program.terms[index];
    if (lookup.op != Op::LookupTolerance || !reading.key) {
      return;
    }
    const run::Reported& reported = run.state.reported.at(index);
    const Value current = external_value(run, lookup, reading.key);
    const bool fresh = !reported.started || reading.key != reported.key;
    const bool moves = fresh || (current != reported.value && is_due(reading, current));
    // Trigger: a smaller tolerance makes the lookup take on a value that the adapter has kept to itself.
    if (moves && !fresh && hidden_.contains(*reading.key) && has(ignore_new_tolerance)) {
      run.mark(ignore_new_tolerance, uses(run.program).site_of(index), false);
    }
    note_bounds(run, index, reading, moves ? current : reported.value, moves);
  }

  void note_bounds(const Run& run, Index index, const run::Reading& reading, const Value& value, bool moves) {
    std::map<Index, Bounds>& of_state = bounds_[*reading.key];
    const std::optional<double> tolerance = reading.tolerance.number();
    // The adapter need not hear that a tolerance is Unknown, so the earlier thresholds may stay.
    if (const std::optional<double> base = value.number(); base && tolerance) {
      const auto [entry, is_new] = of_state.try_emplace(index);
      entry->second = {*base, std::max(std::fabs(*tolerance), moves ? 0 : entry->second.tolerance)};
      if (moves || is_new) {
        std::erase_if(of_state, [&](const auto& other) {
          return !is_reading(run, other.first, *reading.key) && other.first != index;
        });
      }
    }
  }

  void deliver(Run& run, const ScriptEvent& event, Index /*node*/) override {
    if (event.kind != Input::State) {
      return;
    }
    const auto [fault, site] = trigger(run, event);
    if (!fault.empty()) {
      run.mark(fault, site, false);
    }
    if (fault.empty() && may_be_hidden(run, event)) {
      hidden_.insert(call_key(event.subject));
    } else {
      hidden_.erase(call_key(event.subject));
    }
  }

  [[nodiscard]] bool would_mark(const Run& run, const ScriptEvent& event, Index /*node*/) const override {
    return event.kind == Input::State && !trigger(run, event).first.empty();
  }

 private:
  static bool is_reading(const Run& run, Index lookup, const std::string& key) {
    const auto found = run.state.reported.find(lookup);
    return found != run.state.reported.end() && found->second.key == key;
  }

  /// The value lies within the bounds of all active lookups or, if there are none, of one that was among the last. The
  /// time is asked for before each step, so nothing hides it.
  [[nodiscard]] bool may_be_hidden(const Run& run, const ScriptEvent& event) const {
    const std::string key = call_key(event.subject);
    const auto of_state = bounds_.find(key);
    const std::optional<double> number = event.value.number();
    if (of_state == bounds_.end() || !number || event.subject.name == "time") {
      return false;
    }
    bool inside_any = false;
    for (const auto& [lookup, bounds] : of_state->second) {
      if (is_reading(run, lookup, key) && !bounds.hold(*number)) {
        return false;
      }
      inside_any = inside_any || bounds.hold(*number);
    }
    return inside_any;
  }

  /// Trigger: such a value is new, and an active lookup would have to take it on.
  [[nodiscard]] std::pair<std::string_view, Site> trigger(const Run& run, const ScriptEvent& event) const {
    const std::string key = call_key(event.subject);
    const auto before = run.state.external.find(key);
    if (!may_be_hidden(run, event) || (before != run.state.external.end() && before->second == event.value)) {
      return {};
    }
    bool bounded = false;
    for (const auto& [lookup, bounds] : bounds_.at(key)) {
      if (!is_reading(run, lookup, key)) {
        continue;
      }
      bounded = true;
      const Value& held = run.state.reported.at(lookup).value;
      const run::Reading reading{key, run::RunView(run).value_of(run.program.terms[lookup].operands.back()), held};
      const std::string_view fault = held.known() ? ignore_new_tolerance : outlive_value;
      if (held != event.value && is_due(reading, event.value) && has(fault)) {
        // A lookup in an alias may have no reader at all.
        const auto& readers = run.wiring->held_lookup_readers.at(lookup);
        return {fault,
                readers.empty() ? Uses(run.program).site_of(lookup) : Site{readers[0].node, readers[0].condition}};
      }
    }
    const std::string_view fault = bounded ? ignore_plain_lookup : outlive_lookup;
    const std::optional<Site> site = has(fault) ? plain_reader(run, key) : std::nullopt;
    return site ? std::pair(fault, *site) : std::pair<std::string_view, Site>{};
  }

  /// A condition, alias or initial value that is in use, and that reads the state without bounds.
  [[nodiscard]] std::optional<Site> plain_reader(const Run& run, const std::string& key) const {
    const Program& program = run.program;
    const auto is_plain = [&](const Term& term) {
      const auto index = program.position_of(term);
      return is_lookup(term.op) && !(bounds_.at(key).contains(index) && is_reading(run, index, key)) &&
             key_of(run, term) == key;
    };
    for (Index node = 0; node < program.nodes.size(); ++node) {
      const LinkedNode& linked = program.nodes[node];
      const NodeState state = run.state.nodes[node].state;
      for (const Condition condition : all_values<Condition>()) {
        if (run::is_active(linked, condition, state) && has_term(program, linked.conditions[condition], is_plain)) {
          return Site{node, condition};
        }
      }
      const auto reads = [&](Index term) { return has_term(program, term, is_plain); };
      if (run::is_active(linked, std::nullopt, state) && std::ranges::any_of(linked.arguments, reads)) {
        return Site{node};
      }
    }
    return std::nullopt;
  }

  static std::optional<std::string> key_of(const Run& run, const Term& lookup) {
    try {
      return Evaluator(run, {}, run::Mode::Quiet).key(lookup);
    } catch (const Halt&) {
      return std::nullopt;
    }
  }

  /// By the state's key and the lookup's term. They stay when the lookup is no longer active, as the adapter's do.
  std::map<std::string, std::map<Index, Bounds>> bounds_;
  /// The states whose value the executive may not have been told.
  std::set<std::string> hidden_;
};

}  // namespace

std::vector<KnownFault> adapter_thresholds_faults() {
  const Stop differs{Verdict::Disagree, "", Timing::FromThatStep};
  return {stop<AdapterThresholds>(outlive_lookup, {differs}), stop<AdapterThresholds>(outlive_value, {differs}),
          stop<AdapterThresholds>(ignore_plain_lookup, {differs}),
          stop<AdapterThresholds>(ignore_new_tolerance, {differs})};
}

}  // namespace plexdiff::faults
