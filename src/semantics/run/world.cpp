#include "semantics/run/world.hpp"

#include <algorithm>
#include <utility>

#include "semantics/run/agenda.hpp"
#include "semantics/run/evaluate.hpp"
#include "semantics/run/input_queue.hpp"
#include "semantics/run/tolerances.hpp"
#include "semantics/run/variables.hpp"
#include "trace/text.hpp"

namespace plexdiff::run {
namespace {

Call call_of(const Run& run, Index node) {
  const std::optional<Action>& action = run.state.nodes[node].action;
  return action ? action->call : Call{};
}

/// As observed: of two requests that look the same, a script can answer only one: the newer command, and the older
/// update.
void post(Run& run, Input kind, const Call& subject, Index node) {
  const auto [entry, fresh] = run.posted[kind].try_emplace(call_key(subject));
  Posted& posted = entry->second;
  const bool ambiguous = !fresh && posted.macro == run.step.macro && posted.node != node;
  if (fresh || kind != Input::UpdateAck) {
    posted = {subject, node, run.step.macro, posted.ambiguous && posted.macro == run.step.macro};
  }
  posted.ambiguous = posted.ambiguous || ambiguous;
}

void set_handle(Run& run, Index node, std::optional<CommandHandle> handle) {
  run.state.nodes[node].handle = handle;
  ++run.version;
  wake(run, node, Wake::Acknowledgement);
  wake(run, run.wiring->nodes[node].handle, Wake::Handle);
  announce(run, {Wake::Handle, node});
}

void return_result(Run& run, Index node, const Value& value) {
  if (const Index target = run.program.nodes[node].target; target != none) {
    store(run, Evaluator(run).place(target), value, Wake::CommandResult);
  }
}

/// As observed: no document gives the format.
/// Digits stand only for Booleans and internal values, whose Unknowns have names of their own.
std::string printed_argument(const Value& argument, Type type, Notation notation) {
  const std::map<Type, std::string> unknowns{
      {Type::Outcome, "NO_OUTCOME"}, {Type::FailureType, "NO_FAILURE"}, {Type::CommandHandle, "NO_COMMAND_HANDLE"}};
  if (!argument.known() && notation == Notation::Digits && unknowns.contains(type)) {
    return unknowns.at(type);
  }
  const bool is_text = argument.known() && (type == Type::String || type == Type::StringArray);
  return lossy_text(argument, is_text ? Notation::Words : notation);
}

std::string printed_text(const Run& run, const Call& call) {
  const bool pretty = call.name.starts_with("pp");
  std::string text;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    text += printed_argument(call.arguments[i], call.argument_type(i), run.policy.prints) + (pretty ? " " : "");
  }
  return pretty ? text + "\n" : text;
}

std::optional<std::size_t> unloaded_root(const Run& run, const std::string& file) {
  for (std::size_t i = 1; i < run.program.roots.size(); ++i) {
    if (run.program.roots[i].file == file && !run.state.loaded[i]) {
      return i;
    }
  }
  return std::nullopt;
}

void change_external_state(Run& run, const ScriptEvent& event) {
  run.state.external[call_key(event.subject)] = event.value;
  ++run.version;
  if (const auto readers = run.wiring->lookups.find(event.subject.name); readers != run.wiring->lookups.end()) {
    wake(run, readers->second, Wake::Lookup);
  }
  wake(run, run.wiring->computed_lookups, Wake::Lookup);
  announce(run, {Wake::Lookup, none, event.subject.name});
  refresh_tolerances(run);
}

void complete_abort(Run& run, Index node, bool succeeded) {
  run.state.nodes[node].aborted = true;
  set_handle(run, node, succeeded ? CommandHandle::Aborted : CommandHandle::AbortFailed);
}

void answer(Run& run, const ScriptEvent& event, Index node) {
  NodeStatus& status = run.state.nodes[node];
  const auto* handle = event.value.get<CommandHandle>();
  switch (event.kind) {
    case Input::Result:
      return return_result(run, node, event.value);
    case Input::Ack:
      return set_handle(run, node, handle != nullptr ? std::optional(*handle) : std::nullopt);
    case Input::AbortAck:
      return complete_abort(run, node, event.value == Value{true});
    default:
      status.acknowledged = true;
      return wake(run, node, Wake::Acknowledgement);
  }
}

void answer_print(Run& run, Index node, const Call& call) {
  ScriptStep answers{{Input::Ack, call, Value{CommandHandle::Success}}};
  if (call.name.ends_with("ToString")) {
    answers.insert(answers.begin(), {Input::Result, call, Value{printed_text(run, call)}});
  }
  for (ScriptEvent& event : answers) {
    if (reads_at_quiescence(run)) {
      run.queue.push_back({node, std::move(event), run.step});
    } else {
      answer(run, event, node);
    }
  }
}

}  // namespace

