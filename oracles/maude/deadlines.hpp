// The deadlines that a plan sets: the times at which its comparisons with `time` change.
#pragma once

#include "plan/program.hpp"

namespace plexdiff {

struct Deadline {
  /// The comparison changes when the time has reached the value, has passed it, or is exactly it.
  enum class Crossing : std::uint8_t { Reached, Passed, Exactly };

  Crossing crossing = Crossing::Reached;
  /// Terms: the value, and the lookup of the time or the timepoint that is compared with it.
  Index value = none;
  Index lookup = none;
};

struct Clock {
  std::vector<Deadline> deadlines;
  /// Only differences of times matter, so states that differ by a shift of all their times are the same.
  bool relative = true;
  /// The time is also read where no deadline follows from it, as in an assignment.
  bool read_elsewhere = false;
};

/// Adds the terms of the deadlines to the program. `observed` are the terms of a property. Nothing if the plan takes
/// `time` for something other than a Real.
std::optional<Clock> clock_of(Program& program, const std::vector<Index>& observed);

}  // namespace plexdiff
