// Searches the variants and mutants for those under which the reference does what the executive did.
#include "judge/explanation.hpp"

#include <algorithm>
#include <bit>
#include <map>

#include "judge/explanation_trial.hpp"
#include "mutants/catalogue.hpp"
#include "plan/defects.hpp"

namespace plexdiff {
namespace {

/// The executive's own dialect if it is another, the named variants that the model lacks, and the model without each
/// deviation that it expects.
std::vector<Variant> named_hypotheses(const Match& match, const Semantics& model) {
  std::vector<Variant> hypotheses;
  if (const std::string& own = match.executive_identity.dialect; !own.empty() && own != model.dialect) {
    hypotheses.push_back({.name = own,
                          .description = "it followed the dialect " + own,
                          .edit = [own](Semantics& edited) { edited = make_semantics(own); }});
  }
  for (const Variant& variant : named_variants(variants_of(match.catalogue))) {
    if (std::ranges::count(model.variants, variant.name) == 0) {
      hypotheses.push_back(variant);
    }
    const auto is_it = [&match, name = variant.name](const Expectation& expected) {
      return expected.variant == name && match.fault_of(expected) == nullptr;
    };
    if (std::ranges::any_of(match.expectations, is_it)) {
      const auto without = [&match, is_it](Semantics& edited) {
        Match mended = match;
        std::erase_if(mended.expectations, is_it);
        edited = mended.model();
      };
      hypotheses.push_back({.name = "without-" + variant.name,
                            .description = "it no longer had the expected deviation " + variant.name,
                            .edit = without});
    }
  }
  return hypotheses;
}

class Reenactment {
 public:
  Reenactment(const Match& match, const Case& subject, const Judgement& judgement)
      : match_(match), script_(subject.script), judgement_(judgement), program_(link(subject)) {}

  [[nodiscard]] const Program& program() const { return program_; }

  Trace run(const Semantics& semantics, Observer* observer = nullptr) const {
    return execute(program_, script_, semantics,
                   {.follow = &judgement_.actual, .observer = observer, .event_limit = event_limit()});
  }

  /// Most hypotheses go wrong early, or do not go wrong where the executive did, so the run is compared on the way.
  [[nodiscard]] bool is_reproduced_by(const Semantics& semantics) const {
    Execution run(program_, semantics, {.follow = &judgement_.actual, .event_limit = event_limit()});
    run.advance(script_.initial);
    const int differing = judgement_.difference ? judgement_.difference->step.macro : 0;
    for (int done = 1; static_cast<std::size_t>(done) <= script_.steps.size() && !run.halted(); ++done) {
      if (done == differing || std::has_single_bit(static_cast<unsigned>(done))) {
        Trace so_far = run.trace();
        so_far.ending = Ending::Limit;
        so_far.stop = {done + 1, 0};
        if (compare_traces(so_far, judgement_.actual, match_.at_most).difference) {
          return false;
        }
      }
      run.advance(script_.steps[static_cast<std::size_t>(done) - 1]);
    }
    run.finish();
    return reproduces(run.trace());
  }

  [[nodiscard]] bool reproduces(const Trace& trace) const {
    return ends_alike(trace) && !compare_traces(trace, judgement_.actual, match_.at_most).difference;
  }

 private:
  [[nodiscard]] std::size_t event_limit() const {
    return mutant_event_limit(judgement_.actual) + judgement_.expected.events.size();
  }

  /// Traces are compared only as far as both go, so a run that halts early would agree with anything.
  [[nodiscard]] bool ends_alike(const Trace& trace) const {
    const Trace& actual = judgement_.actual;
    const bool shows_difference =
        judgement_.difference && (trace.ending == Ending::Quiescent || trace.stop > judgement_.difference->step);
    switch (trace.ending) {
      case Ending::Undefined:
        return shows_difference;
      case Ending::Endless:
      case Ending::Limit:
        return actual.ending == Ending::Endless || actual.ending == Ending::Limit ||
               (actual.ending == Ending::CutShort && (shows_difference || judgement_.verdict == Verdict::Hang));
      default:
        return actual.ending == Ending::CutShort ? shows_difference : trace.ending == actual.ending;
    }
  }

