// The fields of `summary.json`.
#include "store/summary.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "plan/text_file.hpp"
#include "store/durable.hpp"
#include "store/fields.hpp"

namespace plexdiff {

// These are static, and not in an unnamed namespace, so that lookup by argument finds them.
static void transfer(const JsonPlace& place, ListedFinding& listed) {
  transfer(place, listed.record);
  place.field("standing", listed.standing);
  place.field("occurrences", listed.occurrences);
  place.field("seconds", listed.seconds);
  place.added_field("group", listed.group);
  place.added_field("obstacle", listed.obstacle);
}

static void transfer(const JsonPlace& place, ExpectationCount& expectation) {
  place.field("name", expectation.name);
  place.field("note", expectation.note);
  place.field("occurrences", expectation.occurrences);
  place.added_field("witness", expectation.witness);
  place.added_field("triggered", expectation.triggered);
  place.added_field("by_text", expectation.by_text);
  place.added_field("baseline_occurrences", expectation.baseline_occurrences);
}

static void transfer(const JsonPlace& place, CoveragePoint& point) {
  place.field("name", point.name);
  place.field("cases", point.cases);
  place.field("seconds", point.seconds);
}

static void transfer(const JsonPlace& place, TimelineEntry& entry) {
  place.field("seconds", entry.seconds);
  place.field("cases", entry.cases);
  place.field("findings", entry.findings);
  place.field("covered", entry.covered);
}

static void transfer(const JsonPlace& place, Doubt& doubt) {
  place.field("reason", doubt.reason);
  place.field("cases", doubt.cases);
  place.field("first_case", doubt.first_case);
}

static void transfer(const JsonPlace& place, std::pair<std::string, Recurrence>& entry) {
  place.field("signature", entry.first);
  place.text_or_null("finding", entry.second.finding);
  place.field("duplicates", entry.second.duplicates);
  place.field("passed_over", entry.second.passed_over);
}

static void transfer(const JsonPlace& place, CampaignSettings& settings) {
  transfer(place, settings.terms);
  place.field("seed", settings.seed);
  place.field("source_hash", settings.source_hash);
  place.field("expectations_hash", settings.expectations_hash);
  place.field("shard", settings.shard.index);
  place.field("shards", settings.shard.count);
  if (settings.shard.index >= settings.shard.count || settings.shard.count > most_shards) {
    place.member("shards").refuse("a number above that of the shard, and at most " + std::to_string(most_shards));
  }
  place.field("shrink", settings.shrink);
  place.text_or_null("baseline", settings.baseline);
  place.field("case_limit", settings.case_limit);
  place.field("time_limit_ms", settings.time_limit);
  place.field("finding_limit", settings.finding_limit);
  place.added_field("min_compared", settings.min_compared);
}

/// Only a campaign on a user's own plan has its nodes among the points of coverage.
static void write_plan_nodes(const JsonPlace& place, const Summary& summary) {
  std::uint64_t nodes = 0;
  std::uint64_t executed = 0;
  for (const CoveragePoint& point : summary.coverage) {
    if (point.name.starts_with("node:")) {
      ++nodes;
      executed += point.cases > 0 ? 1 : 0;
    }
  }
  if (nodes > 0) {
    place.field("plan_nodes", nodes);
    place.field("plan_nodes_executed", executed);
  }
}

static void transfer(const JsonPlace& place, Summary& summary) {
  place.format("plexdiff-summary", summary_format_version);
  place.field("status", summary.status);
  place.field("merged", summary.merged);
  place.field("warnings", summary.warnings);
  place.field("started", summary.started);
  place.field("seconds", summary.seconds);
  place.field("cases", summary.cases);
  place.field("trivial_cases", summary.trivial_cases);
  place.field("transitions", summary.transitions);
  if (!place.reading()) {
    write_plan_nodes(place, summary);
  }
  for (const Verdict verdict : all_values<Verdict>()) {
    place.member("verdicts").field(std::string(name_of(verdict)), summary.verdicts[verdict]);
  }
  if (place.lacks("compared_cases")) {
    // Release 0.1 did not count them. Its known disagreements were compared to their end.
    summary.compared_cases = summary.verdicts[Verdict::Agree] + summary.verdicts[Verdict::Disagree];
  } else {
    place.field("compared_cases", summary.compared_cases);
    place.field("clean_cases", summary.clean_cases);
    place.field("baseline_cases", summary.baseline_cases);
    for (const Verdict verdict : all_values<Verdict>()) {
      place.member("known_verdicts").field(std::string(name_of(verdict)), summary.known_verdicts[verdict]);
    }
  }
  place.field("findings", summary.findings);
  place.field("fixed", summary.fixed);
  place.field("expectations", summary.expectations);
  place.field("inconclusive", summary.doubts);
  place.field("settings", summary.settings);
  place.field("timeline", summary.timeline);
  place.field("coverage", summary.coverage);

  const JsonPlace resume = place.member("resume");
  resume.field("baseline_checked", summary.baseline_checked);
  std::vector<std::pair<std::string, Recurrence>> recurrences(summary.recurrences.begin(), summary.recurrences.end());
  resume.field("recurrences", recurrences);
  summary.recurrences = {recurrences.begin(), recurrences.end()};
}

std::size_t count_findings(const Summary& summary, Standing standing) {
  const auto& listed = standing == Standing::Fixed ? summary.fixed : summary.findings;
  return static_cast<std::size_t>(std::ranges::count(listed, standing, &ListedFinding::standing));
}

std::string lack_of_evidence(std::uint64_t compared, std::uint64_t cases, std::uint64_t min_compared) {
  if (compared == 0) {
    return "No case was compared to its end, so nothing can be said of the executive.";
  }
  return 100 * compared >= min_compared * cases
             ? ""
             : fmt::format("Only {} of {} cases were compared to their end, and a pass needs {}% (--min-compared).",
                           compared, cases, min_compared);
}

std::string lack_of_evidence(const Summary& summary) {
  // With few cases and many shards, a shard may have none of its own.
  const bool has_none = summary.cases == 0 && summary.status == CampaignStatus::Complete && !summary.merged &&
                        summary.settings.shard.count > 1;
  return has_none ? "" : lack_of_evidence(summary.compared_cases, summary.cases, summary.settings.min_compared);
}

std::filesystem::path finding_folder(const std::filesystem::path& campaign, const std::string& id) {
  return campaign / findings_folder_name / id;
}

Summary read_summary(std::string_view text, const std::string& file) {
  Summary summary;
  JsonPlace::read(text, file, [&](const JsonPlace& document) { transfer(document, summary); });
  return summary;
}

std::string write_summary(const Summary& summary) {
  Summary copy = summary;
  return JsonPlace::write([&](const JsonPlace& document) { transfer(document, copy); }, 1) + "\n";
}

Summary load_summary(const std::filesystem::path& campaign) {
  const std::filesystem::path file = campaign / summary_file_name;
  if (std::error_code ignored; !std::filesystem::exists(file, ignored)) {
    throw InputError(campaign.string(), {}, "it is not a campaign's folder: it has no " + file.filename().string());
  }
  return read_summary(read_file(file), file.string());
}

void save_summary(const Summary& summary, const std::filesystem::path& campaign) {
  write_durably(campaign / summary_file_name, write_summary(summary));
}

}  // namespace plexdiff
