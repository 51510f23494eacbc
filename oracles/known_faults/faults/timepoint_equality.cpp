// A timepoint has the type Date inside the executive, for which equality has no case.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view timepoint_equality = "timepoint-equality";

/// Trigger: an equality whose left side is a timepoint is evaluated.
struct TimepointEquality : FaultHook<TimepointEquality> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    return (term.op == Op::EqNumeric || term.op == Op::NeNumeric) &&
           run.program.terms[term.operands[0]].op == Op::Timepoint;
  }

  void revise_value(const Evaluator& evaluator, Index term, Value& /*value*/) override {
    mark_term(evaluator, timepoint_equality, term);
  }
};

}  // namespace

std::vector<KnownFault> timepoint_equality_faults() {
  return {stop<TimepointEquality>(timepoint_equality, {{Verdict::Crash, "isEqual: Invalid or unimplemented"}})};
}

}  // namespace plexdiff::faults
