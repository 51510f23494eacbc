// Trees of nodes, with their declarations and the libraries that they call.
#pragma once

#include "generators/scope.hpp"

namespace plexdiff {

/// A node with an id and a type, to be filled with about `nodes` nodes.
Node blank_child(Scope& list, std::size_t nodes);

/// Gives a blank node all else, and about `nodes` nodes in all, itself included.
void fill_node(Scope& at, std::size_t nodes);

/// A plan of about `nodes` nodes, to be loaded at the start or sent later. The libraries that it calls are in the
/// context.
Plan random_plan(GeneratorContext& context, std::size_t nodes, bool sent);

/// Gives a library call new aliases, for all that its plan declares of the library.
void redraw_aliases(Scope& at);

}  // namespace plexdiff
