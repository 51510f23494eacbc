// The reduction loop: the passes in their order, run until none makes the case smaller.
#include "shrink/shrink.hpp"

#include "plan/verbatim.hpp"
#include "shrink/passes/passes.hpp"
#include "shrink/spelling.hpp"

namespace plexdiff {
namespace {

/// The interface's settings go first, since most play no part and the script has to be fitted to those that stay.
/// Nodes go next, since each takes its conditions, its expressions and its part of the script with it. What is no
/// longer used goes in one run. The passes that spend a run on each expression or value come when few are left.
constexpr std::array passes{drop_settings, remove_nodes,         flatten_plans, hoist_nodes,
                            drop_unused,   empty_nodes,          drop_parts,    drop_parameters,
                            cut_script,    simplify_expressions, drop_unused};

void reduce_to_fixpoint(Reducer& reducer) {
  for (CaseSize before = size_of(reducer.best()); !reducer.stopped();) {
    for (const auto pass : passes) {
      pass(reducer);
    }
    // Values seldom let anything else go, so they wait until the structure has settled.
    if (size_of(reducer.best()) == before) {
      simplify_values(reducer);
    }
    const CaseSize after = size_of(reducer.best());
    if (after == before) {
      return;
    }
    before = after;
  }
}

/// The ever smaller cases through which the guess alone leads.
std::vector<Case> predicted_path(const Case& subject, const Semantics& model, const ShrinkOptions& options) {
  std::vector<Case> path;
  const StillFails recording = [&](const Case& candidate) {
    const bool fails = options.predicts(candidate);
    if (fails) {
      path.push_back(candidate);
    }
    return fails;
  };
  const ShrinkOptions unlimited{options.language, unbounded, options.interrupted};
  Reducer reducer(subject, model, recording, unlimited);
  reduce_to_fixpoint(reducer);
  return path;
}

/// Goes to the end of the path if the executive agrees, and otherwise bisects for a late case on which it does.
void follow_path(Reducer& reducer, const std::vector<Case>& path) {
  std::size_t confirmed = 0;
  std::size_t hoped = path.size();
  for (std::size_t length = hoped; confirmed < hoped; length = (confirmed + hoped + 1) / 2) {
    if (reducer.try_case(path[length - 1])) {
      confirmed = length;
    } else {
      hoped = length - 1;
    }
  }
}

}  // namespace

Shrunk shrink(const Case& subject, const Semantics& model, const StillFails& still_fails,
              const ShrinkOptions& options) {
  if (!respelled_files(subject).empty()) {
    return shrink_respelled(subject, model, still_fails, options);
  }
  Reducer reducer(subject, model, still_fails, options);
  if (options.predicts) {
    follow_path(reducer, predicted_path(subject, model, options));
  }
  reduce_to_fixpoint(reducer);
  // Last, because every new name would make the candidates that were already refused look new.
  rename_canonically(reducer);
  return {reducer.best(), reducer.runs(), !reducer.stopped()};
}

}  // namespace plexdiff
