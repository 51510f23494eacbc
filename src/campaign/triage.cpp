// Cases arrive in their order, one at a time, so the findings do not depend on the number of threads.
#include "campaign/triage.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "campaign/grouping.hpp"
#include "campaign/kinship.hpp"
#include "campaign/tally.hpp"
#include "store/hash.hpp"

namespace plexdiff {
namespace {

/// Past this many, further signatures share one history for each verdict, as when every crash prints something else.
constexpr std::size_t most_signatures = 1000;
constexpr std::size_t most_pending = 16;

bool is_pending(const ListedFinding& listed) { return listed.record.reduction == Reduction::Pending; }

/// A case that shows an unconfirmed finding confirms it.
void count_occurrence(ListedFinding& listed) {
  ++listed.occurrences;
  if (listed.standing == Standing::Unconfirmed) {
    listed.standing = listed.record.known.empty() ? Standing::StillPresent : Standing::Known;
    listed.obstacle.clear();
  }
}

/// Another fault may share a symptom, so its cases are still examined now and then. The gaps grow each time that this
/// comes to nothing new. They double where the run has failed anyway, so that N cases cost about log N examinations.
/// Where the other fault would pass unseen, or only its stack tells it, the first few are all examined, and N cases
/// cost about the root of 2 N.
bool is_due(const Recurrence& recurrence, const ListedFinding& usual) {
  constexpr std::uint64_t widest = 40;
  const bool by_stack = is_bare_signal(usual.record) && !usual.record.stack.empty();
  if (usual.standing != Standing::New || by_stack) {
    const std::uint64_t always = by_stack && usual.standing != Standing::New ? 16 : 4;
    return recurrence.passed_over + always >= recurrence.duplicates;
  }
  const std::uint64_t gap = (std::uint64_t{1} << std::min(recurrence.duplicates, widest)) - 1;
  return recurrence.passed_over >= 2 * gap;
}

}  // namespace

Triage::Triage(const Match& match, Summary& summary, std::filesystem::path folder, Hooks hooks)
    : match_(match), explainer_(match), summary_(summary), folder_(std::move(folder)), hooks_(std::move(hooks)) {}

void Triage::admit(const JudgedCase& judged, Judge& judge) {
  const Judgement& judgement = judged.judgement;
  if (!judgement.known.empty() && !judgement.by_text) {
    admit_known(judged, judge);
  } else if (ListedFinding* cause = explained_by(judged.sourced.subject, judgement)) {
    count_occurrence(*cause);
  } else {
    count_or_keep(
        judged, recurrence_key(
                    {.verdict = judgement.verdict, .known = known_name(judgement), .signature = judgement.signature}));
  }
}

void Triage::count_or_keep(const JudgedCase& judged, const std::string& key) {
  if (const auto seen = summary_.recurrences.find(key); seen != summary_.recurrences.end()) {
    Recurrence& recurrence = seen->second;
    ListedFinding* usual = listed(recurrence.finding);
    if (usual != nullptr && !(summary_.settings.shrink && is_due(recurrence, *usual))) {
      count_occurrence(*usual);
      ++recurrence.passed_over;
      return;
    }
  }
  summary_.findings.push_back(saved_as_pending(finding_from(judged)));
  summary_.recurrences.try_emplace(key);
}

// All that can throw comes before the first count, so that a case which is run again is not counted twice.
void Triage::admit_known(const JudgedCase& judged, Judge& judge) {
  std::vector<ListedFinding> to_shrink;
  for (const std::string& name : judged.judgement.known) {
    if (find_cause(summary_.findings, {.known = name}) != nullptr) {
      continue;
    }
    Finding finding = finding_from(judged);
    make_known(finding, match_, name);
    if (take_witness(finding, match_, judge)) {
      file(std::move(finding), Standing::Known, summary_.seconds);
    } else {
      to_shrink.push_back(saved_as_pending(std::move(finding)));
    }
  }
  for (const std::string& name : judged.judgement.known) {
    if (ListedFinding* cause = find_cause(summary_.findings, {.known = name})) {
      count_occurrence(*cause);
    }
  }
  summary_.findings.insert(summary_.findings.end(), to_shrink.begin(), to_shrink.end());
}

Finding Triage::finding_from(const JudgedCase& judged) const {
  Finding finding = unexamined_finding(match_, summary_.settings.terms, judged.sourced.subject, judged.judgement);
  finding.record.seed = summary_.settings.seed;
  finding.record.case_number = judged.number;
  return finding;
}

ListedFinding Triage::saved_as_pending(Finding finding) const {
  constexpr std::size_t digits = 8;
  FindingRecord& record = finding.record;
  record.id = fmt::format("pending-{}-{}", record.case_number.value_or(0),
                          hash_text(record.known + record.signature).substr(0, digits));
  save_finding(finding, finding_folder(folder_, record.id));
  return {record, record.known.empty() ? Standing::New : Standing::Known, 1, summary_.seconds};
}

void Triage::keep_other_fault(const FindingRecord& parent, const Case& subject, Judgement judgement) {
  const std::string key = recurrence_key({.verdict = judgement.verdict, .signature = judgement.signature});
  const auto pending = static_cast<std::size_t>(std::ranges::count_if(summary_.findings, is_pending));
  if (summary_.recurrences.contains(key) || pending >= most_pending) {
    return;
  }
  Finding other = unexamined_finding(match_, summary_.settings.terms, subject, std::move(judgement));
  other.record.seed = parent.seed;
  other.record.case_number = parent.case_number;
  other.record.met_while_shrinking = true;
  summary_.findings.push_back(saved_as_pending(std::move(other)));
  summary_.recurrences.try_emplace(key);
  hooks_.checkpoint();
}

ListedFinding* Triage::explained_by(const Case& subject, const Judgement& judgement) {
  std::vector<std::string> variants;
  for (const ListedFinding& each : summary_.findings) {
    for (const Explanation& explanation : each.record.explanations) {
      variants.push_back(explanation.variant);
    }
  }
  if (variants.empty() || !judgement.known.empty()) {
    return nullptr;
  }
  const std::vector<Explanation> found = explainer_.explain(subject, judgement, variants);
  for (ListedFinding& each : summary_.findings) {
    FindingRecord narrowed = each.record;
    narrowed.explanations = common_explanations(each.record.explanations, found);
    if (narrowed.explanations.empty() ||
        (each.record.verdict == Verdict::Hang) != (judgement.verdict == Verdict::Hang)) {
      continue;
    }
    if (narrowed.explanations != each.record.explanations) {
      update_finding_record(narrowed, finding_folder(folder_, narrowed.id));
      each.record = std::move(narrowed);
    }
    return &each;
  }
  return nullptr;
}

ListedFinding& Triage::file(Finding finding, Standing standing, double seconds) {
  if (ListedFinding* present = find_cause(summary_.findings, finding.record)) {
    const bool replaces = is_better_example(finding.record, present->record);
    finding.record = united(present->record, finding.record);
    if (replaces) {
      save_finding(finding, finding_folder(folder_, finding.record.id));
    } else if (finding.record.explanations != present->record.explanations) {
      update_finding_record(finding.record, finding_folder(folder_, finding.record.id));
    }
    present->record = finding.record;
    return *present;
  }
  // One of the baseline keeps its id.
  if (finding.record.id.empty() || listed(finding.record.id) != nullptr) {
    finding.record.id = finding_id(finding.record, summary_.findings);
  }
  save_finding(finding, finding_folder(folder_, finding.record.id));
  // The baseline's own case may pass while its cause is still there.
  const auto has_this_cause = [&](const ListedFinding& gone) { return same_cause(gone.record, finding.record); };
  if (std::erase_if(summary_.fixed, has_this_cause) > 0 && standing == Standing::New) {
    standing = Standing::StillPresent;
  }
  return summary_.findings.emplace_back(ListedFinding{finding.record, standing, 0, seconds});
}

void Triage::keep_unconfirmed(const Finding& finding, Judgement judgement) {
  ListedFinding& listed = file(finding, Standing::Unconfirmed, summary_.seconds);
  if (listed.standing == Standing::Unconfirmed) {
    listed.obstacle = judgement.verdict == Verdict::Inconclusive ? "its case cannot be judged: " + judgement.message
                      : judgement.known.empty() ? "its case now fails in another way: " + judgement.message
                                                : "the known fault " + known_name(judgement) + " is in the way";
  }
  if (is_finding(judgement.verdict) && judgement.known.empty()) {
    keep_other_fault(finding.record, finding.subject, std::move(judgement));
  }
}

bool Triage::recheck(const ListedFinding& earlier, Finding finding, Judge& judge) {
  finding.record = earlier.record;
  finding.record.reduction = std::max(finding.record.reduction, Reduction::Skipped);
  Judgement judgement = judge_again(judge, finding.subject, earlier.record.flaky);
  const bool same_entry = !earlier.record.known.empty() && shows_fault(judgement, earlier.record);
  if (!same_entry && !has_stored_symptom(judgement, finding, finding.subject, judge)) {
    if (!judgement.compared_to_end) {
      keep_unconfirmed(finding, std::move(judgement));
    } else if (find_cause(summary_.findings, earlier.record) == nullptr) {
      summary_.fixed.push_back({earlier.record, Standing::Fixed});
    }
    return true;
  }
  // Since then the finding may have been accepted, or its expectation removed.
  make_known(finding, match_,
             same_entry                ? earlier.record.known
             : judgement.known.empty() ? ""
                                       : judgement.known.front());
  if (finding.record.known != earlier.record.known || earlier.record.reduction == Reduction::Pending) {
    finding.record.id.clear();
  }
  count_expectations(summary_, judgement);
  finding.terms = summary_.settings.terms;
  finding.expectations = match_.expectations;
  finding.record.message = judgement.message;
  finding.record.signature = judgement.signature;
  finding.judgement = std::move(judgement);
  const std::string key = recurrence_key(finding.record);
  if (!examine(finding, match_, explainer_, judge,
               {.shrink = summary_.settings.shrink, .interrupted = hooks_.interrupted})) {
    return false;
  }
  const Standing standing = finding.record.known.empty() ? Standing::StillPresent : Standing::Known;
  const bool recurs_by_symptom = finding.record.known.empty() || finding.record.by_text;
  const std::string id = file(std::move(finding), standing, summary_.seconds).record.id;
  if (recurs_by_symptom) {
    summary_.recurrences[key].finding = id;
  }
  return true;
}

void Triage::admit_failing_witnesses(Judge& judge) {
  constexpr std::size_t most = 3;
  std::set<std::string> messages;
  for (const WitnessResult& result : match_.witnesses) {
    const bool in_force = std::ranges::count(match_.expectations, result.name, &Expectation::name) > 0;
    if (result.presence == Presence::Otherwise && result.witness && in_force && messages.size() < most &&
        messages.insert(without_numbers(result.message)).second) {
      if (Judgement judgement = judge.judge(*result.witness);
          is_finding(judgement.verdict) && judgement.known.empty()) {
        keep_other_fault({}, *result.witness, std::move(judgement));
      }
    }
  }
}

bool Triage::has_pending() const { return std::ranges::any_of(summary_.findings, is_pending); }

bool Triage::settle(Judge& judge) {
  while (has_pending()) {
    if (hooks_.interrupted() || !settle_one(*std::ranges::find_if(summary_.findings, is_pending), judge)) {
      return false;
    }
  }
  return true;
}

ListedFinding* Triage::evident_cause(Finding& finding, Judge& judge) {
  FindingRecord& record = finding.record;
  if (record.verdict == Verdict::Crash && record.known.empty()) {
    record.stack = judge.stack_of(finding.subject);
    ListedFinding* same_site = record.stack.empty() ? nullptr : find_cause(summary_.findings, record);
    return same_site != nullptr && same_site->record.reduction >= Reduction::Partial ? same_site : nullptr;
  }
  return record.met_while_shrinking ? explained_by(finding.subject, finding.judgement) : nullptr;
}

// The entry is a copy, since the list changes meanwhile.
// NOLINTNEXTLINE(performance-unnecessary-value-param)
bool Triage::settle_one(ListedFinding pending, Judge& judge) {
  const FindingRecord& record = pending.record;
  // It is read back even if it has just been saved, so that a resumed campaign takes the same path.
  const std::filesystem::path pending_folder = finding_folder(folder_, record.id);
  Finding finding = load_finding(pending_folder);
  ListedFinding* cause = evident_cause(finding, judge);
  bool is_duplicate = true;
  bool is_news = false;
  if (cause == nullptr) {
    const auto keep = [&](const Case& other, Judgement seen) { keep_other_fault(record, other, std::move(seen)); };
    if (!examine(finding, match_, explainer_, judge, {summary_.settings.shrink, hooks_.interrupted, keep})) {
      return false;
    }
    is_duplicate = find_cause(summary_.findings, finding.record) != nullptr;
    is_news = !is_duplicate && !has_kin(finding.record, summary_.findings);
    const Standing standing = finding.record.known.empty() ? Standing::New : Standing::Known;
    finding.record.id.clear();
    cause = &file(std::move(finding), standing, pending.seconds);
  }
  // A shrinker's candidate is not one of the campaign's cases.
  if (!(is_duplicate && record.met_while_shrinking)) {
    count_occurrence(*cause);
  }
  if (record.known.empty() || record.by_text) {
    Recurrence& recurrence = summary_.recurrences[recurrence_key(record)];
    recurrence = {.finding = cause->record.id, .duplicates = is_news ? 0 : recurrence.duplicates + 1};
  }
  std::erase_if(summary_.findings, [&](const ListedFinding& each) { return each.record.id == record.id; });
  hooks_.checkpoint();
  std::filesystem::remove_all(pending_folder);
  return true;
}

ListedFinding* Triage::listed(const std::string& id) {
  const auto has_id = [&](const ListedFinding& each) { return each.record.id == id; };
  const auto found = std::ranges::find_if(summary_.findings, has_id);
  return found == summary_.findings.end() ? nullptr : &*found;
}

std::string Triage::recurrence_key(const FindingRecord& record) const {
  if (!record.known.empty()) {
    return "known as " + record.known;
  }
  const bool has_room = summary_.recurrences.size() < most_signatures;
  return has_room || summary_.recurrences.contains(record.signature)
             ? record.signature
             : fmt::format("any other {}", name_of(record.verdict));
}

}  // namespace plexdiff
