// Runs a case on two oracles and gives the verdict.
#pragma once

#include "judge/expectations.hpp"
#include "judge/known_fault.hpp"
#include "judge/oracle.hpp"

namespace plexdiff {

/// What an expectation's witness does on an executive.
enum class Presence : std::uint8_t {
  Untried,  ///< it has none, or none that this executive can run
  Shown,
  Fixed,
  Otherwise  ///< it fails, but not as expected
};
template <>
struct Spelling<Presence> {
  static constexpr auto names = spellings("untried", "shown", "fixed", "fails-otherwise");
};

struct WitnessResult {
  std::string name;
  std::string note;
  Presence presence = Presence::Untried;
  /// The case that showed it, or that failed otherwise.
  std::optional<Case> witness;
  /// How it fails otherwise.
  std::string message;
};

/// Two executives and the terms on which they are compared. It is shared by the judges of all threads.
struct Match {
  OracleFactory executive;
  OracleFactory against;
  Identity executive_identity;
  Identity against_identity;
  /// If `against` is the reference, its semantics. Otherwise the executive's dialect, which then only tells which
  /// cases are endless, undefined or open to choice.
  Semantics semantics;
  bool against_reference = true;
  /// Those in force.
  Expectations expectations;
  /// A limit on what is compared.
  Visibility at_most;
  /// All the faults that an expectation may name.
  std::vector<KnownFault> catalogue;
  /// Of each expectation that was given, also those that are not in force since their witness does not show them.
  std::vector<WitnessResult> witnesses;
  /// Sentences on how these terms came about that a reader of the results must see.
  std::vector<std::string> warnings;
  /// Gives small cases of all kinds, on which explanations are put to the test. May be empty.
  std::function<std::vector<Case>()> trial_cases;

  /// The fault of the catalogue that predicts the expectation, or null. An entry of version 1 that describes such a
  /// fault by its variant, or by its name and a text, is taken for that fault.
  [[nodiscard]] const KnownFault* fault_of(const Expectation& expectation) const;
  /// Whether it has neither a trigger nor a model, so that only the text of a message or signature matches it.
  [[nodiscard]] bool is_by_text(const Expectation& expectation) const;
  /// Those of the expectations in force.
  [[nodiscard]] std::vector<KnownFault> faults() const;
  /// `semantics` with the hooks of `faults()`.
  [[nodiscard]] Semantics with_faults() const;
  /// The case that showed the expectation, or null.
  [[nodiscard]] const Case* witness_of(const std::string& name) const;

  /// What both executives and the dialect support.
  [[nodiscard]] Language language() const;
  /// What the case needs beyond that, in words; empty if it can be judged.
  [[nodiscard]] std::string missing_for(const Case& subject) const;
  /// Whether generated cases are to have settings for their interface.
  [[nodiscard]] bool varies_interface() const;
  /// `with_faults()` and every expected variant: the best model of the executive, to grow and repair scripts with.
  [[nodiscard]] Semantics model() const;
};

/// How long an executive is waited for.
enum class Patience : std::uint8_t {
  Full,  ///< a run that times out is tried again with more time
  Once,
  Hasty  ///< see `Job::hasty`
};

struct JudgeOptions {
  /// Whether an expectation counts that has no trigger, and is matched by text alone.
  bool with_texts = true;
  Patience patience = Patience::Full;
};

/// One for each thread. The match must outlive it.
class Judge {
 public:
  explicit Judge(const Match& match);
  ~Judge();
  Judge(const Judge&) = delete;
  Judge& operator=(const Judge&) = delete;

  /// Runs the executive once, and again only after a timeout. Throws InputError if the case is not valid or its script
  /// answers what is never requested, and CannotStart.
  Judgement judge(const Case& subject, const JudgeOptions& options = {});

  /// See `Oracle::stack_of` and `Oracle::commands_for`.
  std::vector<std::string> stack_of(const Case& subject);
  std::string commands_for(const Case& subject);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

/// The semantics as an oracle within this process, for work that needs no isolation, such as scoring mutants.
std::unique_ptr<Oracle> make_model_oracle(Semantics semantics);

/// A match of two semantics within this process.
Match model_match(const Semantics& executive, const Semantics& reference);

}  // namespace plexdiff
