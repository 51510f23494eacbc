// `shrink`: a user's failing case as a minimal finding.
#include <iostream>
#include <set>

#include "campaign/examination.hpp"
#include "campaign/grouping.hpp"
#include "cli/case_options.hpp"
#include "cli/installation.hpp"
#include "cli/settings.hpp"
#include "process/cancellation.hpp"
#include "reports/campaign.hpp"
#include "reports/terminal.hpp"

namespace plexdiff {
namespace {

struct ShrinkCommandOptions {
  CaseOptions subject;
  MatchOptions match;
  std::string out;
};

/// Other faults that candidates show, one for each signature.
class OtherFaults {
 public:
  OtherFaults(const Match& match, Terms terms) : match_(match), terms_(std::move(terms)) {}

  void note(const Case& subject, Judgement judgement) {
    constexpr std::size_t most = 16;
    if (met_.size() < most && signatures_.insert(judgement.signature).second) {
      met_.push_back(unexamined_finding(match_, terms_, subject, std::move(judgement)));
      met_.back().record.met_while_shrinking = true;
    }
  }

  /// Shrinks each, and saves those with a cause of their own below the first finding's folder. Says if there were any.
  bool save(const FindingRecord& first, const Explainer& explainer, Judge& judge, const std::filesystem::path& folder) {
    std::vector<ListedFinding> listed{{first}};
    for (Finding& other : met_) {
      examine(other, match_, explainer, judge, {});
      if (other.record.known.empty() && find_cause(listed, other.record) == nullptr) {
        other.record.id = finding_id(other.record, listed);
        listed.push_back({other.record});
        const std::filesystem::path own = finding_folder(folder, other.record.id);
        save_finding(other, own);
        write_finding_reports(other, own);
        std::cout << "\nAnother fault was met on the way:\n" << finding_text(other, own, use_colour(stdout));
      }
    }
    return listed.size() > 1;
  }

 private:
  const Match& match_;
  Terms terms_;
  std::set<std::string> signatures_;
  std::vector<Finding> met_;
};

int run_shrink(const ShrinkCommandOptions& options) {
  const std::filesystem::path folder = options.out;
  if (std::filesystem::exists(folder) &&
      !(std::filesystem::is_directory(folder) && std::filesystem::is_empty(folder))) {
    throw InputError(options.out, {}, "it already exists and is not an empty folder; choose another");
  }
  // Saving replaces the folder, which would leave the user's shell in one that is gone.
  if (std::error_code absent; std::filesystem::equivalent(folder, ".", absent)) {
    throw InputError(options.out, {}, "it is the working folder; name a new one");
  }
  const Case subject = load_user_case(options.subject);
  cancel_on_signals();
  const MatchOptions chosen = with_settings(options.match);
  const Match match = make_match(chosen);
  Judge judge(match);
  const Judgement judgement = judge.judge(subject);
  if (!is_finding(judgement.verdict)) {
    std::cout << judgement_text(judgement, match.against_identity.name, match.executive_identity.name,
                                use_colour(stdout))
              << "There is nothing to shrink.\n";
    return status_of(judgement);
  }

  const Terms terms = terms_of(match, own_program(), version(), oracle_settings(chosen).timeout);
  Finding finding = unexamined_finding(match, terms, subject, judgement);
  const auto save = [&] {
    finding.record.id = finding_id(finding.record, {});
    save_finding(finding, folder);
  };
  save();
  const Explainer explainer(match);
  OtherFaults others(match, terms);
  const auto note_other = [&](const Case& other, Judgement seen) { others.note(other, std::move(seen)); };
  bool finished = false;
  try {
    finished = examine(finding, match, explainer, judge, {true, cancellation_requested, note_other});
  } catch (const Cancelled&) {
    finished = false;
  }
  if (!finished) {
    finding.record.reduction = Reduction::Partial;
  }
  save();
  write_finding_reports(finding, folder);
  std::cout << finding_text(finding, folder, use_colour(stdout)) << std::flush;
  if (!finding.record.known.empty() && !finished) {
    return exit_status::cannot_judge;
  }
  const bool met_others = finished && others.save(finding.record, explainer, judge, folder);
  return met_others || finding.record.known.empty() ? exit_status::new_finding : exit_status::ok;
}

}  // namespace

void add_shrink_command(Arguments& program) {
  const auto options = std::make_shared<ShrinkCommandOptions>();
  Arguments command = program.command("shrink", "Reduce a case that shows a fault to a minimal one");
  add_case_options(command, options->subject);
  add_match_options(command, options->match);
  command.text("--out DIR", options->out, "A new folder, which becomes the finding", Need::Required);
  command.action([options] { return run_shrink(*options); });
}

}  // namespace plexdiff
