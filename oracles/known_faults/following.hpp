// Some faults depend on the order of the executive's queues, which no trace shows. Their hooks name the nodes that may
// be overlooked in a step, and read from the executive's trace which of them were.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::faults {

/// Whether the followed trace moves the node as the redex would. Nothing if there is no such trace.
std::optional<bool> was_taken(const run::Run& run, const run::Redex& redex);

/// Whether the followed trace is cut short in this step, so that a transition which it lacks may yet have been due.
bool is_last_followed_step(const run::Run& run);

/// For a redex that the fault may overlook: marks it, and says whether the trace shows that it was. Without a trace,
/// the answer is `by_default`.
bool was_overlooked(const run::Run& run, const run::Redex& redex, std::string_view fault, Site site,
                    bool by_default = false);

/// How often the executive tells a condition's listeners of one change, at most. It tells them whenever something that
/// the condition reads is set, whether or not the condition's value changes.
int notices_of(const Program& program, Index term, const run::Change& change);

/// The same over the node's conditions in the set, and over those that it inherits.
int notices_of(const Program& program, Index node, EnumSet<Condition> conditions, const run::Change& change);
int inherited_notices_of(const Program& program, Index node, const run::Change& change);

}  // namespace plexdiff::faults
