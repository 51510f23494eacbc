// Says what an executive did, as an edit of the reference.
#pragma once

#include <mutex>

#include "judge/judge.hpp"
#include "mutants/mutants.hpp"

namespace plexdiff {

struct Explanation {
  /// The name of a variant or mutant, which `reference:NAME` takes, or "without-" and the name of an expected
  /// deviation.
  std::string variant;
  /// "behaves as if ..."
  std::string words;

  bool operator==(const Explanation&) const = default;
};

class ExplanationTrial;

/// Holds the variants and mutants of one match, which must outlive it. Only `confirmed` runs the executive. Any number
/// of threads may use it at once.
class Explainer {
 public:
  explicit Explainer(const Match& match);
  ~Explainer();
  Explainer(const Explainer&) = delete;
  Explainer& operator=(const Explainer&) = delete;

  /// The variants and mutants under which `match.model()` reproduces the executive's trace of a finding, the likeliest
  /// first.
  [[nodiscard]] std::vector<Explanation> explain(const Case& subject, const Judgement& judgement) const;
  /// The same, trying only those named.
  [[nodiscard]] std::vector<Explanation> explain(const Case& subject, const Judgement& judgement,
                                                 const std::vector<std::string>& among) const;

  /// Without those that the executive refutes: see `ExplanationTrial`.
  [[nodiscard]] std::vector<Explanation> confirmed(std::vector<Explanation> explanations, Judge& judge) const;

  /// For `ShrinkOptions::predicts`: whether an executive that behaves as the first explanation says would show the same
  /// symptom on a candidate as on `subject`. The result is for one thread, and is empty if there is no explanation.
  [[nodiscard]] std::function<bool(const Case&)> predict_failure(const Case& subject,
                                                                 const std::vector<Explanation>& explanations) const;

 private:
  [[nodiscard]] std::vector<Explanation> search(const Case& subject, const Judgement& judgement,
                                                const std::vector<std::string>* among) const;

  [[nodiscard]] const Mutant* hypothesis_of(const Explanation& explanation) const;

  const Match& match_;
  Semantics model_;
  /// The likeliest first.
  std::vector<Mutant> hypotheses_;
  std::unique_ptr<ExplanationTrial> trial_;
  mutable std::mutex trial_mutex_;
};

/// For a single finding.
std::vector<Explanation> explain(const Match& match, const Case& subject, const Judgement& judgement);

/// Those of `explanations` that are also among `others`, in their order. One cause explains every case that shows it,
/// so this narrows a finding's explanations by those of its original case or of a duplicate.
std::vector<Explanation> common_explanations(std::vector<Explanation> explanations,
                                             const std::vector<Explanation>& others);

}  // namespace plexdiff
