// The points at which a variant that no edit of a table expresses can change a run. The language itself has no hooks.
#pragma once

#include <memory>
#include <span>
#include <type_traits>

#include "semantics/run/updates.hpp"
#include "semantics/run/wiring.hpp"

namespace plexdiff::run {

class Evaluator;
struct Run;

/// One for each of a hook's functions.
enum class Point : std::uint8_t {
  BeginMicroStep,
  Choose,
  Chosen,
  Initialize,
  Reduced,
  Moved,
  Admit,
  Write,
  Report,
  Arbitrate,
  Value,
  Signal,
  Hold,
  Read,
  Deliver,
  Foresee,
  Changed,
  Wakes,
  Halted,
  Finish
};
inline constexpr std::size_t point_count = index_of(Point::Finish) + 1;

/// Each run has hooks of its own, which keep their own state. Derive from `HookBase`, and override what is needed.
class Hook {
 public:
  virtual ~Hook() = default;
  [[nodiscard]] virtual std::unique_ptr<Hook> clone() const = 0;
  /// `other` is a clone from an earlier step.
  [[nodiscard]] virtual bool has_state_of(const Hook& other) const = 0;
  [[nodiscard]] virtual EnumSet<Point> points() const = 0;

  // The micro step, in this order.
  virtual void begin_micro_step(Run& /*run*/) {}
  /// May change or take out redexes, before those that have to wait are taken out.
  virtual void choose(Run& /*run*/, std::vector<Redex>& /*redexes*/) {}
  /// These will move.
  virtual void chosen(Run& /*run*/, std::span<const Redex> /*redexes*/) {}
  /// May change which variables the rule gives their initial values.
  virtual void initialize(const Run& /*run*/, Index /*node*/, const Rule& /*rule*/, std::vector<Index>& /*variables*/) {
  }
  /// May change the transition, before any of this step is applied.
  virtual void reduced(Run& /*run*/, Transition& /*transition*/) {}
  /// The node has its new state. Its action has not been posted, and it has released nothing.
  virtual void moved(Run& /*run*/, Transition& /*transition*/, NodeState /*from*/) {}

  // Actions.
  /// May have the write recorded but not made, before its place is checked.
  virtual void admit(Run& /*run*/, const Write& /*write*/, const Place& /*place*/, bool& /*does*/) {}
  virtual void write(Run& /*run*/, const Write& /*write*/, Place& /*place*/, Value& /*value*/) {}
  /// The write has been made. May change what the trace says of it.
  virtual void report(Run& /*run*/, const Write& /*write*/, Event& /*event*/) {}
  /// May change which of the commands are granted.
  virtual void arbitrate(Run& /*run*/, std::span<const Index> /*commands*/, std::vector<bool>& /*granted*/) {}

  // Evaluation.
  /// Asked once for each term: whether `revise_value` is to be called for it.
  [[nodiscard]] virtual bool revises(const Run& /*run*/, Index /*term*/) const { return false; }
  virtual void revise_value(const Evaluator& /*evaluator*/, Index /*term*/, Value& /*value*/) {}
  /// The evaluation of a term that the hook revises has halted. May give it a value all the same.
  virtual void recover(const Evaluator& /*evaluator*/, Index /*term*/, std::optional<Value>& /*value*/) {}
  virtual void revise_signal(const Evaluator& /*evaluator*/, Index /*node*/, Signal /*signal*/, Truth& /*truth*/) {}

  // Lookups that keep their value.
  /// The lookup's condition becomes active, or ceases to be. `counts` says whether that starts or stops the lookup.
  virtual void hold(Run& /*run*/, Index /*node*/, const Wiring::HeldLookup& /*held*/, bool /*active*/,
                    bool& /*counts*/) {}
  virtual void read(Run& /*run*/, Index /*term*/, Reading& /*reading*/) {}

