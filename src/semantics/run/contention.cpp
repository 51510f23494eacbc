// A redex is a node with the variable and mutexes that it acquires, so redexes overlap where nodes compete.
#include "semantics/run/contention.hpp"

#include <algorithm>
#include <utility>

#include "relations/strategy.hpp"
#include "semantics/run/agenda.hpp"

namespace plexdiff::run {
namespace {

constexpr const char* tie_reason = "assignments of equal priority compete for one variable";

std::span<const Index> claims_of(const Run& run, const Redex& redex) {
  return run.rule_of(redex).effects.contains(Effect::Acquire) ? run.wiring->claims[redex.node]
                                                              : std::span<const Index>{};
}

void block(Run& run, Index node, Index holder, Index claim) {
  std::vector<Index>& blocked = run.agenda.blocked[claim];
  if (std::ranges::count(blocked, node) == 0) {
    blocked.push_back(node);
  }
  if (run.options.observer != nullptr) {
    run.options.observer->on_contention(node, holder, holding_of(run, claim));
  }
}

/// As observed, the error shows once that mutex is the first thing that the node cannot get.
void check_ancestors(const Run& run, const Redex& loser, std::span<const Redex> winners) {
  for (const Index claim : claims_of(run, loser)) {
    const Index holder = run.state.holders[claim];
    for (Index above = run.program.nodes[loser.node].parent; above != none; above = run.program.nodes[above].parent) {
      if (above == holder) {
        throw Halt{Ending::PlanError, run.program.nodes[loser.node].id + " asks for a mutex that its ancestor holds"};
      }
    }
    const auto takes_it = [&](const Redex& winner) {
      return run.rank_of(winner.node) <= run.rank_of(loser.node) &&
             std::ranges::count(claims_of(run, winner), claim) > 0;
    };
    if (holder != none || std::ranges::any_of(winners, takes_it)) {
      return;
    }
  }
}

/// Takes out the redexes that want something that is held, or that a better one takes in this step.
void settle_by_holders(Run& run, std::vector<Redex>& redexes) {
  std::vector<Redex> contenders;
  std::vector<Index> losers;
  for (const Redex& redex : redexes) {
    const std::span<const Index> claims = claims_of(run, redex);
    const auto held = std::ranges::find_if(claims, [&](Index claim) { return run.state.holders[claim] != none; });
    if (held != claims.end()) {
      block(run, redex.node, run.state.holders[*held], *held);
      losers.push_back(redex.node);
    } else if (!claims.empty()) {
      contenders.push_back(redex);
    }
  }
  std::ranges::stable_sort(contenders, {}, [&](const Redex& redex) { return run.rank_of(redex.node); });
  const auto on_loss = [&](const Redex& loser, const Redex& winner, Index claim) {
    const bool tie = run.priority_of(loser.node) == run.priority_of(winner.node);
    if (tie && run.policy.tie == Tie::PlanError) {
      throw Halt{Ending::PlanError, tie_reason};
    }
    run.met_choice = run.met_choice || tie;
    block(run, loser.node, winner.node, claim);
    losers.push_back(loser.node);
  };
  if (contenders.size() > 1) {
    relations::iterated_maximal_redexes(
        contenders, [&](const Redex& redex) { return claims_of(run, redex); }, on_loss);
  }
  if (losers.empty()) {
    return;
  }
  std::ranges::sort(losers);
  const auto waiting = std::stable_partition(redexes.begin(), redexes.end(), [&](const Redex& redex) {
    return !std::ranges::binary_search(losers, redex.node);
  });
  for (auto loser = waiting; loser != redexes.end(); ++loser) {
    if (!run.program.nodes[loser->node].mutexes.empty()) {
      check_ancestors(run, *loser, {redexes.begin(), waiting});
    }
  }
  redexes.erase(waiting, redexes.end());
}

/// The rival that may start, of those that want one variable or are writing it.
Index leading_rival(Run& run, std::set<Index>& rivals, const std::set<Index>& ready) {
  std::erase_if(rivals, [&](Index node) { return !ready.contains(node) && !run.state.nodes[node].acting; });
  const auto rank = [&](Index node) { return run.rank_of(node); };
  const std::int64_t best = rivals.empty() ? 0 : rank(std::ranges::min(rivals, {}, rank));
  std::vector<Index> leaders;
  std::ranges::copy_if(rivals, std::back_inserter(leaders), [&](Index node) { return rank(node) == best; });
  if (leaders.size() > 1 && run.policy.tie == Tie::PlanError) {
    throw Halt{Ending::PlanError, tie_reason};
  }
  run.met_choice = run.met_choice || leaders.size() > 1;
  const bool busy = !std::ranges::all_of(leaders, [&](Index node) { return ready.contains(node); });
  return leaders.empty() || busy ? none : leaders.front();
}

/// Where nothing is held, a writer waits only for those of better priority, and while a write is being retracted.
void settle_by_priority(Run& run, std::vector<Redex>& redexes) {
  std::set<Index> ready;
  std::set<Index> retracting;
  for (const Redex& redex : redexes) {
    const EnumSet<Effect> effects = run.rules_of(redex.node)[redex.rule].effects;
    const std::vector<Index>& claims = run.wiring->claims[redex.node];
    if (competes(run, redex)) {
      ready.insert(redex.node);
      run.state.rivals[claims[0]].insert(redex.node);
    } else if (!claims.empty() && effects.contains(Effect::Retract)) {
      retracting.insert(claims[0]);
    } else if (!claims.empty() &&
               (run.state.nodes[redex.node].state == NodeState::Waiting || effects.contains(Effect::Release))) {
      run.state.rivals[claims[0]].erase(redex.node);
    }
  }
  std::set<Index> losers = ready;
  for (auto& [variable, rivals] : run.state.rivals) {
    losers.erase(retracting.contains(variable) ? none : leading_rival(run, rivals, ready));
  }
  std::erase_if(run.state.rivals, [](const auto& entry) { return entry.second.empty(); });
  std::erase_if(redexes, [&](const Redex& redex) { return losers.contains(redex.node); });
  for (const Index loser : losers) {
    if (run.options.observer != nullptr) {
      run.options.observer->on_contention(loser, none, Holding::Variable);
    }
  }
  run.agenda.outranked.assign(losers.begin(), losers.end());
}

}  // namespace

Holding holding_of(const Run& run, Index claim) {
  return claim < run.program.variables.size() ? Holding::Variable : Holding::Mutex;
}

bool competes(const Run& run, const Redex& redex) { return !claims_of(run, redex).empty(); }

void settle_contention(Run& run, std::vector<Redex>& redexes) {
  return run.policy.writers_hold ? settle_by_holders(run, redexes) : settle_by_priority(run, redexes);
}

void release_claim(Run& run, Index node, Index claim) {
  if (run.state.holders[claim] != node) {
    return;
  }
  run.state.holders[claim] = none;
  for (const Index waiting : std::exchange(run.agenda.blocked[claim], {})) {
    wake(run, waiting, Wake::Release);
  }
}

}  // namespace plexdiff::run
