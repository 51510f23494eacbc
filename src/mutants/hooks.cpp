#include "mutants/hooks.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "semantics/run/contention.hpp"
#include "semantics/run/evaluate.hpp"
#include "semantics/run/variables.hpp"

namespace plexdiff {
namespace {

using run::HookBase;
using run::Run;
using run::Transition;

struct MissedWake : HookBase<MissedWake> {
  explicit MissedWake(Wake cause) : missed(cause) {}
  void wakes(Run& /*run*/, Index /*node*/, Wake cause, bool& does) override { does = does && cause != missed; }

  Wake missed;
};

struct StaleCondition : HookBase<StaleCondition> {
  explicit StaleCondition(Condition condition) : stale(signal_of(condition)) {}

  void revise_signal(const run::Evaluator& evaluator, Index node, Signal signal, Truth& truth) override {
    if (signal != stale) {
      return;
    }
    if (const auto first = state.find(node); first != state.end()) {
      truth = first->second;
    } else if (!evaluator.is_quiet()) {
      state.emplace(node, truth);
    }
  }
  void moved(Run& /*run*/, Transition& transition, NodeState /*from*/) override { state.erase(transition.node); }

  Signal stale;
  /// By node, the value when first tested.
  std::map<Index, Truth> state;
};

struct NoReset : HookBase<NoReset> {
  explicit NoReset(Leftover leftover) : kept(leftover) {}

  void initialize(const Run& run, Index node, const Rule& /*rule*/, std::vector<Index>& variables) override {
    const run::NodeStatus& status = run.state.nodes[node];
    if (kept == Leftover::Variables && (status.action || status.state != NodeState::Inactive)) {
      variables.clear();
    }
  }
  void reduced(Run& run, Transition& transition) override {
    transition.forgets.erase(kept);
    if (kept == Leftover::Arguments && run.state.nodes[transition.node].action) {
      transition.action.reset();
    }
  }

  Leftover kept;
};

struct NoRelease : HookBase<NoRelease> {
  explicit NoRelease(Holding holding) : kept(holding) {}
  void reduced(Run& /*run*/, Transition& transition) override { transition.releases.erase(kept); }

  Holding kept;
};

struct GrantAll : HookBase<GrantAll> {
  void arbitrate(Run& /*run*/, std::span<const Index> /*commands*/, std::vector<bool>& granted) override {
    granted.assign(granted.size(), true);
  }
};

struct WriteAtOnce : HookBase<WriteAtOnce> {
  void reduced(Run& run, Transition& transition) override {
    if (run.program.nodes[transition.node].type == NodeType::Assignment) {
      apply_initial_values(run, transition);
      post_action(run, transition);
      perform_writes(run);
      transition.effects = transition.effects - EnumSet{Effect::Assign, Effect::WriteUnknown, Effect::Retract};
    }
  }
};

/// Mutants come after the hooks of known faults, so that they change what those have made.
constexpr int mutant_order = 100;

template <class Enum, class Make>
void add_mutant(Semantics& semantics, std::string_view family, Enum which, Make make) {
  add_hook(semantics, {.name = fmt::format("{}.{}", family, name_of(which)),
                       .order = mutant_order,
                       .make = [make](Run& run, const HookSource& /*source*/) -> std::unique_ptr<run::Hook> {
                         return make(run);
                       }});
}

template <class Mutant, class Enum>
void add_mutant(Semantics& semantics, std::string_view family, Enum which) {
  add_mutant(semantics, family, which, [which](Run& /*run*/) { return std::make_unique<Mutant>(which); });
}

}  // namespace

void miss_wake(Semantics& semantics, Wake cause) { add_mutant<MissedWake>(semantics, "missed-wake", cause); }

void leave_unwatched(Semantics& semantics, Condition condition) {
  add_mutant(semantics, "unwatched", condition, [condition](Run& run) {
    for (auto& by_state : run.agenda.tested.items) {
      for (EnumSet<Signal>& tested : by_state.items) {
        tested.erase(signal_of(condition));
      }
    }
    return nullptr;
  });
}

void keep_stale(Semantics& semantics, Condition condition) {
  add_mutant<StaleCondition>(semantics, "stale", condition);
}

void skip_reset(Semantics& semantics, Leftover leftover) { add_mutant<NoReset>(semantics, "not-reset", leftover); }

void skip_release(Semantics& semantics, Holding holding) {
  if (holding != Holding::Variable || semantics.policy.writers_hold) {
    return add_mutant<NoRelease>(semantics, "not-released", holding);
  }
  // Where writers hold nothing, the effect only lets a rival start in the same step.
  for (RuleList& rules : semantics.rules[NodeType::Assignment].items) {
    for (Rule& rule : rules) {
      rule.effects.erase(Effect::Release);
    }
  }
}

void share(Semantics& semantics, Holding holding) {
  add_mutant(semantics, "not-exclusive", holding, [holding](Run& run) {
    const auto wiring = std::make_shared<run::Wiring>(*run.wiring);
    for (std::vector<Index>& claims : wiring->claims) {
      std::erase_if(claims, [&](Index claim) { return holding_of(run, claim) == holding; });
    }
    run.wiring = wiring;
    return holding == Holding::Resource ? std::make_unique<GrantAll>() : nullptr;
  });
}

void write_at_once(Semantics& semantics) {
  semantics.policy.writes = Moment::EndOfMicroStep;
  add_mutant(semantics, "at-once", Request::Write, [](Run& /*run*/) { return std::make_unique<WriteAtOnce>(); });
}

}  // namespace plexdiff
