// Compiles the plug-in of oracles/universal_exec_plugin against an installation, and keeps it.
#pragma once

#include "universal_exec/installation.hpp"

namespace plexdiff::universal_exec {

/// The plug-in for this build of PLEXIL, from the user's cache folder, where it is put on first use. Any number of
/// threads and processes may call this at once. Throws CannotStart, saying what to install, if it cannot be compiled.
std::filesystem::path plugin_for(const Installation& installation, const std::filesystem::path& data_folder);

}  // namespace plexdiff::universal_exec
