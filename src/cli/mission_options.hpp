// Joins the commands to src/missions: the options for a user's own plan, and its report in a campaign's folder.
#pragma once

#include "cli/case_options.hpp"
#include "judge/judge.hpp"
#include "missions/mission.hpp"
#include "store/summary.hpp"

namespace plexdiff {

/// An empty text is an option that was not given.
struct MissionOptions {
  std::string ranges;
  bool spread_arrays = false;
};

/// --script, --ranges and --spread-arrays.
void add_mission_options(Arguments& command, CaseOptions& files, MissionOptions& options);

/// Reads the plan, the script and the ranges.
MissionSettings mission_settings(const CaseOptions& files, const MissionOptions& options);

/// The dialects of `--against` and of `--executive`. They are equal if both sides have the same.
std::pair<std::string, std::string> dialects_of(const Match& match);

/// If the source is a user's plan, its report is kept in the campaign's folder.
void keep_plan_report(CaseSource& source, const std::filesystem::path& campaign, bool resumed);

/// Unites the shards' reports on their plan, if they have any, in the folder of their merge.
void merge_plan_reports(const std::vector<std::string>& shards, const std::filesystem::path& merged);

enum class PlanOutput : std::uint8_t { Text, Files };

/// Gives out the campaign's report on its plan, if it has one. True if the report has a finding that fails the run.
bool conclude_plan(const Summary& summary, const std::filesystem::path& campaign,
                   EnumSet<PlanOutput> outputs = {PlanOutput::Text, PlanOutput::Files});

/// What the case's script shows about going from the dialect of one side to that of the other; empty if nothing.
std::string upgrade_text(const Case& subject, const Match& match);

}  // namespace plexdiff
