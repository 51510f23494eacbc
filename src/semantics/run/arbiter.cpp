#include "semantics/run/arbiter.hpp"

#include <algorithm>
#include <utility>

#include "semantics/run/choices.hpp"

namespace plexdiff::run {
namespace {

/// A part is charged its weight times what is asked of the whole.
void add_with_parts(const Run& run, const Allocation& request, std::vector<Allocation>& allocations) {
  allocations.push_back(request);
  if (const auto found = run.wiring->resources.find(request.resource); found != run.wiring->resources.end()) {
    for (const ResourceLimit::Part& part : found->second->parts) {
      add_with_parts(run, {part.name, request.amount * part.weight, request.release}, allocations);
    }
  }
}

std::vector<Allocation> allocations_of(const Run& run, Index node) {
  std::vector<Allocation> allocations;
  for (const Allocation& request : requests_of(run, node)) {
    add_with_parts(run, request, allocations);
  }
  return allocations;
}

/// A consumer must stay within the maximum, and a producer above zero.
bool try_to_grant(const Run& run, const std::vector<Allocation>& requests, Estimates& estimates) {
  Estimates changed;
  for (const Allocation& request : requests) {
    const auto allocated = run.state.allocated.find(request.resource);
    const double before = allocated == run.state.allocated.end() ? 0 : allocated->second;
    const Estimate& so_far = estimates.try_emplace(request.resource, Estimate{before, before}).first->second;
    Estimate& estimate = changed.try_emplace(request.resource, so_far).first->second;
    (request.amount > 0 ? estimate.highest : estimate.lowest) += request.amount;
    if ((request.amount > 0 && estimate.highest > maximum_of(run, request.resource)) ||
        (request.amount < 0 && estimate.lowest < 0)) {
      return false;
    }
  }
  changed.merge(estimates);
  estimates = std::move(changed);
  return true;
}

Integer priority_at_arbiter(const Run& run, Index node) {
  const std::optional<Action>& action = run.state.nodes[node].action;
  return action ? action->priority : 0;
}

}  // namespace

double maximum_of(const Run& run, const std::string& resource) {
  const auto found = run.wiring->resources.find(resource);
  return found == run.wiring->resources.end() ? 1 : found->second->maximum;
}

std::span<const Allocation> requests_of(const Run& run, Index node) {
  const std::optional<Action>& action = run.state.nodes[node].action;
  return action ? action->resources : std::span<const Allocation>{};
}

std::vector<Index> arbitrate(Run& run, std::vector<Index>& commands) {
  const auto first_request = std::stable_partition(commands.begin(), commands.end(),
                                                   [&](Index node) { return requests_of(run, node).empty(); });
  std::vector<Index> requesting(first_request, commands.end());
  commands.erase(first_request, commands.end());
  if (requesting.size() > 1) {
    const auto denials = followed_denials(run);
    std::ranges::stable_sort(requesting, {}, [&](Index node) {
      return std::pair(priority_at_arbiter(run, node), denials.contains(run.program.nodes[node].path));
    });
  }
  Estimates estimates;
  std::vector<bool> granted;
  granted.reserve(requesting.size());
  for (const Index node : requesting) {
    granted.push_back(try_to_grant(run, allocations_of(run, node), estimates));
  }
  run.hooks.call(Point::Arbitrate, &Hook::arbitrate, run, requesting, granted);
  std::vector<Index> denied;
  for (std::size_t i = 0; i < requesting.size(); ++i) {
    const Index node = requesting[i];
    if (!granted[i]) {
      denied.push_back(node);
      run.met_choice =
          run.met_choice || (i > 0 && priority_at_arbiter(run, requesting[i - 1]) == priority_at_arbiter(run, node));
      continue;
    }
    commands.push_back(node);
    run.state.nodes[node].granted = allocations_of(run, node);
    for (const Allocation& allocation : run.state.nodes[node].granted) {
      run.state.allocated[allocation.resource] += allocation.amount;
    }
  }
  return denied;
}

void release_resources(Run& run, Index node) {
  for (const Allocation& allocation : std::exchange(run.state.nodes[node].granted, {})) {
    run.state.allocated[allocation.resource] -= allocation.release ? allocation.amount : 0;
  }
}

}  // namespace plexdiff::run