  // The outside, and the scheduler.
  /// Before the event takes effect. `node` is the one that it answers, or `none`.
  virtual void deliver(Run& /*run*/, const ScriptEvent& /*event*/, Index /*node*/) {}
  [[nodiscard]] virtual bool would_mark(const Run& /*run*/, const ScriptEvent& /*event*/, Index /*node*/) const {
    return false;
  }
  virtual void changed(Run& /*run*/, const Change& /*change*/) {}
  /// May keep a change from waking the node.
  virtual void wakes(Run& /*run*/, Index /*node*/, Wake /*cause*/, bool& /*does*/) {}
  /// The run has ended early, as its trace says.
  virtual void halted(Run& /*run*/) {}
  /// The run has ended, quiescent.
  virtual void finish(Run& /*run*/) {}
};

/// Supplies what follows from the class `Self`, whose functions must be public. If it has a public member `state`, a
/// run is endless only if that comes round too.
template <class Self>
class HookBase : public Hook {
 public:
  [[nodiscard]] std::unique_ptr<Hook> clone() const override { return std::make_unique<Self>(self()); }

  [[nodiscard]] bool has_state_of([[maybe_unused]] const Hook& other) const override {
    if constexpr (requires(Self hook) { hook.state; }) {
      return self().state == static_cast<const Self&>(other).state;
    }
    return true;
  }

  [[nodiscard]] EnumSet<Point> points() const override {
    const std::array<bool, point_count> overridden{overrides(&Self::begin_micro_step),
                                                   overrides(&Self::choose),
                                                   overrides(&Self::chosen),
                                                   overrides(&Self::initialize),
                                                   overrides(&Self::reduced),
                                                   overrides(&Self::moved),
                                                   overrides(&Self::admit),
                                                   overrides(&Self::write),
                                                   overrides(&Self::report),
                                                   overrides(&Self::arbitrate),
                                                   overrides(&Self::revise_value),
                                                   overrides(&Self::revise_signal),
                                                   overrides(&Self::hold),
                                                   overrides(&Self::read),
                                                   overrides(&Self::deliver),
                                                   overrides(&Self::would_mark),
                                                   overrides(&Self::changed),
                                                   overrides(&Self::wakes),
                                                   overrides(&Self::halted),
                                                   overrides(&Self::finish)};
    EnumSet<Point> points;
    for (std::size_t point = 0; point < point_count; ++point) {
      if (overridden[point]) {
        points.insert(static_cast<Point>(point));
      }
    }
    return points;
  }

 private:
  [[nodiscard]] const Self& self() const { return static_cast<const Self&>(*this); }

  template <class Function, class Class>
  static constexpr bool overrides(Function Class::* /*member*/) {
    return !std::is_same_v<Class, Hook>;
  }
};

/// The hooks of one run.
class Hooks {
 public:
  Hooks() = default;
  Hooks(const Hooks& other);
  Hooks& operator=(const Hooks&) = delete;
  ~Hooks() = default;

  /// Makes the hooks of the run's semantics.
  void start(Run& run);

  [[nodiscard]] std::span<Hook* const> at(Point point) const { return by_point_[index_of(point)]; }

  template <class Function, class... Arguments>
  void call(Point point, Function Hook::*function, Arguments&&... arguments) const {
    for (Hook* hook : at(point)) {
      (hook->*function)(arguments...);
    }
  }

  /// The hooks at `Point::Value` that revise the term, as a bit for each.
  [[nodiscard]] std::uint64_t revisers_of(Index term) const { return revisers_.empty() ? 0 : revisers_[term]; }
  [[nodiscard]] bool have_state_of(const Hooks& other) const;

 private:
  void add(std::unique_ptr<Hook> hook);

  std::vector<std::unique_ptr<Hook>> all_;
  std::array<std::vector<Hook*>, point_count> by_point_;
  std::vector<std::uint64_t> revisers_;
};

}  // namespace plexdiff::run
