// Decides what becomes of each failing case of a campaign: counted, or saved, shrunk and grouped.
#pragma once

#include "campaign/examination.hpp"
#include "campaign/pipeline.hpp"

namespace plexdiff {

/// It writes a finding's folder before it changes the summary, and removes one only after the summary is saved. So
/// after any exception the summary is sound, and all that follows depends only on what is stored.
class Triage {
 public:
  struct Hooks {
    /// Saves the summary.
    std::function<void()> checkpoint;
    std::function<bool()> interrupted;
  };

  Triage(const Match& match, Summary& summary, std::filesystem::path folder, Hooks hooks);

  /// Counts a failing case towards the findings that it belongs to, or saves it as a pending one.
  void admit(const JudgedCase& judged, Judge& judge);

  /// Lists a finding of the baseline as still present, known, fixed or unconfirmed. False if it was interrupted.
  bool recheck(const ListedFinding& earlier, Finding finding, Judge& judge);

  /// Saves as pending the first few witnesses of faults in force that fail in a way of their own.
  void admit_failing_witnesses(Judge& judge);

  [[nodiscard]] bool has_pending() const;
  /// Shrinks and groups the pending findings, oldest first. False if it was interrupted.
  bool settle(Judge& judge);

 private:
  void admit_known(const JudgedCase& judged, Judge& judge);
  /// Counts the case towards the finding that its symptom last came to, unless it is its turn to be examined.
  void count_or_keep(const JudgedCase& judged, const std::string& key);
  /// The baseline's case neither passes nor shows the finding.
  void keep_unconfirmed(const Finding& finding, Judgement judgement);
  /// The listed finding that a pending one belongs to, as far as that can be told without shrinking it; or null.
  ListedFinding* evident_cause(Finding& finding, Judge& judge);
  [[nodiscard]] Finding finding_from(const JudgedCase& judged) const;
  [[nodiscard]] ListedFinding saved_as_pending(Finding finding) const;
  void keep_other_fault(const FindingRecord& parent, const Case& subject, Judgement judgement);

  /// The listed finding whose explanation also explains this case, which then narrows it; or null.
  ListedFinding* explained_by(const Case& subject, const Judgement& judgement);
  /// Adds an examined finding to the list, or unites it with the one of the same cause. Returns that entry.
  ListedFinding& file(Finding finding, Standing standing, double seconds);
  bool settle_one(ListedFinding pending, Judge& judge);
  ListedFinding* listed(const std::string& id);
  [[nodiscard]] std::string recurrence_key(const FindingRecord& record) const;

  const Match& match_;
  const Explainer explainer_;
  Summary& summary_;
  std::filesystem::path folder_;
  Hooks hooks_;
};

}  // namespace plexdiff
