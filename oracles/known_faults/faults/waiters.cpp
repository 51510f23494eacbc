// The executive's queue of the nodes that wait for a variable or mutex: release 6's, and release 4.6's.
#include <utility>

#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"
#include "plan/interface.hpp"
#include "semantics/run/agenda.hpp"
#include "semantics/run/choices.hpp"
#include "semantics/run/contention.hpp"
#include "semantics/run/tolerances.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view waiter_is_lost = "waiter-is-lost";
constexpr std::string_view passed_over = "waiters-passed-over";
constexpr std::string_view mutex_kept = "mutex-kept-when-finished";
constexpr std::string_view woken_twice = "waiter-woken-twice";
constexpr std::string_view idle_rival = "idle-rival-blocks";
constexpr std::string_view set_freed = "conflict-set-freed";

/// The condition for which a node that was waiting no longer wants to start.
Site cause_of_leaving(const Run& run, Index node, const Rule* rule) {
  if (rule == nullptr) {
    return {node, Condition::Start};
  }
  const Signal signal = rule->failure == FailureType::PreCondition ? Signal::Pre
                        : rule->guard.empty()                      ? Signal::Skip
                                                                   : rule->guard[0].signal;
  if (is_own_condition(signal)) {
    return {node, static_cast<Condition>(signal)};
  }
  const Condition condition = signal == Signal::AncestorExit  ? Condition::Exit
                              : signal == Signal::AncestorEnd ? Condition::End
                                                              : Condition::Invariant;
  const Truth decisive = condition == Condition::Invariant ? Truth::False : Truth::True;
  Index above = run.program.nodes[node].parent;
  while (above != none && run::RunView(run).signal(above, signal_of(condition)) != decisive) {
    above = run.program.nodes[above].parent;
  }
  return {above != none ? above : node, condition};
}

/// Release 6 has one queue, in the order of priority.
struct PendingQueue : FaultHook<PendingQueue> {
  static bool is_needed(const Run& run) { return run.policy.writers_hold; }

  void begin_micro_step(Run& run) override {
    for (const std::set<Index>* nodes : {&state.queued, &state.lost}) {
      for (const Index node : *nodes) {
        wake(run, node);
      }
    }
  }

  void choose(Run& run, std::vector<Redex>& redexes) override {
    meet_kept_mutexes(run, redexes);
    const bool disturbed = note_departures(run, redexes);
    if (disturbed) {
      mark_unseen_step(run, redexes);
    }
    std::set<Index> queued;
    std::erase_if(redexes, [&](const Redex& redex) {
      const bool lost = state.lost.contains(redex.node);
      if (!lost && !state.queued.contains(redex.node) && !competes(run, redex)) {
        return false;
      }
      queued.insert(redex.node);
      return !is_blocked(run, redex) && is_overlooked(run, redex, lost, disturbed);
    });
    // A node that no longer wants to start may have been passed over too, which no trace shows.
    listening.erase(departure.only);
    listening.insert(queued.begin(), queued.end());
    state.queued = std::move(queued);
    // A node that was passed over is still due to be looked at.
    if (!disturbed) {
      listening = state.queued;
      notices.clear();
      freed.clear();
    }
    for (const Index node : state.queued) {
      // A node that cannot get all that it needs gives back what it has just taken.
      if (disturbed || run.wiring->claims[node].size() > 1) {
        freed.insert(run.wiring->claims[node].begin(), run.wiring->claims[node].end());
      }
    }
  }

  void chosen(Run& run, std::span<const Redex> redexes) override {
    for (const Redex& redex : redexes) {
      state.queued.erase(redex.node);
      state.lost.erase(redex.node);
      notices.erase(redex.node);
      listening.erase(redex.node);
      for (const Index claim : competes(run, redex) ? run.wiring->claims[redex.node] : std::vector<Index>{}) {
        state.given_up.erase(claim);
      }
    }
  }

  /// On the way to FINISHED, mutexes are released only by a node that was WAITING.
  void reduced(Run& run, Transition& transition) override {
    if (transition.rule->target != NodeState::Finished || !has(mutex_kept)) {
      return;
    }
    transition.releases.erase(Holding::Mutex);
    if (run.state.nodes[transition.node].state == NodeState::Waiting) {
      transition.releases.insert(Holding::Mutex);
    }
  }

