// plexdiff verify: a question about a plan, over every sequence of inputs from finite sets.
#include <memory>

#include <fmt/format.h>

#include "cli/case_options.hpp"
#include "cli/search_progress.hpp"
#include "cli/theory_options.hpp"
#include "maude/assumptions.hpp"
#include "maude/maude_oracle.hpp"
#include "maude/verification.hpp"
#include "plan/print.hpp"
#include "plan/text_file.hpp"
#include "plan/write.hpp"
#include "reports/escape.hpp"
#include "reports/viewer.hpp"
#include "trace/difference.hpp"

namespace plexdiff {
namespace {

struct VerifyOptions {
  CaseOptions subject;
  TheoryOptions theory;
  std::string invariant;
  std::string ltl;
  std::string can_run;
  bool finishes = false;
  bool never_spins = false;
  bool no_errors = false;
  std::string out = "counterexample.psx";
  std::string html;
  std::optional<std::chrono::milliseconds> timeout;
};

struct Question {
  PropertyKind kind = PropertyKind::Invariant;
  std::string property;
  /// What is proved or refuted.
  std::string claim;
};

Question question_of(const VerifyOptions& options) {
  std::vector<Question> asked;
  const auto ask = [&](bool given, Question question) {
    if (given) {
      asked.push_back(std::move(question));
    }
  };
  ask(!options.invariant.empty(), {PropertyKind::Invariant, options.invariant, options.invariant});
  ask(!options.ltl.empty(), {PropertyKind::Ltl, options.ltl, options.ltl});
  ask(!options.can_run.empty(), {PropertyKind::CanRun, options.can_run, options.can_run + " can run"});
  ask(options.finishes, {PropertyKind::Finishes, "", "the plan always finishes"});
  ask(options.never_spins, {PropertyKind::NeverSpins, "", "the plan never spins"});
  ask(options.no_errors, {PropertyKind::NoErrors, "", "the plan never reaches a plan error"});
  if (asked.size() != 1) {
    throw InputError(
        "verify takes exactly one of --finishes, --never-spins, --no-errors, --can-run, --invariant and --ltl");
  }
  return asked.front();
}

std::string verdict_text(const Verification& result, const Question& question, const Theory& theory) {
  const std::string extent = fmt::format("({} states, dialect {})", result.states, theory.dialect);
  switch (result.proof) {
    case Proof::Proved:
      return fmt::format("proved: {} {}\n", question.claim, extent);
    case Proof::Refuted:
      return fmt::format("refuted: {}{}\n{}", question.claim, result.shows_run ? "" : " " + extent,
                         result.reason.empty() ? "" : fmt::format("The plan can run into {}.\n", result.reason));
    case Proof::Halts:
      return fmt::format("undecided: the plan can run into {}\n", result.reason);
    case Proof::Undecided:
      break;
  }
  if (result.depth == 0) {
    return fmt::format(
        "undecided: {}\nNot even the first macro step has been tried in every world, so this is no proof.\n",
        result.reason);
  }
  return fmt::format(
      "undecided: {} {}\n{} within {} macro steps. Longer runs have not all been tried, so this is no proof.\n",
      result.reason, extent, question.kind == PropertyKind::CanRun ? "The node does not run" : "No run refutes it",
      result.depth);
}

void write_viewer(const Case& subject, const VerifyOptions& options, const Theory& theory,
                  const OracleSettings& settings) {
  constexpr std::size_t events_shown = 20'000;
  std::string variants = theory.dialect;
  for (const std::string& fault : theory.faults) {
    variants += "," + fault;
  }
  OracleRun run = make_maude_oracle(variants, settings)->run({subject, link(subject), {}, events_shown});
  sort_canonically(run.trace);
  write_file(options.html, viewer_page(subject, run.trace, "maude"));
}

void report_run(const Verification& result, const VerifyOptions& options, const Theory& theory) {
  fmt::print("{}", visible_text(print_script(result.script)));
  if (result.endless) {
    fmt::print("{}\n", result.loop_steps == 0 ? "The plan then goes on forever without further input."
                                              : fmt::format("The run then repeats the last {} of these steps forever.",
                                                            result.loop_steps));
  }
  for (const std::string& obstacle : result.obstacles) {
    fmt::print("{} A replay may differ.\n", visible_line(obstacle));
  }
  write_file(options.out, write_script(result.script));
  fmt::print("Wrote {}; replay it with `plexdiff run --dialect {}`, or on your executive with `plexdiff compare`.\n",
             options.out, theory.dialect);
}

int verify_plan(const VerifyOptions& options) {
  const Question question = question_of(options);
  const Theory theory = options.theory.theory();
  OracleSettings settings = options.theory.settings();
  settings.timeout = options.timeout.value_or(std::chrono::minutes(10));
  Case subject = load_user_case(options.subject);
  // The search takes the place of any script that a case's folder holds.
  subject.script = {};
  subject.sent.clear();
  const Verification result = [&] {
    SearchProgressLines progress;
    return verify_property(subject, question.kind, question.property, options.theory.environment, theory, settings,
                           [&](std::size_t states, std::size_t depth) { progress.note(states, depth); });
  }();
  fmt::print("{}", verdict_text(result, question, theory));
  if (const std::string assumed = assumptions_text(result.environment, link(subject)); !assumed.empty()) {
    fmt::print("It assumes:\n{}", visible_text(assumed));
  }
  if (result.met_tie && !result.shows_run) {
    fmt::print("Nodes of equal priority compete, and every order among them was tried.\n");
  }
  if (result.shows_run) {
    report_run(result, options, theory);
  }
  if (result.shows_run && !options.html.empty()) {
    subject.script = result.script;
    write_viewer(subject, options, theory, settings);
  }
  if (result.proof == Proof::Proved) {
    return exit_status::ok;
  }
  return result.proof == Proof::Refuted ? exit_status::new_finding : exit_status::cannot_judge;
}

}  // namespace

void add_verify_command(Arguments& program) {
  const auto options = std::make_shared<VerifyOptions>();
  Arguments command = program.command("verify", "Check a property of a plan over all sequences of inputs, with Maude");
  command.text("PLAN", options->subject.plan, "The plan", Need::Required);
  command.flag("--finishes", options->finishes, "Does the plan always finish?");
  command.flag("--never-spins", options->never_spins, "Does it always become quiescent, or wait for the world?");
  command.flag("--no-errors", options->no_errors, "Is it free of plan errors, such as an index out of range?");
  command.text("--can-run NODE", options->can_run, "Can this node ever execute?");
  command.text("--invariant EXPRESSION", options->invariant, "What must be true in every state");
  command.text("--ltl FORMULA", options->ltl, "What must hold of every run");
  add_library_options(command, options->subject);
  add_theory_options(command, options->theory);
  command.flag("--given-values-only", options->theory.environment.given_values_only,
               "Refuse to take values from the plan, except for Boolean lookups and the time");
  command.text("--out FILE", options->out, "Where to write a counterexample (default: counterexample.psx)");
  command.text("--html FILE", options->html, "Also write the step-by-step viewer of the counterexample");
  command.duration("--timeout TIME", options->timeout, "How long the search may take (default: 10m)");
  command.action([options] { return verify_plan(*options); });
}

}  // namespace plexdiff
