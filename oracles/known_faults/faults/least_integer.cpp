// Division and remainder of Integers are the processor's, which traps where the quotient does not fit.
#include <limits>

#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view least_integer_traps = "least-integer-divided";

/// Trigger: the least Integer is divided by -1. For a quotient the reference's run ends there, as undefined.
struct LeastInteger : FaultHook<LeastInteger> {
  static bool divides_integers(const Term& term) {
    return (term.op == Op::Div || term.op == Op::Mod) && term.type == Type::Integer && term.operands.size() == 2;
  }

  static bool traps(const Evaluator& quiet, const Term& term) {
    return divides_integers(term) && quiet.value_or_unknown(term.operands[1]) == Value{-1} &&
           quiet.value_or_unknown(term.operands[0]) == Value{std::numeric_limits<Integer>::min()};
  }

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return run.program.terms[term].op == Op::Mod && divides_integers(run.program.terms[term]);
  }

  void revise_value(const Evaluator& evaluator, Index term, Value& value) override {
    if (value == Value{0} && traps(evaluator.in_mode(run::Mode::Quiet), evaluator.run().program.terms[term])) {
      mark_term(evaluator, least_integer_traps, term);
    }
  }

  void halted(Run& run) override {
    for (Index term = 0; term < run.program.terms.size(); ++term) {
      if (traps(Evaluator(run, {}, run::Mode::Quiet), run.program.terms[term])) {
        run.mark(least_integer_traps, uses(run.program).site_of(term), false);
      }
    }
  }
};

}  // namespace

std::vector<KnownFault> least_integer_faults() {
  return {stop<LeastInteger>(least_integer_traps, {{Verdict::Crash, "SIGFPE"}})};
}

}  // namespace plexdiff::faults
