// A finding is run again before it is shrunk, since shrinking a fault that comes and goes leads nowhere, and after.
#include "campaign/examination.hpp"

#include <algorithm>

#include "plan/walk.hpp"
#include "shrink/shrink.hpp"
#include "store/hash.hpp"
#include "store/judgement_json.hpp"

namespace plexdiff {
namespace {

/// Each run that shows a hang takes the whole time limit, and more for its retry.
constexpr std::size_t hang_run_limit = 40;

Build build_of(const Identity& identity) { return {identity.name, identity.version, hash_file(identity.file)}; }

std::vector<std::string> operators_of(const Case& subject) {
  const EnumSet<Op> used = language_of(subject).operators - EnumSet<Op>{Op::Literal, Op::Variable};
  std::vector<std::string> names;
  for (const Op op : all_values<Op>()) {
    if (used.contains(op)) {
      names.emplace_back(name_of(op));
    }
  }
  std::ranges::sort(names);
  return names;
}

void take_case(Finding& finding, const Case& subject, Judgement judgement) {
  finding.subject = subject;
  finding.record.verdict = judgement.verdict;
  finding.record.message = judgement.message;
  finding.record.signature = judgement.signature;
  finding.record.nodes = node_count(subject);
  finding.judgement = std::move(judgement);
}

/// The model of the executive has its expected deviations, so it can stand in for it while one of them is shrunk.
StillFails predict_known(const Match& match, const Finding& finding) {
  const auto imitation = std::make_shared<Match>(model_match(match.model(), match.semantics));
  imitation->expectations = match.expectations;
  imitation->catalogue = match.catalogue;
  imitation->at_most = match.at_most & match.executive_identity.shows & match.against_identity.shows;
  StillFails predicts = [imitation, judge = std::make_shared<Judge>(*imitation),
                         record = finding.record](const Case& candidate) {
    try {
      return shows_fault(judge->judge(candidate), record);
    } catch (const InputError&) {
      return false;
    }
  };
  return predicts(finding.subject) ? predicts : StillFails();
}

class Examination {
 public:
  Examination(Finding& finding, const Match& match, const Explainer& explainer, Judge& judge,
              const ExaminationOptions& options)
      : finding_(finding), match_(match), explainer_(explainer), judge_(judge), options_(options) {}

  bool run() {
    FindingRecord& record = finding_.record;
    if (!reproduces(finding_.subject)) {
      record.flaky = true;
    }
    if (record.reduction < Reduction::Partial && (record.flaky || !options_.shrink)) {
      record.reduction = Reduction::Skipped;
      return true;
    }
    const std::vector<Explanation> of_original = explanations();
    if (record.reduction < Reduction::Partial && !reduce(of_original)) {
      return false;
    }
    record.operators = operators_of(finding_.subject);
    record.explanations = explanations();
    if (auto common = common_explanations(record.explanations, of_original); !common.empty()) {
      record.explanations = std::move(common);
    }
    return true;
  }

 private:
  [[nodiscard]] std::vector<Explanation> explanations() const {
    return finding_.record.known.empty() ? explainer_.explain(finding_.subject, finding_.judgement)
                                         : std::vector<Explanation>{};
  }

  /// A case that does becomes the finding's.
  bool reproduces(const Case& subject, bool shrinking = false) {
    Judgement judgement;
    try {
      judgement = judge_.judge(subject);
    } catch (const InputError&) {
      return false;
    }
    // While it shrinks, a known finding must not come to need more expectations than it did.
    const bool no_wider = !shrinking || judgement.known.size() <= finding_.judgement.known.size();
    if (shows_fault(judgement, finding_.record) && no_wider) {
      take_case(finding_, subject, std::move(judgement));
      return true;
    }
    if (shrinking && options_.on_other_fault && is_finding(judgement.verdict) && judgement.known.empty()) {
      options_.on_other_fault(subject, std::move(judgement));
    }
    return false;
  }

  bool reduce(const std::vector<Explanation>& likely) {
    FindingRecord& record = finding_.record;
    const bool hangs = record.verdict == Verdict::Hang;
    bool interrupted = false;
    ShrinkOptions settings{
        .language = match_.language(),
        .interrupted = [&] { return interrupted = interrupted || (options_.interrupted && options_.interrupted()); },
        .predicts = record.known.empty() ? explainer_.predict_failure(finding_.subject, likely)
                                         : predict_known(match_, finding_)};
    settings.run_limit = hangs ? hang_run_limit : settings.run_limit;
    const Case start = finding_.subject;
    const auto still_fails = [&](const Case& candidate) {
      ++record.shrink_runs;
      return reproduces(candidate, true);
    };
    const Shrunk shrunk = shrink(start, match_.model(), still_fails, settings);
    if (interrupted) {
      return false;
    }
    if (!reproduces(shrunk.subject)) {
      record.flaky = true;
    }
    record.reduction = shrunk.minimal ? Reduction::Minimal : Reduction::Partial;
    return true;
  }

  Finding& finding_;
  const Match& match_;
  const Explainer& explainer_;
  Judge& judge_;
  const ExaminationOptions& options_;
};

}  // namespace

Terms terms_of(const Match& match, const std::filesystem::path& tool, std::string_view tool_version,
               std::chrono::milliseconds timeout) {
  return {.tool = build_of({.name = "plexdiff", .file = tool, .version = std::string(tool_version)}),
          .executive = build_of(match.executive_identity),
          .against = build_of(match.against_identity),
          .dialect = match.semantics.dialect,
          .level = match.at_most.level,
          .timeout = timeout};
}

Finding unexamined_finding(const Match& match, const Terms& terms, const Case& subject, Judgement judgement) {
  Finding finding{.record = {.known = known_name(judgement), .original_nodes = node_count(subject)},
                  .terms = terms,
                  .expectations = match.expectations,
                  .original = subject};
  take_case(finding, subject, std::move(judgement));
  return finding;
}

bool shows_fault(const Judgement& judgement, const FindingRecord& record) {
  if (!is_finding(judgement.verdict)) {
    return false;
  }
  if (record.known.empty()) {
    return judgement.known.empty() && judgement.verdict == record.verdict && judgement.signature == record.signature;
  }
  return known_name(judgement) == record.known || std::ranges::count(judgement.known, record.known) > 0;
}

Judgement judge_again(Judge& judge, const Case& subject, bool flaky) {
  constexpr int flaky_runs = 10;
  Judgement judgement = judge.judge(subject);
  for (int run = 1; flaky && run < flaky_runs && !is_finding(judgement.verdict); ++run) {
    judgement = judge.judge(subject);
  }
  return judgement;
}

bool examine(Finding& finding, const Match& match, const Explainer& explainer, Judge& judge,
             const ExaminationOptions& options) {
  return Examination(finding, match, explainer, judge, options).run();
}

}  // namespace plexdiff
