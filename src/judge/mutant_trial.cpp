// Tries cases on the mutants of a semantics, within this process.
#include "judge/mutant_trial.hpp"

#include <numeric>

#include "judge/mutant_reach.hpp"
#include "plan/defects.hpp"
#include "trace/difference.hpp"

namespace plexdiff {
namespace {

/// After any other ending nothing more is required of an executive.
bool is_definite(Ending ending) { return ending == Ending::Quiescent || ending == Ending::PlanError; }

bool tells_apart(const Trace& sound, const Trace& mutated, const Visibility& shows) {
  const bool ends_otherwise = is_definite(sound.ending) && mutated.ending != sound.ending &&
                              (is_definite(mutated.ending) || mutated.ending == Ending::Endless);
  return ends_otherwise || compare_traces(sound, mutated, shows).difference.has_value();
}

}  // namespace

MutantTrial::MutantTrial(Semantics semantics, Visibility shows)
    : semantics_(std::move(semantics)), shows_(shows), mutants_(all_mutants(semantics_)) {}

std::vector<std::size_t> MutantTrial::everyone() const {
  std::vector<std::size_t> positions(mutants_.size());
  std::iota(positions.begin(), positions.end(), 0);
  return positions;
}

std::vector<std::size_t> MutantTrial::killed_by(const Case& subject, const std::vector<std::size_t>& candidates) const {
  if (defect_of(subject) != nullptr || !missing_parts(language_of(subject), semantics_.language).empty()) {
    return {};
  }
  const Program program = link(subject);
  MutantReach reach(program, semantics_);
  const Trace sound = execute(program, subject.script, semantics_, {.observer = &reach});
  if (sound.ending == Ending::Unrequested) {
    return {};
  }
  std::vector<std::size_t> killed;
  for (const std::size_t candidate : candidates) {
    if (!reach.reaches(mutants_[candidate])) {
      continue;
    }
    const Trace mutated = execute(program, subject.script, with_variant(semantics_, mutants_[candidate].variant),
                                  {.event_limit = mutant_event_limit(sound)});
    // The mutant may only have made another of the choices that are permitted.
    if (mutated != sound &&
        tells_apart(execute(program, subject.script, semantics_, {.follow = &mutated}), mutated, shows_)) {
      killed.push_back(candidate);
    }
  }
  return killed;
}

}  // namespace plexdiff
