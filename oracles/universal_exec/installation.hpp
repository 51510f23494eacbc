// An installation of PLEXIL, as `cmake --install` or `make install` leaves it.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace plexdiff::universal_exec {

struct Installation {
  std::filesystem::path prefix;
  std::filesystem::path program;
  std::filesystem::path headers;
  /// The executive's own shared libraries, in the order of their paths; none in a static build.
  std::vector<std::filesystem::path> libraries;
};

/// `prefix` may also be the program itself, and if it is empty PLEXIL_HOME is taken. Throws CannotStart, saying what to
/// install, if the program or its headers are missing.
Installation find_installation(const std::string& prefix);

}  // namespace plexdiff::universal_exec
