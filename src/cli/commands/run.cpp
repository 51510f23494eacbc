// plexdiff run: one normalized trace.
#include <fmt/format.h>

#include "cli/case_options.hpp"
#include "cli/match_options.hpp"
#include "plan/case_files.hpp"
#include "plan/text_file.hpp"
#include "reports/escape.hpp"
#include "reports/viewer.hpp"
#include "semantics/execution.hpp"
#include "trace/difference.hpp"
#include "trace/jsonl.hpp"
#include "trace/text.hpp"

namespace plexdiff {
namespace {

struct RunCommand {
  CaseOptions files;
  MatchOptions match;
  std::string format = "text";
  std::string html;

  /// The plain reference needs no second process.
  [[nodiscard]] OracleRun run_case(const Case& subject) const {
    const Program program = link(subject);
    if (!match.executive.empty() && match.executive != "reference") {
      const std::unique_ptr<Oracle> oracle = oracle_factory(match.executive, oracle_settings(match))();
      require_support(subject, oracle->identity().language, match.executive);
      return oracle->run({subject, program, case_files(subject, Layout::Compact)});
    }
    const Semantics semantics = make_semantics(match.dialect.empty() ? newest_dialect : match.dialect);
    require_support(subject, semantics.language, "the dialect " + semantics.dialect);
    return {.trace = execute(program, subject.script, semantics, {.annotate = !html.empty()})};
  }

  static void require_support(const Case& subject, const Language& supported, const std::string& who) {
    const std::string missing = supported == Language{} ? "" : missing_parts(language_of(subject), supported);
    if (!missing.empty()) {
      throw InputError(subject.plan.origin.file, {}, "the case uses what " + who + " lacks: " + missing);
    }
  }

  [[nodiscard]] int run() const {
    const Case subject = read_user_case(files);
    OracleRun result = run_case(subject);
    sort_canonically(result.trace);
    fmt::print("{}", format == "jsonl" ? write_trace(result.trace) : visible_text(to_text(result.trace)));
    if (!html.empty()) {
      write_file(html, viewer_page(subject, result.trace, match.executive.empty() ? "reference" : match.executive));
    }
    if (result.status != RunStatus::Completed) {
      const bool refused = result.status == RunStatus::Rejected || result.status == RunStatus::Unsupported;
      fmt::print(stderr, "plexdiff: the executive {}{}\n", refused ? "does not take the case: " : "",
                 visible_line(result.message));
      return result.status == RunStatus::Unsupported ? exit_status::cannot_judge : exit_status::new_finding;
    }
    if (result.trace.ending == Ending::Unrequested) {
      throw InputError(result.trace.reason);
    }
    const bool whole = result.trace.ending == Ending::Quiescent || result.trace.ending == Ending::PlanError;
    return whole ? exit_status::ok : exit_status::cannot_judge;
  }
};

}  // namespace

void add_run_command(Arguments& program) {
  const auto options = std::make_shared<RunCommand>();
  Arguments command = program.command("run", "Print the normalized trace of one plan");
  add_case_options(command, options->files);
  add_executive_options(command, options->match);
  command.choice("--format FORMAT", options->format, {"text", "jsonl"}, "Of the trace (default: text)");
  command.text("--html FILE", options->html, "Also write the step-by-step viewer");
  command.action([options] { return options->run(); });
}

}  // namespace plexdiff
