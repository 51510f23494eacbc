// The known faults of NASA's executive, which its adapters share. docs/findings.md has a case and the cause for each.
#pragma once

#include "judge/known_fault.hpp"

namespace plexdiff {

/// Each file NAME.cpp in `faults/` defines `std::vector<KnownFault> NAME_faults()` in the namespace `plexdiff::faults`.
const std::vector<KnownFault>& known_faults();

}  // namespace plexdiff
