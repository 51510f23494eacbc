// Whatever is counted here stays bounded, however long the campaign runs.
#include "campaign/tally.hpp"

#include <algorithm>

#include "campaign/grouping.hpp"

namespace plexdiff {
namespace {

/// A point counts only if it was reached in a step that was compared.
void count_coverage(Summary& summary, const JudgedCase& judged) {
  const SourcedCase& sourced = judged.sourced;
  for (std::size_t i = 0; i < sourced.coverage.size(); ++i) {
    const bool compared =
        judged.judgement.verdict == Verdict::Agree ||
        (i < sourced.coverage_steps.size() && sourced.coverage_steps[i] < judged.judgement.agreed_until);
    CoveragePoint& point = summary.coverage.at(sourced.coverage[i]);
    if (compared && point.cases++ == 0) {
      point.seconds = summary.seconds;
    }
  }
}

}  // namespace

void count_case(Summary& summary, const JudgedCase& judged) {
  const Judgement& judgement = judged.judgement;
  ++summary.cases;
  ++summary.verdicts[judgement.verdict];
  summary.trivial_cases += static_cast<std::uint64_t>(judged.sourced.trivial);
  summary.transitions += judgement.transitions;
  summary.known_verdicts[judgement.verdict] += static_cast<std::uint64_t>(!judgement.known.empty());
  summary.compared_cases += static_cast<std::uint64_t>(judgement.compared_to_end);
  summary.clean_cases += static_cast<std::uint64_t>(judgement.verdict == Verdict::Agree && judgement.met.empty() &&
                                                    judged.sourced.triggers.empty());
  count_coverage(summary, judged);
  for (ExpectationCount& expectation : summary.expectations) {
    expectation.triggered += static_cast<std::uint64_t>(std::ranges::count(judged.sourced.triggers, expectation.name));
  }
  count_expectations(summary, judgement);
  if (judgement.verdict == Verdict::Inconclusive) {
    add_doubt(summary.doubts, {judgement.message, 1, judged.number});
  }
}

void count_expectations(Summary& summary, const Judgement& judgement) {
  for (const std::string& name : judgement.known) {
    const auto expectation = std::ranges::find(summary.expectations, name, &ExpectationCount::name);
    if (expectation != summary.expectations.end()) {
      ++expectation->occurrences;
    }
  }
}

void add_doubt(std::vector<Doubt>& doubts, Doubt doubt) {
  constexpr std::size_t most_reasons = 40;
  doubt.reason = without_numbers(doubt.reason);
  if (doubts.size() >= most_reasons && std::ranges::count(doubts, doubt.reason, &Doubt::reason) == 0) {
    doubt.reason = "other reasons";
  }
  const auto same = std::ranges::find(doubts, doubt.reason, &Doubt::reason);
  if (same == doubts.end()) {
    doubts.push_back(std::move(doubt));
  } else {
    same->cases += doubt.cases;
    same->first_case = std::min(same->first_case, doubt.first_case);
  }
}

void add_warning(Summary& summary, const std::string& warning) {
  if (std::ranges::count(summary.warnings, warning) == 0) {
    summary.warnings.push_back(warning);
  }
}

void extend_timeline(Summary& summary) {
  // The last entry is provisional until it is a tenth beyond the one before, or has another number of findings.
  constexpr std::uint64_t growth = 10;
  std::vector<TimelineEntry>& timeline = summary.timeline;
  if (timeline.size() >= 2) {
    const TimelineEntry& last = timeline.back();
    const TimelineEntry& before = timeline[timeline.size() - 2];
    if (last.cases - before.cases <= before.cases / growth && last.findings <= before.findings) {
      timeline.pop_back();
    }
  }
  const auto is_reached = [](const CoveragePoint& point) { return point.cases > 0; };
  timeline.push_back({summary.seconds, summary.cases, summary.findings.size(),
                      static_cast<std::uint64_t>(std::ranges::count_if(summary.coverage, is_reached))});
}

}  // namespace plexdiff
