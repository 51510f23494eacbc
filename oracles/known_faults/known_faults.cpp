#include "known_faults/known_faults.hpp"

#include <algorithm>

#include "PLEXDIFF_FAULTS.hpp"

namespace plexdiff {
namespace faults {

#define DECLARE_FAULTS(name) std::vector<KnownFault> name##_faults();
PLEXDIFF_FAULTS(DECLARE_FAULTS)

}  // namespace faults

const std::vector<KnownFault>& known_faults() {
  static const std::vector<KnownFault> all = [] {
    std::vector<KnownFault> gathered;
#define LIST_FAULTS(name) faults::name##_faults,
    for (const auto family : {PLEXDIFF_FAULTS(LIST_FAULTS)}) {
      std::ranges::move(family(), std::back_inserter(gathered));
    }
    return gathered;
  }();
  return all;
}

}  // namespace plexdiff
