// What the loop of universalExec does with its input queue, with finished plans and with errors.
#include "known_faults/describing.hpp"
#include "plan/interface.hpp"
#include "semantics/run/input_queue.hpp"
#include "semantics/run/world.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view freed_plan = "answer-reaches-freed-plan";
constexpr std::string_view starved_input = "busy-plan-starves-input";
constexpr std::string_view lost_thread = "plan-error-ends-thread";

/// Trigger: the script answers a request of a plan that has finished, and the loop goes idle, where it frees such
/// plans.
struct FreedPlan : FaultHook<FreedPlan> {
  static bool is_needed(const Run& run) {
    return run.program.interface.contains(InterfaceSetting::SleepsBetweenInputs);
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    // The loop does not go idle while its queue holds something.
    if (run.queue.empty() && would_mark(run, event, node)) {
      run.mark(freed_plan, {requester_of(run, event)}, false);
    }
  }

  [[nodiscard]] bool would_mark(const Run& run, const ScriptEvent& event, Index /*node*/) const override {
    Index root = requester_of(run, event);
    while (root != none && run.program.nodes[root].parent != none) {
      root = run.program.nodes[root].parent;
    }
    return root != none && run.state.nodes[root].state == NodeState::Finished;
  }

 private:
  static Index requester_of(const Run& run, const ScriptEvent& event) {
    const auto request = run.posted[event.kind].find(call_key(event.subject));
    return request == run.posted[event.kind].end() ? none : request->second.node;
  }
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
  return {stop<FreedPlan>(freed_plan, {{Verdict::Crash, "", Timing::FromThatStep}}),
          stop<StarvedInput>(starved_input, {{Verdict::Hang, "while a plan keeps it stepping", Timing::FromThatStep}}),
          stop<LostThread>(lost_thread, {{Verdict::Hang, "to an error of the plan"}})};
}

}  // namespace plexdiff::faults
