// A merge is made afresh from the shards each time, so repeating it changes nothing.
#include "campaign/merge.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "campaign/folder.hpp"
#include "campaign/grouping.hpp"
#include "campaign/kinship.hpp"
#include "campaign/tally.hpp"

namespace plexdiff {
namespace {

struct LoadedShard {
  std::filesystem::path folder;
  Summary summary;
};

/// By index.
using Shards = std::map<std::uint64_t, LoadedShard>;

std::string shard_name(const Shard& shard) { return fmt::format("{}/{}", shard.index, shard.count); }

std::string differences_between(const Summary& found, const Summary& wanted) {
  std::string differences = differing_settings(found.settings, wanted.settings);
  if (differences.empty() && found.settings.case_limit != wanted.settings.case_limit) {
    return "--cases";
  }
  if (differences.empty() &&
      (!std::ranges::equal(found.coverage, wanted.coverage, {}, &CoveragePoint::name, &CoveragePoint::name) ||
       found.expectations.size() != wanted.expectations.size())) {
    return "points of coverage or expectations";
  }
  return differences;
}

/// The settings that most shards have are taken for the right ones, so that it is the odd one that is named.
void require_same_settings(const std::vector<LoadedShard>& loaded) {
  const auto odd = [&](const LoadedShard& usual) {
    return std::ranges::find_if(
        loaded, [&](const LoadedShard& each) { return !differences_between(each.summary, usual.summary).empty(); });
  };
  if (odd(loaded.front()) == loaded.end()) {
    return;
  }
  const LoadedShard& usual = *std::ranges::max_element(loaded, {}, [&](const LoadedShard& candidate) {
    return std::ranges::count_if(
        loaded, [&](const LoadedShard& each) { return differences_between(each.summary, candidate.summary).empty(); });
  });
  const LoadedShard& other = *odd(usual);
  throw InputError(
      other.folder.string(), {},
      fmt::format("shard {} has other settings than {}: it differs in its {}", shard_name(other.summary.settings.shard),
                  usual.folder.string(), differences_between(other.summary, usual.summary)));
}

Shards load_shards(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& out,
                   std::vector<std::string>& warnings) {
  std::vector<LoadedShard> loaded;
  for (const std::filesystem::path& folder : folders) {
    // A pattern such as night/* takes in the merge's own folder the second time.
    if (std::error_code absent; std::filesystem::equivalent(folder, out, absent)) {
      continue;
    }
    if (std::error_code absent; !std::filesystem::exists(folder / summary_file_name, absent)) {
      warnings.push_back(folder.string() + " holds no campaign.");
      continue;
    }
    loaded.push_back({folder, load_summary(folder)});
    if (loaded.back().summary.merged) {
      throw InputError(folder.string(), {}, "it is itself a merge; give its shards");
    }
  }
  if (loaded.empty()) {
    throw InputError("none of the folders holds a campaign");
  }
  require_same_settings(loaded);
  Shards shards;
  for (LoadedShard& shard : loaded) {
    // Two copies of one shard are the same as far as both go.
    LoadedShard& kept = shards[shard.summary.settings.shard.index];
    if (kept.folder.empty() ||
        std::pair(shard.summary.cases, shard.summary.status) > std::pair(kept.summary.cases, kept.summary.status)) {
      kept = std::move(shard);
    }
  }
  return shards;
}

void add_counts(Summary& total, const Summary& shard) {
  total.started = std::min(total.started, shard.started);
  total.seconds = std::max(total.seconds, shard.seconds);
  total.cases += shard.cases;
  total.trivial_cases += shard.trivial_cases;
  total.transitions += shard.transitions;
  total.compared_cases += shard.compared_cases;
  total.clean_cases += shard.clean_cases;
  total.baseline_cases = shard.baseline_cases;
  for (const Verdict verdict : all_values<Verdict>()) {
    total.verdicts[verdict] += shard.verdicts[verdict];
    total.known_verdicts[verdict] += shard.known_verdicts[verdict];
  }
  total.expectations.resize(shard.expectations.size());
  for (std::size_t i = 0; i < shard.expectations.size(); ++i) {
    ExpectationCount sum = shard.expectations[i];
    sum.occurrences += total.expectations[i].occurrences;
    sum.triggered += total.expectations[i].triggered;
    total.expectations[i] = std::move(sum);
  }
  total.coverage.resize(shard.coverage.size());
  for (std::size_t i = 0; i < shard.coverage.size(); ++i) {
    const CoveragePoint& more = shard.coverage[i];
    CoveragePoint& point = total.coverage[i];
    const bool earlier = more.cases > 0 && (point.cases == 0 || more.seconds < point.seconds);
    point = {more.name, point.cases + more.cases, earlier ? more.seconds : point.seconds};
  }
  for (const Doubt& doubt : shard.doubts) {
    add_doubt(total.doubts, doubt);
  }
  for (const std::string& warning : shard.warnings) {
    add_warning(total, warning);
  }
}

/// Returns, for each finding of `total`, the folder of its best example.
std::vector<std::filesystem::path> unite_findings(Summary& total, const Shards& shards) {
  std::vector<std::pair<ListedFinding, std::filesystem::path>> all;
  for (const auto& [index, shard] : shards) {
    for (const ListedFinding& listed : shard.summary.findings) {
      all.emplace_back(listed, finding_folder(shard.folder, listed.record.id));
    }
  }
  // One that is not shrunk has only its signature to go by, so it must not stand between two that are.
  std::ranges::stable_sort(all, std::greater(), [](const auto& entry) { return entry.first.record.reduction; });
  std::vector<std::filesystem::path> examples;
  for (auto& [listed, folder] : all) {
    const FindingRecord& record = listed.record;
    const auto present = std::ranges::find_if(
        total.findings, [&](const ListedFinding& each) { return same_cause(each.record, record); });
    if (present == total.findings.end()) {
      const auto has_id = [&](const ListedFinding& each) { return each.record.id == record.id; };
      if (std::ranges::any_of(total.findings, has_id)) {
        listed.record.id = finding_id(record, total.findings);
      }
      total.findings.push_back(listed);
      examples.push_back(folder);
      continue;
    }
    if (is_better_example(record, present->record)) {
      examples[static_cast<std::size_t>(present - total.findings.begin())] = folder;
    }
    *present = {united(present->record, record),
                std::max(present->standing, listed.standing),
                present->occurrences + listed.occurrences,
                std::min(present->seconds, listed.seconds),
                "",
                present->standing == listed.standing ? present->obstacle : ""};
  }
  return examples;
}

/// A finding is fixed only if no shard met its cause.
void unite_fixed(Summary& total, const Shards& shards) {
  for (const auto& entry : shards) {
    for (const ListedFinding& gone : entry.second.summary.fixed) {
      const auto is_same = [&](const ListedFinding& each) { return each.record.id == gone.record.id; };
      if (find_cause(total.findings, gone.record) == nullptr && std::ranges::none_of(total.fixed, is_same)) {
        total.fixed.push_back(gone);
      }
    }
  }
}

/// As if all shards had started together.
std::vector<TimelineEntry> common_timeline(const Summary& total, const Shards& shards) {
  constexpr int intervals = 100;
  std::vector<TimelineEntry> timeline;
  for (int interval = 0; interval <= intervals; ++interval) {
    TimelineEntry entry{.seconds = interval == intervals ? total.seconds : total.seconds * interval / intervals};
    for (const auto& shard : shards) {
      const auto& own = shard.second.summary.timeline;
      const auto later = std::ranges::upper_bound(own, entry.seconds, {}, &TimelineEntry::seconds);
      entry.cases += later == own.begin() ? 0 : std::prev(later)->cases;
    }
    entry.findings = static_cast<std::uint64_t>(std::ranges::count_if(
        total.findings, [&](const ListedFinding& each) { return each.seconds <= entry.seconds; }));
    entry.covered = static_cast<std::uint64_t>(std::ranges::count_if(
        total.coverage, [&](const CoveragePoint& point) { return point.cases > 0 && point.seconds <= entry.seconds; }));
    timeline.push_back(entry);
  }
  return timeline;
}

void note_gaps(Merged& merged, const Shards& shards) {
  Summary& total = merged.summary;
  std::vector<std::string> missing;
  total.status = CampaignStatus::Complete;
  for (Shard shard{0, total.settings.shard.count}; shard.index < shard.count; ++shard.index) {
    const auto found = shards.find(shard.index);
    if (found == shards.end()) {
      missing.push_back(shard_name(shard));
    } else if (found->second.summary.status != CampaignStatus::Complete) {
      total.status = CampaignStatus::Interrupted;
      total.warnings.push_back(fmt::format("Shard {} in {} is unfinished; resume it and merge again.",
                                           shard_name(shard), found->second.folder.string()));
    }
  }
  if (!missing.empty()) {
    merged.lacks_shards = true;
    total.status = CampaignStatus::Interrupted;
    total.warnings.push_back(missing.size() == 1 ? fmt::format("Shard {} is missing.", missing.front())
                                                 : fmt::format("Shards {} are missing.", fmt::join(missing, ", ")));
  }
}

}  // namespace

Merged merge_shards(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& out) {
  if (holds_results(out) && !(std::filesystem::exists(out / summary_file_name) && load_summary(out).merged)) {
    throw InputError(out.string(), {}, "it holds results that are not a merge; choose another folder");
  }
  Merged merged{.summary = {.merged = true, .baseline_checked = true}};
  Summary& total = merged.summary;
  const Shards shards = load_shards(folders, out, total.warnings);
  total.settings = shards.begin()->second.summary.settings;
  total.settings.shard.index = 0;
  total.started = shards.begin()->second.summary.started;
  // Until the findings are in place, the folder is marked as a merge that is under way.
  save_summary(total, out);

  for (const auto& entry : shards) {
    add_counts(total, entry.second.summary);
  }
  const std::vector<std::filesystem::path> examples = unite_findings(total, shards);
  unite_fixed(total, shards);
  assign_groups(total.findings);
  total.timeline = common_timeline(total, shards);
  note_gaps(merged, shards);
  for (std::size_t i = 0; i < examples.size(); ++i) {
    Finding finding = load_finding(examples[i]);
    finding.record = total.findings[i].record;
    save_finding(finding, finding_folder(out, finding.record.id));
  }
  save_summary(total, out);
  remove_unlisted(total, out);
  return merged;
}

}  // namespace plexdiff
