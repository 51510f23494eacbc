// The values of terms and signals in a run's current state.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

enum class Mode : std::uint8_t {
  Normal,
  Unobserved,  ///< the observer is not told
  Quiet,       ///< nor does a hook mark or remember anything
  Plain        ///< nor does a hook revise a value
};

/// All that it computes may throw Halt.
class Evaluator {
 public:
  /// The variables of `pending` have those values, and not the ones in the state.
  explicit Evaluator(const Run& run, std::span<const InitialValue> pending = {}, Mode mode = Mode::Normal)
      : run_(run), pending_(pending), mode_(mode) {}

  [[nodiscard]] const Run& run() const { return run_; }
  [[nodiscard]] bool is_quiet() const { return mode_ >= Mode::Quiet; }
  [[nodiscard]] Evaluator in_mode(Mode mode) const { return Evaluator(run_, pending_, mode); }
  [[nodiscard]] Evaluator at_least(Mode mode) const { return in_mode(std::max(mode, mode_)); }

  [[nodiscard]] Value value(Index index) const;
  /// The same, but an error reads as Unknown.
  [[nodiscard]] Value value_or_unknown(Index index) const;
  /// Of a term that is a function, as one of the given type.
  [[nodiscard]] Value function(const Term& term, Type type) const;
  [[nodiscard]] Truth signal(Index node, Signal signal) const;
  /// The node's own condition, or its default.
  [[nodiscard]] Truth condition(Index node, Condition which) const;
  /// Of a term that is assigned to.
  [[nodiscard]] Place place(Index index) const;
  /// The `call_key` of the state that a lookup names; nothing if its name or an argument is Unknown.
  [[nodiscard]] std::optional<std::string> key(const Term& lookup) const;

 private:
  [[nodiscard]] Value stated_value(Index index) const;
  /// `revisers` has a bit for each hook.
  [[nodiscard]] Value revised_value(Index index, std::uint64_t revisers) const;
  [[nodiscard]] Truth stated_signal(Index node, Signal signal) const;
  [[nodiscard]] const Value& variable(Index index) const;
  [[nodiscard]] Truth inherited(Index node, Condition which, Truth decisive, std::size_t slot) const;
  [[nodiscard]] Value operand_value(const Term& term, std::span<const Value> earlier) const;
  [[nodiscard]] Value element(const Term& term) const;
  [[nodiscard]] Value about_node(const Term& term) const;

  const Run& run_;
  std::span<const InitialValue> pending_;
  Mode mode_;
};

/// Unknown for a lookup that has none. Throws Halt, as for what is undefined, if it cannot be computed.
Value tolerance_of(const Evaluator& evaluator, const Term& lookup);

/// The state's value, whatever the lookup's tolerance.
Value external_value(const Run& run, const Term& lookup, const std::optional<std::string>& key);

/// The element's position. Throws Halt if the array has no such element.
std::size_t checked_index(const Value& array, Integer index);

class RunView final : public View {
 public:
  explicit RunView(const Run& run) : run_(run) {}

  [[nodiscard]] Step step() const override { return run_.step; }
  [[nodiscard]] NodeState state_of(Index node) const override { return run_.state.nodes[node].state; }
  [[nodiscard]] Truth signal(Index node, Signal signal) const override;
  [[nodiscard]] Value value_of(Index term) const override;
  [[nodiscard]] Value variable(Index variable) const override { return run_.state.variables[variable]; }

 private:
  const Run& run_;
};

}  // namespace plexdiff::run
