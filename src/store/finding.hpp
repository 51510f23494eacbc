// A finding, and its folder: see docs/formats.md.
#pragma once

#include "judge/explanation.hpp"

namespace plexdiff {

inline constexpr int finding_format_version = 1;

/// One build of a program.
struct Build {
  /// For an executive, as `--executive` takes it.
  std::string name;
  std::string version;
  /// "sha1:" and the hash of its file and of its own shared libraries; empty if it has no file.
  std::string hash;
  /// Of the file alone. It is empty in what release 0.1 stored, whose `hash` is that.
  std::string file_hash;

  bool operator==(const Build&) const = default;
};

/// Who was compared, and how.
struct Terms {
  Build tool;
  Build executive;
  Build against;
  std::string dialect;
  Level level = Level::Micro;
  std::chrono::milliseconds timeout{5000};

  bool operator==(const Terms&) const = default;
};

enum class Reduction : std::uint8_t {
  Pending,  ///< saved as it was met; the campaign ended before it was shrunk and grouped
  Skipped,  ///< not shrunk, because of `--no-shrink` or because it did not repeat
  Partial,  ///< shrinking reached its limit
  Minimal
};
template <>
struct Spelling<Reduction> {
  static constexpr auto names = spellings("pending", "skipped", "partial", "minimal");
};

/// What both a finding's folder and a campaign's summary say of it.
struct FindingRecord {
  /// The name of its folder: letters, digits and "-". It follows from the symptom and the minimal case.
  std::string id;
  Verdict verdict = Verdict::Disagree;
  /// The expectation that explains it; empty if there is none.
  std::string known;
  std::string message;
  std::string signature;
  /// The likeliest first; may be empty.
  std::vector<Explanation> explanations;
  /// Those of the shrunk case, sorted. With `features`, they tell apart findings that have one signature and no
  /// explanation.
  std::vector<std::string> operators;
  /// It did not show again every time that it was run again.
  bool flaky = false;
  Reduction reduction = Reduction::Pending;
  /// Neither is given for a user's own case.
  std::optional<std::uint64_t> seed;
  std::optional<std::uint64_t> case_number;
  /// It was met while another finding was shrunk, and the seed and case number are those of the other.
  bool met_while_shrinking = false;
  std::size_t nodes = 0;
  std::size_t original_nodes = 0;
  std::size_t shrink_runs = 0;
  /// Of the shrunk case: its features, sorted, and a hash of its files.
  std::vector<std::string> features;
  std::string case_hash;
  /// Of a crash, innermost first; empty if it could not be had.
  std::vector<std::string> stack;
  /// That of the expectation `known`.
  std::string note;
  /// `known` has no trigger, and was matched by the text of a message or signature.
  bool by_text = false;
};

struct Finding {
  FindingRecord record;
  Terms terms;
  /// Those in force when it was found.
  Expectations expectations;
  /// The case as far as it was shrunk, and the case before shrinking.
  Case subject;
  Case original;
  /// Of `subject`, with both traces and the log.
  Judgement judgement;
  /// See `Oracle::commands_for`.
  std::string commands;
};

inline constexpr std::string_view finding_file_name = "finding.json";
inline constexpr std::string_view finding_expectations_file_name = "expectations.toml";

/// The folder appears whole or not at all, and replaces one that exists. Throws std::system_error.
void save_finding(const Finding& finding, const std::filesystem::path& folder);

/// Replaces only the record of a saved finding.
void update_finding_record(const FindingRecord& record, const std::filesystem::path& folder);

/// Throws InputError, naming the file and the cause, also for a newer format.
Finding load_finding(const std::filesystem::path& named);

/// Reads the text of a `finding.json` into `record`, `terms` and, without traces and log, `judgement`.
Finding read_finding_json(std::string_view text, const std::string& file);

/// What a finding keeps of a log: of a flood, the beginning and the end.
std::string bounded_log(const std::string& log);

/// The text of an expectations file.
std::string expectations_text(const Expectations& expectations);

/// `plexdiff replay FOLDER --executive E`, quoted for a shell.
std::string reproduce_command(const Terms& terms, const std::filesystem::path& folder);

}  // namespace plexdiff
