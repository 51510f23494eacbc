// A case as the source files from which plexilc makes the same case again.
#pragma once

#include <map>
#include <string>

#include "plan/case.hpp"

namespace plexdiff {

/// How the first line of a text begins if compiling it will not give the same case. The reasons follow.
inline constexpr std::string_view inexact_mark = "// Use the XML: this text cannot say ";

/// `plan.ple`, `script.pst`, and a `.ple` for each library and sent plan. If any of them is inexact, `plan.ple` and
/// that file begin with `inexact_mark`.
std::map<std::string, std::string> standard_files(const Case& subject);

}  // namespace plexdiff
