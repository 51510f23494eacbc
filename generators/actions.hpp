// The bodies of leaf nodes: assignments, commands and updates.
#pragma once

#include "generators/edges.hpp"

namespace plexdiff {

/// A body without content, which gives a node its type before it is filled.
Body blank_body(NodeType type);
/// Empty, Assignment, Command or Update, by their rates.
NodeType random_leaf_type(GeneratorContext& context);

/// Fills the body of a leaf.
void fill_action(Scope& at);

/// Fills the body of a leaf so that the trace shows the values: all in a command or update, and the first in an
/// assignment or in the postcondition of an empty node.
void fill_report(Scope& at, std::vector<TypedExpr> values);

/// Gives the node a priority, if the language has them: one that hardly ever ties, unless the case has ties.
void add_priority(Scope& at);

/// Makes the command ask for one or two resources. The first is `pool`, if that is given, and is often produced or
/// kept.
void add_resource_uses(Scope& at, CommandBody& command, const std::string& pool);

/// A hierarchy over the resources that commands ask for.
std::vector<ResourceLimit> random_resources(GeneratorContext& context);

}  // namespace plexdiff
