#include "cli/case_options.hpp"

#include "cli/plexil_compiler.hpp"
#include "plan/case_files.hpp"
#include "plan/defects.hpp"
#include "plan/program.hpp"

namespace plexdiff {

void add_library_options(Arguments& command, CaseOptions& options) {
  command.texts("-l FILE", options.libraries, "A library; the ending may be left out");
  command.texts("-L DIR", options.library_folders, "A folder of libraries");
  command.texts("-I DIR", options.include_folders, "A folder of the files that a .plp file includes");
  command.text("-r FILE", options.resources,
               "The resource hierarchy (default: resource.data beside the plan, or in the working folder)");
}

void add_case_options(Arguments& command, CaseOptions& options) {
  command.text("PLAN", options.plan, "A .plx, .ple or .plp file, or a folder that holds a case", Need::Required);
  command.text("SCRIPT", options.script, "A .psx or .pst file");
  add_library_options(command, options);
}

Case read_user_case(const CaseOptions& options, PlexilCompiler& compiler) {
  CasePaths paths{.plan = options.plan,
                  .libraries = {options.libraries.begin(), options.libraries.end()},
                  .library_folders = {options.library_folders.begin(), options.library_folders.end()},
                  .search_working_folder = true,
                  .verbatim = true,
                  .compile = [&](const std::filesystem::path& source) { return compiler.compile(source); }};
  if (std::error_code error; std::filesystem::is_directory(paths.plan, error)) {
    // A case's folder is whole, and must mean the same wherever the command is given.
    paths.search_working_folder = false;
    if (std::filesystem::exists(paths.plan / script_file_name)) {
      paths.script = paths.plan / script_file_name;
    }
    paths.plan /= plan_file_name;
  }
  if (!options.script.empty()) {
    paths.script = options.script;
  }
  if (!options.resources.empty()) {
    paths.resources = options.resources;
  }
  Case subject = load_case(paths);
  compiler.restore_source_lines(subject);
  return subject;
}

Case read_user_case(const CaseOptions& options) {
  PlexilCompiler compiler(options.include_folders);
  return read_user_case(options, compiler);
}

Case load_user_case(const CaseOptions& options) {
  std::optional<Case> invalid = options.script.empty() ? load_invalid_case(options.plan) : std::nullopt;
  Case subject = invalid ? *std::move(invalid) : read_user_case(options);
  link(subject);
  return subject;
}

}  // namespace plexdiff
