// A way past commands that an executive's scripts cannot name.
#pragma once

#include "plan/case.hpp"

namespace plexdiff {

/// The case with each array among a command's arguments replaced by its elements. The declarations of those commands
/// then take any arguments. An array without a stated size, and the arguments of the print commands, stay as they are.
Case with_arrays_spread(Case subject);

}  // namespace plexdiff
