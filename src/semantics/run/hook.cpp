#include "semantics/run/hook.hpp"

#include <algorithm>

#include "semantics/run/run.hpp"

namespace plexdiff::run {

Hooks::Hooks(const Hooks& other) : revisers_(other.revisers_) {
  for (const std::unique_ptr<Hook>& hook : other.all_) {
    add(hook->clone());
  }
}

void Hooks::start(Run& run) {
  for (const HookSource& source : run.semantics.hooks) {
    if (std::unique_ptr<Hook> hook = source.make(run, source)) {
      add(std::move(hook));
    }
  }
  const std::span<Hook* const> revising = at(Point::Value);
  revisers_.resize(revising.empty() ? 0 : run.program.terms.size());
  for (std::size_t position = 0; position < revising.size(); ++position) {
    for (Index term = 0; term < revisers_.size(); ++term) {
      revisers_[term] |= revising[position]->revises(run, term) ? std::uint64_t{1} << position : 0;
    }
  }
}

bool Hooks::have_state_of(const Hooks& other) const {
  return std::ranges::equal(all_, other.all_,
                            [](const auto& one, const auto& earlier) { return one->has_state_of(*earlier); });
}

void Hooks::add(std::unique_ptr<Hook> hook) {
  const EnumSet<Point> points = hook->points();
  for (std::size_t point = 0; point < point_count; ++point) {
    if (points.contains(static_cast<Point>(point))) {
      by_point_[point].push_back(hook.get());
    }
  }
  all_.push_back(std::move(hook));
}

}  // namespace plexdiff::run
