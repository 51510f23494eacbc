// The executive keeps a state in the type of its first value, and drops a later value that does not fit.
#include "known_faults/describing.hpp"
#include "plan/interface.hpp"

namespace plexdiff::faults {
namespace {

constexpr std::string_view ignores_reals = "integer-state-ignores-reals";

/// Trigger: a state that was first given as an Integer gets another value, as a Real. Which lookups have seen which
/// value depends on the adapter, so what follows is not predicted.
struct IntegerStates : FaultHook<IntegerStates> {
  [[nodiscard]] bool would_mark(const Run& run, const ScriptEvent& event, Index /*node*/) const override {
    if (event.kind != Input::State || event.value.type() != Type::Real) {
      return false;
    }
    const std::string key = call_key(event.subject);
    const auto first = first_types.find(key);
    return first != first_types.end() && first->second == Type::Integer &&
           !same_value(run.state.external.at(key), event.value);
  }

  void deliver(Run& run, const ScriptEvent& event, Index node) override {
    if (would_mark(run, event, node)) {
      run.mark(ignores_reals, {0}, false);
    }
    // The time is a Real from the start.
    if (event.kind == Input::State && event.value.known() && event.subject.name != "time") {
      Type& first = first_types.try_emplace(call_key(event.subject), event.value.type()).first->second;
      // Any value may be the first that such an adapter posts.
      if (event.value.type() == Type::Integer &&
          run.program.interface.contains(InterfaceSetting::PostsOnlyAskedStates)) {
        first = Type::Integer;
      }
    }
  }

  /// By the state's key.
  std::map<std::string, Type> first_types;
};

}  // namespace

std::vector<KnownFault> integer_states_faults() {
  return {stop<IntegerStates>(ignores_reals, {{Verdict::Disagree, "", Timing::FromThatStep}})};
}

}  // namespace plexdiff::faults
