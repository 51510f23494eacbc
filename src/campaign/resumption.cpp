#include "campaign/resumption.hpp"

#include <algorithm>
#include <utility>

#include <fmt/chrono.h>

#include "campaign/folder.hpp"
#include "campaign/tally.hpp"

namespace plexdiff {
namespace {

Summary first_summary(const CampaignOptions& options) {
  if (holds_results(options.folder)) {
    throw InputError(options.folder.string(), {},
                     "it already holds results; add --resume to go on with that campaign, or choose another folder");
  }
  return {.settings = options.settings,
          .started = fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr))),
          .baseline_checked = options.settings.baseline.empty()};
}

/// The generator, the expectations and the executives without a path come with plexdiff, and change with it.
void take_over_from_other_build(CampaignSettings& earlier, const CampaignSettings& present) {
  earlier.terms.tool = present.terms.tool;
  earlier.source_hash = present.source_hash;
  earlier.expectations_hash = present.expectations_hash;
  for (Build Terms::*side : {&Terms::executive, &Terms::against}) {
    const Build& build = present.terms.*side;
    if (build.name == (earlier.terms.*side).name && build.name.find('/') == std::string::npos) {
      earlier.terms.*side = build;
    }
  }
}

Summary resumed_summary(Summary summary, const CampaignOptions& options) {
  const auto refuse = [&](const std::string& cause) {
    throw InputError(options.folder.string(), {}, "cannot resume, since " + cause);
  };
  if (summary.merged) {
    refuse("it is a merge; resume its shards");
  }
  if (summary.settings.terms.tool.hash != options.settings.terms.tool.hash) {
    take_over_from_other_build(summary.settings, options.settings);
    add_warning(summary,
                fmt::format("Another build of plexdiff ran the first {} cases. The rest come from this build's "
                            "generator, and are judged by its expectations.",
                            summary.cases));
  }
  if (const std::string differences = differing_settings(summary.settings, options.settings); !differences.empty()) {
    refuse("that campaign differs in its " + differences);
  }
  if (summary.settings.shard != options.settings.shard) {
    refuse(fmt::format("it holds shard {}/{}", summary.settings.shard.index, summary.settings.shard.count));
  }
  summary.settings = options.settings;
  if (!summary.baseline_checked) {
    summary.findings.clear();
    summary.fixed.clear();
    summary.recurrences.clear();
    summary.warnings.clear();
    summary.expectations.clear();
  }
  return summary;
}

/// The source's points come first and in its order. Those that only another build has keep their counts, after them.
void list_coverage(Summary& summary, const CaseSource& source) {
  std::map<std::string, CoveragePoint> earlier;
  for (const CoveragePoint& point : std::exchange(summary.coverage, {})) {
    earlier.emplace(point.name, point);
  }
  for (const std::string& name : source.coverage_points()) {
    const auto counted = earlier.extract(name);
    summary.coverage.push_back(counted ? counted.mapped() : CoveragePoint{name});
  }
  for (const auto& [name, point] : earlier) {
    if (point.cases > 0) {
      summary.coverage.push_back(point);
    }
  }
}

void list_expectations(Summary& summary, const Match& match) {
  const auto entry = [&](const std::string& name, const std::string& note) -> ExpectationCount& {
    const auto found = std::ranges::find(summary.expectations, name, &ExpectationCount::name);
    return found != summary.expectations.end() ? *found
                                               : summary.expectations.emplace_back(ExpectationCount{name, note});
  };
  for (const WitnessResult& result : match.witnesses) {
    entry(result.name, result.note).witness = result.presence;
  }
  for (const Expectation& expectation : match.expectations) {
    entry(expectation.name, expectation.note).by_text = match.is_by_text(expectation);
  }
}

}  // namespace

Summary starting_summary(const CaseSource& source, const Match& match, const CampaignOptions& options) {
  Summary summary = options.earlier ? resumed_summary(*options.earlier, options) : first_summary(options);
  list_coverage(summary, source);
  list_expectations(summary, match);
  for (const std::string& warning : match.warnings) {
    add_warning(summary, warning);
  }
  return summary;
}

void compare_with_baseline(Summary& summary, const Summary& baseline) {
  const std::string& before = baseline.settings.terms.dialect;
  if (const std::string& now = summary.settings.terms.dialect; now != before) {
    add_warning(summary,
                fmt::format("The dialect has changed since the baseline, from {0} to {1}. Unless that is meant, "
                            "it is a regression, which --dialect {0} will show.",
                            before, now));
  }
  summary.baseline_cases = baseline.cases;
  for (ExpectationCount& expectation : summary.expectations) {
    const auto earlier = std::ranges::find(baseline.expectations, expectation.name, &ExpectationCount::name);
    if (earlier != baseline.expectations.end()) {
      expectation.baseline_occurrences = earlier->occurrences;
    }
  }
}

}  // namespace plexdiff
