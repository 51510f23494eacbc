// Core PLEXIL allows more than Standard PLEXIL can say, and plexilc simplifies what it compiles. These functions change
// a plan so that its printed text compiles to a plan that behaves the same, and list what no such change can mend.
#pragma once

#include <set>
#include <string>

#include "plan/case.hpp"

namespace plexdiff::standard {

/// Each completes "this text cannot say ...".
using Obstacles = std::set<std::string>;

/// Null if the lookup's name is computed or not declared.
const Prototype* declaration_of(const Expr& lookup, const Plan& plan);

/// Declares the commands and libraries that the plan calls. It need not be valid.
void add_declarations(Plan& plan, const Case& subject, Obstacles& obstacles);

/// Puts variables in the place of literals that cannot be written, or that plexilc would remove with their operator.
void replace_literals(Plan& plan, Obstacles& obstacles);

/// What is left in a plan that has been through both of those.
void find_obstacles(const Plan& plan, Obstacles& obstacles);
void find_obstacles(const Script& script, Obstacles& obstacles);

/// Adds what plexilc wants to see, and then drops. This comes last.
void pass_type_checks(Plan& plan);

}  // namespace plexdiff::standard
