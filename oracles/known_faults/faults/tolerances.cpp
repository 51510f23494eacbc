// What the executive's thresholds do when a state or a tolerance is Unknown, or has another type.
#include "semantics/run/tolerances.hpp"

#include <cmath>
#include <limits>

#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"
#include "semantics/run/agenda.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view spans_unknown = "integer-tolerance-spans-unknown";
constexpr std::string_view is_known_ignores = "is-known-ignores-tolerance";
constexpr std::string_view lost_tolerance = "lost-tolerance-wakes-nothing";
constexpr std::string_view own_state = "tolerance-from-its-own-state";
constexpr std::string_view real_tolerance = "real-tolerance-on-integer";
constexpr std::string_view rounded_tolerance = "rounded-tolerance";
constexpr std::string_view length_tolerance = "length-as-tolerance";
constexpr std::string_view guard_band = "tolerance-guard-band";

/// What the executive remembers of one lookup.
struct History {
  /// The last value that was not Unknown, and the last tolerance while it held.
  Value last_known;
  Value last_tolerance;
  /// The state's value and the tolerance when they were last read.
  Value last_read;
  Value tolerance_before;
  /// The fault by which the lookup has taken on its state's value without an event, if any.
  std::string_view silenced_by;

  bool operator==(const History&) const = default;
};

struct Thresholds : FaultHook<Thresholds> {
  static bool is_needed(const Run& run) {
    return std::ranges::count(run.program.terms, Op::LookupTolerance, &Term::op) > 0;
  }

  void read(Run& run, Index index, run::Reading& reading) override {
    const Term& lookup = run.program.terms[index];
    if (lookup.op != Op::LookupTolerance) {
      return;
    }
    const run::Reported& reported = run.state.reported.at(index);
    const Value current = external_value(run, lookup, reading.key);
    const bool fresh = !reported.started || reading.key != reported.key;
    History& history = state[index];
    check_types(run, index, reading);
    // Trigger: the tolerance turns Unknown while the lookup lags behind its state.
    const bool lost = current != reported.value && !run::RunView(run).value_of(lookup.operands.back()).known();
    if (fresh || (current != history.last_read && is_due(reading, current))) {
      const bool gets_thresholds =
          current.known() && reading.tolerance.known() && !(reported.value.known() && history.tolerance_before.known());
      history.silenced_by = !fresh && gets_thresholds && hears_tolerance_first(run, index) ? own_state : "";
    } else if (lost && has(lost_tolerance)) {
      history.silenced_by = lost_tolerance;
    }
    history.last_read = current;
    history.last_known = fresh ? current : reported.value.known() ? reported.value : history.last_known;
    if (reported.value.known() || !history.tolerance_before.known()) {
      history.last_tolerance = history.tolerance_before;
    }
    history.tolerance_before = reading.tolerance;
    if (!fresh && current.type() == Type::Integer && !reported.value.known() && reading.tolerance.known() &&
        has(spans_unknown)) {
      keep_bounds(run, index, current, history, reading);
    }
    if (!fresh && has(guard_band)) {
      round_at_threshold(run, index, current, reading);
    }
  }

  /// Trigger: a Real state has changed by its tolerance but for a rounding error, and that decides.
  void round_at_threshold(const Run& run, Index index, const Value& current, run::Reading& reading) {
    constexpr double relative_error = 1e-13;
    const auto* now = current.get<double>();
    const std::optional<double> before = reading.base.number();
    const std::optional<double> tolerance = reading.tolerance.number();
    if (now == nullptr || !before || !tolerance || *now == *before) {
      return;
    }
    const double room = std::min(*before + std::fabs(*tolerance) - *now, *now - (*before - std::fabs(*tolerance)));
    if (const bool due = room <= 0 || room < std::fabs(*now) * relative_error; due != is_due(reading, current)) {
      reading.tolerance = Value{due ? 0.0 : std::numeric_limits<double>::infinity()};
      run.mark(guard_band, uses(run.program).site_of(index));
    }
  }

  /// A lookup in a node's body sets its thresholds too, although nothing waits for it.
  void moved(Run& run, Transition& transition, NodeState /*from*/) override {
    const auto check = [&](const Term& term) {
      if (term.op == Op::LookupTolerance) {
        check_unread(run, run.program.position_of(term));
      }
      return false;
    };
    const LinkedNode& node = run.program.nodes[transition.node];
    if (transition.rule->target == NodeState::Executing && node.children.empty()) {
      for (const Index term : body_terms(node)) {
        has_term(run.program, term, check);
      }
    }
  }

  /// Trigger: a change of the state lets the lookup set its first thresholds, and its tolerance reads that state
  /// through an alias. The alias has listened for longer, so the lookup takes the value when it hears of the tolerance.
  bool hears_tolerance_first(const Run& run, Index index) {
    const Program& program = run.program;
    const Term& lookup = program.terms[index];
    return has(own_state) && has_term(program, lookup.operands.back(), [&](const Term& inner) {
             const auto position = program.position_of(inner);
             return is_lookup(inner.op) && uses(program).root_of(position) == none &&
                    program.terms[inner.operands[0]].literal == program.terms[lookup.operands[0]].literal;
           });
  }

  /// Trigger: an Integer state is known again, within the bounds from before it was Unknown.
  void keep_bounds(const Run& run, Index index, const Value& current, const History& history, run::Reading& reading) {
    reading.base = history.last_known;
    reading.tolerance = history.last_tolerance;
    if (!is_due(reading, current)) {
      run.mark(spans_unknown, uses(run.program).site_of(index));
    }
  }

