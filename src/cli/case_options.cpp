#include "cli/case_options.hpp"

#include "plan/case_files.hpp"
#include "plan/program.hpp"
#include "plan/text_file.hpp"
#include "process/child.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"

namespace plexdiff {
namespace {

/// Turns Standard PLEXIL into XML with `plexilc`, in a private folder. Other files pass through.
class PlexilCompiler {
 public:
  std::filesystem::path compiled(const std::filesystem::path& source) {
    const bool plan = source.extension() == ".ple" || source.extension() == ".plp";
    if (!plan && source.extension() != ".pst") {
      return source;
    }
    const std::string target = source.filename().replace_extension(plan ? ".plx" : ".psx");
    const std::optional<std::filesystem::path> compiler = find_compiler();
    if (!compiler) {
      throw InputError(source.string(), {},
                       "this is Standard PLEXIL, and plexilc is not installed here; run `plexilc " +
                           source.filename().string() + "` from a PLEXIL distribution, and give plexdiff " + target);
    }
    const std::filesystem::path folder = folders_.emplace_back(std::make_unique<ScratchFolder>())->path();
    const ChildResult result = run_child(
        {*compiler, {"-o", folder / target, std::filesystem::absolute(source)}, folder}, {std::chrono::minutes(2)});
    if (!result.succeeded() || !std::filesystem::exists(folder / target)) {
      throw InputError(source.string(), {},
                       "plexilc " + describe_end(result) + " without compiling it:\n" +
                           std::string(trimmed(result.out + result.err)));
    }
    return folder / target;
  }

 private:
  static std::optional<std::filesystem::path> find_compiler() {
    const char* home = std::getenv("PLEXIL_HOME");
    const auto in_home = home != nullptr ? find_program(std::string(home) + "/scripts/plexilc") : std::nullopt;
    return in_home ? in_home : find_program("plexilc");
  }

  std::vector<std::unique_ptr<ScratchFolder>> folders_;
};

Case load_from_files(const CaseOptions& options) {
  PlexilCompiler compiler;
  CasePaths paths{.plan = compiler.compiled(options.plan), .search_working_folder = true, .verbatim = true};
  if (!options.script.empty()) {
    paths.script = compiler.compiled(options.script);
  }
  for (const std::string& library : options.libraries) {
    paths.libraries.push_back(compiler.compiled(library));
  }
  paths.library_folders.assign(options.library_folders.begin(), options.library_folders.end());
  if (paths.plan != options.plan) {
    paths.library_folders.push_back(std::filesystem::absolute(options.plan).parent_path());
  }
  if (!options.resources.empty()) {
    paths.resources = options.resources;
  }
  return load_case(paths);
}

}  // namespace

void add_library_options(Arguments& command, CaseOptions& options) {
  command.texts("-l FILE", options.libraries, "A library");
  command.texts("-L DIR", options.library_folders, "A folder of libraries");
  command.text("-r FILE", options.resources, "The resource hierarchy (default: resource.data beside the plan)");
}

void add_case_options(Arguments& command, CaseOptions& options) {
  command.text("PLAN", options.plan, "A .plx or .ple file, or a folder that holds a case", Need::Required);
  command.text("SCRIPT", options.script, "A .psx or .pst file");
  add_library_options(command, options);
}

Case read_user_case(const CaseOptions& options) {
  CaseOptions files = options;
  if (std::error_code error; std::filesystem::is_directory(options.plan, error)) {
    const std::filesystem::path script = std::filesystem::path(options.plan) / script_file_name;
    files.plan = std::filesystem::path(options.plan) / plan_file_name;
    files.script = options.script.empty() && std::filesystem::exists(script) ? script.string() : options.script;
  }
  return load_from_files(files);
}

Case load_user_case(const CaseOptions& options) {
  Case subject = read_user_case(options);
  link(subject);
  return subject;
}

}  // namespace plexdiff
