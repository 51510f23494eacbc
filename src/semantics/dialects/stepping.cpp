// When an executive takes input. That is a matter of the program around its core, and not of the release.
#include "semantics/dialects/lists.hpp"

namespace plexdiff {

std::vector<Variant> stepping_variants() {
  return {{"reads-at-quiescence", VariantKind::Dialect, "input were read only when the plan is quiescent", "observed",
           [](Semantics& semantics) { semantics.policy.reads_at_quiescence = true; }}};
}

}  // namespace plexdiff
