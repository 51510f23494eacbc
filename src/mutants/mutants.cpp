// The mutants of a semantics, from its three tables.
#include "mutants/mutants.hpp"

#include <algorithm>
#include <iterator>

namespace plexdiff {

std::vector<Mutant> all_mutants(const Semantics& semantics) {
  std::vector<Mutant> mutants;
  for (const auto derive : {rule_mutants, operator_mutants, policy_mutants}) {
    std::ranges::move(derive(semantics), std::back_inserter(mutants));
  }
  return mutants;
}

std::vector<Variant> derive_mutants(const Semantics& semantics) {
  std::vector<Variant> variants;
  for (Mutant& mutant : all_mutants(semantics)) {
    variants.push_back(std::move(mutant.variant));
  }
  return variants;
}

}  // namespace plexdiff
