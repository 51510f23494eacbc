// Plans that go past what the language defines or allows at run time. A run stops at the first such step, so each is a
// case of its own.
#pragma once

#include "generators/context.hpp"

namespace plexdiff {

/// One operator on operands at the limits of their types, which may give anything but a crash; or one run-time error,
/// which the executive must report. Nothing if the language has no way to write the one that was drawn.
std::optional<Plan> random_plan_past_limits(GeneratorContext& context);

}  // namespace plexdiff
