// Nothing listens to a PreCondition, PostCondition or alias, so its lookups stay as they were when it became active.
#include "known_faults/describing.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view tolerance_in_checks = "tolerance-in-checks";
constexpr std::string_view keeps_arguments = "check-keeps-lookup-arguments";

/// Trigger: such a lookup is read, and what it has kept is not the value of the state that it names now.
struct CheckedLookups : FaultHook<CheckedLookups> {
  static constexpr int order = -1;

  void hold(Run& run, Index /*node*/, const run::Wiring::HeldLookup& held, bool /*active*/, bool& counts) override {
    counts = counts || (run::is_check(held.condition) && is_kept(run.program.terms[held.term]));
  }

  void read(Run& run, Index index, run::Reading& reading) override {
    const Term& lookup = run.program.terms[index];
    const run::Reported& reported = run.state.reported.at(index);
    if (!is_only_checked(run, index)) {
      return;
    }
    if (reported.started && has(keeps_arguments)) {
      reading.key = reported.key;
    }
    if (lookup.op == Op::LookupTolerance && has(tolerance_in_checks)) {
      reading.tolerance = run::RunView(run).value_of(lookup.operands.back());
    }
  }

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return is_lookup(run.program.terms[term].op) && run.wiring->held_lookup_readers.contains(term);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Run& run = evaluator.run();
    const auto reported = run.state.reported.find(index);
    if (evaluator.is_quiet() || reported == run.state.reported.end()) {
      return;
    }
    // A gate condition has a tolerance by right, unless it reads the lookup through an alias that was active before it.
    if (!is_only_checked(run, index) && uses(run.program).site_of(index).condition) {
      return;
    }
    const Term& lookup = run.program.terms[index];
    const std::optional<std::string> key = evaluator.in_mode(run::Mode::Quiet).key(lookup);
    if (value != external_value(run, lookup, key)) {
      mark_term(evaluator, key != reported->second.key ? keeps_arguments : tolerance_in_checks, index, true);
    }
  }

  [[nodiscard]] bool is_kept(const Term& lookup) const {
    return has(keeps_arguments) || (lookup.op == Op::LookupTolerance && has(tolerance_in_checks));
  }
};

}  // namespace

std::vector<KnownFault> checked_lookups_faults() {
  const std::string source = "manual, PLEXIL Reference: Lookups";
  return {behaviour<CheckedLookups>(tolerance_in_checks,
                                    "a tolerance held in preconditions, postconditions and aliases too", source),
          behaviour<CheckedLookups>(
              keeps_arguments,
              "a lookup in a precondition, postcondition or alias kept the arguments that it had when it became active",
              source)};
}

}  // namespace plexdiff::faults
