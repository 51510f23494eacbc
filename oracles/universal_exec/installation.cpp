#include "universal_exec/installation.hpp"

#include <algorithm>
#include <cstdlib>

#include <fmt/format.h>

#include "judge/oracle.hpp"
#include "process/programs.hpp"

namespace plexdiff::universal_exec {
namespace {

namespace fs = std::filesystem;

fs::path chosen_prefix(const std::string& given) {
  const char* home = std::getenv("PLEXIL_HOME");
  if (given.empty() && (home == nullptr || *home == '\0')) {
    throw CannotStart("PLEXIL_HOME is not set; name the installation of PLEXIL as universal-exec:PREFIX");
  }
  std::error_code ignored;
  const fs::path path = fs::weakly_canonical(fs::absolute(given.empty() ? home : given), ignored);
  return fs::is_regular_file(path, ignored) ? path.parent_path().parent_path() : path;
}

void require_headers(const Installation& found) {
  std::error_code ignored;
  const auto lacks = [&](const char* header) { return !fs::exists(found.headers / header, ignored); };
  // Release 4.6 has an adapter interface without a dispatcher.
  if (!lacks("InterfaceAdapter.hh") && !lacks("ExternalInterface.hh") && lacks("Dispatcher.hh")) {
    throw CannotStart(
        fmt::format("{} holds a release of PLEXIL before 6.0, whose adapter interface plexdiff does not "
                    "support; test its core with testexec:PATH",
                    found.prefix.string()));
  }
  for (const char* header : {"InterfaceAdapter.hh", "InterfaceManager.hh", "NodeImpl.hh", "pugixml.hpp"}) {
    if (lacks(header)) {
      throw CannotStart(
          fmt::format("{} is missing, and plexdiff compiles a plug-in against it; install PLEXIL 6 with "
                      "its headers, as `cmake --install` does",
                      (found.headers / header).string()));
    }
  }
}

std::vector<fs::path> libraries_under(const fs::path& prefix) {
  std::vector<fs::path> libraries;
  for (const char* folder : {"lib", "lib64"}) {
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(prefix / folder, ignored)) {
      if (entry.path().filename().string().starts_with("libPlexil") && entry.path().extension() == ".so") {
        libraries.push_back(entry.path());
      }
    }
  }
  std::ranges::sort(libraries);
  return libraries;
}

}  // namespace

Installation find_installation(const std::string& prefix) {
  Installation found{.prefix = chosen_prefix(prefix)};
  try {
    found.program = require_program((found.prefix / "bin" / "universalExec").string());
  } catch (const LaunchError& error) {
    throw CannotStart(fmt::format("{}; PREFIX is the folder in which PLEXIL was installed", error.what()));
  }
  found.headers = found.prefix / "include";
  require_headers(found);
  found.libraries = libraries_under(found.prefix);
  return found;
}

}  // namespace plexdiff::universal_exec
