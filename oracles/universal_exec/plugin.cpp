#include "universal_exec/plugin.hpp"

#include <algorithm>
#include <cstdlib>
#include <mutex>

#include <fmt/format.h>
#include <unistd.h>

#include "judge/oracle.hpp"
#include "plan/text_file.hpp"
#include "process/programs.hpp"
#include "process/scratch.hpp"
#include "store/hash.hpp"

namespace plexdiff::universal_exec {
namespace {

namespace fs = std::filesystem;

std::string variable_text(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

std::vector<fs::path> files_in(const fs::path& folder) {
  std::error_code ignored;
  std::vector<fs::path> files(fs::directory_iterator(folder, ignored), fs::directory_iterator{});
  std::ranges::sort(files);
  return files;
}

/// It changes when the plug-in's source does, and when PLEXIL is installed anew. To read all of PLEXIL would take
/// longer than a small campaign.
std::string build_key(const Installation& installation, const std::vector<fs::path>& sources) {
  std::string facts;
  for (const fs::path& source : sources) {
    facts += read_file(source);
  }
  std::vector<fs::path> installed = installation.libraries;
  installed.push_back(installation.program);
  installed.push_back(installation.headers / "NodeImpl.hh");
  for (const fs::path& file : installed) {
    std::error_code ignored;
    facts += fmt::format("{} {} {}\n", file.string(), fs::file_size(file, ignored),
                         fs::last_write_time(file, ignored).time_since_epoch().count());
  }
  return hash_text(facts);
}

/// Where there is no cache to write to, as for a service's user, the plug-in lasts as long as this process.
fs::path folder_to_write() {
  const std::string cache = variable_text("XDG_CACHE_HOME");
  const std::string home = variable_text("HOME");
  fs::path folder = (cache.empty() ? fs::path(home) / ".cache" : fs::path(cache)) / "plexdiff";
  std::error_code ignored;
  if (folder.is_absolute() && (fs::create_directories(folder, ignored) || access(folder.c_str(), W_OK) == 0)) {
    return folder;
  }
  static const ScratchFolder scratch;
  return scratch.path();
}

fs::path find_compiler() {
  const std::string chosen = variable_text("CXX");
  for (const std::string& name :
       chosen.empty() ? std::vector<std::string>{"c++", "g++", "clang++"} : std::vector{chosen}) {
    if (const auto found = find_program(name)) {
      return *found;
    }
  }
  throw CannotStart(fmt::format(
      "plexdiff compiles a plug-in for universalExec, and finds no C++ compiler{}; install the package g++, or set CXX "
      "to the compiler that built PLEXIL",
      chosen.empty() ? "" : " " + quoted_text(chosen)));
}

std::string_view first_complaint(std::string_view errors) {
  const std::size_t at = errors.find("error");
  errors.remove_prefix(at == std::string_view::npos ? 0 : errors.rfind('\n', at) + 1);
  return errors.substr(0, errors.find('\n'));
}

/// As one translation unit, since nearly all the time goes into headers. PLEXIL's symbols are bound when it is loaded.
void compile(const Installation& installation, const std::vector<fs::path>& sources, const fs::path& output) {
  Invocation invocation{find_compiler(),
                        {"-std=c++17", "-O1", "-w", "-fPIC", "-shared", "-I", installation.headers, "-o", output}};
  for (const fs::path& source : sources) {
    if (source.extension() == ".cpp") {
      invocation.arguments.insert(invocation.arguments.end(), {"-include", source});
    }
  }
  invocation.arguments.insert(invocation.arguments.end(), {"-x", "c++", "/dev/null"});
  fmt::print(stderr, "plexdiff: compiling the plug-in for {}\n", installation.program.string());
  const ChildResult result = run_child(invocation, {.time = std::chrono::minutes(10)});
  if (!result.succeeded()) {
    throw CannotStart(fmt::format(
        "the plug-in does not compile against {}; it needs the headers of PLEXIL 6.0 and a compiler for C++17. {} {}: "
        "{}",
        installation.headers.string(), invocation.program.string(), describe_end(result), first_complaint(result.err)));
  }
}

}  // namespace

fs::path plugin_for(const Installation& installation, const fs::path& data_folder) {
  const fs::path source_folder = data_folder / "oracles" / "universal_exec_plugin";
  const std::vector<fs::path> sources = files_in(source_folder);
  if (sources.empty()) {
    throw CannotStart(fmt::format("the plug-in's source is not in {}; install plexdiff anew", source_folder.string()));
  }
  static std::mutex one_compiler;
  const std::lock_guard lock(one_compiler);
  fs::path plugin = folder_to_write() / ("universal-exec-" + build_key(installation, sources) + ".so");
  if (!fs::exists(plugin)) {
    // The shards of a campaign may share the folder, also from several machines.
    const ScratchFolder scratch;
    compile(installation, sources, scratch.path() / "plugin.so");
    const fs::path unfinished = plugin.string() + "." + hash_text(scratch.path().string());
    fs::copy_file(scratch.path() / "plugin.so", unfinished, fs::copy_options::overwrite_existing);
    fs::rename(unfinished, plugin);
  }
  return plugin;
}

}  // namespace plexdiff::universal_exec
