// The options that name a user's case.
#pragma once

#include "cli/arguments.hpp"
#include "plan/case.hpp"

namespace plexdiff {

class PlexilCompiler;

struct CaseOptions {
  std::string plan;
  std::string script;
  std::vector<std::string> libraries;
  std::vector<std::string> library_folders;
  std::string resources;
  std::vector<std::string> include_folders;
};

/// -l, -L, -I and -r.
void add_library_options(Arguments& command, CaseOptions& options);
/// Those, and the positionals PLAN and SCRIPT.
void add_case_options(Arguments& command, CaseOptions& options);

/// Reads and checks the case. It keeps the files verbatim. Source files go through `plexilc`. A folder stands for the
/// case in it.
Case load_user_case(const CaseOptions& options);
/// The same without the check, for a caller that links the case itself.
Case read_user_case(const CaseOptions& options);
/// The compiler remembers what it has compiled, for a caller that reads many cases.
Case read_user_case(const CaseOptions& options, PlexilCompiler& compiler);

}  // namespace plexdiff
