// Which plan of a regression folder is run with which script: see docs/your-plans.md.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace plexdiff {

struct SuitePair {
  std::filesystem::path plan;
  /// Without one, the script is empty.
  std::optional<std::filesystem::path> script;
  /// The plan is invalid on purpose.
  bool must_be_refused = false;
  /// The folder's own driver, `run-tests`, does not name it, so it may be in any state.
  bool spare = false;

  /// "PLAN", or "PLAN+SCRIPT" if their names differ.
  [[nodiscard]] std::string name() const;
};

struct SuiteLayout {
  std::filesystem::path plan_folder;
  std::vector<SuitePair> pairs;
  /// Those that no name ties to a plan.
  std::vector<std::filesystem::path> loose_scripts;
};

/// Pairs by the names of the files. Throws InputError if there is no plan.
SuiteLayout read_suite_layout(const std::filesystem::path& folder);

/// Each line of the file is `PLAN [SCRIPT]`, relative to the folder, and `#` begins a comment.
SuiteLayout read_suite_pairs(const std::filesystem::path& folder, const std::filesystem::path& file);

}  // namespace plexdiff
