// A finding is run again before it is shrunk, since shrinking a fault that comes and goes leads nowhere, and after.
#include "campaign/examination.hpp"

#include <algorithm>

#include "campaign/grouping.hpp"
#include "plan/case_files.hpp"
#include "plan/walk.hpp"
#include "shrink/shrink.hpp"
#include "store/hash.hpp"
#include "store/judgement_json.hpp"

namespace plexdiff {
namespace {

Build build_of(const Identity& identity) {
  Build build{identity.name, identity.version, hash_file(identity.file)};
  build.file_hash = build.hash;
  for (const std::filesystem::path& library : identity.libraries) {
    build.hash = "sha1:" + hash_text(build.hash + hash_file(library));
  }
  return build;
}

template <class Enum>
std::vector<std::string> sorted_names(EnumSet<Enum> used) {
  std::vector<std::string> names;
  for (const Enum member : all_values<Enum>()) {
    if (used.contains(member)) {
      names.emplace_back(name_of(member));
    }
  }
  std::ranges::sort(names);
  return names;
}

/// Fills in what the record says of the shrunk case.
void describe_case(FindingRecord& record, const Case& subject) {
  const Language used = language_of(subject);
  record.operators = sorted_names(used.operators - EnumSet<Op>{Op::Literal, Op::Variable});
  record.features = sorted_names(used.features);
  std::string files;
  for (const auto& [name, content] : case_files(subject, Layout::Compact)) {
    files += name + content;
  }
  record.case_hash = hash_text(files);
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
    // What was matched by text alone is examined as if it were new, and is known only if it still matches then.
    const bool doubted = record.by_text && options_.shrink;
    if (doubted) {
      make_known(finding_, match_, "");
      finding_.judgement.known.clear();
    }
    if (!reproduces(finding_.subject)) {
      record.flaky = true;
    }
    if (is_new_crash() && record.stack.empty()) {
      record.stack = judge_.stack_of(finding_.subject);
    }
    if (record.reduction < Reduction::Partial && (record.flaky || !options_.shrink)) {
      record.reduction = Reduction::Skipped;
    } else if (!reduce_and_explain()) {
      return false;
    }
    if (record.known.empty()) {
      compare_with_text_entries(doubted);
    }
    finding_.commands = judge_.commands_for(finding_.subject);
    return true;
  }

 private:
  [[nodiscard]] bool is_new_crash() const {
    return finding_.record.verdict == Verdict::Crash && finding_.record.known.empty();
  }

  [[nodiscard]] std::vector<Explanation> explanations() const {
    return finding_.record.known.empty() ? explainer_.explain(finding_.subject, finding_.judgement)
                                         : std::vector<Explanation>{};
  }

  bool reduce_and_explain() {
    FindingRecord& record = finding_.record;
    const std::vector<Explanation> of_original = explanations();
    if (record.reduction < Reduction::Partial && !reduce(of_original)) {
      return false;
    }
    describe_case(record, finding_.subject);
    record.explanations = explainer_.confirmed(explanations(), judge_);
    if (auto common = common_explanations(record.explanations, of_original); !common.empty()) {
      record.explanations = std::move(common);
    }
    return true;
  }

  /// A case that does becomes the finding's.
  bool reproduces(const Case& subject, bool shrinking = false) {
    // It has timed out with all patience before.
    const Patience patience = finding_.record.verdict != Verdict::Hang ? Patience::Full
                              : shrinking && hasty_                    ? Patience::Hasty
                                                                       : Patience::Once;
    Judgement judgement;
    try {
      judgement = judge_.judge(subject, {.with_texts = !finding_.record.known.empty(), .patience = patience});
    } catch (const InputError&) {
      return false;
    }
    timeouts_ += static_cast<std::size_t>(shrinking && judgement.timed_out);
    // While it shrinks, a known finding must not come to need more expectations than it did.
    const bool no_wider = !shrinking || judgement.known.size() <= finding_.judgement.known.size();
    if (shows_fault(judgement, finding_.record) && no_wider &&
        !(shrinking && checks_stack_ && crash_apart(judge_.stack_of(subject), finding_.record.stack))) {
      take_case(finding_, subject, std::move(judgement));
      return true;
    }
    if (shrinking && options_.on_other_fault && is_finding(judgement.verdict) && judgement.known.empty()) {
      options_.on_other_fault(subject, std::move(judgement));
    }
    return false;
  }

  /// Nothing if it was interrupted.
  std::optional<Shrunk> shrunk_from_present(const std::vector<Explanation>& likely) {
    // A hasty timeout costs a twentieth of a whole one.
    const std::size_t most_timeouts = hasty_ ? 60 : 6;
    FindingRecord& record = finding_.record;
    bool interrupted = false;
    const auto must_stop = [&] {
      interrupted = interrupted || (options_.interrupted && options_.interrupted());
      return interrupted || timeouts_ >= most_timeouts;
    };
    const ShrinkOptions settings{.language = match_.language(),
                                 .interrupted = must_stop,
                                 .predicts = record.known.empty() ? explainer_.predict_failure(finding_.subject, likely)
                                                                  : predict_known(match_, finding_)};
    const auto still_fails = [&](const Case& candidate) {
      ++record.shrink_runs;
      return reproduces(candidate, true);
    };
    timeouts_ = 0;
    Shrunk shrunk = shrink(Case(finding_.subject), match_.model(), still_fails, settings);
    return interrupted ? std::nullopt : std::optional(std::move(shrunk));
  }

