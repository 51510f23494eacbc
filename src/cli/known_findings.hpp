// Chooses the expectations of a match, and lets their witnesses decide which are in force.
#pragma once

#include "judge/judge.hpp"

namespace plexdiff {

struct ExpectationChoice {
  /// As `--expect` takes it; empty for the default.
  std::string file;
  /// The executive has NASA's core, so its known faults are tried even if no file ships for it.
  bool has_nasa_core = false;
};

/// Fills in the match's expectations, witnesses and warnings. Throws InputError and CannotStart.
void settle_expectations(Match& match, const ExpectationChoice& choice);

}  // namespace plexdiff
