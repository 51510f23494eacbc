// Reads what a child that has failed says of itself.
#pragma once

#include "process/child.hpp"

namespace plexdiff {

/// "File.cc:12", if the message of a failed check names such a place; otherwise empty.
std::string place_in_source(std::string_view message);

/// Throws LaunchError if the system could not load the program, as when a shared library is missing.
void require_loaded(const Invocation& invocation, const ChildResult& result);

/// The shared libraries that the program loads, apart from the system's own. Empty if `ldd` cannot tell.
std::vector<std::filesystem::path> own_libraries(const std::filesystem::path& program);

/// The first stack in a sanitizer's report or in what gdb prints, innermost first, as "function" or "function at
/// file:line". The frames of the C and C++ runtime are left out.
std::vector<std::string> read_stack(std::string_view report);

/// Runs a child that is expected to crash, and gives its stack: from its sanitizer's report, or else from gdb if that
/// is installed. Throws Cancelled.
std::vector<std::string> crash_stack(const Invocation& invocation, const ChildLimits& limits);

}  // namespace plexdiff
