#include "judge/explanation_trial.hpp"

#include <algorithm>
#include <random>

namespace plexdiff {

/// A case that meets no known fault, and that the model runs to its end.
struct ExplanationTrial::Trial {
  Trial(Case given, const Semantics& model)
      : subject(std::move(given)), program(link(subject)), reach(program, model) {}

  Case subject;
  Program program;
  MutantReach reach;
  std::size_t event_limit = 0;
  /// The executive's, once it has run.
  std::optional<Judgement> judgement;
};

ExplanationTrial::ExplanationTrial(const Match& match, const Semantics& model)
    : match_(match),
      model_(model),
      shows_(match.at_most & match.executive_identity.shows & match.against_identity.shows) {}

ExplanationTrial::~ExplanationTrial() = default;

void ExplanationTrial::load_trials() {
  const std::vector<KnownFault> faults = match_.faults();
  for (Case& subject : match_.trial_cases ? match_.trial_cases() : std::vector<Case>{}) {
    if (!missing_parts(language_of(subject), match_.language()).empty()) {
      continue;
    }
    auto trial = std::make_unique<Trial>(std::move(subject), model_);
    Execution run(trial->program, model_, {.observer = &trial->reach});
    run.play(trial->subject.script);
    trial->event_limit = mutant_event_limit(run.trace());
    if (run.trace().ending == Ending::Quiescent && run.marks().empty() &&
        plan_marks(faults, trial->subject, trial->program).empty()) {
      trials_.push_back(std::move(trial));
    }
  }
  // Neighbours in a corpus are alike, and only the first few that a hypothesis fails are run.
  std::ranges::shuffle(trials_, std::mt19937(1));
  loaded_ = true;
}

Assessment ExplanationTrial::assess_under(const Semantics& semantics, const Trial& trial, const Trace& actual) const {
  const bool cut_short = actual.ending == Ending::CutShort;
  const Trace expected =
      execute(trial.program, trial.subject.script, semantics, {.follow = &actual, .event_limit = trial.event_limit});
  Assessment assessment = assess(expected, {cut_short ? RunStatus::Crashed : RunStatus::Completed, actual}, shows_);
  assessment.reach = cut_short ? std::min(assessment.reach, actual.stop) : assessment.reach;
  return assessment;
}

bool ExplanationTrial::is_refuted_by_some(const Mutant& hypothesis, Judge& judge) {
  constexpr std::size_t most_trials = 40;
  const Semantics supposed = with_variant(model_, hypothesis.variant);
  std::size_t tried = 0;
  // The cases that the executive fails as predicted, less those that it fails in another way.
  int support = 0;
  for (const std::unique_ptr<Trial>& trial : trials_) {
    if (tried == most_trials || !trial->reach.reaches(hypothesis)) {
      continue;
    }
    const Assessment predicted = assess_under(
        model_, *trial, execute(trial->program, trial->subject.script, supposed, {.event_limit = trial->event_limit}));
    if (!is_finding(predicted.verdict)) {
      continue;
    }
    ++tried;
    const Judgement& judgement =
        trial->judgement ? *trial->judgement
                         : trial->judgement.emplace(judge.judge(trial->subject, {.patience = Patience::Once}));
    if (judgement.verdict == Verdict::Inconclusive) {
      continue;
    }
    const Assessment sound = assess_under(model_, *trial, judgement.actual);
    const Assessment faulty = assess_under(supposed, *trial, judgement.actual);
    // Where the executive goes wrong before the predicted step, that may be another fault's doing.
    const bool passes = sound.verdict == Verdict::Agree && faulty.verdict != Verdict::Agree;
    if (passes || (is_finding(faulty.verdict) && predicted.reach <= sound.reach && faulty.reach <= sound.reach)) {
      return true;
    }
    support += faulty.verdict == Verdict::Agree ? 1 : is_finding(faulty.verdict) ? -1 : 0;
  }
  return support < 0;
}

bool ExplanationTrial::refutes(const Mutant& hypothesis, Judge& judge) {
  if (!loaded_) {
    load_trials();
  }
  const std::string& name = hypothesis.variant.name;
  const auto found = refuted_.find(name);
  return found != refuted_.end() ? found->second
                                 : refuted_.emplace(name, is_refuted_by_some(hypothesis, judge)).first->second;
}

}  // namespace plexdiff
