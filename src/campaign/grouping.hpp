// Decides which findings have one cause.
#pragma once

#include "store/summary.hpp"

namespace plexdiff {

/// The text with N for each number, such as that of a source line.
std::string without_numbers(const std::string& text);

/// The innermost functions of a stack that are the executive's own, by which crashes are told apart.
std::vector<std::string> crash_site(const std::vector<std::string>& stack);

/// Whether it is a crash whose message names no failed check, so that only its stack tells it from another.
bool is_bare_signal(const FindingRecord& record);

/// Whether both stacks are there, and have different sites.
bool crash_apart(const std::vector<std::string>& first, const std::vector<std::string>& second);

/// Known findings go by their expectation, and explained ones by a variant that explains both. The rest go by
/// signature: crashes also by their site, and shrunk disagreements and hangs by what their cases use. A hang never has
/// the cause of anything else.
bool same_cause(const FindingRecord& first, const FindingRecord& second);

/// The listed finding with that cause, or null. Pending ones are passed over.
ListedFinding* find_cause(std::vector<ListedFinding>& listed, const FindingRecord& record);

/// Whether `candidate` shows their common cause better: it is further shrunk, or smaller.
bool is_better_example(const FindingRecord& candidate, const FindingRecord& present);

/// The record of one cause, given two: the better example with the id of `present`, and what explains both.
FindingRecord united(const FindingRecord& present, const FindingRecord& newcomer);

/// An id that follows from the symptom and the minimal case, and that none of `listed` has.
std::string finding_id(const FindingRecord& record, const std::vector<ListedFinding>& listed);

}  // namespace plexdiff
