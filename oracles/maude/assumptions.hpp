// What a result of `verify` takes for granted, in words.
#pragma once

#include "maude/environment.hpp"

namespace plexdiff {

/// One indented line for each set of values, for the answers, and for the time.
std::string assumptions_text(const Environment& environment, const Program& program);

}  // namespace plexdiff
