// Expressions whose value depends on a given variable, in each of the ways that one can.
#pragma once

#include "generators/edges.hpp"
#include "generators/expressions.hpp"

namespace plexdiff {

/// A scalar: the variable, an element or property of it, or an operator over that.
TypedExpr random_reading(Scope& at, const VisibleVariable& subject);

/// A lookup of a new state that takes its name, its argument or its tolerance from the scalar. Lookups must be allowed.
TypedExpr lookup_through(Scope& at, TypedExpr scalar, Reading reading);

/// EQ or NE for the type; nothing if the language lacks it.
std::optional<Expr> equality(GeneratorContext& context, bool equal, const TypedExpr& left, Expr right);

}  // namespace plexdiff
