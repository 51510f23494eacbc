// Grows one script for a user's plan, while the plan runs. The world co-operates: it answers each request, and when the
// plan comes to rest it gives what some node is waiting for. A recipe says where it departs from that.
#pragma once

#include "missions/course.hpp"
#include "missions/world.hpp"

namespace plexdiff::missions {

/// What a script tries to bring about.
struct Aim {
  Index node = none;
  /// Without one, that the node executes.
  std::optional<Condition> condition;
  Value wanted;
  /// It is given up after this macro step.
  int until = 0;
};

struct Recipe {
  /// How the script begins. Without it, the initial state is grown too.
  std::optional<Script> start;
  UsualValues usual;
  std::optional<Aim> aim;
  /// See `Steering`.
  std::size_t variant = 0;
  /// States and results have random values, and not those that the plan's checks ask for.
  bool varied = false;
  /// The chance in each step that a state changes for no reason, and that an answer is late or a failure.
  double noise = 0;
  /// Events wait until the plan is quiescent.
  bool waits_for_quiescence = false;
  /// Time stops at every deadline, and does not jump to that of the node whose turn it is.
  bool keeps_deadlines = false;
  /// It goes on for much longer when no node does anything for the first time.
  bool persistent = false;
};

struct Grown {
  Script script;
  UsualValues usual;
};

/// Each answer in the script meets a request that is open on all sides that still run.
Grown grow_mission_script(const Stage& stage, const Recipe& recipe, Dice& dice);

}  // namespace plexdiff::missions