  const Match& match_;
  const Script& script_;
  const Judgement& judgement_;
  Program program_;
};

/// What a document or another release does is likelier than any slip. Of two slips that fit, the narrower is the
/// likelier: the wider would mostly have shown in some other way. Those of operators and of the policy show only in
/// special cases, and count as the narrowest.
std::vector<Mutant> ranked_hypotheses(const Match& match, const Semantics& model) {
  std::vector<Mutant> hypotheses;
  for (Variant& variant : named_hypotheses(match, model)) {
    hypotheses.push_back({.variant = std::move(variant)});
  }
  std::multimap<double, Mutant> by_footprint;
  for (Mutant& mutant : all_mutants(model)) {
    const double width = footprint(mutant, model);
    by_footprint.emplace(width, std::move(mutant));
  }
  for (auto& entry : by_footprint) {
    hypotheses.push_back(std::move(entry.second));
  }
  return hypotheses;
}

/// The judge refers to the match, so they stay together in one place.
struct Rehearsal {
  explicit Rehearsal(Match given) : match(std::move(given)), judge(match) {}

  /// Empty unless the case gives a new finding.
  std::string symptom(const Case& subject) {
    try {
      const Judgement judgement = judge.judge(subject);
      return is_finding(judgement.verdict) && judgement.known.empty() ? judgement.signature : "";
    } catch (const InputError&) {
      return "";
    }
  }

  Match match;
  Judge judge;
};

}  // namespace

Explainer::Explainer(const Match& match)
    : match_(match),
      model_(match.model()),
      hypotheses_(ranked_hypotheses(match, model_)),
      trial_(std::make_unique<ExplanationTrial>(match, model_)) {}

Explainer::~Explainer() = default;

const Mutant* Explainer::hypothesis_of(const Explanation& explanation) const {
  const auto found =
      std::ranges::find_if(hypotheses_, [&](const Mutant& each) { return each.variant.name == explanation.variant; });
  return found != hypotheses_.end() ? &*found : nullptr;
}

std::vector<Explanation> Explainer::confirmed(std::vector<Explanation> explanations, Judge& judge) const {
  const std::scoped_lock lock(trial_mutex_);
  std::erase_if(explanations, [&](const Explanation& explanation) {
    const Mutant* hypothesis = hypothesis_of(explanation);
    return hypothesis == nullptr || trial_->refutes(*hypothesis, judge);
  });
  return explanations;
}

std::vector<Explanation> Explainer::explain(const Case& subject, const Judgement& judgement) const {
  return search(subject, judgement, nullptr);
}

std::vector<Explanation> Explainer::explain(const Case& subject, const Judgement& judgement,
                                            const std::vector<std::string>& among) const {
  return search(subject, judgement, &among);
}

std::vector<Explanation> Explainer::search(const Case& subject, const Judgement& judgement,
                                           const std::vector<std::string>* among) const {
  if (!is_finding(judgement.verdict) || judgement.verdict == Verdict::Rejected || defect_of(subject) != nullptr) {
    return {};
  }
  const Reenactment reenactment(match_, subject, judgement);
  MutantReach reach(reenactment.program(), model_);
  if (reenactment.reproduces(reenactment.run(model_, &reach))) {
    return {};
  }
  std::vector<Explanation> explanations;
  for (const Mutant& hypothesis : hypotheses_) {
    const Variant& variant = hypothesis.variant;
    if (reach.reaches(hypothesis) && (among == nullptr || std::ranges::count(*among, variant.name) > 0) &&
        reenactment.is_reproduced_by(with_variant(model_, variant))) {
      explanations.push_back({variant.name, "behaves as if " + variant.description});
    }
  }
  return explanations;
}

std::vector<Explanation> explain(const Match& match, const Case& subject, const Judgement& judgement) {
  return Explainer(match).explain(subject, judgement);
}

std::vector<Explanation> common_explanations(std::vector<Explanation> explanations,
                                             const std::vector<Explanation>& others) {
  std::erase_if(explanations, [&](const Explanation& explanation) {
    return std::ranges::count(others, explanation.variant, &Explanation::variant) == 0;
  });
  return explanations;
}

std::function<bool(const Case&)> Explainer::predict_failure(const Case& subject,
                                                            const std::vector<Explanation>& explanations) const {
  const Mutant* hypothesis = explanations.empty() ? nullptr : hypothesis_of(explanations.front());
  if (hypothesis == nullptr) {
    return {};
  }
  Match imitation = model_match(with_variant(model_, hypothesis->variant), match_.semantics);
  imitation.expectations = match_.expectations;
  imitation.catalogue = match_.catalogue;
  imitation.at_most = match_.at_most & match_.executive_identity.shows & match_.against_identity.shows;
  const auto rehearsal = std::make_shared<Rehearsal>(std::move(imitation));
  std::string symptom = rehearsal->symptom(subject);
  if (symptom.empty()) {
    return {};
  }
  return [rehearsal, symptom = std::move(symptom)](const Case& candidate) {
    return rehearsal->symptom(candidate) == symptom;
  };
}

}  // namespace plexdiff
