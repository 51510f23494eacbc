#include "judge/witnesses.hpp"

#include <algorithm>

namespace plexdiff {
namespace {

/// Lets one run of the executive be judged under several sets of expectations.
class RepeatedRun final : public Oracle {
 public:
  RepeatedRun(Oracle& executive, std::optional<OracleRun>& run) : executive_(executive), run_(run) {}

  Identity identity() override { return executive_.identity(); }
  OracleRun run(const Job& job) override { return run_ ? *run_ : run_.emplace(executive_.run(job)); }

 private:
  Oracle& executive_;
  std::optional<OracleRun>& run_;
};

class WitnessTrial {
 public:
  explicit WitnessTrial(const Match& match)
      : match_(match), executive_(match.executive()), trial_(model_match(match.semantics, match.semantics)) {
    trial_.executive = [this] { return std::make_unique<RepeatedRun>(*executive_, run_); };
    trial_.executive_identity = match.executive_identity;
    trial_.catalogue = match.catalogue;
    own_trial_ = match;
    own_trial_.executive = trial_.executive;
  }

  WitnessResult result_for(const Expectation& expectation, const std::vector<Case>& witnesses) {
    // An executive that hangs on everything would otherwise take a time limit for each witness.
    constexpr int most_hangs = 2;
    WitnessResult result{expectation.name, expectation.note};
    for (const Case& witness : witnesses) {
      if (hangs_ < most_hangs && result.presence != Presence::Shown && trial_.missing_for(witness).empty()) {
        try_one(expectation, witness, result);
      }
    }
    return result;
  }

 private:
  /// A witness may need another fault before it comes to its own, so it is also judged with all the others.
  void try_one(const Expectation& expectation, const Case& witness, WitnessResult& result) {
    run_.reset();
    for (const Expectations& listed : {alone(expectation), match_.expectations}) {
      Match& trial = expectation.witness.empty() ? trial_ : own_trial_;
      trial.expectations = listed;
      Judgement judgement;
      try {
        judgement = Judge(trial).judge(witness, {.patience = Patience::Once});
      } catch (const InputError&) {
        continue;  // Its script answers a request that is not made in this dialect, or without those faults.
      }
      if (run_ && run_->status == RunStatus::Unsupported) {
        return;
      }
      if (std::ranges::any_of(judgement.known,
                              [&](const std::string& name) { return has_same_cause(expectation, name); })) {
        result = {expectation.name, expectation.note, Presence::Shown, witness};
        break;
      }
      if (!is_finding(judgement.verdict) || !judgement.known.empty()) {
        result.presence = Presence::Fixed;
        break;
      }
      result.presence = Presence::Otherwise;
      result.message = judgement.message;
      result.witness = witness;
    }
    hangs_ = run_ && run_->status == RunStatus::TimedOut ? hangs_ + 1 : 0;
  }

  [[nodiscard]] bool has_same_cause(const Expectation& expectation, const std::string& name) const {
    const KnownFault* fault = match_.fault_of(expectation);
    const KnownFault* other = match_.fault_of(*std::ranges::find(match_.expectations, name, &Expectation::name));
    return name == expectation.name || (fault != nullptr && other != nullptr &&
                                        (fault == other || (!fault->cause.empty() && fault->cause == other->cause)));
  }

  [[nodiscard]] Expectations alone(const Expectation& expectation) const {
    Expectations listed;
    std::ranges::copy_if(match_.expectations, std::back_inserter(listed),
                         [&](const Expectation& other) { return has_same_cause(expectation, other.name); });
    return listed;
  }

  const Match& match_;
  std::unique_ptr<Oracle> executive_;
  std::optional<OracleRun> run_;
  /// A witness that ships is compared in full with the reference, and a user's own as it was when it was found.
  Match trial_;
  Match own_trial_;
  int hangs_ = 0;
};

}  // namespace

void try_witnesses(Match& match, const WitnessSource& witnesses_of, Listing listing) {
  if (match.expectations.empty()) {
    return;
  }
  WitnessTrial trial(match);
  Expectations in_force;
  for (const Expectation& expectation : match.expectations) {
    const Presence presence =
        match.witnesses.emplace_back(trial.result_for(expectation, witnesses_of(expectation))).presence;
    const bool has_trigger = match.fault_of(expectation) != nullptr;
    if (presence == Presence::Shown || (presence == Presence::Untried && !has_trigger) ||
        (presence == Presence::Otherwise && has_trigger && listing == Listing::ForThisExecutive)) {
      in_force.push_back(expectation);
    }
  }
  match.expectations = std::move(in_force);
}

}  // namespace plexdiff
