// A case as a folder of files, and a case gathered from a user's files.
#pragma once

#include <filesystem>
#include <functional>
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
/// if there is one. TestExec finds them all when it runs in that folder. A file that the case keeps verbatim has those
/// bytes, whatever the layout.
std::map<std::string, std::string> case_files(const Case& subject, Layout layout = Layout::Indented);

/// Writes `case_files` into the folder, which is created if need be.
void write_case(const Case& subject, const std::filesystem::path& folder, Layout layout = Layout::Indented);

struct CasePaths {
  std::filesystem::path plan;
  std::optional<std::filesystem::path> script;
  /// TestExec's -l. Each is searched for like a library that is called, and may lack its ending.
  std::vector<std::filesystem::path> libraries;
  /// TestExec's -L. The plan's folder is searched last.
  std::vector<std::filesystem::path> library_folders;
  /// TestExec's -r. Without it, a `resource.data` beside the plan is read.
  std::optional<std::filesystem::path> resources;
  /// Search the working folder as TestExec does: first for libraries, and for a `resource.data` if the plan has none.
  bool search_working_folder = false;
  /// Keep the bytes of each file in the case: see verbatim.hpp.
  bool verbatim = false;
  /// If given, plans and scripts may be in source form: `.ple`, `.plp` and `.pst`. It gives the XML of such a file.
  std::function<std::string(const std::filesystem::path& source)> compile;
};

/// Whether the ending is that of Standard PLEXIL or Plexilscript.
bool is_source_file(const std::filesystem::path& file);

/// Reads the plan, the script and every file that they need. It does not check names and types: `link` does.
Case load_case(const CasePaths& paths);

/// Reads what `write_case` wrote, and keeps it verbatim.
Case load_case_folder(const std::filesystem::path& folder);

}  // namespace plexdiff
