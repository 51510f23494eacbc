// Faults in choosing between the Integer and the Real form of an operator.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view stays_integer = "real-parameter-stays-integer";
constexpr std::string_view sent_stays_integer = "sent-real-stays-integer";
constexpr std::string_view computes_real = "real-target-computes-real";
constexpr std::string_view length_as_real = "length-in-real-arithmetic";

bool is_assigned_to_real(const Program& program, Index term) {
  return std::ranges::any_of(program.nodes, [&](const LinkedNode& node) {
    return node.value == term && node.type == NodeType::Assignment && program.terms[node.target].type == Type::Real;
  });
}

/// Trigger: an Integer that is bound to a Real interface variable gives an expression another value.
struct ParameterStaysInteger : FaultHook<ParameterStaysInteger> {
  static bool is_needed(const Run& run) {
    return std::ranges::any_of(run.program.terms, [&](const Term& term) { return is_promotion(run.program, term); });
  }

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    return is_arithmetic(run.program.terms[term].op) &&
           has_term(run.program, term, [&](const Term& inner) { return is_promotion(run.program, inner); });
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Term& term = evaluator.run().program.terms[index];
    Value by_values = evaluator.in_mode(run::Mode::Quiet).function(term, Type::Any);
    if (evaluator.run().options.notation != Notation::Typed && same_value(value, by_values)) {
      value = std::move(by_values);
    } else {
      revise(evaluator, stays_integer, index, value, std::move(by_values));
    }
  }
};

/// Trigger: a command or update sends a lookup or an In variable that is declared Real, and the state or the variable's
/// default was given as an Integer.
struct SentStaysInteger : FaultHook<SentStaysInteger> {
  static bool is_needed(const Run& run) { return run.options.notation == Notation::Typed; }

  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    const auto sends_it = [&](const LinkedNode& node) {
      return node.type != NodeType::LibraryNodeCall && std::ranges::count(node.arguments, index) > 0;
    };
    return term.type == Type::Real &&
           (is_lookup(term.op) || (term.op == Op::Variable && run.program.variables[term.target].constant)) &&
           std::ranges::any_of(run.program.nodes, sends_it);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    Value given = as_given(evaluator.in_mode(run::Mode::Quiet), evaluator.run().program.terms[index]);
    if (given.type() == Type::Integer && same_value(value, given)) {
      revise(evaluator, sent_stays_integer, index, value, std::move(given));
    }
  }

  static Value as_given(const Evaluator& evaluator, const Term& term) {
    const Run& run = evaluator.run();
    if (term.op == Op::Variable) {
      const Index initial = run.program.variables[term.target].initial;
      return initial != none ? evaluator.value_or_unknown(initial) : Value{};
    }
    const std::optional<std::string> key = evaluator.key(term);
    const auto state = key ? run.state.external.find(*key) : run.state.external.end();
    return state != run.state.external.end() ? state->second : Value{};
  }
};

/// Trigger: the outermost operator of a value that is assigned to a Real has another result on Reals.
struct TargetComputesReal : FaultHook<TargetComputesReal> {
  static constexpr int order = 1;

  [[nodiscard]] bool revises(const Run& run, Index term) const override {
    const Op op = run.program.terms[term].op;
    return (is_arithmetic(op) || is_rounding(op)) && is_assigned_to_real(run.program, term);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Term& term = evaluator.run().program.terms[index];
    const Evaluator quiet = evaluator.in_mode(run::Mode::Quiet);
    const std::optional<double> operand = is_rounding(term.op) ? quiet.value(term.operands[0]).number() : std::nullopt;
    value = promoted(std::move(value), Type::Real);
    revise(evaluator, computes_real, index, value,
           operand ? Value{rounded_real(term.op, *operand)} : quiet.function(term, Type::Real));
  }
};

/// Trigger: an operator that reads its operands as Reals is evaluated, and one of them is a length.
struct LengthAsReal : FaultHook<LengthAsReal> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Program& program = run.program;
    const Term& term = program.terms[index];
    const auto gives_length = [&](Index operand) { return is_length(program.terms[operand].op); };
    const auto is_real = [&](Index operand) {
      return program.terms[operand].type != Type::Integer || is_rounded_real(program, program.terms[operand]);
    };
    if (!is_function(term.op) || std::ranges::none_of(term.operands, gives_length) ||
        signature_of(term.op).operands != Operands::Numeric) {
      return false;
    }
    return std::ranges::any_of(term.operands, is_real) || (term.op >= Op::Sqrt && term.op <= Op::RealToInt) ||
           (std::ranges::count(run.semantics.variants, computes_real) > 0 && is_assigned_to_real(program, index));
  }

  void revise_value(const Evaluator& evaluator, Index term, Value& /*value*/) override {
    mark_term(evaluator, length_as_real, term);
  }

  /// A lookup computes its arguments as soon as its condition is active, and so before that is first read.
  void hold(Run& run, Index /*node*/, const run::Wiring::HeldLookup& held, bool active, bool& /*counts*/) override {
    const auto is_faulty = [&](const Term& term) { return revises(run, run.program.position_of(term)); };
    if (active && has_term(run.program, held.term, is_faulty)) {
      run.mark(length_as_real, uses(run.program).site_of(held.term), false);
    }
  }
};

std::vector<Site> integers_as_initial_reals(const Case& subject, const Program& program) {
  std::vector<Site> sites;
  for (const LinkedVariable& variable : program.variables) {
    if (variable.type == Type::Real && variable.initial != none &&
        program.terms[variable.initial].type == Type::Integer) {
      sites.push_back({variable.owner});
    }
  }
  // The default of an interface variable is checked even where something is bound to it.
  const auto is_such_default = [](const Declaration& declaration) {
    return declaration.access != Access::Local && declaration.type == Type::Real && declaration.initial &&
           declaration.initial->type == Type::Integer;
  };
  const std::vector<WrittenNode> written = written_nodes(subject);
  for (Index index = 0; index < written.size(); ++index) {
    if (std::ranges::any_of(written[index].node->variables, is_such_default)) {
      sites.push_back({index});
    }
  }
  return sites;
}

}  // namespace

std::vector<KnownFault> real_arithmetic_faults() {
  const std::string source = "manual, PLEXIL Reference: Numeric Expressions";
  return {
      behaviour<ParameterStaysInteger>(stays_integer,
                                       "a Real interface variable that is given an Integer were an Integer", source),
      behaviour<SentStaysInteger>(sent_stays_integer, "a Real that was given as an Integer were sent on as one",
                                  source),
      behaviour<TargetComputesReal>(
          computes_real,
          "the last operation of a value that is assigned to a Real were on Reals, so that 1 / 2 gives 0.5", source),
      stop<LengthAsReal>(length_as_real, {{Verdict::Disagree, "not implemented for one-arg case"}}),
      refusal("integer-initializes-real", {"has InitialValue of incompatible type Integer"},
              integers_as_initial_reals)};
}

}  // namespace plexdiff::faults
