// Literals that the executive reads otherwise than they are written.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view zero_loses_sign = "zero-literal-loses-sign";
constexpr std::string_view loses_blanks = "sent-plan-loses-blanks";
constexpr std::string_view default_not_filled = "default-array-not-filled";

/// The literal that stands in for an In array that nothing is bound to, if it is shorter than the array.
const Value* short_default(const Program& program, const Term& term) {
  if (term.op != Op::Variable) {
    return nullptr;
  }
  const LinkedVariable& variable = program.variables[term.target];
  const Value* given =
      variable.constant && variable.initial != none ? &program.terms[variable.initial].literal : nullptr;
  const auto* array = given != nullptr ? given->get<Array>() : nullptr;
  return array != nullptr && array->items.size() < variable.max_size.value_or(0) ? given : nullptr;
}

/// Trigger: such a literal is evaluated, and its expression has another value for it.
struct MisreadLiterals : FaultHook<MisreadLiterals> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    return (term.op == Op::Literal && is_identical(term.literal, Value{-0.0}) && has(zero_loses_sign)) ||
           (term.sent_blank && has(loses_blanks)) ||
           (short_default(run.program, term) != nullptr && has(default_not_filled));
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Program& program = evaluator.run().program;
    const Term& term = program.terms[index];
    if (const Value* given = short_default(program, term)) {
      if (!evaluator.is_quiet()) {
        evaluator.run().mark(default_not_filled, {program.variables[term.target].owner});
      }
      value = *given;
    } else if (term.sent_blank) {
      revise(evaluator, loses_blanks, index, value, Value{std::string()});
    } else {
      revise(evaluator, zero_loses_sign, index, value, Value{0.0});
    }
  }
};

std::vector<Site> abort_handle_literals(const Case& /*subject*/, const Program& program) {
  return sites_where(program, [](const Term& term) {
    const auto* handle = term.literal.get<CommandHandle>();
    return handle != nullptr && *handle >= CommandHandle::InterfaceError;
  });
}

}  // namespace

std::vector<KnownFault> literals_faults() {
  return {behaviour<MisreadLiterals>(loses_blanks,
                                     "a string of white space alone were empty in a plan that the script sends",
                                     "schema of Core PLEXIL: StringValue"),
          behaviour<MisreadLiterals>(zero_loses_sign, "the literal -0.0 were 0.0", "schema of Core PLEXIL: RealValue"),
          behaviour<MisreadLiterals>(default_not_filled, "the default of an In array were not filled up with Unknown",
                                     "manual, PLEXIL Reference: Arrays"),
          refusal("abort-handle-literal", {"Invalid CommandHandleValue"}, abort_handle_literals)};
}

}  // namespace plexdiff::faults
