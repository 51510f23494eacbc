// Operators that give a zero the other sign. The executive's abs negates what is less than zero, and -0.0 is not.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view abs_keeps_sign = "abs-keeps-negative-zero";
constexpr std::string_view takes_second_zero = "extreme-takes-second-zero";

/// Trigger: abs of -0.0 is evaluated, and its expression has another value for it.
struct AbsoluteZero : FaultHook<AbsoluteZero> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    return term.op == Op::Abs && term.operands.size() == 1;
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    if (!is_identical(value, Value{0.0})) {
      return;
    }
    const Index operand = evaluator.run().program.terms[index].operands[0];
    if (is_identical(evaluator.in_mode(run::Mode::Quiet).value(operand), Value{-0.0})) {
      revise(evaluator, abs_keeps_sign, index, value, Value{-0.0});
    }
  }
};

/// Trigger: min or max of 0.0 and -0.0 is evaluated, and its expression has another value if that is the second.
struct SecondZero : FaultHook<SecondZero> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    return (term.op == Op::Min || term.op == Op::Max) && term.operands.size() == 2;
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    if (value != Value{0.0}) {
      return;
    }
    const Value second = evaluator.in_mode(run::Mode::Quiet).value(evaluator.run().program.terms[index].operands[1]);
    if (second.number() == 0.0) {
      revise(evaluator, takes_second_zero, index, value, promoted(second, Type::Real));
    }
  }
};

}  // namespace

std::vector<KnownFault> absolute_zero_faults() {
  const std::string source = "manual, PLEXIL Reference: Numeric Expressions";
  return {behaviour<AbsoluteZero>(abs_keeps_sign, "abs(-0.0) were -0.0", source),
          behaviour<SecondZero>(takes_second_zero, "min and max of two zeros were the second", source)};
}

}  // namespace plexdiff::faults
