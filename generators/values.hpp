// Random values.
#pragma once

#include "generators/context.hpp"

namespace plexdiff {

/// A known value from a domain so small that two of them are often equal, and that arithmetic stays in range. `size` is
/// that of an array.
Value tame_value(GeneratorContext& context, Type type, std::size_t size = 0);

/// A number that some changes of a state exceed and others do not. Its sign should make no difference.
Value tame_tolerance(GeneratorContext& context, Type type);

/// A known scalar at which operators tend to go wrong.
Value edge_value(GeneratorContext& context, Type type);

}  // namespace plexdiff
