#include "campaign/kinship.hpp"

#include <algorithm>

#include "campaign/grouping.hpp"

namespace plexdiff {
namespace {

bool are_kin(const FindingRecord& first, const FindingRecord& second) {
  if (!first.known.empty() || !second.known.empty() ||
      (first.verdict == Verdict::Hang) != (second.verdict == Verdict::Hang)) {
    return false;
  }
  return first.signature == second.signature && !crash_apart(first.stack, second.stack);
}

}  // namespace

void assign_groups(std::vector<ListedFinding>& findings) {
  std::vector<ListedFinding*> by_size;
  for (ListedFinding& listed : findings) {
    listed.group.clear();
    by_size.push_back(&listed);
  }
  std::ranges::stable_sort(by_size, {}, [](const ListedFinding* listed) {
    const FindingRecord& record = listed->record;
    return std::tuple(record.flaky, record.nodes, record.features.size() + record.operators.size());
  });
  for (ListedFinding* smallest : by_size) {
    if (!smallest->group.empty()) {
      continue;
    }
    smallest->group = smallest->record.id;
    for (std::vector<const ListedFinding*> open{smallest}; !open.empty();) {
      const ListedFinding* member = open.back();
      open.pop_back();
      for (ListedFinding* other : by_size) {
        if (other->group.empty() && other->standing == member->standing && are_kin(member->record, other->record)) {
          other->group = smallest->group;
          open.push_back(other);
        }
      }
    }
  }
}

bool has_kin(const FindingRecord& record, const std::vector<ListedFinding>& findings) {
  return std::ranges::any_of(findings, [&](const ListedFinding& listed) {
    return listed.record.reduction != Reduction::Pending && are_kin(listed.record, record);
  });
}

}  // namespace plexdiff
