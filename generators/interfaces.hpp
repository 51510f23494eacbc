// Chooses how the interface behaves in a case, for an executive that takes such settings.
#pragma once

#include "generators/context.hpp"
#include "plan/case.hpp"
#include "plan/interface.hpp"

namespace plexdiff {

/// Only settings that the case's plans give something to act on. Some cases get none.
InterfaceSettings random_interface(GeneratorContext& context, const Case& subject);

}  // namespace plexdiff
