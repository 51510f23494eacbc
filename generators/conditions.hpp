// Conditions that make nodes depend on each other, on variables and on the outside world.
#pragma once

#include "generators/scope.hpp"

namespace plexdiff {

/// A condition that suits its role: most start conditions come true, and most invariants hold for a while.
Expr random_condition(Scope& at, Condition condition);

/// Gives the node its conditions, all but Repeat. The more `nodes` stand and fall with it, the fewer can stop it.
void add_conditions(Scope& at, std::size_t nodes);

/// `left OR right`, `left AND right` or `NOT operand`; where the language lacks the operator, the first operand.
Expr either(GeneratorContext& context, Expr left, std::optional<Expr> right);
Expr both(GeneratorContext& context, Expr left, std::optional<Expr> right);
Expr negated(GeneratorContext& context, Expr operand);

}  // namespace plexdiff