  void moved(Run& run, Transition& transition, NodeState from) override {
    if (listening.empty()) {
      return;
    }
    note_fresh_lookups(run, run.program.nodes[transition.node], from, transition.rule->target);
    for (const Index claim : run.wiring->claims[transition.node]) {
      if (transition.releases.contains(holding_of(run, claim)) && run.state.holders[claim] == transition.node) {
        freed.insert(claim);
        mark_woken_twice(run);
      }
    }
  }

  void changed(Run& run, const Change& change) override {
    const bool comes_twice =
        change.what == Wake::Handle && run.program.interface.contains(InterfaceSetting::AnswersTwice);
    for (const Index node : listening) {
      const int count = notices_of(run.program, node, {Condition::Skip, Condition::Start, Condition::Exit}, change) +
                        inherited_notices_of(run.program, node, change);
      if (count > 0) {
        notices[node] += comes_twice ? 2 * count : count;
        mark_woken_twice(run);
      }
    }
  }

 private:
  /// The first lookup of a state that becomes active in a macro step asks for the state, and its readers are told.
  void note_fresh_lookups(Run& run, const LinkedNode& node, NodeState from, NodeState to) {
    std::vector<Index> terms = to == NodeState::Executing ? body_terms(node) : std::vector<Index>{};
    for (const Condition condition : all_values<Condition>()) {
      if (node.conditions[condition] != none && run::is_active(node, condition, to) &&
          !run::is_active(node, condition, from)) {
        terms.push_back(node.conditions[condition]);
      }
    }
    const auto ask = [&](const Term& term) {
      const auto* name = is_lookup(term.op) ? run.program.terms[term.operands[0]].literal.get<std::string>() : nullptr;
      if (name != nullptr && std::exchange(last_asked[*name], run.step.macro) != run.step.macro) {
        changed(run, {.what = Wake::Lookup, .name = *name});
      }
      return false;
    };
    for (const Index term : terms) {
      has_term(run.program, term, ask);
    }
  }

  /// Trigger of the crash: between two looks at the queue, something that a node waits for is released, and the node is
  /// told twice that its conditions may have changed.
  void mark_woken_twice(const Run& run) const {
    for (const auto& [node, count] : notices) {
      const auto is_freed = [&](Index claim) { return freed.contains(claim); };
      if (count >= 2 && listening.contains(node) && std::ranges::any_of(run.wiring->claims[node], is_freed) &&
          has(woken_twice)) {
        run.mark(woken_twice, {node}, false);
      }
    }
  }

  /// An executive may report a step only once it is complete. If it dies in one in which some waiters leave and others
  /// may be passed over, nothing shows which stayed, or what they were told.
  void mark_unseen_step(const Run& run, const std::vector<Redex>& redexes) const {
    if (!is_last_followed_step(run) || !followed_events(run, false).empty() || !has(woken_twice)) {
      return;
    }
    std::set<Index> waiters = state.queued;
    for (const Redex& redex : redexes) {
      if (competes(run, redex)) {
        waiters.insert(redex.node);
      }
    }
    if (waiters.size() > 1) {
      run.mark(woken_twice, {*waiters.rbegin()}, false);
    }
  }

  static bool is_blocked(const Run& run, const Redex& redex) {
    const auto is_held = [&](Index claim) { return run.state.holders[claim] != none; };
    return competes(run, redex) && std::ranges::any_of(run.wiring->claims[redex.node], is_held);
  }

  [[nodiscard]] bool is_overlooked(const Run& run, const Redex& redex, bool lost, bool disturbed) const {
    const std::vector<Index>& claims = run.wiring->claims[redex.node];
    const auto doubtful = std::ranges::find_if(claims, [&](Index claim) { return state.given_up.contains(claim); });
    if (doubtful != claims.end() && competes(run, redex)) {
      const Index keeper = state.given_up.at(*doubtful);
      return was_overlooked(run, redex, mutex_kept, {keeper}, keeper == redex.node);
    }
    // Trigger: a node could move that once stopped wanting to start while it waited.
    if (lost) {
      return was_overlooked(run, redex, waiter_is_lost, {redex.node, Condition::Start}, true);
    }
    // Trigger: a node could move that stands behind one that leaves the queue.
    const bool is_behind = redex.node != departure.only && run.rank_of(redex.node) >= departure.rank;
    return disturbed && is_behind && was_overlooked(run, redex, passed_over, departure.cause);
  }

