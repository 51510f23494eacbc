// The outside world of a user's plan: the values of its states and results, and the script step being put together.
#pragma once

#include <utility>

#include "generators/dice.hpp"
#include "missions/steering.hpp"

namespace plexdiff::missions {

/// What stays the same for all scripts of one plan.
struct Stage {
  const Influence& influence;
  const Ranges& ranges;
  /// The semantics on which each script must run. Coverage is that of the first.
  std::vector<const Semantics*> sides;
  /// The executive's scripts can name a command or state that has an array among its arguments.
  bool names_arrays = false;

  /// Why no script can name the call; empty if one can.
  [[nodiscard]] std::string_view obstacle_to(const Call& call) const;
};

/// The value that each state has when nothing is amiss, by `call_key`.
using UsualValues = std::map<std::string, Value>;

class World {
 public:
  /// If `varied`, a state without a usual value gets a random one, and else a plain one.
  World(const Stage& stage, Dice& dice, UsualValues usual, bool varied)
      : stage_(stage), dice_(dice), usual_(std::move(usual)), varied_(varied) {}

  /// Takes note of events that the script already has.
  void observe(const ScriptStep& events);
  /// False if the step has an event for that state or request already.
  bool add(ScriptEvent event);
  [[nodiscard]] bool has_events() const { return !step_.empty(); }
  [[nodiscard]] const ScriptStep& step() const { return step_; }
  /// Ends the step.
  ScriptStep take_step();

  /// Nothing if it names no state now, or none that a script can name.
  [[nodiscard]] std::optional<Call> state_of(Index lookup, const View& view) const;
  /// The state's value. If it has never been given one, it gets its usual one in this step.
  const Value& read(Index lookup, const Call& state);
  /// Makes the wish's value the usual one, unless the state has one.
  void prefer(const Wish& wish, const View& view);
  /// Sets the state. After `lifetime` steps it gets its usual value again; with none, this becomes the usual value.
  /// False if that changes nothing.
  bool grant(const Wish& wish, const View& view, std::optional<std::size_t> lifetime);
  /// Gives the usual value back to each state whose time is up, or to all.
  void restore(bool all);
  /// Puts that off by one step.
  void prolong();

  [[nodiscard]] Value random_state(Index lookup, const Call& state);
  /// What the node's command returns, as far as possible with what is wished for it. Unknown for no result.
  [[nodiscard]] Value result(const OpenRequest& request, const std::vector<Wish>& wishes, bool random);
  [[nodiscard]] const UsualValues& usual() const { return usual_; }

 private:
  struct Known {
    Call call;
    Type type = Type::Any;
    Value value;
    /// The step in which it gets its usual value again.
    std::optional<std::size_t> until;
  };

  [[nodiscard]] Value random_value(const std::string& name, const Parameter& type, const Range* range);
  [[nodiscard]] Value wished_state(const Wish& wish, const Call& state) const;
  const Value& usual_value(Index lookup, const Call& state);

  const Stage& stage_;
  Dice& dice_;
  UsualValues usual_;
  bool varied_;
  std::map<std::string, Known> states_;
  ScriptStep step_;
  std::size_t steps_ = 0;
};

/// The semantics, except that a state with computed arguments gets its value from the world when it is first read. The
/// run is then that of a script which sets the state in that step. `*world` may be null, to leave such states Unknown.
Semantics reading_on_demand(Semantics semantics, const Influence& influence, World* const* world);

}  // namespace plexdiff::missions
