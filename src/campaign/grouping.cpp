// A fault that hides in another's group is worse than one that is listed twice, so doubt keeps findings apart.
#include "campaign/grouping.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "store/hash.hpp"

namespace plexdiff {
namespace {

bool is_shrunk(const FindingRecord& record) { return record.reduction >= Reduction::Partial; }

std::string slug_of(const std::string& name) {
  constexpr std::size_t longest = 48;
  std::string slug;
  for (const char letter : name.substr(0, longest)) {
    const bool plain = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
    slug += plain ? letter : letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : '-';
  }
  return slug;
}

}  // namespace

std::string without_numbers(const std::string& text) {
  std::string general;
  for (const char letter : text) {
    if (letter < '0' || letter > '9') {
      general += letter;
    } else if (!general.ends_with('N')) {
      general += 'N';
    }
  }
  return general;
}

std::vector<std::string> crash_site(const std::vector<std::string>& stack) {
  constexpr std::size_t depth = 2;
  std::vector<std::string> site;
  for (const std::string& frame : stack) {
    std::string function = frame.substr(0, frame.rfind(" at "));
    const auto holds = [&](const char* part) { return function.find(part) != std::string::npos; };
    // What reports a failed check, and what the standard library does for its caller, is the same for many crashes.
    if (site.size() < depth && !function.starts_with("std::") && !holds("Error") && !holds("ssert")) {
      site.push_back(std::move(function));
    }
  }
  return site;
}

bool is_bare_signal(const FindingRecord& record) { return record.signature.starts_with("was killed by"); }

bool crash_apart(const std::vector<std::string>& first, const std::vector<std::string>& second) {
  return !first.empty() && !second.empty() && crash_site(first) != crash_site(second);
}

bool same_cause(const FindingRecord& first, const FindingRecord& second) {
  if (!first.known.empty() || !second.known.empty()) {
    return first.known == second.known;
  }
  if ((first.verdict == Verdict::Hang) != (second.verdict == Verdict::Hang)) {
    return false;
  }
  if (!first.explanations.empty() && !second.explanations.empty()) {
    return !common_explanations(first.explanations, second.explanations).empty();
  }
  if (first.verdict != second.verdict || first.signature != second.signature ||
      crash_apart(first.stack, second.stack)) {
    return false;
  }
  const Reduction needed = first.verdict == Verdict::Hang ? Reduction::Minimal : Reduction::Partial;
  if (first.verdict == Verdict::Crash || first.verdict == Verdict::Rejected ||
      std::min(first.reduction, second.reduction) < needed) {
    return true;
  }
  // What release 0.1 stored has neither features nor a hash.
  const bool same_features = first.features == second.features || first.case_hash.empty() || second.case_hash.empty();
  return first.explanations.empty() && second.explanations.empty() && first.operators == second.operators &&
         same_features;
}

ListedFinding* find_cause(std::vector<ListedFinding>& listed, const FindingRecord& record) {
  const auto found = std::ranges::find_if(listed, [&](const ListedFinding& each) {
    return each.record.reduction != Reduction::Pending && same_cause(each.record, record);
  });
  return found == listed.end() ? nullptr : &*found;
}

bool is_better_example(const FindingRecord& candidate, const FindingRecord& present) {
  if (candidate.reduction != present.reduction) {
    return candidate.reduction > present.reduction;
  }
  return is_shrunk(candidate) && candidate.nodes < present.nodes;
}

FindingRecord united(const FindingRecord& present, const FindingRecord& newcomer) {
  FindingRecord record = is_better_example(newcomer, present) ? newcomer : present;
  record.id = present.id;
  // A fault that comes and goes can pass its reruns by chance.
  record.flaky = present.flaky || record.flaky;
  if (auto common = common_explanations(present.explanations, newcomer.explanations); !common.empty()) {
    record.explanations = std::move(common);
  }
  return record;
}

std::string finding_id(const FindingRecord& record, const std::vector<ListedFinding>& listed) {
  constexpr std::size_t digits = 8;
  const std::string cause = fmt::format("{} {} {}", without_numbers(record.signature), record.case_hash,
                                        fmt::join(crash_site(record.stack), " "));
  const std::string stem = record.known.empty()
                               ? fmt::format("{}-{}", name_of(record.verdict), hash_text(cause).substr(0, digits))
                               : "known-" + slug_of(record.known);
  std::string id = stem;
  const auto is_taken = [&](const ListedFinding& each) { return each.record.id == id; };
  for (int number = 2; std::ranges::any_of(listed, is_taken); ++number) {
    id = fmt::format("{}-{}", stem, number);
  }
  return id;
}

}  // namespace plexdiff