  /// Trigger: a node wants a mutex whose holder has finished. A holder that wants it again finds it taken. Release 6.0
  /// then gives it back, and later ones may not, so whoever wants it next may get it or not.
  void meet_kept_mutexes(Run& run, const std::vector<Redex>& redexes) {
    for (const Redex& redex : redexes) {
      for (const Index claim :
           competes(run, redex) && has(mutex_kept) ? run.wiring->claims[redex.node] : std::vector<Index>{}) {
        const Index holder = run.state.holders[claim];
        if (holder == none || holding_of(run, claim) != Holding::Mutex || run.state.nodes[holder].acting) {
          continue;
        }
        run.mark(mutex_kept, {holder});
        if (holder == redex.node) {
          release_claim(run, holder, claim);
          state.given_up[claim] = holder;
          state.lost.insert(holder);
          ++state.unsettled_steps;
        }
      }
    }
  }

  /// A waiter that no longer wants to start leaves the queue. Returns whether others may be overlooked in this step.
  bool note_departures(const Run& run, const std::vector<Redex>& redexes) {
    int moving = 0;
    int idle = 0;
    const bool unsettled = state.unsettled_steps > 0;
    departure = unsettled ? Departure{departure.cause, INT64_MIN} : Departure{};
    for (const Index node : state.queued) {
      const auto redex = std::ranges::find(redexes, node, &Redex::node);
      const bool is_idle = redex == redexes.end();
      if (!is_idle && competes(run, *redex)) {
        continue;
      }
      ++(is_idle ? idle : moving);
      departure = {cause_of_leaving(run, node, is_idle ? nullptr : &run.rule_of(*redex)),
                   std::min(departure.rank, run.rank_of(node)), moving + idle == 1 && !unsettled ? node : none};
      if (is_idle && has(waiter_is_lost)) {
        state.lost.insert(node);
      }
    }
    // One departure can hide another until the next step, and no trace shows those of the idle.
    state.unsettled_steps = std::max(0, state.unsettled_steps + idle - (moving > 0 ? 0 : 1));
    return (unsettled || moving + idle > 0) && has(passed_over);
  }

  /// The nodes that leave the queue in this step.
  struct Departure {
    Site cause{0};
    /// The best among them.
    std::int64_t rank = INT64_MAX;
    /// If there is just one.
    Index only = none;
  } departure;
  /// The nodes that may be in the executive's queue.
  std::set<Index> listening;
  /// The macro step, by the state's name.
  std::map<std::string, int> last_asked;
  /// Since the last look at the queue: how often each waiter was told of a change, and what was released.
  std::map<Index, int> notices;
  std::set<Index> freed;

 public:
  struct Queue {
    std::set<Index> queued;
    /// Those that may never move again.
    std::set<Index> lost;
    /// For how many more micro steps any of them may be passed over.
    int unsettled_steps = 0;
    /// The kept mutexes that may or may not have been given back, each with the node that kept it.
    std::map<Index, Index> given_up;

    bool operator==(const Queue&) const = default;
  } state;
};

/// Release 4.6 has a set of rivals for each variable, and drops one that no longer wants to start when it is the best.
struct ConflictSets : FaultHook<ConflictSets> {
  static bool is_needed(const Run& run) { return !run.policy.writers_hold; }

  void begin_micro_step(Run& run) override {
    for (const auto& [variable, rivals] : state) {
      for (const Index node : rivals) {
        wake(run, node);
      }
    }
  }

