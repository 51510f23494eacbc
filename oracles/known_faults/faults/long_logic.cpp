// OR and XOR have loops of their own for three or more operands, which test for Unknown the wrong way round.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view long_or = "long-or-ignores-unknown";
constexpr std::string_view long_xor = "long-xor-is-unknown";

/// Trigger: such an operator is evaluated, and the other result changes its whole expression.
struct LongLogic : FaultHook<LongLogic> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    return term.operands.size() >= 3 && ((term.op == Op::Or && has(long_or)) || (term.op == Op::Xor && has(long_xor)));
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Term& term = evaluator.run().program.terms[index];
    const auto is_known = [&](Index operand) {
      return evaluator.in_mode(run::Mode::Quiet).value_or_unknown(operand).known();
    };
    const bool any_known = value.known() || std::ranges::any_of(term.operands, is_known);
    if (term.op == Op::Or) {
      revise(evaluator, long_or, index, value, !value.known() && any_known ? Value{false} : value);
    } else if (any_known) {
      revise(evaluator, long_xor, index, value, {});
    } else {
      mark_term(evaluator, long_xor, index, true);
      throw Halt{Ending::Undefined, "the executive's XOR of three Unknowns reads memory that was never set"};
    }
  }

  /// The XOR stops at its first known operand, and so misses an error in a later one.
  void recover(const Evaluator& evaluator, Index index, std::optional<Value>& value) override {
    const Term& term = evaluator.run().program.terms[index];
    const auto is_known = [&](Index operand) { return evaluator.in_mode(run::Mode::Quiet).value(operand).known(); };
    if (term.op == Op::Xor && std::ranges::any_of(term.operands, is_known)) {
      mark_term(evaluator, long_xor, index, true);
      value.emplace();
    }
  }
};

}  // namespace

std::vector<KnownFault> long_logic_faults() {
  const std::string source = "manual, PLEXIL Reference: Boolean Expressions";
  return {behaviour<LongLogic>(long_or, "an OR of three or more were false when some are false and the rest Unknown",
                               source),
          behaviour<LongLogic>(long_xor, "an XOR of three or more were Unknown when any is known", source)};
}

}  // namespace plexdiff::faults
