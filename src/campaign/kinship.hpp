// Findings that probably share a cause are shown together. Each stays a finding of its own, so a wrong guess hides
// nothing.
#pragma once

#include "store/summary.hpp"

namespace plexdiff {

/// Sets the `group` of each finding. Only those of one standing are put together, and no known ones.
void assign_groups(std::vector<ListedFinding>& findings);

/// Whether the record would be put with one of the findings.
bool has_kin(const FindingRecord& record, const std::vector<ListedFinding>& findings);

}  // namespace plexdiff
