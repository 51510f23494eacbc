// A log that names a node by its id alone does not say which of several nodes with that id moved.
#pragma once

#include "plan/program.hpp"
#include "trace/difference.hpp"

namespace plexdiff {

/// Exchanges the paths of nodes with one id in `guessed`, so that each agrees with `guide` for as long as it can. The
/// transitions of one node stay together. False if nothing changes.
bool match_shared_ids(const Program& program, const Trace& guide, Trace& guessed);

/// `guessed` with a node that bears on the difference and another of its id exchanged, for the first few such pairs.
/// Nodes that make the same transitions still differ where the order within a step shows.
std::vector<Trace> exchanges_at(const Program& program, const Difference& difference, const Trace& guessed);

}  // namespace plexdiff
