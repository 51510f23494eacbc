// Works back from the value that a condition should have to the states and answers that would give it that value.
#pragma once

#include "missions/influence.hpp"
#include "semantics/execution.hpp"

namespace plexdiff::missions {

/// A value that the outside should give.
struct Wish {
  /// State, Result or Ack.
  Input kind = Input::State;
  /// The lookup's term, or the command's node.
  Index source = none;
  Value value;
  /// If given, the value is only that of this element.
  std::optional<Integer> element;
};

enum class Horizon : std::uint8_t {
  Now,   ///< what the outside cannot influence must be right already
  Later  ///< it may still come right, unless it is constant
};

class Steering {
 public:
  /// Where there are several ways, `variant` picks one, and the same each time.
  Steering(const Influence& influence, const View& view, Horizon horizon, std::size_t variant = 0)
      : influence_(influence), program_(influence.program), view_(view), horizon_(horizon), variant_(variant) {}

  /// Adds to `wishes` whatever is not yet as the term needs. False, and adds nothing, if it sees no way.
  bool want(Index term, const Value& wanted);
  /// The same for a condition, which the node may lack.
  bool want(Index node, Condition condition, bool wanted);
  /// All that lets a WAITING node start.
  bool want_start(Index node);

  std::vector<Wish> wishes;

 private:
  bool derive(Index index, const Value& wanted);
  bool want_state(Index lookup, Value wanted, std::optional<Integer> element);
  bool want_variable(Index variable, const Value& wanted, std::optional<Integer> element);
  bool want_any(const Term& term, const Value& wanted);
  bool want_comparison(const Term& term, bool wanted);
  bool want_number(Index index, double wanted);
  bool want_outcome(Index node, const Value& wanted);
  bool want_operand(const Term& term, const Value& wanted);
  [[nodiscard]] Value expected(Index index) const;
  [[nodiscard]] Type type_of(Index index) const;
  /// The items, beginning with the one that `variant_` picks.
  [[nodiscard]] std::vector<Index> rotated(std::vector<Index> items) const;

  const Influence& influence_;
  const Program& program_;
  const View& view_;
  Horizon horizon_;
  std::size_t variant_;
  /// The terms that are being worked on, since variables may feed each other.
  std::vector<Index> open_;
  std::size_t effort_ = 0;
};

/// What the outside gives when nothing asks for more.
Value plain_value(const Parameter& type);

}  // namespace plexdiff::missions
