// Whole cases, as yet without a script: new ones, and mutations of others.
#pragma once

#include "generators/context.hpp"

namespace plexdiff {

/// A valid case of about `nodes` nodes.
Case random_case(GeneratorContext& context, std::size_t nodes);

/// The case with some conditions changed and some nodes added. The result may be invalid if the case has names that the
/// generator would not choose, such as a variable that hides one of another type.
Case mutated_case(GeneratorContext& context, Case subject);

}  // namespace plexdiff
