#include "semantics/execution.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "semantics/run/evaluate.hpp"
#include "semantics/run/input_queue.hpp"
#include "semantics/run/world.hpp"

namespace plexdiff {

namespace {

/// No document gives an Unknown argument a type, so none says whether an answer must name the same.
void halt_if_only_types_differ(const run::Run& run, const ScriptEvent& event) {
  for (const auto& entry : run.posted[event.kind]) {
    const Call& posted = entry.second.subject;
    if (same_call({posted.name, posted.arguments}, {event.subject.name, event.subject.arguments})) {
      throw Halt{Ending::Undefined, "the answer to " + to_text(posted) + " gives an Unknown argument another type"};
    }
  }
}

}  // namespace

struct Execution::Parts {
  explicit Parts(run::Run start) : run(std::move(start)) {}

  /// Takes one macro step after the events. False if nothing happened in it.
  bool step(const ScriptStep& events, bool reads_queue = true) {
    if (run.trace.ending != Ending::Quiescent) {
      return false;
    }
    run.step = {run.step.macro + 1, 0};
    try {
      if (reads_queue) {
        run::read_queue(run);
      }
      for (const ScriptEvent& event : events) {
        if (!run::is_acceptable(run, event)) {
          halt_if_only_types_differ(run, event);
          unrequested = event.line;
          const std::string subject = event.kind == Input::UpdateAck ? event.subject.name : to_text(event.subject);
          throw Halt{Ending::Unrequested,
                     fmt::format("{} answers {}, which is not requested at that point", name_of(event.kind), subject)};
        }
        run::deliver(run, event);
      }
      return run::macro_step(run);
    } catch (const Halt& halt) {
      end(halt);
      return false;
    }
  }

  [[nodiscard]] bool quiescent() const { return run.agenda.woken.empty() && run.agenda.inherited.empty(); }

  /// Takes macro steps, and reads no input, until one does nothing. That one gets no number.
  void settle() {
    run::CycleDetector cycles;
    while (run.trace.ending == Ending::Quiescent && (run.options.plain || !quiescent())) {
      if (!step({}, false)) {
        return forget_empty_step();
      }
      watch(cycles);
    }
  }

  /// After the script, the real loop goes on for as long as it finds answers in its queue.
  void read_until_empty() {
    run::CycleDetector cycles;
    while (run.trace.ending == Ending::Quiescent && !run.queue.empty()) {
      if (!step({})) {
        return forget_empty_step();
      }
      settle();
      watch(cycles);
    }
  }

  void forget_empty_step() { run.step.macro -= run.trace.ending == Ending::Quiescent ? 1 : 0; }

  void watch(run::CycleDetector& cycles) {
    try {
      if (run.trace.ending == Ending::Quiescent) {
        cycles.visit(run);
      }
    } catch (const Halt& halt) {
      run.step = {run.step.macro + 1, 0};
      end(halt);
    }
  }

  void end(const Halt& halt) {
    Trace& trace = run.trace;
    trace.ending = halt.ending;
    trace.reason = halt.reason;
    trace.stop = run.step;
    run.hooks.call(run::Point::Halted, &run::Hook::halted, run);
  }

  run::Run run;
  run::RunView view{run};
  Line unrequested;
};

Execution::Execution(const Program& program, const Semantics& semantics, const RunOptions& options)
    : parts_(std::make_unique<Parts>(run::Run(program, semantics, options))) {}

Execution::Execution(const Execution& other) : parts_(std::make_unique<Parts>(other.parts_->run)) {}

Execution::~Execution() = default;

void Execution::advance(const ScriptStep& events) {
  if (parts_->step(events) && run::reads_at_quiescence(parts_->run)) {
    parts_->settle();
  }
}

void Execution::finish() {
  parts_->run.script_has_ended = true;
  if (run::reads_at_quiescence(parts_->run)) {
    parts_->read_until_empty();
  }
  run::CycleDetector cycles;
  try {
    while ((parts_->run.options.plain || !quiescent()) && parts_->step({})) {
      cycles.visit(parts_->run);
    }
    if (!halted()) {
      parts_->run.hooks.call(run::Point::Finish, &run::Hook::finish, parts_->run);
    }
  } catch (const Halt& halt) {
    parts_->run.step = {parts_->run.step.macro + 1, 0};
    parts_->end(halt);
  }
}

bool Execution::halted() const { return parts_->run.trace.ending != Ending::Quiescent; }

bool Execution::quiescent() const { return parts_->quiescent() && parts_->run.queue.empty(); }

bool Execution::accepts(const ScriptEvent& event) const { return run::is_acceptable(parts_->run, event); }

std::vector<OpenRequest> Execution::open_requests() const {
  const run::Run& run = parts_->run;
  std::vector<OpenRequest> requests;
  for (const Input kind : all_values<Input>()) {
    for (const auto& [key, posted] : run.posted[kind]) {
      const run::NodeStatus& status = run.state.nodes[posted.node];
      const bool current =
          kind == Input::UpdateAck || (status.action && same_call(status.action->call, posted.subject));
      const Type type =
          kind == Input::Result ? run.program.terms[run.program.nodes[posted.node].target].type : Type::Any;
      requests.push_back(
          {kind, posted.subject, posted.node, type, status.acting && current && !posted.answered, posted.ambiguous});
    }
  }
  return requests;
}

bool Execution::met_choice() const { return parts_->run.met_choice; }

const std::vector<Mark>& Execution::marks() const { return parts_->run.marks; }

bool Execution::marks_event(const ScriptEvent& event) const {
  const run::Run& run = parts_->run;
  const Index node = run::receiver_of(run, event);
  return std::ranges::any_of(run.hooks.at(run::Point::Foresee),
                             [&](const run::Hook* hook) { return hook->would_mark(run, event, node); });
}

const View& Execution::view() const { return parts_->view; }

const Trace& Execution::trace() const { return parts_->run.trace; }

Trace Execution::take_trace() { return std::move(parts_->run.trace); }

void Execution::play(const Script& script) {
  advance(script.initial);
  for (const ScriptStep& step : script.steps) {
    advance(step);
  }
  finish();
  if (Trace& trace = parts_->run.trace; trace.ending == Ending::Unrequested && !script.origin.file.empty()) {
    trace.reason = InputError(script.origin.file, parts_->unrequested, trace.reason).what();
  }
}

Trace execute(const Program& program, const Script& script, const Semantics& semantics, const RunOptions& options) {
  Execution execution(program, semantics, options);
  execution.play(script);
  return execution.take_trace();
}

}  // namespace plexdiff
