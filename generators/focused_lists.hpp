// Lists in which all nodes are about one thing. Nodes that are made one by one seldom meet on the same variable or
// resource, and then seldom show what happened to it.
#pragma once

#include "generators/scope.hpp"

namespace plexdiff {

/// Whether the language and the profile have all that such a list of so many nodes is made of.
bool can_focus(const GeneratorContext& context, std::size_t nodes);

/// Fills an empty list with about `nodes` nodes that write one variable in turn, take writes back, use it, and wake
/// when it changes. They often repeat, so that whatever is left over from an iteration shows in the next.
void fill_around_variable(Scope& list, std::size_t nodes);

/// Fills an empty list with commands that consume and produce the same resources.
void fill_around_resources(Scope& list, std::size_t nodes);

}  // namespace plexdiff
