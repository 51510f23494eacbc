// Patterns laid over one child of a list: a loop that ends, an interruption, an observer.
#pragma once

#include "generators/scope.hpp"

namespace plexdiff {

/// A last child with an id and a blank body.
Node& append_child(Scope& list, std::string_view prefix, NodeType type);

/// Makes the node repeat without help from another, if the language has a way that ends.
void add_own_loop(Scope& at);

/// Makes a child repeat a few times, whatever its outcome. A new sibling counts the iterations.
void add_counted_loop(Scope& list, std::size_t child);

/// Turns some conditions of a child and of the list true, false or Unknown at the moment when the child is in one
/// state. States that last a single micro step, and rules that are enabled together, are hardly ever hit by chance.
void add_interruption(Scope& list, std::size_t child);

/// Adds a sibling that copies what a trace may not show of a child into an assignment, a command or an update.
void add_observer(Scope& list, std::size_t child);

}  // namespace plexdiff
