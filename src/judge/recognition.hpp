// Decides whether what is left of a finding, once the known behaviours are allowed for, is expected.
#pragma once

#include "judge/deviations.hpp"

namespace plexdiff {

class Recognizer {
 public:
  /// Both must outlive it.
  Recognizer(const Match& match, DeviationSearch& search);

  /// The faults whose hooks changed the run, each where it first did, and then the expected variants that it needed.
  [[nodiscard]] std::vector<Encounter> behaviours_in(const Job& job, const Reconstruction& run) const;

  /// The fault that ends the executive's run as `found` says, where its trigger holds in `run`.
  [[nodiscard]] std::optional<Encounter> stop_of(const Job& job, const OracleRun& actual, const Reconstruction& run,
                                                 const Assessment& found) const;

  /// Whether the executive went on beyond where `run` has to end, and then stopped as some known fault does. No trigger
  /// can be tested there.
  [[nodiscard]] bool stops_beyond_prediction(const OracleRun& actual, const Reconstruction& run) const;

  /// The expectation without a trigger that has the finding's message or signature, or null.
  const Expectation* match_by_text(const Job& job, const OracleRun& actual, const Reconstruction& run,
                                   const Assessment& found);

 private:
  [[nodiscard]] Encounter encounter_at(const Job& job, const Mark& mark) const;

  const Match& match_;
  DeviationSearch& search_;
  std::vector<KnownFault> faults_;
  /// By the name of a fault, that of its expectation.
  std::map<std::string, std::string> names_;
};

}  // namespace plexdiff
