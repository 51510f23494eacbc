// A user's own plan as a source of cases, which also keeps a report on what its scripts have shown.
#pragma once

#include <functional>
#include <memory>

#include "campaign/case_source.hpp"
#include "judge/known_fault.hpp"
#include "missions/plan_report.hpp"
#include "missions/ranges.hpp"

namespace plexdiff {

struct MissionSettings {
  std::uint64_t seed = 0;
  Case subject;
  /// Every script begins with the case's own.
  bool goes_on_from_script = false;
  /// See spread_arrays.hpp.
  bool spread_arrays = false;
  Ranges ranges;
  /// What the executives support.
  Language language;
  /// See `GeneratorSettings` for these three.
  Semantics model;
  std::vector<KnownFault> faults;
  Notation notation = Notation::Typed;
  /// If they differ, each script runs on both, and the report says what changes.
  std::string old_dialect;
  std::string new_dialect;
  /// If given, the scripts are those of this source's cases, and are only watched.
  std::shared_ptr<const CaseSource> scripts;
};

/// Its points of coverage include "node:PATH" for each node that executes, and "plan:finishes".
class Mission : public CaseSource {
 public:
  /// On the cases made so far, without the counts: see `count_cases`.
  [[nodiscard]] virtual PlanReport report() const = 0;
  /// From now on the report is saved in the folder after each block. What the folder has already is kept if `resumed`.
  virtual void keep_report_in(const std::filesystem::path& folder, bool resumed) = 0;
};

/// Throws InputError if the plan lies outside the language, or the script or the ranges do not fit it.
std::unique_ptr<Mission> make_mission(MissionSettings settings);

/// Fills in the report's counts from those of a mission's points of coverage, by their names and in their order.
void count_cases(PlanReport& report, std::uint64_t cases,
                 const std::vector<std::pair<std::string, std::uint64_t>>& points);

/// What the case's own script shows about going from one dialect to another.
PlanReport upgrade_report(const Case& subject, const std::string& old_dialect, const std::string& new_dialect);

}  // namespace plexdiff