  void choose(Run& run, std::vector<Redex>& redexes) override {
    std::set<Index> ready;
    std::set<Index> retracting;
    for (const Redex& redex : redexes) {
      if (run.program.nodes[redex.node].type != NodeType::Assignment || run.wiring->claims[redex.node].empty()) {
        continue;
      }
      const Index variable = run.wiring->claims[redex.node].back();
      if (competes(run, redex)) {
        ready.insert(redex.node);
        state[variable].insert(redex.node);
      } else if (run.rule_of(redex).effects.contains(Effect::Retract)) {
        retracting.insert(variable);
      } else if (const auto rivals = state.find(variable); rivals != state.end()) {
        rivals->second.erase(redex.node);
      }
    }
    std::erase_if(state, [](const auto& entry) { return entry.second.empty(); });
    std::optional<Site> emptied;
    for (auto& [variable, rivals] : state) {
      const std::optional<Site> dropped =
          retracting.contains(variable) ? std::nullopt : drop_idle(run, rivals, ready, redexes);
      emptied = rivals.empty() ? dropped : emptied;
    }
    if (emptied) {
      std::erase_if(state, [](const auto& entry) { return entry.second.empty(); });
      lose_place(run, *emptied, ready, redexes);
    }
  }

  /// Trigger: the best rivals no longer want to start, and a worse one does. Returns the cause if any was dropped.
  std::optional<Site> drop_idle(const Run& run, std::set<Index>& rivals, const std::set<Index>& ready,
                                std::vector<Redex>& redexes) const {
    const auto rank = [&](Index node) { return run.rank_of(node); };
    const std::int64_t best = rank(std::ranges::min(rivals, {}, rank));
    std::optional<Site> cause;
    std::erase_if(rivals, [&](Index node) {
      const bool dropped =
          !ready.contains(node) && !run.state.nodes[node].acting && (rank(node) == best || !has(idle_rival));
      cause = dropped ? Site{node, Condition::Start} : cause;
      return dropped;
    });
    if (cause && has(idle_rival) && std::ranges::count(rivals, best, rank) == 0 &&
        std::erase_if(redexes, [&](const Redex& redex) {
          return ready.contains(redex.node) && rivals.contains(redex.node);
        }) > 0) {
      run.mark(idle_rival, *cause);
    }
    return cause;
  }

  /// Trigger: the last rival for a variable is dropped, so the walk over the sets goes on from one that was just freed.
  void lose_place(const Run& run, Site cause, const std::set<Index>& ready, std::vector<Redex>& redexes) const {
    if (has(set_freed)) {
      run.mark(set_freed, cause, false);
    }
    // An executive that stops here has met a tie, which it would not have if it had passed the rivals over.
    const Trace* followed = run.options.follow;
    if (has(passed_over) &&
        (followed == nullptr || followed->ending == Ending::Quiescent || followed->stop > run.step)) {
      std::erase_if(redexes, [&](const Redex& redex) {
        return ready.contains(redex.node) && was_overlooked(run, redex, passed_over, cause);
      });
    }
  }

  /// By variable, the nodes that have wanted it or are writing it.
  std::map<Index, std::set<Index>> state;
};

}  // namespace

std::vector<KnownFault> waiters_faults() {
  const std::string micro_steps = "manual, PLEXIL Semantics: Micro Steps";
  const Edit in_either_queue = [](Semantics& semantics) {
    with_hook<PendingQueue>(passed_over)(semantics);
    with_hook<ConflictSets>(passed_over)(semantics);
  };
  return {
      behaviour<PendingQueue>(
          waiter_is_lost, "a node never moved again if its StartCondition fails while it waits for a variable or mutex",
          "manual, Node State Diagrams: WAITING"),
      behaviour(passed_over,
                "nodes that want a variable or mutex could miss a micro step in which another stops waiting for one",
                micro_steps, in_either_queue),
      behaviour<PendingQueue>(mutex_kept, "a node that an ancestor cuts short never released its mutexes",
                              "release notes of 6.0"),
      behaviour<ConflictSets>(
          idle_rival,
          "an assignment that no longer wants to start kept those of worse priority waiting for a micro step",
          micro_steps),
      stop<PendingQueue>(woken_twice, {{Verdict::Crash, "invalid queue state"}}),
      stop<ConflictSets>(set_freed, {{Verdict::Crash, "Resource conflict set for"}})};
}

}  // namespace plexdiff::faults