  /// The quick way may end on a case that is only slow, or that crashes elsewhere. Then it starts again, with care.
  bool reduce(const std::vector<Explanation>& likely) {
    FindingRecord& record = finding_.record;
    const Case start = finding_.subject;
    const Judgement at_start = finding_.judgement;
    for (bool careful = false;; careful = true) {
      hasty_ = !careful && at_start.timed_out;
      checks_stack_ = careful && is_bare_signal(record);
      const std::optional<Shrunk> shrunk = shrunk_from_present(likely);
      if (!shrunk) {
        return false;
      }
      const bool repeats = reproduces(shrunk->subject);
      const std::vector<std::string> stack = is_new_crash() ? judge_.stack_of(finding_.subject) : record.stack;
      if (careful || !((hasty_ && !repeats) || (is_bare_signal(record) && crash_apart(stack, record.stack)))) {
        record.flaky = record.flaky || !repeats;
        record.stack = stack;
        record.reduction = shrunk->minimal ? Reduction::Minimal : Reduction::Partial;
        return true;
      }
      take_case(finding_, start, at_start);
    }
  }

  /// Whether the finding has the cause that the witness of the entry has.
  bool is_like_witness(const Case& witness) {
    const Judgement judgement = judge_.judge(witness, {.with_texts = false, .patience = Patience::Once});
    FindingRecord other{
        .verdict = judgement.verdict, .signature = judgement.signature, .reduction = Reduction::Minimal};
    describe_case(other, witness);
    if (is_new_crash()) {
      other.stack = judge_.stack_of(witness);
    }
    FindingRecord own = finding_.record;
    own.explanations.clear();
    return same_cause(own, other);
  }

  /// An entry without a trigger stands for the fault of its witness. Without one, its text has to do.
  void compare_with_text_entries(bool doubted) {
    const auto is_by_text = [&](const Expectation& entry) { return match_.is_by_text(entry); };
    if (std::ranges::none_of(match_.expectations, is_by_text)) {
      return;
    }
    Judgement matched = judge_.judge(finding_.subject, {.patience = Patience::Once});
    for (const Expectation& entry : match_.expectations) {
      const Case* witness = match_.witness_of(entry.name);
      const bool has_text =
          matched.by_text && (matched.known.front() == entry.name || entry.signature == matched.signature);
      if (has_text && (witness != nullptr ? is_like_witness(*witness) : matched.known.front() == entry.name)) {
        matched.known = {entry.name};
        finding_.judgement = std::move(matched);
        return make_known(finding_, match_, entry.name);
      }
    }
    if (matched.by_text || doubted) {
      // So that `replay` too takes it for new.
      std::erase_if(finding_.expectations, is_by_text);
    }
  }

  Finding& finding_;
  const Match& match_;
  const Explainer& explainer_;
  Judge& judge_;
  const ExaminationOptions& options_;
  /// How candidates are judged while the case is shrunk.
  bool hasty_ = false;
  bool checks_stack_ = false;
  std::size_t timeouts_ = 0;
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
  Finding finding{.record = {.original_nodes = node_count(subject)},
                  .terms = terms,
                  .expectations = match.expectations,
                  .original = subject};
  take_case(finding, subject, std::move(judgement));
  make_known(finding, match, known_name(finding.judgement));
  return finding;
}

void make_known(Finding& finding, const Match& match, const std::string& name) {
  const auto entry = std::ranges::find(match.expectations, name, &Expectation::name);
  const bool listed = entry != match.expectations.end();
  finding.record.known = name;
  finding.record.note = listed ? entry->note : "";
  finding.record.by_text = listed && match.is_by_text(*entry);
  if (!name.empty()) {
    finding.record.explanations.clear();
  }
}

bool take_witness(Finding& finding, const Match& match, Judge& judge) {
  const Case* witness = match.witness_of(finding.record.known);
  Judgement judgement = witness != nullptr ? judge.judge(*witness, {.patience = Patience::Once}) : Judgement{};
  if (witness == nullptr || !shows_fault(judgement, finding.record)) {
    return false;
  }
  take_case(finding, *witness, std::move(judgement));
  describe_case(finding.record, *witness);
  finding.record.reduction = Reduction::Minimal;
  finding.commands = judge.commands_for(*witness);
  return true;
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

bool has_stored_symptom(const Judgement& judgement, const Finding& stored, const Case& subject, Judge& judge) {
  const FindingRecord& record = stored.record;
  // The line of a failed check moves from build to build.
  const bool alike = judgement.signature == record.signature ||
                     (without_numbers(judgement.signature) == without_numbers(record.signature) &&
                      without_numbers(judgement.message) == without_numbers(record.message));
  return judgement.verdict == record.verdict && alike &&
         (record.stack.empty() || !crash_apart(judge.stack_of(subject), record.stack));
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
