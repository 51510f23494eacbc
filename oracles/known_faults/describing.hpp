// What the files of `faults/` write a fault with.
#pragma once

#include <algorithm>

#include "judge/known_fault.hpp"
#include "known_faults/terms.hpp"
#include "semantics/run/evaluate.hpp"

namespace plexdiff::faults {

using run::Change;
using run::Evaluator;
using run::Redex;
using run::Run;
using run::Transition;
using Edit = std::function<void(Semantics&)>;

/// The hook of one fault, or of a family whose members share their state.
template <class Self>
class FaultHook : public run::HookBase<Self> {
 public:
  /// Hide these two to be called before or after other hooks, or to stay out of a run.
  static constexpr int order = 0;
  static bool is_needed(const Run& /*run*/) { return true; }

  /// Whether that member of the family is switched on.
  [[nodiscard]] bool has(std::string_view fault) const { return std::ranges::count(*switches, fault) > 0; }

  const std::vector<std::string>* switches = nullptr;

 protected:
  const Uses& uses(const Program& program) {
    uses_ = uses_ ? uses_ : std::make_shared<const Uses>(program);
    return *uses_;
  }

  /// For a trigger that holds when the term is evaluated.
  void mark_term(const Evaluator& evaluator, std::string_view fault, Index term, bool changed = false) {
    if (!evaluator.is_quiet()) {
      evaluator.run().mark(fault, uses(evaluator.run().program).site_of(term), changed);
    }
  }

  /// Gives the term the faulty value, and leaves a mark if the whole expression then has another value too.
  void revise(const Evaluator& evaluator, std::string_view fault, Index term, Value& value, Value faulty) {
    if (!is_identical(value, faulty) && !evaluator.is_quiet() &&
        changes_expression(evaluator, uses(evaluator.run().program).root_of(term))) {
      mark_term(evaluator, fault, term, true);
    }
    value = std::move(faulty);
  }

 private:
  std::shared_ptr<const Uses> uses_;
};

/// Switches on one fault of the hook's family.
template <class Family>
Edit with_hook(std::string_view fault) {
  const auto make = [](Run& run, const HookSource& source) -> std::unique_ptr<run::Hook> {
    if (!Family::is_needed(run)) {
      return nullptr;
    }
    auto hook = std::make_unique<Family>();
    hook->switches = &source.switches;
    return hook;
  };
  return [source = HookSource{typeid(Family).name(), Family::order, {std::string(fault)}, make}](Semantics& semantics) {
    add_hook(semantics, source);
  };
}

/// A fault whose effect is another behaviour. `words` completes "behaves as if", and `source` is what it contradicts.
KnownFault behaviour(std::string_view name, std::string words, std::string source, const Edit& edit);

template <class Family>
KnownFault behaviour(std::string_view name, std::string words, std::string source) {
  return behaviour(name, std::move(words), std::move(source), with_hook<Family>(name));
}

/// A fault that ends the run where its hook leaves a mark.
template <class Family>
KnownFault stop(std::string_view name, const std::vector<Stop>& stops) {
  return {.name = std::string(name), .in_run = with_hook<Family>(name), .stops = stops};
}

/// Takes the variable out of those to be initialized, and leaves a mark if it would have got another value.
void leave_uninitialized(const Run& run, Index variable, std::vector<Index>& variables, std::string_view fault,
                         Site site);

/// A fault for which a plan is refused, with one of the messages.
KnownFault refusal(std::string_view name, std::initializer_list<const char*> messages,
                   std::function<std::vector<Site>(const Case&, const Program&)> trigger);

}  // namespace plexdiff::faults
