// A path through a plan's states as a script.
#include "maude/counterexample.hpp"

#include <set>
#include <utility>

#include <fmt/format.h>

#include "maude/reads.hpp"

namespace plexdiff {
namespace {

class ScriptWriter {
 public:
  ScriptWriter(const Environment& environment, const Program& program)
      : relative_time_(environment.clock && environment.clock->relative), types_(lookup_types(program)) {
    for (const DerivedSet& set : environment.derived) {
      if (!set.is_result && set.name) {
        types_[*set.name] = set.type;
      }
    }
  }

  /// The loop sets every state that it reads, so that it can be repeated as it stands.
  void begin_loop() {
    values_.clear();
    steps_before_loop_ = steps_.size();
  }

  void add(const GraphState& move) {
    if (cut_off_) {
      return;
    }
    if (move.begins_macro_step) {
      steps_.emplace_back();
    }
    if (move.reorders) {
      obstacles_.insert(
          "The run settles a tie of priorities against the order of the plan, which no script can demand.");
    }
    for (const ScriptEvent& event : move.inputs) {
      if (!can_be_named(event.subject)) {
        // Whatever follows would answer requests that a replay does not make.
        obstacles_.insert(
            fmt::format("A script cannot name the arguments of {}, so this one ends before it.", event.subject.name));
        cut_off_ = true;
        return;
      }
      add(event);
    }
  }

  [[nodiscard]] Counterexample result() const {
    Counterexample result{{},
                          cut_off_ ? 0 : steps_.size() - steps_before_loop_.value_or(steps_.size()),
                          {obstacles_.begin(), obstacles_.end()},
                          cut_off_};
    if (!steps_.empty()) {
      result.script.initial = steps_.front();
      result.script.steps.assign(steps_.begin() + 1, steps_.end());
    }
    return result;
  }

 private:
  void add(ScriptEvent event) {
    if (event.kind == Input::State && !sets_anew(event)) {
      return;
    }
    const auto same = [&](const ScriptEvent& other) {
      return other.kind == event.kind && same_call(other.subject, event.subject);
    };
    if (std::ranges::any_of(steps_.back(), same)) {
      obstacles_.insert(
          fmt::format("Several nodes wait for an answer to {}, and a script reaches only one.", event.subject.name));
    }
    event.type = event.type == Type::Any ? Type::Real : event.type;
    steps_.back().push_back(std::move(event));
  }

  /// Gives the event the type and the time that a script needs, and says whether it changes anything.
  bool sets_anew(ScriptEvent& event) {
    if (relative_time_ && event.subject == Call{"time"}) {
      now_ += event.value.number().value_or(0);
      event.value = Value{now_};
    }
    const Type declared = types_[event.subject.name];
    event.value = promoted(std::move(event.value), declared);
    event.type = event.value.known() ? event.value.type() : declared;
    const auto [entry, fresh] = values_.try_emplace(call_key(event.subject), event.value);
    return std::exchange(entry->second, event.value) != event.value || fresh;
  }

  bool relative_time_;
  bool cut_off_ = false;
  double now_ = 0;
  std::map<std::string, Type> types_;
  std::map<std::string, Value> values_;
  std::vector<ScriptStep> steps_;
  std::optional<std::size_t> steps_before_loop_;
  std::set<std::string> obstacles_;
};

}  // namespace

Counterexample counterexample_of(const StateGraph& graph, const GraphPath& path, const Environment& environment,
                                 const Program& program) {
  ScriptWriter writer(environment, program);
  for (std::size_t i = 0; i < path.states.size(); ++i) {
    if (i + path.loop == path.states.size()) {
      writer.begin_loop();
    }
    writer.add(graph.states[path.states[i]]);
  }
  // A loop may begin within a macro step. That step's inputs are then in part at the loop's start, and in part at its
  // end.
  for (std::size_t i = path.states.size() - path.loop;
       i < path.states.size() && !graph.states[path.states[i]].begins_macro_step; ++i) {
    writer.add(graph.states[path.states[i]]);
  }
  return writer.result();
}

}  // namespace plexdiff
