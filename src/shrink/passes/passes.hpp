// The passes. Each has a file of its own, and shrink.cpp puts them in order.
#pragma once

#include "shrink/reducer.hpp"

namespace plexdiff {

void remove_nodes(Reducer& reducer);
void flatten_plans(Reducer& reducer);
void hoist_nodes(Reducer& reducer);
void empty_nodes(Reducer& reducer);
void drop_unused(Reducer& reducer);
void drop_parts(Reducer& reducer);
void drop_parameters(Reducer& reducer);
void drop_settings(Reducer& reducer);
void cut_script(Reducer& reducer);
void simplify_expressions(Reducer& reducer);
void simplify_values(Reducer& reducer);
void rename_canonically(Reducer& reducer);

}  // namespace plexdiff
