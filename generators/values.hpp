// Random values.
#pragma once

#include "generators/workshop.hpp"

namespace plexdiff {

/// A known value from a domain so small that two of them are often equal, and that arithmetic stays in range. `size` is
/// that of an array.
Value tame_value(Workshop& shop, Type type, std::size_t size = 0);

/// A number that some changes of a state exceed and others do not. Its sign should make no difference.
Value tame_tolerance(Workshop& shop, Type type);

/// A known scalar at which operators tend to go wrong.
Value edge_value(Workshop& shop, Type type);

}  // namespace plexdiff
