// A fault that an executive is known to have, in the terms that let the judge predict it.
#pragma once

#include "judge/verdict.hpp"
#include "semantics/execution.hpp"

namespace plexdiff {

/// When a fault ends the executive's run, given the step in which its trigger held.
enum class Timing : std::uint8_t {
  AtThatStep,
  FromThatStep,  ///< for a stray pointer, which need not do harm at once
  AtExit         ///< after all else has gone right
};

/// One way in which a fault ends the executive's run.
struct Stop {
  /// Disagree stands for an error of the plan that only one side has or, without a message, for any difference.
  Verdict verdict = Verdict::Crash;
  /// The verdict's message holds this text. It narrows the trigger, and never stands in for it.
  std::string message;
  Timing timing = Timing::AtThatStep;
  /// If given, only executives of this dialect stop so.
  std::string dialect;
};

/// It has a trigger: `in_run` or `in_plan`. Its effect is what the hook of `in_run` changes, or one of `stops`.
struct KnownFault {
  /// Its witness is the corpus case finding-NAME.
  std::string name;
  /// Adds a hook that leaves a `Mark` with the fault's name wherever the trigger holds.
  std::function<void(Semantics&)> in_run;
  /// The sites at which the trigger holds from the moment that their plan is loaded.
  std::function<std::vector<Site>(const Case&, const Program&)> in_plan;
  std::vector<Stop> stops;
  /// What `reference:NAME` runs, if there is such a variant.
  std::optional<Variant> variant;
  /// Faults that have the same text here are ways in which one cause shows by chance. An executive has all or none.
  std::string cause;
};

std::vector<Variant> variants_of(std::span<const KnownFault> faults);

/// The marks of the triggers that are on the plan, each at the step before which its plan is loaded.
std::vector<Mark> plan_marks(std::span<const KnownFault> faults, const Case& subject, const Program& program);

/// Whether the fault can end a run of that dialect with this verdict and message, wherever that is.
bool is_like(const Stop& stop, std::string_view dialect, Verdict verdict, std::string_view message);

/// Whether the executive's run ends when the mark lets it. `predicted` is the run that left the mark.
bool is_on_time(const Stop& stop, const Mark& mark, const Trace& predicted, const Trace& actual);

}  // namespace plexdiff