void send_command(Run& run, Index node) {
  const Call call = call_of(run, node);
  run.record({.kind = EventKind::Command, .name = call.name, .values = call.arguments}, node);
  if (is_print_command(call.name)) {
    return answer_print(run, node, call);
  }
  answers_in_handler(run, InterfaceSetting::AcknowledgesCommands, node,
                     {Input::Ack, call, Value{CommandHandle::SentToSystem}});
  post(run, Input::Ack, call, node);
  if (run.program.nodes[node].target != none) {
    post(run, Input::Result, call, node);
  }
}

void deny_command(Run& run, Index node) {
  run.record({.kind = EventKind::Denial, .name = call_of(run, node).name}, node);
  set_handle(run, node, CommandHandle::Denied);
  if (run.options.observer != nullptr) {
    run.options.observer->on_contention(node, none, Holding::Resource);
  }
}

void send_abort(Run& run, Index node) {
  const Call call = call_of(run, node);
  run.record({.kind = EventKind::Abort, .name = call.name, .values = call.arguments}, node);
  if (!answers_in_handler(run, InterfaceSetting::AcknowledgesAborts, node, {Input::AbortAck, call, Value{true}})) {
    post(run, Input::AbortAck, call, node);
  }
}

void send_update(Run& run, Index node) {
  const LinkedNode& linked = run.program.nodes[node];
  run.record({.kind = EventKind::Update, .values = call_of(run, node).arguments, .keys = linked.keys}, node);
  const Call subject{linked.id, {}};
  if (!answers_in_handler(run, InterfaceSetting::AcknowledgesUpdates, node, {Input::UpdateAck, subject})) {
    post(run, Input::UpdateAck, subject, node);
  }
}

bool is_acceptable(const Run& run, const ScriptEvent& event) {
  if (event.kind == Input::SendPlan) {
    return unloaded_root(run, event.subject.name).has_value();
  }
  return event.kind == Input::State || run.posted[event.kind].contains(call_key(event.subject));
}

Index receiver_of(const Run& run, const ScriptEvent& event) {
  if (event.kind == Input::State || event.kind == Input::SendPlan) {
    return none;
  }
  const Index node = run.posted[event.kind].at(call_key(event.subject)).node;
  return run.state.nodes[node].acting ? node : none;
}

void read_queue(Run& run) {
  for (const Queued& queued : run.queue) {
    refresh_tolerances(run);
    const Index node = run.state.nodes[queued.node].acting ? queued.node : none;
    run.hooks.call(Point::Deliver, &Hook::deliver, run, queued.answer, node);
    if (node != none) {
      answer(run, queued.answer, node);
    }
  }
  run.queue.clear();
}

void deliver(Run& run, const ScriptEvent& event) {
  // A write or an earlier event may have changed a tolerance or an argument since the last micro step.
  refresh_tolerances(run);
  const Index node = receiver_of(run, event);
  run.hooks.call(Point::Deliver, &Hook::deliver, run, event, node);
  if (event.kind == Input::State) {
    return change_external_state(run, event);
  }
  if (event.kind == Input::SendPlan) {
    const std::size_t root = unloaded_root(run, event.subject.name).value_or(0);
    run.state.loaded[root] = true;
    return wake(run, run.program.roots[root].node);
  }
  const auto entry = run.posted[event.kind].find(call_key(event.subject));
  run.met_choice = run.met_choice || entry->second.ambiguous;
  entry->second.answered = true;
  if (event.kind != Input::Ack) {
    run.posted[event.kind].erase(entry);
  }
  if (node != none) {
    answer(run, event, node);
  }
}

}  // namespace plexdiff::run
