// NASA's universalExec, unmodified, with a plug-in that plays the script: see docs/universal-exec.md.
#pragma once

#include "judge/oracle.hpp"

namespace plexdiff {

/// `prefix` is where PLEXIL is installed; if it is empty, PLEXIL_HOME says so. Throws CannotStart.
std::unique_ptr<Oracle> make_universal_exec_oracle(const std::string& prefix, const OracleSettings& settings);

}  // namespace plexdiff
