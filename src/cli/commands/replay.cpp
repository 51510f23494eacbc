// `replay`: a stored finding, run again.
#include <iostream>

#include "campaign/examination.hpp"
#include "cli/settings.hpp"
#include "reports/escape.hpp"
#include "reports/terminal.hpp"

namespace plexdiff {
namespace {

struct ReplayOptions {
  std::string folder;
  MatchOptions match;
  bool original = false;
  bool bisect = false;
};

/// The finding's own terms stand before the defaults of a settings file, so that it means the same everywhere.
MatchOptions replay_terms(const ReplayOptions& options, const Terms& terms) {
  Settings settings = load_settings(options.match.config);
  settings.defaults = {.executive = terms.executive.name,
                       .against = terms.against.name,
                       .dialect = terms.dialect,
                       .expect = std::filesystem::path(options.folder) / finding_expectations_file_name,
                       .level = std::string(name_of(terms.level)),
                       .timeout = terms.timeout};
  return with_settings(options.match, settings);
}

int run_replay(const ReplayOptions& options) {
  const Finding finding = load_finding(options.folder);
  const MatchOptions terms = replay_terms(options, finding.terms);
  if (options.match.executive.empty()) {
    std::cerr << "plexdiff: running the finding's executive, " << visible_line(terms.executive) << '\n';
  }
  const Match match = make_match(terms);
  Judge judge(match);
  const Case& subject = options.original ? finding.original : finding.subject;
  const Judgement judgement = judge_again(judge, subject, finding.record.flaky);
  std::cout << judgement_text(judgement, match.against_identity.name, match.executive_identity.name,
                              use_colour(stdout));
  if ((!finding.record.known.empty() && shows_fault(judgement, finding.record)) ||
      has_stored_symptom(judgement, finding, subject, judge)) {
    std::cout << "The finding is reproduced.\n";
    return options.bisect ? exit_status::new_finding : status_of(judgement);
  }
  if (judgement.compared_to_end) {
    std::cout << "The finding is not reproduced.\n";
    return exit_status::ok;
  }
  if (is_finding(judgement.verdict)) {
    std::cout << "The symptom is not the stored one: " << visible_line(finding.record.message) << '\n';
  }
  return status_of(judgement) == exit_status::new_finding && !options.bisect ? exit_status::new_finding
                                                                             : exit_status::cannot_judge;
}

}  // namespace

void add_replay_command(Arguments& program) {
  const auto options = std::make_shared<ReplayOptions>();
  Arguments command = program.command("replay", "Run a finding again, by default on the terms that it was found on");
  command.text("FINDING", options->folder, "A finding's folder", Need::Required);
  add_match_options(command, options->match);
  command.flag("--original", options->original, "Run the case as it was before shrinking");
  command.flag("--bisect", options->bisect,
               "For git bisect run: exit with 1 for this fault, even if it is known, with 0 if the case passes, and "
               "with 125 for all else");
  command.action([options] { return run_replay(*options); });
}

}  // namespace plexdiff
