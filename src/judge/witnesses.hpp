// Lets each expectation's witness decide whether an executive has that fault.
#pragma once

#include "judge/judge.hpp"

namespace plexdiff {

/// The cases that may show an expectation, in the order in which they are to be tried.
using WitnessSource = std::function<std::vector<Case>(const Expectation&)>;

/// Runs the witnesses, fills in `match.witnesses`, and leaves in force only the expectations that are shown, and a
/// user's own that cannot be tried. Throws CannotStart.
void try_witnesses(Match& match, const WitnessSource& witnesses_of);

}  // namespace plexdiff
