// Random well-typed expressions over what is in scope.
#pragma once

#include "generators/scope.hpp"

namespace plexdiff {

/// Gate conditions watch the outside world with LookupOnChange, and all else asks with LookupNow.
enum class Reading : std::uint8_t { Now, Watch };

/// The size of the arrays that lookups and commands give.
inline constexpr std::size_t outside_array_size = 3;

Expr unary(Op op, Expr operand);
Expr binary(Op op, Expr left, Expr right);

/// A scalar with at most `depth` levels of operators. Its values are tame, so errors are rare.
Expr random_expression(Scope& at, Type type, std::size_t depth, Reading reading = Reading::Now);
/// An array of that size, or seldom a shorter one.
Expr random_array(Scope& at, Type type, std::size_t size);
Expr random_element(Scope& at, const VisibleVariable& array);

/// Whether an Integer expression gets its type from a conversion such as ROUND, which some releases take for a Real.
bool is_rounded(const Expr& expression);

/// A lookup of a state that is declared in the plan, and that nearby nodes often read as well. Lookups must be allowed.
Expr random_lookup(Scope& at, Type type, Reading reading);
/// The same with a literal name and no parameters or tolerance, so that all copies of it have the same value.
Expr plain_lookup(Scope& at, Type type, Reading reading);
/// A lookup of a new state with no declaration, and so with no static type. The script gives what its use asks for.
Expr undeclared_lookup(Scope& at, Reading reading);
/// Nothing if the language has no lookups.
std::optional<Expr> time_lookup(Scope& at, Reading reading);
std::optional<Expr> random_timepoint(Scope& at, const Neighbour& neighbour);
/// An expression whose value is always this name; a literal unless the case computes names.
Expr name_expression(Scope& at, const std::string& name);

/// A Boolean that compares the scalar with something else, or tests whether it is known.
std::optional<Expr> random_test(Scope& at, Expr subject, Type type, Reading reading);
/// A Boolean about the state, outcome, failure type, handle or timepoints of a neighbour.
std::optional<Expr> random_node_test(Scope& at, const Neighbour& neighbour);
/// Nothing if the language cannot say it.
std::optional<Expr> is_in_state(Scope& at, const Neighbour& neighbour, NodeState state);
std::optional<Expr> has_value(Scope& at, const Neighbour& neighbour, Op field, Value value);

}  // namespace plexdiff
