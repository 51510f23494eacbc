#include "campaign/kinship.hpp"

#include <algorithm>
#include <set>

#include "campaign/grouping.hpp"

namespace plexdiff {
namespace {

using Names = std::set<std::string>;

/// What a minimal case needs in order to fail.
struct Needs {
  explicit Needs(const FindingRecord& record) : means(record.operators.begin(), record.operators.end()) {
    constexpr EnumSet<Feature> for_values{Feature::Reals,   Feature::Strings,          Feature::NodeReferences,
                                          Feature::Lookups, Feature::LookupParameters, Feature::ComputedNames,
                                          Feature::Print};
    // Where a value is wrong, these only show it.
    constexpr EnumSet<Feature> showing{Feature::Assignments, Feature::Commands, Feature::Updates, Feature::Print};
    const bool wrong_value = record.signature.starts_with("wrong value");
    for (const std::string& name : record.features) {
      const std::optional<Feature> feature = parse_enum<Feature>(name);
      if (!feature || feature == Feature::Lists || (wrong_value && showing.contains(*feature))) {
        continue;
      }
      // Either of these two conditions serves to cut a node short.
      const Feature same = feature == Feature::ExitConditions ? Feature::Invariants : *feature;
      (for_values.contains(same) ? means : core).emplace(name_of(same));
    }
  }

  /// Kinds of nodes and conditions, and such things as arrays and mutexes. A fault mostly lies in one of these.
  Names core;
  /// Operators and kinds of values. Often they only serve to make a condition hold, and others would do as well.
  Names means;
};

bool overlap(const Names& first, const Names& second) {
  return std::ranges::any_of(first, [&](const std::string& name) { return second.contains(name); });
}

/// Whether the other case has what makes the first fail, so that its fault could be at work there too.
bool could_explain(const Needs& first, const Needs& other) {
  return first.core.empty() ? first.means.empty() || overlap(first.means, other.means)
                            : std::ranges::includes(other.core, first.core);
}

/// Shrinking replaces a calculation by its value, so one that two minimal cases keep is a common cause.
bool share_a_calculation(const FindingRecord& first, const FindingRecord& second) {
  return std::ranges::any_of(first.operators, [&](const std::string& name) {
    return parse_enum<Op>(name) >= Op::Add && std::ranges::count(second.operators, name) > 0;
  });
}

bool are_kin(const FindingRecord& first, const FindingRecord& second) {
  if (!first.known.empty() || !second.known.empty() ||
      (first.verdict == Verdict::Hang) != (second.verdict == Verdict::Hang)) {
    return false;
  }
  const bool same_symptom =
      first.signature == second.signature && !(is_bare_signal(first) && crash_apart(first.stack, second.stack));
  if (first.case_hash.empty() || second.case_hash.empty()) {
    return same_symptom || (first.case_number && first.case_number == second.case_number && first.seed == second.seed);
  }
  if (same_symptom && first.verdict != Verdict::Disagree) {
    return true;
  }
  const Needs one(first);
  const Needs other(second);
  return could_explain(one, other) || could_explain(other, one) || share_a_calculation(first, second) ||
         (same_symptom && (overlap(one.core, other.core) || overlap(one.means, other.means)));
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
