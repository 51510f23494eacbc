// A user's plan as Maude modules.
#pragma once

#include "maude/environment.hpp"
#include "maude/session.hpp"

namespace plexdiff {

/// Links the case. Throws InputError if it is not valid, or uses what the theory lacks.
Program link_for_theory(const Case& subject, const Theory& theory);

/// PLAN defines `root`, and PLAN-VERIFY puts it into the environment. The theory must be loaded first. Given
/// `propositions`, a search keeps apart only the states that these or the plan's future can tell apart.
std::string verification_modules(const Program& program, const Environment& environment, const Theory& theory,
                                 const std::optional<std::vector<Index>>& propositions = std::nullopt);

/// A file that loads the theory and defines those modules, and PLAN-RUN with the script.
std::string exported_file(const Program& program, const Script& script, const Environment& environment,
                          const Theory& theory);

}  // namespace plexdiff
