// Tries cases on the mutants of a semantics, within this process.
#pragma once

#include "mutants/mutants.hpp"
#include "plan/case.hpp"

namespace plexdiff {

/// A mutant is killed by a case on which it would be a finding as the executive.
class MutantTrial {
 public:
  /// Only what `shows` allows is compared.
  explicit MutantTrial(Semantics semantics, Visibility shows = {});

  [[nodiscard]] const Semantics& semantics() const { return semantics_; }
  [[nodiscard]] const Visibility& shows() const { return shows_; }
  [[nodiscard]] const std::vector<Mutant>& mutants() const { return mutants_; }
  /// The position of every mutant.
  [[nodiscard]] std::vector<std::size_t> everyone() const;

  /// Those of `candidates`, which are positions in `mutants()`, that the case kills. A case that is outside the
  /// semantics' language, or whose script does not fit its run, kills none.
  [[nodiscard]] std::vector<std::size_t> killed_by(const Case& subject,
                                                   const std::vector<std::size_t>& candidates) const;

 private:
  Semantics semantics_;
  Visibility shows_;
  std::vector<Mutant> mutants_;
};

}  // namespace plexdiff
