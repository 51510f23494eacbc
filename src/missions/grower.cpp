#include "missions/grower.hpp"

#include <algorithm>
#include <list>

namespace plexdiff::missions {
namespace {

/// How long a script goes on while no node starts or ends for the first time.
struct Patience {
  std::size_t events = 0;
  /// Changes of a state that are meant to get the plan going.
  std::size_t nudges = 0;
};
constexpr Patience usual_patience{1'500, 24};
constexpr Patience great_patience{30'000, 400};

/// A plan that is not quiescent after so many steps without input or progress is taken to be polling.
constexpr std::size_t polling_steps = 12;
/// A plan that only ever sends commands still gets a nudge after so many steps without progress.
constexpr std::size_t steps_between_nudges = 25;

struct Side {
  Side(const Stage& stage, const Semantics& given, World* const* world)
      : semantics(reading_on_demand(given, stage.influence, world)),
        course(stage.influence, semantics),
        run(stage.influence.program, semantics, {.observer = &course, .event_limit = longest_mission_run}) {}

  Semantics semantics;
  Course course;
  Execution run;
};

/// A condition that holds a node up, and what would change it.
struct Holdup {
  Index node = none;
  const View* view = nullptr;
  std::vector<Wish> wishes;
  /// The lowest goes first.
  std::size_t turn = 0;
};

class Grower {
 public:
  Grower(const Stage& stage, const Recipe& recipe, Dice& dice)
      : stage_(stage),
        program_(stage.influence.program),
        recipe_(recipe),
        dice_(dice),
        patience_(recipe.persistent ? great_patience : usual_patience),
        world_(stage, dice, recipe.usual, recipe.varied),
        aim_(recipe.aim),
        nudges_(program_.nodes.size()),
        answered_(program_.nodes.size()) {
    for (const Semantics* semantics : stage.sides) {
      sides_.emplace_back(stage, *semantics, &supplier_);
    }
    if (!dice_.one_in(4)) {
      departure_lifetime_ = dice_.one_of<std::size_t>({0, 3, 12, 40, 150});
    }
  }

  Grown grow() {
    if (recipe_.start) {
      replay(*recipe_.start);
    }
    supplier_ = &world_;
    for (bool first = true; !sides_.empty() && !is_exhausted(); first = false) {
      if (first) {
        settle_usual_values();
      }
      compose_step();
      if (first) {
        give_constant_states();
      }
      if (!world_.has_events() && steps_ > 0 && is_quiescent() && !is_late_) {
        break;
      }
      take_step();
    }
    while (!script_.steps.empty() && script_.steps.back().empty()) {
      script_.steps.pop_back();
    }
    return {std::move(script_), world_.usual()};
  }

 private:
  [[nodiscard]] const View& view() const { return sides_.front().run.view(); }

  [[nodiscard]] bool is_quiescent() const {
    return std::ranges::all_of(sides_, [](const Side& side) { return side.run.quiescent(); });
  }

  [[nodiscard]] bool is_exhausted() const {
    const auto is_done = [&](const Side& side) {
      return std::ranges::all_of(program_.roots, [&](const Program::Root& root) {
        return side.run.view().state_of(root.node) == NodeState::Finished;
      });
    };
    const std::size_t events = sides_.front().run.trace().events.size();
    return std::ranges::all_of(sides_, is_done) || events > events_at_progress_ + patience_.events ||
           nudges_since_progress_ > patience_.nudges || steps_ > step_of_progress_ + patience_.events ||
           events > longest_mission_run / 2;
  }

  void replay(const Script& start) {
    script_ = start;
    script_.origin = {};
    world_.observe(start.initial);
    advance(start.initial);
    for (const ScriptStep& step : start.steps) {
      world_.observe(step);
      advance(step);
    }
    if (!sides_.empty()) {
      note_progress();
      starts_before_ = aim_ ? sides_.front().course.nodes[aim_->node].starts.size() : 0;
    }
  }

  void advance(const ScriptStep& events) {
    for (Side& side : sides_) {
      side.run.advance(events);
    }
    ++steps_;
    sides_.remove_if([](const Side& side) { return side.run.halted(); });
  }

  /// The states that the plan reads for the first time join the step afterwards.
  void take_step() {
    const bool initial = steps_ == 0;
    ScriptStep step = world_.step();
    quiet_steps_ = step.empty() ? quiet_steps_ + 1 : 0;
    advance(step);
    step = world_.take_step();
    if (initial) {
      script_.initial = std::move(step);
    } else {
      script_.steps.push_back(std::move(step));
    }
    if (!sides_.empty() && total_progress() != progress_) {
      note_progress();
    }
  }

  [[nodiscard]] std::size_t total_progress() const {
    std::size_t sum = 0;
    for (const Side& side : sides_) {
      sum += side.course.progress;
    }
    return sum;
  }

  void note_progress() {
    progress_ = total_progress();
    events_at_progress_ = sides_.front().run.trace().events.size();
    step_of_progress_ = steps_;
    nudges_since_progress_ = 0;
    quiet_steps_ = 0;
  }

  /// In the usual world, checks pass and nothing is cut short.
  void settle_usual_values() {
    using enum Condition;
    for (const Condition condition : {Invariant, Pre, Post, Exit, Repeat}) {
      for (Index node = 0; node < program_.nodes.size() && !recipe_.varied; ++node) {
        Steering steering(stage_.influence, view(), Horizon::Later);
        steering.want(node, condition, condition != Exit && condition != Repeat);
        for (const Wish& wish : steering.wishes) {
          world_.prefer(wish, view());
        }
      }
    }
  }

  void give_constant_states() {
    for (const Index lookup : stage_.influence.lookups()) {
      if (const auto state =
              stage_.influence.names_one_state(lookup) ? world_.state_of(lookup, view()) : std::nullopt) {
        world_.read(lookup, *state);
      }
    }
  }

  void compose_step() {
    is_late_ = false;
    const bool at_rest = is_quiescent() || quiet_steps_ >= polling_steps;
    const std::vector<Wish> wishes = pursue_aim();
    if (steps_ == 0 || (recipe_.waits_for_quiescence && !at_rest)) {
      return;
    }
    world_.restore(false);
    find_requests();
    const bool answering = answer_requests(wishes);
    if (dice_.chance(recipe_.noise)) {
      change_some_state();
    }
    const bool overdue = (steps_ - step_of_progress_) % steps_between_nudges == steps_between_nudges - 1;
    const bool stands_still = at_rest && !answering && !world_.has_events();
    if ((stands_still || overdue) && !nudge() && stands_still) {
      aim_.reset();
      world_.restore(true);
    }
  }

  /// Sets the states that the aim needs, and gives the answers that it needs.
  std::vector<Wish> pursue_aim() {
    if (!aim_) {
      return {};
    }
    const NodeCourse& course = sides_.front().course.nodes[aim_->node];
    if (static_cast<int>(steps_) >= aim_->until || (!aim_->condition && course.starts.size() > starts_before_)) {
      aim_.reset();
      return {};
    }
    Steering steering(stage_.influence, view(), Horizon::Later, recipe_.variant);
    if (aim_->condition) {
      steering.want(program_.nodes[aim_->node].conditions[*aim_->condition], aim_->wanted);
    } else {
      steering.want_start(aim_->node);
    }
    world_.prolong();
    for (const Wish& wish : steering.wishes) {
      if (wish.kind == Input::State) {
        world_.grant(wish, view(), departure_lifetime_);
      }
    }
    return std::move(steering.wishes);
  }

  /// Those that a script can answer, and that every side has made.
  void find_requests() {
    requests_ = sides_.front().run.open_requests();
    std::erase_if(requests_, [&](const OpenRequest& request) {
      const NodeState state = view().state_of(request.node);
      const bool listens = state == NodeState::Executing || state == NodeState::Finishing ||
                           (state == NodeState::Failing && request.kind >= Input::AbortAck);
      const bool current =
          request.awaited || (request.kind == Input::Ack && answered_[request.node] == request.subject);
      return !listens || !current || request.ambiguous || !stage_.obstacle_to(request.subject).empty();
    });
    for (auto side = std::next(sides_.begin()); side != sides_.end() && !requests_.empty(); ++side) {
      const std::vector<OpenRequest> others = side->run.open_requests();
      std::erase_if(requests_, [&](const OpenRequest& request) {
        return std::ranges::none_of(others, [&](const OpenRequest& other) {
          return other.node == request.node && other.kind == request.kind && other.awaited == request.awaited &&
                 !other.ambiguous && same_call(other.subject, request.subject);
        });
      });
    }
  }

  /// Whether it has answered something, or will.
  bool answer_requests(const std::vector<Wish>& for_aim) {
    bool answering = false;
    for (const OpenRequest& request : requests_) {
      if (!request.awaited) {
        continue;
      }
      // A late result would find its node gone, so only the handle is ever late.
      if (request.kind != Input::Result && dice_.chance(4 * recipe_.noise)) {
        answering = is_late_ = true;
        continue;
      }
      Steering own(stage_.influence, view(), Horizon::Later, recipe_.variant);
      const bool fails = dice_.chance(recipe_.noise);
      if (!fails) {
        own.want(request.node, Condition::Post, true);
        own.want(request.node, Condition::End, true);
      }
      own.wishes.insert(own.wishes.end(), for_aim.begin(), for_aim.end());
      answering = answer(request, own.wishes, fails) || answering;
    }
    return answering;
  }

  /// Of the wishes for this request, the last counts.
  bool answer(const OpenRequest& request, const std::vector<Wish>& wishes, bool fails) {
    ScriptEvent event{request.kind, request.subject};
    if (request.kind == Input::Result) {
      event.type = request.type;
      event.value = world_.result(request, wishes, fails || (recipe_.varied && dice_.one_in(2)));
      return event.value.known() && world_.add(std::move(event));
    }
    if (request.kind == Input::Ack) {
      using enum CommandHandle;
      event.type = Type::String;
      event.value = Value{fails ? dice_.one_of({Failed, Failed, Denied, Accepted, SentToSystem}) : Success};
      for (const Wish& wish : wishes) {
        event.value = wish.kind == Input::Ack && wish.source == request.node ? wish.value : event.value;
      }
      answered_[request.node] = request.subject;
    } else if (request.kind == Input::AbortAck) {
      event.value = Value{!fails};
    }
    return world_.add(std::move(event));
  }

  void change_some_state() {
    const std::vector<Index>& lookups = stage_.influence.lookups();
    const Index lookup = lookups.empty() ? none : dice_.pick(lookups);
    if (const auto state = lookup != none ? world_.state_of(lookup, view()) : std::nullopt) {
      const Value later{view().value_of(lookup).number().value_or(0) + 1};
      const Value value = is_clock(*state) ? later : dice_.one_in(8) ? Value{} : world_.random_state(lookup, *state);
      world_.grant({Input::State, lookup, value}, view(), departure_lifetime_);
    }
  }

  void add_holdups(const View& side, Index node, std::vector<Holdup>& holdups) const {
    const auto consider = [&](Condition condition, bool wanted, std::size_t delay) {
      if (!stage_.influence.reaches(program_.nodes[node].conditions[condition])) {
        return;
      }
      Steering steering(stage_.influence, side, Horizon::Now, recipe_.variant + nudges_[node]);
      if (steering.want(node, condition, wanted) && !steering.wishes.empty()) {
        holdups.push_back({node, &side, std::move(steering.wishes), nudges_[node] + delay});
      }
    };
    const NodeState state = side.state_of(node);
    if (state == NodeState::Waiting) {
      consider(Condition::Start, true, 0);
    } else if (state == NodeState::Executing) {
      consider(Condition::End, true, 0);
    }
    if (state == NodeState::Inactive || state == NodeState::Finished) {
      return;
    }
    // A loop is ended only when going round it brings nothing new, and a node is cut short only as a last resort.
    if (state == NodeState::IterationEnded || (nudges_since_progress_ > 0 && has_repeat(node)) || !is_quiescent()) {
      consider(Condition::Repeat, false, 1);
      if (has_repeat(node)) {
        consider(Condition::Skip, true, 1);
      }
    }
    if (nudges_since_progress_ > patience_.nudges / 2) {
      consider(Condition::Exit, true, 0);
    }
  }

  [[nodiscard]] bool has_repeat(Index node) const { return program_.nodes[node].conditions[Condition::Repeat] != none; }

  [[nodiscard]] std::optional<double> deadline_in(const Wish& wish, const View& side) const {
    const std::optional<Call> state = wish.kind == Input::State ? world_.state_of(wish.source, side) : std::nullopt;
    return state && is_clock(*state) ? wish.value.number() : std::nullopt;
  }

  /// Gives one node what it is waiting for. Nodes take turns, so that a monitor cannot starve the rest.
  bool nudge() {
    std::vector<Holdup> holdups;
    for (const Side& side : sides_) {
      for (Index node = 0; node < program_.nodes.size(); ++node) {
        add_holdups(side.run.view(), node, holdups);
      }
    }
    double next_deadline = HUGE_VAL;
    for (Holdup& holdup : holdups) {
      constexpr std::size_t lots = 16;
      holdup.turn = holdup.turn * lots + dice_.below(lots);
      for (const Wish& wish : holdup.wishes) {
        next_deadline = std::min(next_deadline, deadline_in(wish, *holdup.view).value_or(HUGE_VAL));
      }
    }
    std::ranges::stable_sort(holdups, {}, &Holdup::turn);
    const auto granted = std::ranges::find_if(holdups, [&](const Holdup& one) { return grant(one, next_deadline); });
    if (granted == holdups.end()) {
      return false;
    }
    ++nudges_[granted->node];
    ++nudges_since_progress_;
    return true;
  }

  bool grant(const Holdup& holdup, double next_deadline) {
    // What starts a repeating node must not last, or the node would go round for ever.
    const bool passing = has_repeat(holdup.node) && holdup.view->state_of(holdup.node) == NodeState::Waiting;
    const auto lifetime = passing ? std::optional(dice_.one_of<std::size_t>({0, 3, 12})) : std::nullopt;
    bool changed = false;
    for (Wish wish : holdup.wishes) {
      if (recipe_.keeps_deadlines && deadline_in(wish, *holdup.view)) {
        wish.value = Value{next_deadline};
      }
      const auto request = std::ranges::find_if(
          requests_, [&](const OpenRequest& open) { return open.kind == wish.kind && open.node == wish.source; });
      changed = (wish.kind == Input::State ? world_.grant(wish, *holdup.view, lifetime)
                                           : request != requests_.end() && answer(*request, {wish}, false)) ||
                changed;
    }
    return changed;
  }

  const Stage& stage_;
  const Program& program_;
  const Recipe& recipe_;
  Dice& dice_;
  Patience patience_;
  World world_;
  /// The world, once the given start of the script is over.
  World* supplier_ = nullptr;
  /// Those that have not halted.
  std::list<Side> sides_;
  Script script_;
  std::optional<Aim> aim_;
  std::size_t starts_before_ = 0;
  /// For how many steps a state keeps a value that is not its usual one; without it, for good.
  std::optional<std::size_t> departure_lifetime_;
  std::vector<OpenRequest> requests_;
  /// An answer has been put off in this step.
  bool is_late_ = false;
  /// By node: how often it was nudged, and the last command that got a handle.
  std::vector<std::size_t> nudges_;
  std::vector<Call> answered_;
  std::size_t steps_ = 0;
  std::size_t quiet_steps_ = 0;
  std::size_t progress_ = 0;
  std::size_t step_of_progress_ = 0;
  std::size_t events_at_progress_ = 0;
  std::size_t nudges_since_progress_ = 0;
};

}  // namespace

Grown grow_mission_script(const Stage& stage, const Recipe& recipe, Dice& dice) {
  return Grower(stage, recipe, dice).grow();
}

}  // namespace plexdiff::missions
