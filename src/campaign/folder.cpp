// Nothing is removed here that plexdiff did not write.
#include "campaign/folder.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "store/durable.hpp"

namespace plexdiff {
namespace {

/// A build is known by its hash, and by its name without the paths, which may differ from machine to machine.
std::string build_key(const Build& build, const Build& other) {
  constexpr std::size_t shown = 17;
  std::string text = build.name;
  for (std::size_t slash = text.find('/'); slash != std::string::npos; slash = text.find('/', slash + 1)) {
    const std::size_t last = text.rfind('/', text.find(" /", slash));
    text.erase(slash, last - slash);
  }
  const std::string& hash = other.file_hash.empty() && !build.file_hash.empty() ? build.file_hash : build.hash;
  return hash.empty() ? build.name : text + " " + hash.substr(0, shown);
}

}  // namespace

bool holds_results(const std::filesystem::path& folder) {
  const std::array<std::string_view, 5> names{summary_file_name, findings_folder_name, "index.html", "junit.xml",
                                              "summary.md"};
  return std::ranges::any_of(names, [&](std::string_view name) { return std::filesystem::exists(folder / name); });
}

std::string differing_settings(const CampaignSettings& found, const CampaignSettings& wanted) {
  std::vector<std::string> differences;
  const auto compare = [&](const char* name, const auto& one, const auto& other) {
    if (one != other) {
      differences.push_back(fmt::format("{} ({}, not {})", name, one, other));
    }
  };
  compare("version of plexdiff", found.terms.tool.version, wanted.terms.tool.version);
  compare("executive", build_key(found.terms.executive, wanted.terms.executive),
          build_key(wanted.terms.executive, found.terms.executive));
  compare("--against", build_key(found.terms.against, wanted.terms.against),
          build_key(wanted.terms.against, found.terms.against));
  compare("dialect", found.terms.dialect, wanted.terms.dialect);
  compare("level", name_of(found.terms.level), name_of(wanted.terms.level));
  compare("seed", found.seed, wanted.seed);
  compare("number of shards", found.shard.count, wanted.shard.count);
  compare("shrinking", found.shrink, wanted.shrink);
  compare("use of a baseline", !found.baseline.empty(), !wanted.baseline.empty());
  if (found.expectations_hash != wanted.expectations_hash) {
    differences.emplace_back("expectations");
  }
  // The cases follow from most of the above, which say more.
  if (differences.empty() && found.source_hash != wanted.source_hash) {
    differences.emplace_back("generated cases (profile, seeds or plan)");
  }
  return fmt::format("{}", fmt::join(differences, ", "));
}

void remove_unlisted(const Summary& summary, const std::filesystem::path& folder) {
  remove_unfinished_writes(folder);
  const std::filesystem::path findings = folder / findings_folder_name;
  remove_unfinished_writes(findings);
  std::error_code absent;
  for (const auto& entry : std::filesystem::directory_iterator(findings, absent)) {
    const std::string name = entry.path().filename();
    const auto has_name = [&](const ListedFinding& each) { return each.record.id == name; };
    const bool is_ours = name.starts_with("pending-") || name.starts_with("known-") ||
                         parse_enum<Verdict>(name.substr(0, name.find('-')));
    if (std::ranges::any_of(summary.findings, has_name)) {
      remove_unfinished_writes(entry.path());
    } else if (is_ours) {
      std::filesystem::remove_all(entry.path());
    }
  }
}

}  // namespace plexdiff
