// The report on a user's plan, for people.
#pragma once

#include "missions/plan_report.hpp"

namespace plexdiff {

/// The coverage of the nodes, why branches stalled, and the findings. `folder` is the one that holds `plan/`.
std::string plan_report_text(const PlanReport& report, const std::filesystem::path& folder, bool colour);

/// Only the findings. They name their scripts if there is a folder.
std::string plan_findings_text(const PlanReport& report, const std::optional<std::filesystem::path>& folder,
                               bool colour);

/// Writes `plan.json`, `index.html`, `junit.xml` and each finding's script into `plan/`. Throws std::system_error.
void write_plan_report(const PlanReport& report, const std::filesystem::path& folder);

}  // namespace plexdiff
