#include "trace/shared_ids.hpp"

#include <gtest/gtest.h>

#include "support/plans.hpp"

namespace plexdiff::test {
namespace {

Event moving(std::string node, int micro, NodeState to) {
  return {.to = to, .step = {1, micro}, .node = std::move(node)};
}

TEST(SharedIds, ExchangeWholeHistoriesAndOnlyWithinOneId) {
  const ListBody twin{{{.id = "Twin"}}};
  const Program program =
      link(root_of({{.id = "A", .body = twin}, {.id = "B", .body = twin}, {.id = "C", .body = twin}}));
  const auto run_of = [](const std::string& starts, const std::string& skips, const std::string& waits) {
    return Trace{.events = {moving(starts, 4, NodeState::Waiting), moving(skips, 4, NodeState::Finished),
                            moving(waits, 4, NodeState::Waiting), moving(starts, 5, NodeState::Executing)}};
  };
  const Trace guide = run_of("Root/A/Twin", "Root/B/Twin", "Root/C/Twin");
  Trace rotated = run_of("Root/B/Twin", "Root/C/Twin", "Root/A/Twin");
  EXPECT_TRUE(match_shared_ids(program, guide, rotated));
  EXPECT_TRUE(rotated == guide);
  EXPECT_FALSE(match_shared_ids(program, guide, rotated));

  Trace others = run_of("Root/B", "Root/A", "Root/C");
  EXPECT_FALSE(match_shared_ids(program, run_of("Root/A", "Root/B", "Root/C"), others));
}

}  // namespace
}  // namespace plexdiff::test
