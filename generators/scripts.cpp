#include "generators/scripts.hpp"

#include <algorithm>

#include "generators/aiming.hpp"

namespace plexdiff {
namespace {

class ScriptGrower {
 public:
  ScriptGrower(GeneratorContext& context, const Case& subject, const Program& program, Execution& execution)
      : context_(context),
        dice_(context.dice),
        subject_(subject),
        execution_(execution),
        outside_(context, subject, program, execution),
        aimer_(outside_),
        longest_(std::min<std::size_t>(150, 20 + 2 * program.nodes.size())) {
    eagerness_ = dice_.one_of({0.15, 0.3, 0.5, 0.8});
    calm_steps_ = dice_.one_in(subject.plan.origin.file.empty() ? 6 : 2) ? dice_.below(longest_) : 0;
    longest_ += calm_steps_;
    one_at_a_time_ = program.nodes.size() < 30 && dice_.one_in(3);
  }

  Script grow() {
    Script script{.initial = initial_states(), .interface = subject_.script.interface};
    execution_.advance(script.initial);
    std::size_t idle = 0;
    while (sent_ < subject_.sent.size() || (!execution_.halted() && goes_on(script, idle))) {
      const std::size_t events = execution_.trace().events.size();
      script.steps.push_back(next_step(idle));
      execution_.advance(script.steps.back());
      idle = execution_.trace().events.size() > events ? 0 : idle + 1;
    }
    execution_.finish();
    return script;
  }

 private:
  [[nodiscard]] bool goes_on(const Script& script, std::size_t idle) const {
    constexpr std::size_t patience = 6;
    const auto is_done = [&](const Program::Root& root) {
      return outside_.view.state_of(root.node) == NodeState::Finished;
    };
    const bool done = std::ranges::all_of(outside_.program.roots, is_done);
    return script.steps.size() < longest_ && idle < (!done ? patience : context_.has(RareForm::LateAnswers) ? 1 : 0);
  }

  ScriptStep initial_states() {
    const double known = 1 - context_.rate(Construct::Unknowns);
    for (const Index lookup : outside_.lookups()) {
      if (dice_.chance(known * 0.7)) {
        outside_.set_state(lookup);
      }
    }
    if (outside_.reads_time() && dice_.one_in(2)) {
      outside_.advance_time();
    }
    return outside_.take_step();
  }

  ScriptStep next_step(std::size_t idle) {
    if (sent_ < subject_.sent.size() && (idle > 2 || dice_.one_in(6))) {
      return {{Input::SendPlan, {subject_.sent[sent_++].file, {}}}};
    }
    outside_.open_step();
    if (calm_steps_ > 0 && idle < 2) {
      --calm_steps_;
      answer_requests(0.8);
      return outside_.take_step();
    }
    answer_requests(idle > 0 ? std::max(eagerness_, 0.6) : eagerness_);
    if (context_.uses(Technique::Aiming) && (idle > 0 || dice_.chance(eagerness_ + 0.2))) {
      aimer_.aim(1 + idle + dice_.below(1 + aimer_.targets() / 10));
    }
    change_states();
    ScriptStep step = outside_.take_step();
    if (one_at_a_time_ && step.size() > 1) {
      return {dice_.pick(step)};
    }
    return step;
  }

  void answer_requests(double chance) {
    for (const OpenRequest& request : outside_.requests()) {
      // A result comes before the handle more often than not, since the handle ends most command nodes.
      const double factor = !request.awaited ? (is_running(outside_.view.state_of(request.node)) ? 0.25 : 0.03)
                            : request.kind == Input::Result ? 1.5
                                                            : 1;
      if (dice_.chance(chance * factor)) {
        outside_.answer(request);
      }
    }
  }

  void change_states() {
    const std::vector<Index>& lookups = outside_.lookups();
    const std::size_t usual = context_.uses(Technique::Aiming) ? lookups.size() / 40 : 1 + lookups.size() / 10;
    for (std::size_t count = dice_.between(0, 1 + usual); count > 0 && !lookups.empty(); --count) {
      outside_.set_state(dice_.pick(lookups));
    }
    if (outside_.reads_time() && dice_.one_in(2)) {
      outside_.advance_time();
    }
  }

  GeneratorContext& context_;
  Dice& dice_;
  const Case& subject_;
  Execution& execution_;
  Outside outside_;
  Aimer aimer_;
  /// In steps.
  std::size_t longest_;
  /// The chance that a request is answered in a step.
  double eagerness_ = 0;
  /// For so many steps the world only answers, unless the plan stands still. Otherwise it would turn a condition that
  /// ends the plan before any loop has gone round. A user's plan, which was read from a file, needs this most.
  std::size_t calm_steps_ = 0;
  bool one_at_a_time_ = false;
  std::size_t sent_ = 0;
};

}  // namespace

GrownRun grow_script(GeneratorContext& context, Case& subject, const Program& program, RunOptions options) {
  options.event_limit = 5000 + 150 * program.nodes.size();
  Execution execution(program, context.model, options);
  subject.script = ScriptGrower(context, subject, program, execution).grow();
  return {execution.take_trace(), execution.marks()};
}

}  // namespace plexdiff