  /// Trigger: thresholds are set for a state that the script gave as an Integer, from a tolerance that is none; or for
  /// a Real, from a length.
  void check_types(const Run& run, Index index, const run::Reading& reading) {
    const Term& tolerance = run.program.terms[run.program.terms[index].operands.back()];
    const bool length = is_length(tolerance.op);
    const std::string_view fault = length                         ? length_tolerance
                                   : tolerance.type == Type::Real ? real_tolerance
                                                                  : rounded_tolerance;
    if ((!length && tolerance.type != Type::Real && !is_rounded_real(run.program, tolerance)) || !has(fault) ||
        !reading.key || !reading.tolerance.known()) {
      return;
    }
    if (const auto given = run.state.external.find(*reading.key);
        given != run.state.external.end() && given->second.type() == (length ? Type::Real : Type::Integer)) {
      run.mark(fault, uses(run.program).site_of(index), false);
    }
  }

  /// The executive computes a tolerance that the language has no use for, and may meet another fault on the way.
  void check_unread(const Run& run, Index index) {
    const Term& lookup = run.program.terms[index];
    check_types(run, index,
                {.key = Evaluator(run, {}, run::Mode::Quiet).key(lookup),
                 .tolerance = Evaluator(run, {}, run::Mode::Unobserved).value_or_unknown(lookup.operands.back())});
  }

  /// Trigger: isKnown is evaluated of a lookup that is Unknown while its state is not. A lookup in a body is never
  /// `read`, but gets thresholds all the same.
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    if (term.op == Op::LookupTolerance) {
      return !run.wiring->held_lookup_readers.contains(index);
    }
    return term.op == Op::IsKnown && run.program.terms[term.operands[0]].op == Op::LookupTolerance &&
           has(is_known_ignores);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Run& run = evaluator.run();
    if (run.program.terms[index].op == Op::LookupTolerance) {
      if (!evaluator.is_quiet()) {
        check_unread(run, index);
      }
      return;
    }
    const Term& lookup = run.program.terms[run.program.terms[index].operands[0]];
    revise(evaluator, is_known_ignores, index, value,
           Value{external_value(run, lookup, evaluator.in_mode(run::Mode::Quiet).key(lookup)).known()});
  }

  /// In each case a value has changed, and nobody is told. Whether something else wakes its readers, the trace says.
  void choose(Run& run, std::vector<Redex>& redexes) override {
    for (const auto& [index, reported] : run.state.reported) {
      const auto history = state.find(index);
      const bool silent = history != state.end() && !history->second.silenced_by.empty();
      if (silent || (has(is_known_ignores) && !reported.value.known() &&
                     external_value(run, run.program.terms[index], reported.key).known())) {
        overlook_readers(run, index, silent ? history->second.silenced_by : is_known_ignores, redexes);
      }
    }
  }

  /// Nothing can wake a node that was overlooked while nothing changes, and the plan counts as quiescent meanwhile.
  void begin_micro_step(Run& run) override {
    for (const Index node : run.version != overlooked_at ? std::exchange(overlooked_nodes, {}) : std::set<Index>{}) {
      wake(run, node);
    }
  }

  void overlook_readers(Run& run, Index lookup, std::string_view fault, std::vector<Redex>& redexes) {
    for (const run::Watch watch : run.wiring->held_lookup_readers.at(lookup)) {
      std::erase_if(redexes, [&](const Redex& redex) {
        Index above = redex.node;
        while (above != none && above != watch.node) {
          above = run.program.nodes[above].parent;
        }
        const bool overlooked = above != none && was_overlooked(run, redex, fault, {watch.node, watch.condition});
        if (overlooked) {
          overlooked_nodes.insert(redex.node);
          overlooked_at = run.version;
        }
        return overlooked;
      });
    }
  }

  /// By term.
  std::map<Index, History> state;
  std::set<Index> overlooked_nodes;
  decltype(Run::version) overlooked_at = 0;
};

}  // namespace

std::vector<KnownFault> tolerances_faults() {
  const std::string source = "manual, PLEXIL Reference: Lookups";
  const Stop from_function{Verdict::Disagree, "Attempt to get Integer result from a Real expression"};
  return {
      behaviour<Thresholds>(
          spans_unknown,
          "an Integer lookup stayed Unknown until the state is a tolerance away from its last known value", source),
      behaviour<Thresholds>(is_known_ignores,
                            "isKnown read the state, even while a lookup with a tolerance is still Unknown", source),
      behaviour<Thresholds>(lost_tolerance, "a lookup whose tolerance turns Unknown changed without waking its readers",
                            "manual, PLEXIL Semantics"),
      behaviour<Thresholds>(own_state,
                            "a lookup whose tolerance reads the same state became known without waking its readers",
                            "manual, PLEXIL Semantics"),
      behaviour<Thresholds>(guard_band, "a change that misses a Real tolerance by a rounding error counted", source),
      stop<Thresholds>(length_tolerance, {{Verdict::Disagree, "not implemented for one-arg case"}}),
      stop<Thresholds>(real_tolerance,
                       {{Verdict::Disagree, "Can't get a Integer value from a Real expression"}, from_function}),
      stop<Thresholds>(rounded_tolerance, {from_function})};
}

}  // namespace plexdiff::faults
