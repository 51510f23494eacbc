#include "cli/mission_options.hpp"

#include <iostream>

#include "judge/probe.hpp"
#include "missions/presentation.hpp"
#include "reports/terminal.hpp"

namespace plexdiff {

void add_mission_options(Arguments& command, CaseOptions& files, MissionOptions& options) {
  command.text("--script FILE", files.script, "A script of your own, from whose end every script goes on");
  command.text("--ranges FILE", options.ranges, "The values that lookups and results may have, as TOML");
  command.flag("--spread-arrays", options.spread_arrays,
               "Run a copy of the plan whose commands get the elements of their arrays, which TestExec can answer");
}

MissionSettings mission_settings(const CaseOptions& files, const MissionOptions& options) {
  MissionSettings settings{.subject = load_user_case(files),
                           .goes_on_from_script = !files.script.empty(),
                           .spread_arrays = options.spread_arrays};
  if (!options.ranges.empty()) {
    settings.ranges = load_ranges(options.ranges);
  }
  return settings;
}

std::pair<std::string, std::string> dialects_of(const Match& match) {
  const auto dialect_of_side = [](const Identity& identity, const OracleFactory& oracle) {
    return identity.dialect.empty() ? probe_dialect(*oracle()).dialect : identity.dialect;
  };
  // The plain reference takes the executive's dialect, or the one that the user says it has.
  if (match.against_identity.name == "reference") {
    const std::string& own = match.executive_identity.dialect;
    return {match.semantics.dialect, own.empty() ? match.semantics.dialect : own};
  }
  return {dialect_of_side(match.against_identity, match.against),
          dialect_of_side(match.executive_identity, match.executive)};
}

void keep_plan_report(CaseSource& source, const std::filesystem::path& campaign, bool resumed) {
  if (auto* mission = dynamic_cast<Mission*>(&source)) {
    mission->keep_report_in(campaign, resumed);
  }
}

void merge_plan_reports(const std::vector<std::string>& shards, const std::filesystem::path& merged) {
  std::optional<PlanReport> total;
  for (const std::string& shard : shards) {
    std::error_code absent;
    std::optional<PlanReport> report =
        std::filesystem::equivalent(shard, merged, absent) ? std::nullopt : load_plan_report(shard);
    if (total && report) {
      total->add(*report);
    } else if (report) {
      total = std::move(report);
    }
  }
  if (total) {
    save_plan_report(*total, merged);
  }
}

bool conclude_plan(const Summary& summary, const std::filesystem::path& campaign, EnumSet<PlanOutput> outputs) {
  std::optional<PlanReport> report = load_plan_report(campaign);
  if (!report) {
    return false;
  }
  std::vector<std::pair<std::string, std::uint64_t>> points;
  points.reserve(summary.coverage.size());
  for (const CoveragePoint& point : summary.coverage) {
    points.emplace_back(point.name, point.cases);
  }
  count_cases(*report, summary.cases, points);
  if (const std::string& folder = summary.settings.baseline; !folder.empty()) {
    if (const std::optional<PlanReport> baseline = load_plan_report(folder)) {
      report->mark_those_in(*baseline);
    }
  }
  if (outputs.contains(PlanOutput::Text)) {
    std::cout << '\n' << plan_report_text(*report, campaign, use_colour(stdout)) << std::flush;
  }
  if (outputs.contains(PlanOutput::Files)) {
    write_plan_report(*report, campaign);
  }
  return report->has_new_trouble();
}

std::string upgrade_text(const Case& subject, const Match& match) {
  const auto [old_dialect, new_dialect] = dialects_of(match);
  return old_dialect == new_dialect
             ? ""
             : plan_findings_text(upgrade_report(subject, old_dialect, new_dialect), std::nullopt, use_colour(stdout));
}

}  // namespace plexdiff
