// What the loop of universalExec does with its input queue, with finished plans and with errors.
#include "known_faults/describing.hpp"
#include "known_faults/following.hpp"
#include "plan/interface.hpp"
#include "semantics/run/input_queue.hpp"
#include "semantics/run/world.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view freed_plan = "answer-reaches-freed-plan";
constexpr std::string_view freed_orphan = "orphan-freed-with-plan";
constexpr std::string_view starved_input = "busy-plan-starves-input";
constexpr std::string_view lost_thread = "plan-error-ends-thread";

/// The loop frees the plans that have finished whenever it goes idle.
struct FreedPlans : FaultHook<FreedPlans> {
  static bool is_needed(const Run& run) {
    return run.program.interface.contains(InterfaceSetting::SleepsBetweenInputs);
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    // The loop does not go idle while its queue holds something.
    busy_step_ = run.queue.empty() ? busy_step_ : run.step.macro;
    for (const Program::Root& root : run.program.roots) {
      if (busy_step_ != run.step.macro && run.state.nodes[root.node].state == NodeState::Finished) {
        freed_.insert(root.node);
      }
    }
    // Trigger: the script answers a request of such a plan. An earlier element that did nothing may have let it go.
    if (run.queue.empty() && would_mark(run, event, node)) {
      run.mark(freed_plan, {requester_of(run, event)}, false);
    }
  }

  [[nodiscard]] bool would_mark(const Run& run, const ScriptEvent& event, Index /*node*/) const override {
    const Index requester = requester_of(run, event);
    return has(freed_plan) && requester != none &&
           run.state.nodes[root_of(run, requester)].state == NodeState::Finished;
  }

  /// Trigger: a node that has outlived such a plan's root would move.
  void choose(Run& run, std::vector<Redex>& redexes) override {
    if (!freed_.empty() && has(freed_orphan)) {
      std::erase_if(redexes, [&](const Redex& redex) {
        return freed_.contains(root_of(run, redex.node)) &&
               was_overlooked(run, redex, freed_orphan, {root_of(run, redex.node), Condition::End}, true);
      });
    }
  }

 private:
  static Index root_of(const Run& run, Index node) {
    return (std::ranges::upper_bound(run.program.roots, node, {}, &Program::Root::node) - 1)->node;
  }

  static Index requester_of(const Run& run, const ScriptEvent& event) {
    const auto request = run.posted[event.kind].find(call_key(event.subject));
    return request == run.posted[event.kind].end() ? none : request->second.node;
  }

  std::set<Index> freed_;
  /// The last macro step before which the queue held answers.
  int busy_step_ = 0;
};

/// Trigger: an answer is in the queue when it turns out that the plan never becomes quiescent.
struct StarvedInput : FaultHook<StarvedInput> {
  static bool is_needed(const Run& run) { return run::reads_at_quiescence(run); }

  void halted(Run& run) override {
    if ((run.trace.ending == Ending::Endless || run.trace.ending == Ending::Limit) && !run.queue.empty()) {
      // The executive is stopped at a limit of its own, which may come before the reference's.
      const run::Queued& oldest = run.queue.front();
      run.marks.insert(std::ranges::upper_bound(run.marks, oldest.since, {}, &Mark::step),
                       {std::string(starved_input), oldest.since, {oldest.node}, false});
    }
  }
};

/// Trigger: the plan has an error, and the interface waits for what the program does then.
struct LostThread : FaultHook<LostThread> {
  static bool is_needed(const Run& run) { return run.program.interface.contains(InterfaceSetting::OutlastsErrors); }

  void halted(Run& run) override {
    if (run.trace.ending == Ending::PlanError) {
      run.mark(lost_thread, {0}, false);
    }
  }
};

}  // namespace

std::vector<KnownFault> main_loop_faults() {
  return {stop<FreedPlans>(freed_plan, {{Verdict::Crash, "", Timing::FromThatStep}}),
          behaviour<FreedPlans>(freed_orphan, "a node that outlives its plan's root never moved again",
                                "manual, Node State Diagrams"),
          stop<StarvedInput>(starved_input, {{Verdict::Hang, "while a plan keeps it stepping", Timing::FromThatStep}}),
          stop<LostThread>(lost_thread, {{Verdict::Hang, "to an error of the plan"}})};
}

}  // namespace plexdiff::faults
