// plexdiff compare: one verdict.
#include <fmt/format.h>

#include "cli/case_options.hpp"
#include "cli/match_options.hpp"
#include "cli/mission_options.hpp"
#include "judge/notes.hpp"
#include "plan/text_file.hpp"
#include "plan/verbatim.hpp"
#include "reports/terminal.hpp"
#include "reports/viewer.hpp"
#include "store/judgement_json.hpp"

namespace plexdiff {
namespace {

/// Says so if a new finding is gone once the files are in plexdiff's own spelling.
void tell_of_spelling(const Case& subject, const Judgement& judgement, Judge& judge) {
  const std::vector<std::string> respelled =
      status_of(judgement) == exit_status::new_finding ? respelled_files(subject) : std::vector<std::string>{};
  if (!respelled.empty() && status_of(judge.judge(rewritten(subject))) == exit_status::ok) {
    fmt::print(stderr,
               "plexdiff: this does not show once plexdiff has rewritten the files, so the fault lies in how they are "
               "spelled; `plexdiff shrink` finds the place\n");
  }
}

struct CompareCommand {
  CaseOptions files;
  MatchOptions terms;
  std::string format = "text";
  std::string html;

  [[nodiscard]] int run() const {
    const Case subject = load_user_case(files);
    const Match match = make_match(terms);
    Judge judge(match);
    Judgement judgement = judge.judge(subject);
    const std::string& expected = match.against_identity.name;
    const std::string& actual = match.executive_identity.name;
    fmt::print("{}", format == "json" ? judgement_json(judgement) + "\n"
                                      : judgement_text(judgement, expected, actual, use_colour(stdout)));
    if (format == "text" && is_finding(judgement.verdict)) {
      fmt::print("{}", upgrade_text(subject, match));
    }
    std::fflush(stdout);
    tell_of_spelling(subject, judgement, judge);
    if (!html.empty()) {
      if (match.against_reference && !judgement.difference) {
        add_notes(judgement, link(subject), subject.script, match.semantics, judgement.expected.events.size());
      }
      write_file(html, viewer_page(subject, judgement, expected, actual));
    }
    return status_of(judgement);
  }
};

}  // namespace

void add_compare_command(Arguments& program) {
  const auto options = std::make_shared<CompareCommand>();
  Arguments command = program.command("compare", "Run one plan on two executives and give the verdict");
  add_case_options(command, options->files);
  add_match_options(command, options->terms);
  command.choice("--format FORMAT", options->format, {"text", "json"}, "Of the verdict (default: text)");
  command.text("--html FILE", options->html, "Also write the step-by-step viewer");
  command.action([options] { return options->run(); });
}

}  // namespace plexdiff
