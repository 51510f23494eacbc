// Finds variants and mutants by their names.
#pragma once

#include <span>

#include "semantics/semantics.hpp"

namespace plexdiff {

/// The variants that are written out one by one: those of the dialects, the paper's two faults, and `more`.
std::vector<Variant> named_variants(std::span<const Variant> more = {});

/// The dialect with named variants and derived mutants switched on in order. A dialect's name among `variants` takes
/// the place of `dialect`. Throws InputError for a name that it does not know.
Semantics make_semantics(std::string_view dialect, const std::vector<std::string>& variants,
                         std::span<const Variant> more = {});

/// The same on a given semantics; the names of dialects are passed over.
Semantics with_variants(Semantics semantics, const std::vector<std::string>& variants,
                        std::span<const Variant> more = {});

bool is_dialect(std::string_view name);

}  // namespace plexdiff
