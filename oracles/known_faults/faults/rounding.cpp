// Release 6 gives ceil, floor, round and trunc the type of their operand, unless they are assigned straight to a
// variable.
#include "known_faults/describing.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view rounding_gives_real = "rounding-gives-real";

bool is_assigned_to_integer(const Program& program, Index term) {
  return std::ranges::any_of(program.nodes, [&](const LinkedNode& node) {
    return node.value == term && node.type == NodeType::Assignment && program.terms[node.target].type == Type::Integer;
  });
}

/// Trigger: a Real is rounded, and its expression has another value for that being a Real.
struct RoundingGivesReal : FaultHook<RoundingGivesReal> {
  [[nodiscard]] bool revises(const Run& run, Index index) const override {
    const Term& term = run.program.terms[index];
    // The executive refuses a sum that is assigned so, but the variant has to give it a value.
    return is_rounded_real(run.program, term) && is_rounding(term.op) != is_assigned_to_integer(run.program, index);
  }

  void revise_value(const Evaluator& evaluator, Index index, Value& value) override {
    const Term& term = evaluator.run().program.terms[index];
    if (!is_rounding(term.op)) {
      value = evaluator.run().semantics.operators[Op::RealToInt]({&value, 1}, Type::Integer);
      return;
    }
    const Value operand = evaluator.in_mode(run::Mode::Quiet).value(term.operands[0]);
    if (const auto* number = operand.get<double>()) {
      revise(evaluator, rounding_gives_real, index, value, Value{rounded_real(term.op, *number)});
    }
  }
};

std::vector<Site> rounded_sums(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (Index index = 0; index < program.nodes.size(); ++index) {
    const LinkedNode& node = program.nodes[index];
    if (node.type == NodeType::Assignment && program.terms[node.target].type == Type::Integer &&
        is_arithmetic(program.terms[node.value].op) && is_rounded_real(program, program.terms[node.value])) {
      sites.push_back({index});
    }
  }
  return sites;
}

/// Whether a rounded Real stands where the declaration of the command or lookup has an Integer.
bool has_rounded_argument(const Program& program, const std::vector<Prototype>& declared, Index name,
                          std::span<const Index> arguments) {
  const auto* text = program.terms[name].literal.get<std::string>();
  const auto prototype = text != nullptr ? std::ranges::find(declared, *text, &Prototype::name) : declared.end();
  for (std::size_t i = 0; prototype != declared.end() && i < std::min(arguments.size(), prototype->parameters.size());
       ++i) {
    if (prototype->parameters[i].type == Type::Integer && is_rounded_real(program, program.terms[arguments[i]])) {
      return true;
    }
  }
  return false;
}

std::vector<Site> rounded_arguments(const Case& subject, const Program& program) {
  const auto is_rounded = [&](Index term) { return is_rounded_real(program, program.terms[term]); };
  std::vector<Site> sites = sites_where(program, [&](const Term& term) {
    return is_lookup(term.op) &&
           std::ranges::any_of(
               std::span(term.operands).subspan(1, lookup_argument_count(term.op, term.operands.size())), is_rounded);
  });
  std::vector<WrittenNode> written;
  for (Index index = 0; index < program.nodes.size(); ++index) {
    const LinkedNode& node = program.nodes[index];
    if (node.type == NodeType::Command && std::ranges::any_of(node.arguments, is_rounded)) {
      written = written.empty() ? written_nodes(subject) : std::move(written);
      if (has_rounded_argument(program, written[index].plan->commands, node.value, node.arguments)) {
        sites.push_back({index});
      }
    }
  }
  return sites;
}

std::vector<Site> rounded_timepoints(const Case& /*subject*/, const Program& program) {
  return sites_where(program, [&](const Term& term) {
    const auto is_assigned = [&](const LinkedNode& node) {
      return node.type == NodeType::Assignment && &program.terms[node.value] == &term;
    };
    return is_rounding(term.op) && program.terms[term.operands[0]].op == Op::Timepoint &&
           std::ranges::none_of(program.nodes, is_assigned);
  });
}

}  // namespace

std::vector<KnownFault> rounding_faults() {
  return {behaviour<RoundingGivesReal>(
              rounding_gives_real,
              "ceil, floor, round and trunc of a Real were Real, unless assigned straight to an Integer",
              "manual, PLEXIL Reference: Numeric Expressions"),
          refusal("rounded-sum-refused", {"has type Integer but right hand side has type Real"}, rounded_sums),
          refusal("rounded-argument-refused", {"should be of type Integer, but has type Real"}, rounded_arguments),
          refusal("rounded-timepoint", {"no operator found for"}, rounded_timepoints)};
}

}  // namespace plexdiff::faults
