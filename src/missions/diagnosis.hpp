// Reads the end of one run: why nodes did not start, and which node is at fault for an error.
#pragma once

#include "missions/course.hpp"
#include "missions/plan_report.hpp"
#include "missions/world.hpp"

namespace plexdiff::missions {

class Diagnosis {
 public:
  /// All must outlive it. The report gives the names of the nodes.
  Diagnosis(const Stage& stage, const std::vector<WrittenNode>& written, const PlanReport& report, const Execution& run,
            const Course& course);

  /// For a node that did not start, although its parent did.
  Stall stall_of(Index node);
  /// For a run that has ended with an error of the plan.
  [[nodiscard]] Index failing_node() const;

 private:
  const Stall& holdup_of(Index node);
  Stall find_holdup(Index node);
  Stall holdup_by(Index node, Condition condition);
  [[nodiscard]] std::optional<Stall> holdup_by_request(Index node) const;
  [[nodiscard]] Stall skip_by_ancestor(Index node) const;
  [[nodiscard]] Index awaited_node(Index term, Index node) const;
  [[nodiscard]] std::string condition_text(Index node, Condition condition) const;
  [[nodiscard]] bool has_bad_index(Index term) const;

  const Stage& stage_;
  const Program& program_;
  const std::vector<WrittenNode>& written_;
  const PlanReport& report_;
  const Execution& run_;
  const View& view_;
  const Course& course_;
  std::vector<OpenRequest> requests_;
  std::map<Index, Stall> holdups_;
};

}  // namespace plexdiff::missions
