// What TestExec cannot take from a script.
#include "known_faults/describing.hpp"
#include "plan/walk.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view empty_string_result = "empty-string-result";
constexpr std::string_view unknown_script_element = "unknown-element-in-script";

/// Trigger: the script returns the empty string, or an array that begins with it.
struct EmptyResult : FaultHook<EmptyResult> {
  [[nodiscard]] bool would_mark(const Run& /*run*/, const ScriptEvent& event, Index /*node*/) const override {
    const auto* array = event.value.get<Array>();
    const Value& first = array != nullptr && !array->items.empty() ? array->items[0] : event.value;
    return event.kind == Input::Result && first == Value{std::string()};
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    if (would_mark(run, event, node)) {
      run.mark(empty_string_result, {node != none ? node : 0}, false);
    }
  }
};

/// Trigger: the script gives an array in which an Unknown element follows a known one, or none is known.
struct UnknownScriptElement : FaultHook<UnknownScriptElement> {
  [[nodiscard]] bool would_mark(const Run& /*run*/, const ScriptEvent& event, Index /*node*/) const override {
    const auto* array = event.value.get<Array>();
    return array != nullptr && !array->items.empty() &&
           (!array->items.back().known() || !std::ranges::is_partitioned(array->items, std::not_fn(&Value::known)));
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    if (would_mark(run, event, node)) {
      run.mark(unknown_script_element, {node != none ? node : 0}, false);
    }
  }
};

std::vector<Site> unwrapped_sent_plans(const Case& /*subject*/, const Program& program) {
  std::vector<Site> sites;
  for (const Program::Root& root : std::span(program.roots).subspan(1)) {
    if (!root.wrapped) {
      sites.push_back({root.node});
    }
  }
  return sites;
}

std::vector<Site> global_mutexes_in_sent_plans(const Case& subject, const Program& program) {
  std::vector<Site> sites;
  for (const Program::Root& root : std::span(program.roots).subspan(1)) {
    const Plan& plan = std::ranges::find(subject.sent, root.file, &SentPlan::file)->plan;
    std::set<std::string> local;
    bool uses_global = false;
    for_each_node(plan.root, [&](const Node& node) {
      local.insert(node.mutexes.begin(), node.mutexes.end());
      uses_global = uses_global || std::ranges::any_of(node.used_mutexes,
                                                       [&](const std::string& name) { return !local.contains(name); });
    });
    if (uses_global) {
      sites.push_back({root.node});
    }
  }
  return sites;
}

}  // namespace

std::vector<KnownFault> scripts_faults() {
  return {
      stop<EmptyResult>(empty_string_result, {{Verdict::Crash, "Empty Result child"}}),
      stop<UnknownScriptElement>(unknown_script_element, {{Verdict::Disagree, "Value constructor: "}}),
      refusal("sent-plan-needs-wrapper", {"Expected <PlexilPlan> element, but got <> instead"}, unwrapped_sent_plans),
      refusal("sent-plan-global-mutex", {"isMutexInScope internal error"}, global_mutexes_in_sent_plans)};
}

}  // namespace plexdiff::faults
