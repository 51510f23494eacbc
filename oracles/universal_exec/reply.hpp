// What a finished run under the plug-in comes to.
#pragma once

#include "judge/oracle.hpp"
#include "process/child.hpp"

namespace plexdiff::universal_exec {

/// `result.out` is the plug-in's trace file, and the rest says how the process that ran the case ended. A run is whole
/// only if both say so. One that stalls after an error of the plan keeps that error as its trace's ending.
OracleRun interpret(ChildResult result, const Program& program);

}  // namespace plexdiff::universal_exec
