// A user's plan as Maude modules.
#include "maude/modules.hpp"

#include <fmt/format.h>

#include "maude/encoding.hpp"
#include "maude/vocabulary.hpp"

namespace plexdiff {
namespace {

std::string given_equations(const Environment& environment) {
  std::string text;
  for (const ValueSet& set : environment.lookups) {
    // The theory knows a state by the magnitudes of its arguments.
    Call state = set.subject;
    for (Value& argument : state.arguments) {
      argument = argument.number() ? Value{*argument.number() + 0.0} : argument;
    }
    text += state.arguments.empty() ? fmt::format("  eq valuesNamed(T:Type, {})", maude_string(state.name))
                                    : fmt::format("  eq valuesOf(T:Type, {})", maude_call(state));
    text += fmt::format(" = {} .\n", maude_values(set.values));
  }
  for (const ValueSet& set : environment.results) {
    text +=
        fmt::format("  eq resultsNamed(T:Type, {}) = {} .\n", maude_string(set.subject.name), maude_values(set.values));
  }
  return text + fmt::format("  eq handles = {} .\n  eq lateAnswers = {} .\n", maude_values(environment.handles),
                            environment.late_answers);
}

std::string derived_equation(const DerivedSet& set) {
  const std::string_view kind = set.is_result ? "results" : "values";
  const std::string type = !set.is_result && set.name ? "T:Type" : maude_type(set.declared ? set.type : Type::Any);
  return set.name ? fmt::format("  eq {}Named({}, {}) = {} .\n", kind, type, maude_string(*set.name),
                                maude_values(set.values))
                  : fmt::format("  eq {}Typed({}) = {} .\n", kind, type, maude_values(set.values));
}

std::string clock_equations(const std::optional<Clock>& clock, const Program& program, const ProgramEncoder& encoder) {
  constexpr auto crossings = spellings("reached", "passed", "exactly");
  std::string deadlines;
  for (const Deadline& deadline : clock.value_or(Clock{}).deadlines) {
    const Term& lookup = program.terms[deadline.lookup];
    deadlines += fmt::format("\n    deadline({}, {}, {}, {})", crossings[index_of(deadline.crossing)],
                             encoder.expression(deadline.value), encoder.expression(deadline.lookup),
                             lookup.op == Op::LookupTolerance ? encoder.expression(lookup.operands.back()) : "unknown");
  }
  return fmt::format("  eq clock = {} .\n  eq deadlines ={} .\n",
                     !clock            ? "unclocked"
                     : clock->relative ? "relative"
                                       : "absolute",
                     deadlines.empty() ? " noDeadlines" : deadlines);
}

std::string plan_module(const std::string& root, const Theory& theory) {
  return fmt::format(
      "mod PLAN is\n"
      "  including ARBITER . {}\n"
      "  op root : -> Part .\n"
      "  eq root =\n"
      "    {} .\n"
      "endm\n",
      theory.imports(), root);
}

/// Without `propositions`, the search sees the state after every micro step.
std::string verify_module(const Program& program, const Environment& environment, const ProgramEncoder& encoder,
                          const std::optional<std::vector<Index>>& propositions) {
  constexpr int longest_stride = 60;
  std::string equations = given_equations(environment) + clock_equations(environment.clock, program, encoder);
  for (const DerivedSet& set : environment.derived) {
    equations += derived_equation(set);
  }
  return fmt::format(
      "mod PLAN-VERIFY is\n"
      "  including PLAN . including PLEXIL-VERIFY .\n"
      "  eq compiled = compile(root) .\n"
      "  eq propositions = {} .\n"
      "  eq stride = {} .\n"
      "{}"
      "endm\n",
      encoder.expressions(propositions.value_or(std::vector<Index>{})), propositions ? longest_stride : 1, equations);
}

}  // namespace

Program link_for_theory(const Case& subject, const Theory& theory) {
  Program program = link(subject);
  std::string missing = missing_parts(language_of(subject), theory.language());
  try {
    if (missing.empty()) {
      static_cast<void>(ProgramEncoder(program, ObjectNames::Numbered).plan() + maude_script(subject.script));
      return program;
    }
  } catch (const OutsideTheory& error) {
    missing = error.what();
  }
  throw InputError(subject.plan.origin.file, {},
                   fmt::format("in the dialect {} the Maude theory lacks {}", theory.dialect, missing));
}

std::string verification_modules(const Program& program, const Environment& environment, const Theory& theory,
                                 const std::optional<std::vector<Index>>& propositions) {
  const ProgramEncoder encoder(program, propositions ? ObjectNames::Numbered : ObjectNames::Readable);
  return plan_module(encoder.plan(propositions ? spent_by_node(program, *propositions) : SpentByNode{}), theory) +
         verify_module(program, environment, encoder, propositions);
}

std::string exported_file(const Program& program, const Script& script, const Environment& environment,
                          const Theory& theory) {
  const std::string path = std::filesystem::absolute(theory.main_file()).string();
  if (path.find_first_of("\"\n\r") != std::string::npos) {
    throw InputError(path + ": Maude cannot load a file with a quote or a line break in its path");
  }
  const ProgramEncoder encoder(program, ObjectNames::Readable);
  return fmt::format(
      "--- A PLEXIL plan in the dialect {}, exported by plexdiff. Load this file into Maude, and try:\n"
      "---   set print attribute on .\n"
      "---   rewrite in PLAN-RUN : run(root, script, 100000) .\n"
      "---   search [1] in PLAN-VERIFY : initial(root) =>* S:System such that S:System |= running = false .\n"
      "---   reduce in PLAN-VERIFY : modelCheck(initial(root), [] running) .\n"
      "load \"{}\"\n\n"
      "{}\n"
      "mod PLAN-RUN is\n"
      "  including PLAN . including PLEXIL-RUN .\n"
      "  op script : -> Script .\n"
      "  eq script =\n"
      "    {} .\n"
      "endm\n\n"
      "{}",
      theory.dialect, path, plan_module(encoder.plan(), theory), maude_script(script),
      verify_module(program, environment, encoder, std::nullopt));
}

}  // namespace plexdiff
