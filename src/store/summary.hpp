// A campaign's `summary.json`, which is both its result and the state that it resumes from: see docs/formats.md.
#pragma once

#include "store/finding.hpp"

namespace plexdiff {

inline constexpr int summary_format_version = 1;
inline constexpr std::string_view summary_file_name = "summary.json";
inline constexpr std::string_view findings_folder_name = "findings";
inline constexpr std::uint64_t default_min_compared = 50;
inline constexpr std::uint64_t most_shards = 100'000;

/// How a finding stands to the baseline. Without a baseline, all that are not known are new.
enum class Standing : std::uint8_t {
  New,
  Unconfirmed,  ///< the baseline's case neither passes nor shows it: something else is in the way
  StillPresent,
  Known,
  Fixed
};
template <>
struct Spelling<Standing> {
  static constexpr auto names = spellings("new", "unconfirmed", "still-present", "known", "fixed");
};

struct ListedFinding {
  FindingRecord record;
  Standing standing = Standing::New;
  /// The cases that showed it. It is 0 for one that only the baseline's case showed.
  std::uint64_t occurrences = 0;
  /// When it was first met, from the start of the campaign.
  double seconds = 0;
  /// The id of the smallest finding that probably has the same cause, which may be its own.
  std::string group;
  /// Why it is unconfirmed.
  std::string obstacle;
};

struct ExpectationCount {
  std::string name;
  std::string note;
  /// The cases that it helped to explain.
  std::uint64_t occurrences = 0;
  Presence witness = Presence::Untried;
  /// The generated cases in which its trigger held.
  std::uint64_t triggered = 0;
  /// It has no trigger, and is matched by the text of a message or signature.
  bool by_text = false;
  /// Its occurrences in the baseline, if that lists it.
  std::optional<std::uint64_t> baseline_occurrences;
};

struct CoveragePoint {
  /// "KIND:NAME". A rule that fired is "rule:" and its full name.
  std::string name;
  /// The cases that reached it, and when the first did.
  std::uint64_t cases = 0;
  double seconds = 0;
};

/// The totals at one time.
struct TimelineEntry {
  double seconds = 0;
  std::uint64_t cases = 0;
  std::uint64_t findings = 0;
  /// How many points of coverage had been reached.
  std::uint64_t covered = 0;
};

/// Why some cases were inconclusive.
struct Doubt {
  std::string reason;
  std::uint64_t cases = 0;
  std::uint64_t first_case = 0;
};

/// What a campaign remembers of one signature, to decide whether its next case is worth shrinking.
struct Recurrence {
  /// The finding that its last case came to; empty while that is pending.
  std::string finding;
  /// How many of its cases in a row were shrunk only to come to a finding that was already there.
  std::uint64_t duplicates = 0;
  /// The cases counted without shrinking since then.
  std::uint64_t passed_over = 0;
};

struct Shard {
  std::uint64_t index = 0;
  std::uint64_t count = 1;

  bool operator==(const Shard&) const = default;
};

/// All that decides a campaign's results.
struct CampaignSettings {
  Terms terms;
  std::uint64_t seed = 0;
  /// Hashes of `CaseSource::settings` and of the expectations.
  std::string source_hash;
  std::string expectations_hash;
  Shard shard;
  bool shrink = true;
  /// The folder of an earlier campaign; may be empty.
  std::string baseline;
  /// The campaign ends at the first of these. The cases are those of all shards together.
  std::optional<std::uint64_t> case_limit;
  std::optional<std::chrono::milliseconds> time_limit;
  std::optional<std::uint64_t> finding_limit;
  /// The campaign passes only if at least this percentage of its cases was compared to the end.
  std::uint64_t min_compared = default_min_compared;
};

enum class CampaignStatus : std::uint8_t {
  Running,      ///< or killed
  Interrupted,  ///< by a signal or an error; of a merge, some shard is missing or unfinished
  Complete
};
template <>
struct Spelling<CampaignStatus> {
  static constexpr auto names = spellings("running", "interrupted", "complete");
};

struct Summary {
  CampaignSettings settings;
  CampaignStatus status = CampaignStatus::Running;
  /// Made by `merge` from `settings.shard.count` shards.
  bool merged = false;
  /// Sentences that a reader must see, such as which shard is missing.
  std::vector<std::string> warnings;
  /// In UTC, as 2026-01-31T22:00:00Z.
  std::string started;
  /// How long it has run, over all resumptions.
  double seconds = 0;

  std::uint64_t cases = 0;
  std::uint64_t trivial_cases = 0;
  /// How many were compared.
  std::uint64_t transitions = 0;
  EnumMap<Verdict, std::uint64_t> verdicts{};
  /// In the order in which they were met. Each has a folder: see `finding_folder`.
  std::vector<ListedFinding> findings;
  /// The baseline's findings that are gone. They have no folder.
  std::vector<ListedFinding> fixed;
  /// Every expectation that was given, also those that their witnesses show to be fixed.
  std::vector<ExpectationCount> expectations;
  /// Every point, also those never reached.
  std::vector<CoveragePoint> coverage;
  /// A few hundred at most, ending with the present totals.
  std::vector<TimelineEntry> timeline;
  std::vector<Doubt> doubts;

  /// Only for resuming.
  bool baseline_checked = false;
  std::map<std::string, Recurrence> recurrences;

  /// The cases that were compared to their end, and those of them in which no trigger of a known fault held.
  std::uint64_t compared_cases = 0;
  std::uint64_t clean_cases = 0;
  /// The part of `verdicts` that expectations explain.
  EnumMap<Verdict, std::uint64_t> known_verdicts{};
  std::uint64_t baseline_cases = 0;
};

/// Of `findings`, or for `Standing::Fixed` of `fixed`. New findings fail the run.
std::size_t count_findings(const Summary& summary, Standing standing);

/// Why so few compared cases are no ground for a pass, as a sentence; empty if they are enough.
std::string lack_of_evidence(std::uint64_t compared, std::uint64_t cases, std::uint64_t min_compared);
std::string lack_of_evidence(const Summary& summary);

/// CAMPAIGN/findings/ID, for `load_finding` and `reproduce_command`.
std::filesystem::path finding_folder(const std::filesystem::path& campaign, const std::string& id);

/// Both take the campaign's folder. Loading throws InputError, naming the file and the cause, also for a newer format.
Summary load_summary(const std::filesystem::path& campaign);
void save_summary(const Summary& summary, const std::filesystem::path& campaign);

/// The same, on the file's text.
Summary read_summary(std::string_view text, const std::string& file);
std::string write_summary(const Summary& summary);

}  // namespace plexdiff
