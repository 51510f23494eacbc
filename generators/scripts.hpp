// Scripts that are grown while the plan runs, so that each answer meets an open request.
#pragma once

#include "generators/context.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

struct GrownRun {
  Trace trace;
  std::vector<Mark> marks;
};

/// Replaces the case's script by one that sends each of its sent plans once, and gives the model's run of it. `program`
/// is the case linked without a script. The options say who observes the run, and how exactly it will be compared.
GrownRun grow_script(GeneratorContext& context, Case& subject, const Program& program, RunOptions options);

}  // namespace plexdiff
