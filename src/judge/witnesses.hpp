// Lets each expectation's witness decide whether an executive has that fault.
#pragma once

#include "judge/judge.hpp"

namespace plexdiff {

/// The cases that may show an expectation, in the order in which they are to be tried.
using WitnessSource = std::function<std::vector<Case>(const Expectation&)>;

/// Whom the expectations were written for.
enum class Listing : std::uint8_t { ForThisExecutive, ForOthers };

/// Runs the witnesses, fills in `match.witnesses`, and leaves in force only the expectations that are shown, and a
/// user's own that cannot be tried. A listed fault with a trigger also stays if its witness fails in another way: a
/// regression is then in the way, and the fault itself would only be reported again as new. Throws CannotStart.
void try_witnesses(Match& match, const WitnessSource& witnesses_of, Listing listing);

}  // namespace plexdiff
