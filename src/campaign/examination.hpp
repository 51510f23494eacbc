// Turns one failing case into a finding: runs it again, shrinks it, and explains it.
#pragma once

#include "store/finding.hpp"

namespace plexdiff {

/// `tool` is this program's file.
Terms terms_of(const Match& match, const std::filesystem::path& tool, std::string_view tool_version,
               std::chrono::milliseconds timeout);

/// A finding as it was met, without an id.
Finding unexamined_finding(const Match& match, const Terms& terms, const Case& subject, Judgement judgement);

/// Whether the judgement shows the record's fault: the same expectation, or else the same signature.
bool shows_fault(const Judgement& judgement, const FindingRecord& record);

/// Whether `subject`, which is one of the stored finding's cases, fails as it did, known or not and in whatever build.
bool has_stored_symptom(const Judgement& judgement, const Finding& stored, const Case& subject, Judge& judge);

/// Marks the finding as explained by that expectation or, if the name is empty, by none.
void make_known(Finding& finding, const Match& match, const std::string& name);

/// Gives a known finding the witness of its fault as its minimal case. False if there is none that shows it.
bool take_witness(Finding& finding, const Match& match, Judge& judge);

/// Judges a stored case. A flaky one gets several runs in which to show a fault.
Judgement judge_again(Judge& judge, const Case& subject, bool flaky);

struct ExaminationOptions {
  bool shrink = true;
  /// Asked between runs of the executive.
  std::function<bool()> interrupted;
  /// Is given each new fault, other than the finding's own, that a candidate shows.
  std::function<void(const Case& candidate, Judgement judgement)> on_other_fault;
};

/// False if it was interrupted. Then, and after an exception, `finding` holds the smallest failing case so far.
bool examine(Finding& finding, const Match& match, const Explainer& explainer, Judge& judge,
             const ExaminationOptions& options);

}  // namespace plexdiff
