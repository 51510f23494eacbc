// The resource arbiter, from the manual's chapter of that name.
#pragma once

#include "semantics/run/run.hpp"

namespace plexdiff::run {

/// A resource's allocation if only the granted consumers, or only the granted producers, of this step took effect.
struct Estimate {
  double highest = 0;
  double lowest = 0;
};
using Estimates = std::map<std::string, Estimate>;

double maximum_of(const Run& run, const std::string& resource);
/// What the node's command asks for, without the parts that the hierarchy adds.
std::span<const Allocation> requests_of(const Run& run, Index node);

/// Grants what can be granted, in the order of priority, and leaves `commands` in that order. Returns the denied ones,
/// which it takes out.
std::vector<Index> arbitrate(Run& run, std::vector<Index>& commands);

void release_resources(Run& run, Index node);

}  // namespace plexdiff::run
