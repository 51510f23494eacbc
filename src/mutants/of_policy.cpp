// Mutants of the policy: the faults of event-driven executives, and wrong boundaries and priorities.
#include <fmt/format.h>

#include "mutants/hooks.hpp"
#include "mutants/mutants.hpp"

namespace plexdiff {
namespace {

constexpr auto wake_words =
    spellings("a variable is assigned", "a command's result arrives", "an external state changes",
              "a node that it refers to changes state", "a node that it refers to gets an outcome",
              "a command handle changes", "its action or abort is acknowledged", "its parent changes state",
              "a child changes state", "an ancestor's exit condition changes", "an ancestor's invariant changes",
              "an ancestor's end condition changes", "what it waits for is released");

constexpr auto leftover_words = spellings("variables' values", "outcome", "failure type", "command handle",
                                          "timepoints", "acknowledgement", "arguments");

Mutant policy_mutant(std::string family, std::string name, std::string words, std::function<void(Semantics&)> edit) {
  Variant variant{.name = name, .description = std::move(words), .edit = std::move(edit)};
  return {.variant = std::move(variant), .family = std::move(family), .topic = std::move(name)};
}

/// One mutant for each enumerator. `pattern` takes that enumerator's words.
template <class Enum>
void add_faults(std::vector<Mutant>& mutants, void (*switch_on)(Semantics&, Enum), const std::string& family,
                std::string_view pattern,
                const std::array<std::string_view, count_of<Enum>>& words = Spelling<Enum>::names) {
  for (const Enum fault : all_values<Enum>()) {
    mutants.push_back(policy_mutant(family, fmt::format("{}.{}", family, name_of(fault)),
                                    fmt::format(fmt::runtime(pattern), words[index_of(fault)]),
                                    [switch_on, fault](Semantics& edited) { switch_on(edited, fault); }));
  }
}

/// Adds the mutant unless the policy already has that value.
template <class Field>
void add_setting(std::vector<Mutant>& mutants, const Policy& policy, Field Policy::*field, Field value,
                 const std::string& name, const std::string& words) {
  if (policy.*field != value) {
    mutants.push_back(
        policy_mutant("step-policy", name, words, [field, value](Semantics& edited) { edited.policy.*field = value; }));
  }
}

void add_step_boundaries(std::vector<Mutant>& mutants, const Policy& policy) {
  add_setting(mutants, policy, &Policy::writes, Moment::EndOfMacroStep, "writes.at-end-of-macro-step",
              "variables were written at the end of the macro step");
  add_setting(mutants, policy, &Policy::writes, Moment::EndOfMicroStep, "writes.at-end-of-micro-step",
              "variables were written at the end of the micro step");
  mutants.push_back(policy_mutant("step-policy", "writes.at-once",
                                  "variables were written at once, before the other nodes of the micro step read them",
                                  write_at_once));
  for (const Request request : all_values<Request>()) {
    const bool ends = policy.ends_macro_step.contains(request);
    const EnumSet one{request};
    add_setting(mutants, policy, &Policy::ends_macro_step,
                ends ? policy.ends_macro_step - one : policy.ends_macro_step | one,
                fmt::format("macro-step.{}-{}", ends ? "goes-on-after" : "ends-at", name_of(request)),
                fmt::format("a pending {} {} the macro step", name_of(request), ends ? "did not end" : "ended"));
  }
}

void add_priorities(std::vector<Mutant>& mutants, const Policy& policy) {
  add_setting(mutants, policy, &Policy::higher_priority_wins, !policy.higher_priority_wins, "priority.reversed",
              "the worse priority won");
  add_setting(mutants, policy, &Policy::default_priority, Integer{0}, "priority.zero-by-default",
              "a node without a priority had priority 0");
  add_setting(mutants, policy, &Policy::tie, Tie::AnyOrder, "tie.any-order",
              "writers of equal priority wrote one after the other");
  add_setting(mutants, policy, &Policy::tie, Tie::PlanError, "tie.plan-error",
              "writers of equal priority were an error of the plan");
  add_setting(mutants, policy, &Policy::tie, Tie::NeitherWrites, "tie.neither-writes",
              "neither of two writers of equal priority wrote");
}

}  // namespace

std::vector<Mutant> policy_mutants(const Semantics& semantics) {
  const Policy& policy = semantics.policy;
  std::vector<Mutant> mutants;
  add_faults(mutants, miss_wake, "missed-wake", "a node were not woken when {}", wake_words);
  add_faults(mutants, leave_unwatched, "unwatched", "a change of its {} did not wake a node");
  add_faults(mutants, keep_stale, "stale", "a node's {} kept the value that it had when first tested");
  add_faults(mutants, skip_reset, "not-reset", "a node kept its {} from its last iteration", leftover_words);
  add_faults(mutants, skip_release, "not-released", "a node never released a {} that it held");
  add_faults(mutants, share, "not-exclusive", "any number of nodes could hold one {}");
  add_step_boundaries(mutants, policy);
  add_priorities(mutants, policy);
  return mutants;
}

}  // namespace plexdiff
