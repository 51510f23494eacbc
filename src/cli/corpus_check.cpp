// `corpus check`: runs a corpus on an executive.
#include "cli/corpus_check.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/arguments.hpp"
#include "plan/defects.hpp"
#include "plan/text_file.hpp"
#include "process/cancellation.hpp"
#include "reports/escape.hpp"
#include "reports/junit.hpp"
#include "reports/terminal.hpp"
#include "semantics/execution.hpp"
#include "store/summary.hpp"

namespace plexdiff {

enum class Conformance : std::uint8_t { Pass, Known, Fail, Unjudged, Skipped };
template <>
struct Spelling<Conformance> {
  static constexpr auto names = spellings("pass", "known", "fail", "unjudged", "skipped");
};

namespace {

struct CheckedCase {
  Conformance conformance = Conformance::Pass;
  std::string message;
  std::string details;
  bool compared_to_end = false;
};

bool is_archived_trace(const Trace& archived, const Case& subject, const Semantics& dialect) {
  const Trace now = execute(link(subject), subject.script, dialect, {.follow = &archived});
  return now.ending == archived.ending && !compare_traces(now, archived).difference;
}

CheckedCase checked_by(const Judgement& judgement, const Match& match) {
  if (judgement.verdict == Verdict::Agree) {
    return {};
  }
  if (judgement.verdict == Verdict::Inconclusive) {
    return {Conformance::Unjudged, judgement.message};
  }
  if (!judgement.known.empty()) {
    return {Conformance::Known,
            fmt::format("{}{}", fmt::join(judgement.known, ", "), judgement.by_text ? " (by text alone)" : "")};
  }
  return {Conformance::Fail, fmt::format("{}: {}", name_of(judgement.verdict), judgement.message),
          judgement_text(judgement, match.against_identity.name, match.executive_identity.name, false)};
}

CheckedCase check_case(const CorpusCase& entry, const Match& match, const Semantics& dialect, Judge& judge) {
  if (const std::string missing = match.missing_for(entry.subject); !missing.empty()) {
    return {Conformance::Skipped, "it needs " + missing};
  }
  const auto archived = entry.expected.find(dialect.dialect);
  if (archived == entry.expected.end()) {
    return {Conformance::Skipped, "it has no trace for " + dialect.dialect};
  }
  // The judge runs the reference anew, since it has to follow the executive's choices. That must change nothing else.
  if (defect_of(entry.subject) == nullptr && !is_archived_trace(archived->second, entry.subject, dialect)) {
    return {Conformance::Fail, "the reference no longer gives the archived trace; `corpus refresh` renews it"};
  }
  const Judgement judgement = judge.judge(entry.subject);
  CheckedCase result = checked_by(judgement, match);
  result.compared_to_end = judgement.compared_to_end;
  return result;
}

using ConformanceCounts = EnumMap<Conformance, std::size_t>;

void print_conformance_table(const std::vector<CorpusCase>& corpus, const std::vector<CheckedCase>& results,
                             const ConformanceCounts& total) {
  fmt::print("{:<22}{:>9}{:>9}\n", "feature", "cases", fmt::join(Spelling<Conformance>::names, ""));
  for (const Feature feature : all_values<Feature>()) {
    ConformanceCounts counts{};
    std::size_t cases = 0;
    for (std::size_t i = 0; i < corpus.size(); ++i) {
      if (language_of(corpus[i].subject).features.contains(feature)) {
        ++counts[results[i].conformance];
        ++cases;
      }
    }
    if (cases > 0) {
      fmt::print("{:<22}{:>9}{:>9}\n", name_of(feature), cases, fmt::join(counts.items, ""));
    }
  }
  fmt::print("{:<22}{:>9}{:>9}\n", "all", corpus.size(), fmt::join(total.items, ""));
}

JunitCase junit_case_of(const CorpusCase& entry, const CheckedCase& result) {
  switch (result.conformance) {
    case Conformance::Pass:
      return {entry.name};
    case Conformance::Fail:
      return {entry.name, JunitStatus::Failed, result.message, entry.about + "\n" + result.details};
    default:
      return {entry.name, JunitStatus::Skipped, fmt::format("{}: {}", name_of(result.conformance), result.message)};
  }
}

}  // namespace

int check_corpus(const std::vector<CorpusCase>& corpus, const Match& match, const std::filesystem::path& junit,
                 std::uint64_t min_compared) {
  const auto start = std::chrono::steady_clock::now();
  const Semantics dialect = make_semantics(match.semantics.dialect);
  fmt::print("{} as {}\n\n", visible_line(match.executive_identity.name), dialect.dialect);
  Judge judge(match);
  std::vector<CheckedCase> results;
  std::vector<JunitCase> report;
  ConformanceCounts total{};
  bool listed = false;
  for (const CorpusCase& entry : corpus) {
    try {
      results.push_back(check_case(entry, match, dialect, judge));
    } catch (const Cancelled&) {
      results.push_back({Conformance::Skipped, "the check was interrupted"});
    }
    const CheckedCase& result = results.back();
    report.push_back(junit_case_of(entry, result));
    ++total[result.conformance];
    if (result.conformance != Conformance::Pass && result.conformance != Conformance::Skipped) {
      fmt::print("{:<9}{}: {}\n", name_of(result.conformance), visible_line(entry.name), visible_line(result.message));
      listed = true;
    }
  }
  fmt::print("{}", listed ? "\n" : "");
  print_conformance_table(corpus, results, total);
  if (!junit.empty()) {
    const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
    write_file(junit, junit_xml("plexdiff corpus", report, seconds.count()));
  }
  if (total[Conformance::Fail] > 0) {
    return exit_status::new_finding;
  }
  const auto compared = static_cast<std::uint64_t>(std::ranges::count_if(results, &CheckedCase::compared_to_end));
  const std::string lack = was_signalled()
                               ? "The check was interrupted."
                               : lack_of_evidence(compared, corpus.size() - total[Conformance::Skipped], min_compared);
  if (!lack.empty()) {
    fmt::print("\n{}\n", lack);
  }
  return lack.empty() ? exit_status::ok : exit_status::cannot_judge;
}

}  // namespace plexdiff
