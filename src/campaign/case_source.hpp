// Where a campaign's cases come from.
#pragma once

#include "plan/case.hpp"
#include "trace/event.hpp"

namespace plexdiff {

struct SourcedCase {
  Case subject;
  /// The points of semantic coverage that the case reaches, as positions in `CaseSource::coverage_points`.
  std::vector<std::uint32_t> coverage;
  /// Next to nothing happens in it.
  bool trivial = false;
  /// For each of `coverage`, the step in which it is first reached. May be empty.
  std::vector<Step> coverage_steps;
  /// The known faults whose triggers hold in it.
  std::vector<std::string> triggers;
};

/// Cases are numbered from 0 and made in blocks, so that the later ones of a block can build on the earlier ones.
class CaseSource {
 public:
  virtual ~CaseSource() = default;
  [[nodiscard]] virtual std::size_t block_size() const = 0;
  /// The first `count` cases of a block. The result depends only on the source's settings and `index`, a smaller count
  /// gives a prefix of it, and any number of threads may call this at once.
  [[nodiscard]] virtual std::vector<SourcedCase> block(std::uint64_t index, std::size_t count) const = 0;
  /// Each is "KIND:NAME". A rule that fired is "rule:" and its full name.
  [[nodiscard]] virtual std::vector<std::string> coverage_points() const = 0;
  /// A text that is equal for two sources exactly when they give the same cases.
  [[nodiscard]] virtual std::string settings() const = 0;
};

}  // namespace plexdiff
