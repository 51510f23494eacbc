// The phrases and the order that all reports of a campaign share. Text from outside comes back on one visible line.
#pragma once

#include "store/summary.hpp"

namespace plexdiff {

/// "12,345"
std::string grouped_digits(std::uint64_t number);
/// "1 case" or "12,345 cases"
std::string count_text(std::uint64_t number, const std::string& noun);
/// "0.4 s", "12 s", "3 min 20 s" or "8 h 5 min"
std::string elapsed_text(double seconds);

/// The name, and the version if there is one.
std::string build_text(const Build& build);
bool is_grouped_under_another(const ListedFinding& listed);

/// Whether the campaign is complete, compared enough, and found nothing new.
bool is_pass(const Summary& summary);

struct VerdictShare {
  Verdict verdict = Verdict::Agree;
  bool known = false;
  std::uint64_t cases = 0;
};

/// The cases by their verdict, with those that expectations explain apart from the others.
std::vector<VerdictShare> verdict_shares(const Summary& summary);

/// "10 disagree (known)"
std::string share_text(const VerdictShare& share);

/// "950 cases compared to the end, 900 of them clear of every known fault"
std::string evidence_text(const Summary& summary);

/// "2 new findings, 1 still present, 3 known"
std::string campaign_headline(const Summary& summary);
/// "1,000 cases and 52,100 transitions in 12 s"
std::string campaign_extent(const Summary& summary);
/// "990 agree, 10 disagree"
std::string verdict_counts_text(const Summary& summary);
/// "dialect plexil-6.0, seed 7, shard 0/4", and the level unless it is micro steps.
std::string campaign_terms(const Summary& summary);
/// The summary's own warnings, and one if the campaign is unfinished, compared too little, or met a known fault far
/// more often than its baseline.
std::vector<std::string> campaign_warnings(const Summary& summary);
/// Such as "explained 12 cases", or "fixed: its witness passes"
std::string expectation_status(const ExpectationCount& expectation, const Summary& summary);

/// "new", "unconfirmed", "still present", "known: NAME" or "fixed"
std::string standing_text(const ListedFinding& listed);
/// The name and note of a known finding, else the likeliest explanation, else the message.
std::string finding_title(const FindingRecord& record);
/// "2 nodes, shrunk from 40 in 112 runs"
std::string reduction_text(const FindingRecord& record);
/// "seed 7, case 12"; empty for a user's own case.
std::string finding_origin(const FindingRecord& record);

/// New findings first, then those unconfirmed, still present, known and fixed. Within each the smallest come first,
/// each followed by its group.
std::vector<ListedFinding> findings_in_report_order(const Summary& summary);

}  // namespace plexdiff
