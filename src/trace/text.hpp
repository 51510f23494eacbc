// Events and traces as text for people.
#pragma once

#include "trace/event.hpp"

namespace plexdiff {

/// "MACRO.MICRO"
std::string to_text(Step step);
/// One line, without the step: `Root/A EXECUTING -> ITERATION_ENDED SUCCESS`, or `assign x = 3`.
std::string to_text(const Event& event);
/// One line for each event, and one for the ending.
std::string to_text(const Trace& trace);

/// The event's values as Standard PLEXIL writes them, or its `text`.
std::string typed_text(const Event& event);

/// A value as text in that notation: strings bare, Reals to 15 digits.
std::string lossy_text(const Value& value, Notation notation);
/// The event's values in a notation that is not `Typed`: joined by ", ", and for an update `key => value` in the order
/// of the keys.
std::string lossy_text(const Event& event, Notation notation);

}  // namespace plexdiff
