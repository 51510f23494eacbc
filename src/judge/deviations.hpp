// Runs the reference beside an executive's run. Known faults are always on, since each acts only where its trigger
// holds. A variant that a user expects has no trigger, so the ones that a run needs are searched for.
#pragma once

#include "judge/assessment.hpp"
#include "judge/judge.hpp"

namespace plexdiff {

/// The reference's run with the known faults and some expected variants on, following the executive's choices.
struct Reconstruction {
  /// Positions in `Match::expectations`, ascending.
  std::vector<std::size_t> deviations;
  Trace trace;
  Assessment assessment;
  std::vector<Mark> marks;
};

class DeviationSearch {
 public:
  explicit DeviationSearch(const Match& match);

  /// The furthest agreement that it finds, with no deviation on that is not needed for it.
  Reconstruction closest(const Job& job, const OracleRun& actual);
  /// Without the known faults either.
  [[nodiscard]] Reconstruction plain(const Job& job, const OracleRun& actual) const;
  /// Exchanges the paths that the adapter guessed, as long as that brings the run closer. False if it never does.
  bool correct_names(const Job& job, OracleRun& actual);
  Reconstruction reconstruct(const Job& job, const OracleRun& actual, std::vector<std::size_t> deviations);
  const Semantics& semantics_with(const std::vector<std::size_t>& deviations);

 private:
  /// Whether the run under the deviations agrees with the executive's through that step. It is run no further.
  bool gets_past(const Job& job, const OracleRun& actual, const std::vector<std::size_t>& deviations, Step step);
  /// Switches on one deviation for each difference in turn, as far as a single one gets past it.
  Reconstruction climb(const Job& job, const OracleRun& actual, Reconstruction best);
  void drop_needless(const Job& job, const OracleRun& actual, std::span<const std::size_t> part, Reconstruction& best);

  const Match& match_;
  Semantics with_faults_;
  /// The expectations that are variants without a trigger.
  std::vector<std::size_t> all_;
  std::map<std::vector<std::size_t>, Semantics> cache_;
};

}  // namespace plexdiff
