// The lists that make up `dialect_variants`, and what their edits share.
#pragma once

#include "semantics/semantics.hpp"

namespace plexdiff {

/// Each makes up a dialect, in its order.
std::vector<Variant> release_46_variants();
std::vector<Variant> release_61_variants();
std::vector<Variant> paper_variants();

/// Ways of stepping that any release may have.
std::vector<Variant> stepping_variants();

/// The rule of that name, or the end of the list.
RuleList::iterator find_rule(RuleList& rules, std::string_view name);

}  // namespace plexdiff
