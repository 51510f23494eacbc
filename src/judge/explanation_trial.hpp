// An explanation predicts other failures than the one that it was made for. This asks the executive for them.
#pragma once

#include "judge/assessment.hpp"
#include "judge/judge.hpp"
#include "judge/mutant_reach.hpp"

namespace plexdiff {

/// It runs each of the match's trial cases at most once. One thread uses it at a time.
class ExplanationTrial {
 public:
  /// Both must outlive it. `model` is `match.model()`.
  ExplanationTrial(const Match& match, const Semantics& model);
  ~ExplanationTrial();
  ExplanationTrial(const ExplanationTrial&) = delete;
  ExplanationTrial& operator=(const ExplanationTrial&) = delete;

  /// Whether the executive does not behave as the hypothesis says, on some case that the hypothesis would fail.
  bool refutes(const Mutant& hypothesis, Judge& judge);

 private:
  struct Trial;

  void load_trials();
  [[nodiscard]] Assessment assess_under(const Semantics& semantics, const Trial& trial, const Trace& actual) const;
  bool is_refuted_by_some(const Mutant& hypothesis, Judge& judge);

  const Match& match_;
  const Semantics& model_;
  Visibility shows_;
  bool loaded_ = false;
  std::vector<std::unique_ptr<Trial>> trials_;
  std::map<std::string, bool> refuted_;
};

}  // namespace plexdiff
