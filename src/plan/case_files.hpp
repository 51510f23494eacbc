// A case as a folder of files, and a case gathered from a user's files.
#pragma once

#include <filesystem>
#include <map>
#include <optional>

#include "plan/write.hpp"

namespace plexdiff {

inline constexpr std::string_view plan_file_name = "plan.plx";
inline constexpr std::string_view script_file_name = "script.psx";
inline constexpr std::string_view resource_file_name = "resource.data";
/// Holds `Script::interface`, and lies beside the script.
inline constexpr std::string_view interface_file_name = "interface.txt";

/// The files of a case by name: the plan, the script, `ID.plx` for each library, the sent plans, and the resource file
/// if there is one. TestExec finds them all when it runs in that folder.
std::map<std::string, std::string> case_files(const Case& subject, Layout layout = Layout::Indented);

/// Writes `case_files` into the folder, which is created if need be.
void write_case(const Case& subject, const std::filesystem::path& folder, Layout layout = Layout::Indented);

struct CasePaths {
  std::filesystem::path plan;
  std::optional<std::filesystem::path> script;
  /// TestExec's -l.
  std::vector<std::filesystem::path> libraries;
  /// TestExec's -L. The plan's folder and the working folder are searched after these.
  std::vector<std::filesystem::path> library_folders;
  /// TestExec's -r. Without it, a `resource.data` beside the plan is read.
  std::optional<std::filesystem::path> resources;
};

/// Reads the plan, the script and every file that they need. It does not check names and types: `link` does.
Case load_case(const CasePaths& paths);

/// Reads what `write_case` wrote.
Case load_case_folder(const std::filesystem::path& folder);

}  // namespace plexdiff
